/* The input of the logarithms' and the dilogarithm's kernels, and the tests on it that they share. */
#pragma once

#include "arith/exp.h"
#include "kernels/region.h"
#include "kernels/result.h"

/* One argument, folded into the upper half-plane. The four middle fields are zero except in EXTENDED. */
typedef struct {
    cnum z;
    vec tail;            /* a third word of Re z */
    vec exponent;        /* if not 0, the argument is huge: z 2^exponent */
    vec huge_fraction;   /* of a huge argument: 0 just if its real part is an integer */
    vec offset_exponent; /* the offset from the nearest integer is that of z times this power of 2 */
    bool sign_apart;     /* the result is to be exponentiated: see log_of_offset */
    bool real;           /* known at compile time */
} point;

KERNEL point plain_point(cnum z, bool real) {
    return (point){z, splat(0), splat(0), splat(0), splat(0), false, real};
}

/* Re z = n + t, with n an integer and |t| <= 1/2. */
typedef struct {
    num n, t;
    vec residue; /* n, less a multiple of 4 */
} split;

KERNEL vec modulo_four(vec n) { return vfma(vround(0.25 * n), splat(-4), n); }

KERNEL split split_real_part(point p) {
    num x = p.z.re;
    vec n = vround(x.hi);
    if (!EXTENDED) return (split){exact(n), exact(x.hi - n), modulo_four(n)};
    vec middle = vround(x.lo), low = vround(p.tail);
    num t = add(two_sum(x.hi - n, x.lo - middle), exact(p.tail - low));
    vec carry = vround(t.hi), rest = middle + low + carry;
    mask huge = above(p.exponent, 0);
    return (split){two_sum(n, rest), choose(huge, exact(p.huge_fraction), add(t, exact(-carry))),
                   blend(huge, splat(0), modulo_four(n) + modulo_four(middle) + (low + carry))};
}

KERNEL num one_minus(point p) { return plus(neg(p.z.re), 1); }
KERNEL num two_minus(point p) { return plus(neg(p.z.re), 2); }

/* z minus the nearest integer. */
KERNEL cnum offset(point p) { return (cnum){split_real_part(p).t, p.z.im}; }

/* ceil(-x) for x <= 0: the number of poles of Gamma that lie to the right of x. */
KERNEL num poles_passed(point p) {
    split x = split_real_part(p);
    return sub(exact(pick(below(x.t.hi, 0), 1, 0)), x.n);
}

/* Beyond this z^2 ln z nears overflow. No float gets there, and EXTENDED scales such arguments. */
#define HUGE_ARGUMENT (DOUBLE ? 0x1p500 : INFINITY)

/* Below this, a function at an offset from its pole or zero is its leading term to 36 digits. */
#define TINY_ARGUMENT 0x1p-120

KERNEL mask everywhere(point p) {
    (void)p;
    return all_lanes();
}

KERNEL mask is_on_axis(point p) { return p.real ? all_lanes() : is(p.z.im.hi, 0); }
KERNEL mask is_not_finite(point p) {
    return p.real ? ~is_finite(p.z.re.hi) : ~(is_finite(p.z.re.hi) & is_finite(p.z.im.hi));
}
KERNEL mask has_nan(point p) { return p.real ? is_nan(p.z.re.hi) : is_nan(p.z.re.hi) | is_nan(p.z.im.hi); }
KERNEL mask is_tiny(point p) { return below(vmax(vabs(p.z.re.hi), p.z.im.hi), TINY_ARGUMENT); }

/* Finite and not huge. */
KERNEL mask is_moderate(point p) {
    mask inside = below(vabs(p.z.re.hi), HUGE_ARGUMENT);
    if (!p.real) inside &= below(p.z.im.hi, HUGE_ARGUMENT);
    return EXTENDED ? inside & up_to(p.exponent, 0) : inside;
}

KERNEL mask is_huge(point p) { return SINGLE ? ~all_lanes() : ~is_moderate(p); }

KERNEL mask is_within(point p, double centre, double radius) {
    vec t = p.z.re.hi - centre, y = p.z.im.hi;
    return below(vfma(t, t, y * y), radius * radius);
}

/* See RARE in region.h. A real that is huge or not finite has no fraction. */
KERNEL mask is_usual_point(point p) {
    if (p.real && !EXTENDED) return at_least(vabs(fraction(p.z.re.hi)), TINY_ARGUMENT);
    return at_least(p.real ? vabs(fraction(p.z.re.hi)) : p.z.im.hi, TINY_ARGUMENT) & is_moderate(p);
}

/* 0, -1, -2, ...: a pole of Gamma and a zero of G. */
KERNEL mask is_pole(point p) {
    mask candidates = is_on_axis(p) & up_to(p.z.re.hi, 0);
    return EXTENDED && !any(candidates) ? candidates : candidates & is(split_real_part(p).t.hi, 0);
}

/* The routines that return an `estimate`, on one lane. estimates.py builds this for each precision, for real
 * and for complex arguments, and writes adjustable.h, which multiplies each bound by its own element of
 * `bound_factors`. */
#include "simd/common.h"

#undef INLINE
#define INLINE static inline /* which compiles in a fraction of the time */

#include "kernels/estimates/bounds.h"

#include "adjustable.h"
#include "kernels/differences/family.h"
#include "kernels/ratios/family.h"

/* A probe calls one routine if the arguments are in its domain, and says whether they were. `kind` is a
 * `which` or a `ratio`. */
#define PROBE(name) bool name(int kind, const arguments *in, estimate *found)

static point sum_of_arguments(const arguments *in) {
    stencil s;
    make_stencil(1, in, &s);
    return corner_point(&s, 1);
}

PROBE(probe_logarithm) {
    const point p = sum_of_arguments(in);
    find_logarithm(kind, &p, found);
    return any(is_in_range(1, in));
}

PROBE(probe_periodic_part) {
    const point p = sum_of_arguments(in);
    const mask wanted = all_lanes();
    periodic_part part;
    find_periodic_part(kind, &p, &wanted, &part);
    *found = estimated(part.logarithm, part.error);
    return any(is_in_range(1, in)) && !any(x_is_zero(offset_at(&p))) && fabs(p.w.im.hi) < PERIODIC_HEIGHT;
}

PROBE(probe_slope) {
    const point p = sum_of_arguments(in);
    if (!any(is_in_range(1, in))) return false;
    if (x_size(p.w) > 2 * DISTANT_FROM || x_size(room_at(&p)) < 1 / LEADING_LIMIT) return false;
    *found = slope_at(kind, &p, all_lanes(), no_lanes());
    return true;
}

PROBE(probe_difference) {
    if (!any(is_in_range(1, in)) || any(x_is_zero(in->a))) return false;
    stencil s;
    make_stencil(1, in, &s);
    const xnum step = x_carried(in->a);
    find_difference(kind, (point[]){corner_point(&s, 0), corner_point(&s, 1)}, &step, found);
    return true;
}

PROBE(probe_far_difference) {
    *found = far_difference(kind, (xnum[]){x_carried(in->z), x_add(in->z, in->a)});
    return any(has_far_corners(1, in));
}

PROBE(probe_six_shifts) {
    *found = subtract_real_gamma(in->z.re, add(in->z.re, in->a.re));
    return any(has_positive_ends(in));
}

PROBE(probe_shifts) {
    if (!any(suits_shifts(in))) return false;
    *found = second_difference_by_shifts(in);
    return !isnan(found->error);
}

static bool probe_quotient(ratio r, form f, const arguments *in, estimate *found) {
    if (!any(is_in_range(1, in))) return false;
    const operands sent = operands_of(in);
    vec side;
    quotient q;
    prepare_ratio(r, f, &sent, &side, &q);
    *found = logarithm_of_quotient(r, f, &q);
    found->value = x_on_side(r == BETA ? x_neg(found->value) : found->value, side);
    return q.is.order == 0;
}

PROBE(probe_quotient_for_value) { return probe_quotient(kind, VALUE, in, found); }
PROBE(probe_quotient_for_logarithm) { return probe_quotient(kind, LOGARITHM, in, found); }

PROBE(probe_positive_quotient) {
    *found = log_of_positive_ratio(kind, in);
    return any(has_positive_terms(kind, VALUE, in));
}

PROBE(probe_multigamma) {
    if (any(has_no_dimension(in)) || !any(has_terms_in_range(in))) return false;
    term given[3];
    make_terms(in, 2, -1, given);
    const term twice_s = term_plus(given + 2, 1);
    *found = in->a.re.hi <= MOST_TERMS ? few_terms(in, &twice_s, all_lanes())
                                       : many_terms(in->a.re, given, &twice_s);
    return true;
}

/* A row of `given` holds the parts of z, a and b, with Im z >= 0. One of `out` gets the words of the real and
 * imaginary parts, the exponent and the error, which is -1 outside the routine's domain. */
void run(PROBE((*probe)), int kind, int count, const double (*given)[6], double (*out)[6]) {
    for (int i = 0; i < count; i++) {
        const double *g = given[i];
        const xnum zero = x_real(number(0));
        const arguments in = {{exact(g[0]), exact(g[1])},
                              {exact(g[2]), exact(g[3])},
                              {exact(g[4]), exact(g[5])},
                              zero,
                              zero,
                              zero};
        estimate e = estimated(zero, 0);
        bool inside = probe(kind, &in, &e);
        num re = e.value.re, im = IS_REAL ? zero.im : e.value.im;
        const double row[] = {re.hi,      has_lo(re) ? re.lo : 0, im.hi, has_lo(im) ? im.lo : 0,
                              e.exponent, inside ? e.error : -1};
        memcpy(out[i], row, sizeof row);
    }
}

const int unit_bits = UNIT_BITS;

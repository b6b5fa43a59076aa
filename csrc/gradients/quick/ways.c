/* The quick method's entry. It is compiled as QUICK_METHOD for each instruction set and precision, and
 * for real and for complex arguments. */
#include "gradients/quick/beta.h"
#include "gradients/quick/limits.h"
#include "gradients/quick/peeling.h"
#include "gradients/quick/remainders.h"

#include "gradients/formulas/dilogarithm.h"

/* They vanish at infinity, and a real one is NaN on the cut. */
ROUTINE void dilog_derivatives(const batch *b, slot *out) {
    EACH_VECTOR (v) {
        vec loss;
        xnum z = argument_at(b, 0, v), u = x_tight(x_plus(x_neg(z), 1));
        estimate g = closely(dilog_derivative(b->d->orders.in[0], z, u, &loss));
        g = only_if(is_in_reach(u), with_error(g.value, g.error * loss + UNDERFLOW_ERROR));
        g = e_choose(~x_is_finite(z) & ~x_is_nan(z), exactly(splat(0)), g);
        hold(out + v, IS_REAL ? e_choose(above(z.re.hi, 1), exactly(splat(NAN)), g) : g);
    }
}

/* SINGLE has only the first way, and leaves the rest to DOUBLE. */
static void take_way(const batch *b, way which, slot *out) {
    const formula *f = b->d->formula;
    const combination sum = differentiated(&f->sum, b->d->orders);
    const int infinite = !SINGLE && which < NEAR_ORIGIN ? (int)which - AT_INFINITY : -1;
    if (f->kind == DILOGARITHM) {
        dilog_derivatives(b, out);
    } else if (f->kind < SUM) {
        if (IS_REAL) (f->kind == POISSON ? poisson_derivatives : stirling_derivatives)(b, out);
    } else if (!is_exponential(f)) {
        infinite < 0 ? sum_with_poles(b, &sum, out) : sum_at_infinity(b, &sum, infinite, out);
    } else if (infinite >= 0) {
        EACH_VECTOR (v) hold(out + v, product_at_infinity(b, infinite, v));
    } else {
        find_values(b, out);
        (SINGLE || which == AS_WRITTEN ? product_as_written
         : which == PEELING            ? product_with_peeling
                                       : beta_near_origin)(b, out);
    }
}

uint8_t *QUICK_METHOD(const batch *b, way which, uint8_t *declined) {
    slot found[VECTORS];
    take_way(b, which, found);
    const bool has_dimension = b->d->formula->kind == SUM_BY_HALVES;
    EACH_VECTOR (v) {
        estimate g = held(found + v);
        xnum d = argument_at(b, 1, v);
        if (has_dimension) g = e_choose(is_whole_number(d) & above(d.re.hi, 0), g, exactly(splat(NAN)));
        /* Adding 0 puts a zero imaginary part on the side of the axis where the work was done. */
        vec re = value(g.value.re), im = blend(is_nan(re), re, value(g.value.im) + 0);
        store_vector(BATCH_FORMAT, b->out, v, x_on_side((xnum){exact(re), exact(im)}, side_at(b, v)));
        for (unsigned bits = mask_bits(~is_trusted(b, g)); bits; bits &= bits - 1)
            *declined++ = (uint8_t)(v * LANES + (size_t)__builtin_ctz(bits));
    }
    return declined;
}

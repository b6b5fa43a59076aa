/* The careful method: whether its result can be trusted, and what it gives on poles and at infinity. */
#include "gradients/careful.h"

#include "gradients/dilogarithm.h"
#include "gradients/multigamma.h"
#include "gradients/residues.h"

static tracked derivative_at(const derivative *d, const site *where) {
    const formula *f = d->formula;
    if (f->kind == EXP_OF_SUM) return product_derivative(where, &f->sum, d->orders);
    if (f->kind == DILOGARITHM) return intact(dilog_derivative(d->orders.in[0], where->x[0]));
    if (f->kind == SUM_BY_HALVES) return multigamma_derivative(where, d->orders.in[0]);
    const combination sum = differentiated(&f->sum, d->orders);
    return combination_at(where, &sum);
}

static site site_at(const argument_words *at) {
    const plain *x = at->hi;
    site where = {.from = {x[0].re == 0 ? flip_sign(1, x[0].re) : 1, 1}};
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        where.x[k] = locus_at((plain){isinf(x[k].re) ? 0 : x[k].re, isinf(x[k].im) ? 0 : x[k].im});
        if (at->lo[k].re != 0) where.x[k] = locus_sum(where.x[k], locus_at(at->lo[k]));
    }
    return where;
}

/* The documented bound holds up to this order. */
enum { BOUNDED_ORDER = 4 };

/* A next derivative serves only to size the bound, so this many true bits of it are plenty. */
enum { BITS_FOR_A_SIZE = 8 };

/* The bound on a derivative g is a share of |g| + sum |x dg/dx|. If too much has cancelled in g itself, as it
 * does at a zero, then the next derivatives decide, unless they have no digits left either. Nor do they count
 * if a pole makes them infinite, for then any number would pass. */
static bool is_within_bound(const derivative *d, const site *where, tracked g) {
    if (bits_lost(g) <= TOLERABLE_LOSS || total_of(d->orders) > BOUNDED_ORDER) return true;
    if (g.peak - TOLERABLE_LOSS < DBL_MIN_EXP - 1) return true; /* the error underflows */
    const combination *sum = &d->formula->sum;
    bool has_pole = false;
    for (int t = 0; t < sum->count; t++) has_pole |= is_infinite_term(where, sum->of, sum->terms[t]);
    for (int k = 0; k < (d->formula->kind == SUM_BY_HALVES ? 1 : MAX_ARGUMENTS); k++) {
        cnum x = number_at(where->x[k]);
        if (is_zero(x)) continue;
        derivative next = *d;
        next.orders.in[k]++;
        tracked change = t_scale(derivative_at(&next, where), x);
        if (has_pole && scale_of(change.value) >= DBL_MAX_EXP) continue;
        if (bits_lost(change) < TRUE_BITS - BITS_FOR_A_SIZE &&
            g.peak - scale_of(change.value) <= TOLERABLE_LOSS)
            return true;
    }
    return false;
}

/* Like polygamma, a real derivative is NaN at a pole other than 0 if the two sides differ. */
static plain at_finite(const derivative *d, const argument_words *at) {
    site where = site_at(at);
    tracked found = derivative_at(d, &where);
    if (!is_within_bound(d, &where, found)) return UNDEFINED;
    plain result = {to_double(found.value.re), to_double(found.value.im)};
    if (d->parts == COMPLEX || !isinf(result.re)) return result;
    where.from.others = -1;
    return to_double(derivative_at(d, &where).value.re) == result.re ? result : UNDEFINED;
}

/* A limit at infinity is read off from finite points. At stage 1 or 2, an infinite part is replaced by
 * 2^(stage * rate), which is far beyond any finite argument. To show whether the limit depends on the way
 * there, the two routes rank the arguments' rates in opposite orders, and end at different offsets from the
 * poles. */
static const int RATES[2][MAX_ARGUMENTS] = {{3000, 4000, 5000}, {5000, 4000, 3000}};

/* A part below 2^-80 of the other is only rounding error, and one that changes by under 2^-60 of itself
 * between the stages has converged. Both lie between a double's last bit and the error of two words. */
enum { NOISE_BITS = 80, CONVERGED_BITS = 60 };

static cnum on_the_way(const derivative *d, const argument_words *at, bool other_route, int stage) {
    const plain *x = at->hi;
    site where = site_at(at);
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        num far = two_to(stage * RATES[other_route][k]);
        if (isinf(x[k].im)) where.x[k].offset.im = with_sign(far, x[k].im);
        if (!isinf(x[k].re)) continue;
        where.x[k].whole = with_sign(far, x[k].re), where.x[k].odd = other_route;
        where.x[k].offset.re = number((other_route ? -0.375 : 0.25) / (1 + 4 * k));
    }
    return derivative_at(d, &where).value;
}

/* 0 in place of a part that is only the rounding error of a finite other one. */
static num without_noise(num part, num other) {
    return isfinite(to_double(other)) && real_scale(part) < real_scale(other) - NOISE_BITS ? number(0) : part;
}

/* A part that still moves between the two stages goes on to 0 or to infinity. */
static double limit_of_stages(num nearer, num further) {
    double last = to_double(further);
    if (last == 0 || isinf(last) || real_scale(sub(further, nearer)) < real_scale(further) - CONVERGED_BITS)
        return last;
    return flip_sign(sub(magnitude(further), magnitude(nearer)).hi > 0 ? INFINITY : 0, last);
}

static bool has_value(const derivative *d, const plain *x) {
    if (d->formula->kind == SUM_BY_HALVES) return x[0].re > -INFINITY || x[0].im != 0;
    plain found = {0, 0};
    call c = CALL_ON(FORMAT_DOUBLE, x, &found, 1);
    c.function = d->function, c.arguments[1].data = x + 1, c.arguments[2].data = x + 2;
    barnesg_internal_evaluate(&c);
    return !isnan(found.re);
}

/* There is no limit if the function has none, or if it depends on the route. As in C99, a complex number with
 * one infinite part is infinite, even if the other is NaN. */
static plain at_infinity(const derivative *d, const argument_words *at) {
    const plain *x = at->hi;
    if (!has_value(d, x)) return UNDEFINED;
    plain limits[2];
    for (int route = 0; route < 2; route++) {
        cnum nearer = on_the_way(d, at, route, 1), further = on_the_way(d, at, route, 2);
        limits[route] = (plain){limit_of_stages(nearer.re, without_noise(further.re, further.im)),
                                limit_of_stages(nearer.im, without_noise(further.im, further.re))};
    }
    bool is_real = x[0].im == 0 && x[1].im == 0 && x[2].im == 0;
    bool same_re = limits[0].re == limits[1].re, same_im = is_real || limits[0].im == limits[1].im;
    plain limit = {same_re ? limits[0].re : NAN, is_real ? 0 : same_im ? limits[0].im : NAN};
    return (same_re && same_im) || isinf(limit.re) || isinf(limit.im) ? limit : UNDEFINED;
}

plain barnesg_internal_careful_derivative(const derivative *d, const argument_words *words) {
    const plain *given = words->hi;
    bool on_cut = d->formula->kind == DILOGARITHM && given[0].re > 1, is_real = !on_cut, is_finite = true;
    if (on_cut && d->parts == REAL) return UNDEFINED;

    /* Working above the axis makes the result symmetric bit for bit. */
    double side = given[0].im;
    argument_words at = *words;
    plain *x = at.hi;
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        x[k] = (plain){given[k].re, flip_sign(given[k].im, side)};
        is_real &= x[k].im == 0, is_finite &= isfinite(x[k].re) && isfinite(x[k].im);
    }
    plain result = is_finite ? at_finite(d, &at) : at_infinity(d, &at);
    if (isnan(result.re) && isnan(result.im)) return UNDEFINED;
    return (plain){result.re, flip_sign(is_real ? 0 : result.im, side)};
}

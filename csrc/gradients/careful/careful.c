/* The careful method: whether its result can be trusted, and what it gives on poles. */
#include "gradients/careful/multigamma.h"
#include "gradients/careful/residues.h"
#include "gradients/formulas/dilogarithm.h"

static tracked derivative_at(const derivative *d, const site *where) {
    const formula *f = d->formula;
    if (is_exponential(f)) return product_derivative(where, d);
    if (f->kind == DILOGARITHM) {
        cnum z = number_at(where->x[0]), u = number_at(subtracted_from(1, where->x[0]));
        return intact(is_zero(u) ? c_number(INFINITY) : dilog_derivative(d->orders.in[0], z, u, &(vec){0}));
    }
    if (f->kind == SUM_BY_HALVES) return multigamma_derivative(where, d->orders.in[0]);
    const combination sum = differentiated(&f->sum, d->orders);
    return combination_at(where, &sum);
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
    EACH_TERM (t, sum) has_pole |= is_infinite_term(where, sum->of, *t);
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

/* Working above the axis makes the result symmetric bit for bit. Like polygamma, a real derivative is NaN at
 * a pole other than 0 if the two sides differ. */
plain barnesg_internal_careful_derivative(const derivative *d, const element x[MAX_ARGUMENTS]) {
    const double side = x[0].hi.im;
    bool is_real = d->formula->kind != DILOGARITHM || x[0].hi.re <= 1;
    site where = {.from = {x[0].hi.re == 0 ? flip_sign(1, x[0].hi.re) : 1, 1}};
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        where.x[k] = locus_at((plain){x[k].hi.re, flip_sign(x[k].hi.im, side)}), is_real &= x[k].hi.im == 0;
        if (x[k].lo.re != 0) where.x[k] = locus_sum(where.x[k], locus_at((plain){x[k].lo.re, 0}));
    }
    tracked found = derivative_at(d, &where);
    plain g = {to_double(found.value.re), is_real ? 0 : to_double(found.value.im)};
    if (isnan(g.re) || !is_within_bound(d, &where, found)) return UNDEFINED;
    where.from.others = -1;
    if (d->parts == REAL && isinf(g.re) && to_double(derivative_at(d, &where).value.re) != g.re)
        return UNDEFINED;
    return (plain){g.re, flip_sign(g.im, side)};
}

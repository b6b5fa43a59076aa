/* Each formula is taken as it is written, with the sizes of its terms added up beside it. A result is
 * declined if too many of its digits have cancelled, or if an argument is extreme or too near a pole. Sums of
 * several logarithms cancel as a rule, so they are taken in two words. */
#include "gradients/quick.h"

#include "arith/exp.h"
#include "gradients/calls.h"

/* How far the terms may outweigh their sum, in one word and in two. The same goes for an argument that has
 * been rounded, and its distance from a pole. */
#define LOSS 16
#define LOSS_IN_PAIRS 0x1p40

/* A step below this could make a term underflow. */
#define LEAST_STEP 0x1p-200

/* The error of a complex exponential grows with its phase. Far beyond this argument, it leaves no digit. */
#define PHASE_LIMIT 0x1p36

/* The derivatives of a logarithm that are kept for its exponential: those up to (2, 2), or to (8, 0). */
enum { MAX_CELLS = 9 };

#define EACH_ELEMENT(i) for (size_t i = 0; i < w->in->n; i++)

typedef struct {
    const chunk *in;
    int parts;
    double limit; /* no power of an argument that is between this and its reciprocal leaves the range */
} batch;

/* A value, whose error is a few eps of `size`. That is NaN if it is declined. */
typedef struct {
    plain value;
    double size;
} estimate;

INLINE double size_of(plain z) { return fabs(z.re) + fabs(z.im); }
INLINE plain scaled(plain z, double factor) { return (plain){z.re * factor, z.im * factor}; }
INLINE plain sum_of(plain a, plain b) { return (plain){a.re + b.re, a.im + b.im}; }

INLINE plain product_of(plain a, plain b) {
    return (plain){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

INLINE plain inverse_of(plain z) { return scaled((plain){z.re, -z.im}, 1 / (z.re * z.re + z.im * z.im)); }

/* A real kernel writes no imaginary part. */
INLINE plain written(const batch *w, plain z) { return (plain){z.re, w->parts == REAL ? 0 : z.im}; }

INLINE estimate declined_unless(bool sound, plain value, double size) {
    return (estimate){value, sound ? size : NAN};
}

/* The test on the size also declines what is not finite. */
INLINE plain vouched(estimate e) {
    return e.size / LOSS <= size_of(e.value) && size_of(e.value) < INFINITY ? e.value : UNDEFINED;
}

/* A linear form at each element, as hi + lo. */
typedef struct {
    plain hi[CHUNK], lo[CHUNK];
} positions;

INLINE void accumulate(double *hi, double *lo, double term) {
    num sum = two_sum(*hi, term);
    sum = two_sum(sum.hi, sum.lo + *lo);
    *hi = sum.hi, *lo = sum.lo;
}

static void locate(const batch *w, linear_form f, positions *at) {
    bool first = true;
    for (int k = 0; k < MAX_ARGUMENTS; k++) {
        double slope = f.slope[k];
        const plain *x = w->in->x[k];
        if (!f.slope[k]) continue;
        if (first) {
            EACH_ELEMENT(i) at->hi[i] = scaled(x[i], slope), at->lo[i] = (plain){0, 0};
        } else {
            EACH_ELEMENT(i) accumulate(&at->hi[i].re, &at->lo[i].re, slope * x[i].re);
            if (w->parts == COMPLEX)
                EACH_ELEMENT(i) accumulate(&at->hi[i].im, &at->lo[i].im, slope * x[i].im);
        }
        first = false;
    }
    if (f.constant != 0) EACH_ELEMENT(i) accumulate(&at->hi[i].re, &at->lo[i].re, f.constant);
}

/* z is within the limit, and its distance from 0, -1, -2, ... is too, and is at least `share` of z. */
INLINE bool is_tame(const batch *w, plain z, double share) {
    double size = size_of(z), distance = z.re > 0 ? size : size_of((plain){fraction(z.re), z.im});
    return size < w->limit && distance * w->limit > 1 && distance >= share * size;
}

INLINE bool is_tame_when_rounded(const batch *w, const positions *at, size_t i) {
    return is_tame(w, at->hi[i], size_of(at->lo[i]) == 0 ? 0 : 1.0 / LOSS);
}

static void one_term(const batch *w, const combination *c, estimate *out) {
    positions at;
    plain psi[CHUNK], earlier[CHUNK];
    int k = c->order;
    locate(w, c->terms[0].at, &at);
    call values = CALL_ON(FORMAT_DOUBLE, at.hi, psi, w->in->n);
    if (c->of == LOG_BARNES && k == 1) {
        values.function = REAL_OR_COMPLEX(w->parts, dlogbarnesg);
        barnesg_internal_evaluate(&values);
    } else {
        evaluate_log_gamma(values, w->parts, k);
    }
    EACH_ELEMENT(i) {
        plain value = written(w, psi[i]);
        out[i] =
            declined_unless(is_tame_when_rounded(w, &at, i), scaled(value, c->terms[0].sign), size_of(value));
    }
    if (c->of == LOG_GAMMA || k == 1) return;

    /* (ln G)^(k) = (z - 1) (ln Gamma)^(k) + (k - 1) (ln Gamma)^(k-1), less 1 if k = 2. */
    values.out = earlier;
    evaluate_log_gamma(values, w->parts, k - 1);
    EACH_ELEMENT(i) {
        plain factor = {at.hi[i].re - 1, at.hi[i].im};
        plain rest = sum_of(scaled(written(w, earlier[i]), k - 1), (plain){-(k == 2), 0});
        out[i].value = sum_of(product_of(factor, out[i].value), scaled(rest, c->terms[0].sign));
        out[i].size = out[i].size * size_of(factor) + size_of(rest);
    }
}

/* By digamma_diff. It starts from the smaller end, so that rounding moves neither by much. */
static void difference_of_psi(const batch *w, const combination *c, estimate *out) {
    positions start, other;
    plain psi[CHUNK];
    locate(w, c->terms[0].at, &start), locate(w, c->terms[1].at, &other);
    EACH_ELEMENT(i) {
        bool tame = is_tame(w, start.hi[i], 1.0 / LOSS) && is_tame(w, other.hi[i], 1.0 / LOSS);
        bool swap = size_of(other.hi[i]) < size_of(start.hi[i]);
        if (swap) start.hi[i] = other.hi[i];
        out[i].size = !tame ? NAN : swap ? -1 : 1; /* the direction, for now */
    }
    locate(w, step_between(c->terms[0].at, c->terms[1].at), &other);
    EACH_ELEMENT(i) other.hi[i] = scaled(other.hi[i], out[i].size);
    call values = CALL_ON(FORMAT_DOUBLE, start.hi, psi, w->in->n);
    values.function = REAL_OR_COMPLEX(w->parts, digamma_diff);
    values.arguments[1] = (operand){other.hi, sizeof *other.hi};
    barnesg_internal_evaluate(&values);
    EACH_ELEMENT(i) {
        plain value = written(w, psi[i]);
        double step = size_of(other.hi[i]);
        out[i] = declined_unless(step == 0 || step > LEAST_STEP,
                                 scaled(value, out[i].size * c->terms[1].sign), size_of(value));
    }
}

INLINE cnum unpacked(int parts, const pairs *p) {
    plain hi = words_of(parts, p, 0), lo = words_of(parts, p, 1);
    return (cnum){pair(hi.re, lo.re), pair(hi.im, lo.im)};
}

/* Adds a term, and its size, to sums in two words. */
static void add_term(const batch *w, const combination *c, term t, cnum *sums, estimate *out) {
    int k = c->order, parts = w->parts;
    positions at;
    pairs psi[CHUNK];
    locate(w, t.at, &at);
    bool has_factor = c->of == LOG_BARNES && k > 1;
    for (int order = k; order >= k - has_factor; order--) {
        EACH_ELEMENT(i) psi[i] = pairs_of(parts, at.hi[i], at.lo[i]);
        call values = CALL_ON(FORMAT_DOUBLE_DOUBLE, psi, psi, w->in->n);
        if (c->of == LOG_BARNES && k == 1) {
            values.function = REAL_OR_COMPLEX(parts, dlogbarnesg);
            barnesg_internal_evaluate(&values);
        } else {
            evaluate_log_gamma(values, parts, order);
        }
        EACH_ELEMENT(i) {
            cnum value = unpacked(parts, psi + i);
            if (has_factor) { /* as in one_term, whose constant cancels here */
                cnum z = {pair(at.hi[i].re, at.lo[i].re), pair(at.hi[i].im, at.lo[i].im)};
                cnum factor = order == k ? c_plus(z, -1) : (cnum){number(k - 1), number(0)};
                value = parts == REAL ? (cnum){mul(value.re, factor.re), value.im} : c_mul(value, factor);
            }
            sums[i].re = add(sums[i].re, with_sign(value.re, t.sign));
            if (parts == COMPLEX) sums[i].im = add(sums[i].im, with_sign(value.im, t.sign));
            out[i].size += size_of((plain){value.re.hi, value.im.hi});
        }
    }

    /* Beside a zero of a first derivative, its error is that of a number near 1. */
    EACH_ELEMENT(i) out[i].size += is_tame(w, at.hi[i], 0x1p-10) ? k == 1 : NAN;
}

/* The step of a difference is 0, as many counts are. */
static bool stands_still(const batch *w, const combination *c, size_t i) {
    linear_form f = step_between(c->terms[0].at, c->terms[1].at);
    int k = lone_argument(f);
    return k >= 0 && size_of(w->in->x[k][i]) == 0;
}

static void several_terms(const batch *w, const combination *c, estimate *out) {
    cnum sums[CHUNK];
    EACH_ELEMENT(i) sums[i] = (cnum){number(0), number(0)}, out[i].size = 0;
    for (int t = 0; t < c->count; t++) add_term(w, c, c->terms[t], sums, out);
    EACH_ELEMENT(i) {
        plain value = {sums[i].re.hi, sums[i].im.hi};
        if (is_difference(c) && out[i].size < INFINITY && stands_still(w, c, i))
            value = (plain){0, 0}, out[i].size = 0;
        out[i] = declined_unless(out[i].size <= LOSS_IN_PAIRS * size_of(value), value, size_of(value));
    }
}

static void combine(const batch *w, const combination *c, estimate *out) {
    if (c->count == 1) {
        one_term(w, c, out);
    } else if (is_difference(c) && c->of == LOG_GAMMA && c->order == 1) {
        difference_of_psi(w, c, out);
    } else {
        several_terms(w, c, out);
    }
}

static __attribute__((noinline)) void sum_derivative(const batch *w, const derivative *d, plain *out) {
    const combination sum = differentiated(&d->formula->sum, d->orders);
    estimate found[CHUNK];
    combine(w, &sum, found);
    EACH_ELEMENT(i) out[i] = vouched(found[i]);
}

/* The cell (i, j) of the derivatives of the logarithm is at i columns + j - 1, for there is no (0, 0). */
static __attribute__((noinline)) void product_derivative(const batch *w, const derivative *d, plain *out) {
    int columns = d->orders.in[1] + 1, cells = (d->orders.in[0] + 1) * columns;
    estimate slopes[MAX_CELLS - 1][CHUNK];
    double weights[MAX_CELLS][MAX_CELLS];
    for (int cell = 1; cell < cells; cell++) {
        int i = cell / columns, j = cell % columns;
        const combination sum = differentiated(&d->formula->sum, (derivative_orders){{i, j}});
        combine(w, &sum, slopes[cell - 1]);
        for (int by = 1; by <= cell; by++) {
            weights[cell][by] = by % columns <= j ? leibniz_weight(i, j, by / columns, by % columns) : 0;
        }
    }
    call values = CALL_ON(FORMAT_DOUBLE, w->in->x[0], out, w->in->n);
    values.function = d->function, values.arguments[1] = (operand){w->in->x[1], sizeof(plain)};
    barnesg_internal_evaluate(&values);
    EACH_ELEMENT(e) {
        estimate ratios[MAX_CELLS];
        for (int cell = 1; cell < cells; cell++) {
            ratios[cell] = slopes[cell - 1][e];
            for (int by = 1; by < cell; by++) {
                if (weights[cell][by] == 0) continue;
                estimate slope = slopes[by - 1][e], rest = ratios[cell - by];
                plain term = scaled(product_of(slope.value, rest.value), weights[cell][by]);
                ratios[cell].value = sum_of(ratios[cell].value, term);
                ratios[cell].size += weights[cell][by] * slope.size * rest.size;
            }
        }
        plain f = written(w, out[e]), result = product_of(f, vouched(ratios[cells - 1]));
        out[e] = vouched(declined_unless(size_of(f) >= DBL_MIN, result, 0));
    }
}

/* I(k) of dilogarithm.h by its series, for |w| < 1/4. */
static plain dilog_series(int k, plain w, plain over_u) {
    plain sum = {0, 0};
    for (int j = 27; j >= 0; j--) sum = sum_of(product_of(sum, w), (plain){1.0 / (k + j), 0});
    for (int j = 0; j < k; j++) sum = product_of(sum, over_u);
    return sum;
}

/* The same by its recurrence. Rounding u does no harm if z is then taken as 1 - u. */
static plain dilog_recurrence(int k, plain u, plain log_u) {
    plain over_z = inverse_of((plain){1 - u.re, -u.im}), power = {1, 0};
    estimate integral = {product_of(scaled(log_u, -1), over_z), size_of(log_u) * size_of(over_z)};
    for (int j = 1; j < k; j++) {
        power = product_of(power, inverse_of(u));
        plain term = scaled(power, 1.0 / j);
        integral.value = product_of(sum_of(term, scaled(integral.value, -1)), over_z);
        integral.size = (integral.size + size_of(term)) * size_of(over_z);
    }
    return vouched(integral);
}

/* loggamma_diff(u, 1) is ln u, with the same bits on every platform. */
static __attribute__((noinline)) void dilog_derivative(const batch *w, int k, plain *out) {
    const plain *z = w->in->x[0];
    plain u[CHUNK];
    EACH_ELEMENT(i) u[i] = (plain){1 - z[i].re, -z[i].im};
    call logs = CALL_ON(FORMAT_DOUBLE, u, out, w->in->n);
    logs.function = REAL_OR_COMPLEX(w->parts, loggamma_diff);
    logs.arguments[1] = (operand){&(plain){1, 0}, 0};
    barnesg_internal_evaluate(&logs);
    EACH_ELEMENT(i) {
        plain over_u = inverse_of(u[i]), ratio = product_of(scaled(z[i], -1), over_u);
        plain integral = size_of(ratio) < (k == 1 ? 0x1p-30 : 0.25)
                             ? dilog_series(k, ratio, over_u)
                             : dilog_recurrence(k, u[i], written(w, out[i]));
        out[i] = scaled(integral, is_tame(w, (plain){size_of(u[i]), 0}, 0) ? FACTORIALS[k - 1].hi : NAN);
    }
}

void barnesg_internal_quick_derivative(const derivative *d, const chunk *in, plain *out) {
    int order = d->formula->sum.order + total_of(d->orders);
    bool has_phase = d->formula->shape == PRODUCT && d->parts == COMPLEX;
    const batch *w = &(batch){in, d->parts, has_phase ? PHASE_LIMIT : power_of_two(800 / (order + 1))};
    if (d->formula->shape == DILOGARITHM) {
        dilog_derivative(w, order, out);
    } else if (d->formula->shape != PRODUCT) {
        sum_derivative(w, d, out);
    } else if ((d->orders.in[0] + 1) * (d->orders.in[1] + 1) <= MAX_CELLS) {
        product_derivative(w, d, out);
    } else {
        EACH_ELEMENT(i) out[i] = UNDEFINED;
    }
}

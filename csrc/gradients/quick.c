/* Each formula is taken as it is written, with the sizes of its terms added up beside it. An element is
 * declined if too many of its digits have cancelled, or if a term is extreme or very near a pole. The first
 * attempt is in one word, and gives most results. What it declines is tried in two words, where a term may be
 * exactly on a pole. */
#include "gradients/quick.h"

#include "gradients/quick_products.h"

/* In one word, no power of a term that the derivative needs may pass 2^800, which leaves room for factorials.
 */
enum { GREATEST_POWER_SCALE = 800 };

/* The series of dilogarithm.h is taken for |w| below 1/4, where 28 terms give 56 bits. The first derivative
 * needs no recurrence and cancels nothing, so it takes the series only where 1 - z keeps little of z. */
#define DILOG_SERIES_LIMIT 0.25
#define DILOG_SLOPE_SERIES_LIMIT 0x1p-30
enum { QUICK_DILOG_TERMS = 28 };

INLINE plain plain_inverse(plain z) {
    return plain_times((plain){z.re, -z.im}, 1 / (z.re * z.re + z.im * z.im));
}

/* I(k) of dilogarithm.h by its series. */
static sized integral_by_series(int k, plain w, plain over_u) {
    plain sum = {0, 0};
    for (int j = QUICK_DILOG_TERMS - 1; j >= 0; j--)
        sum = plain_sum(plain_product(sum, w), (plain){1.0 / (k + j), 0});
    for (int j = 0; j < k; j++) sum = plain_product(sum, over_u);
    return one_word(sum);
}

/* The same by its recurrence. Rounding u does no harm if z is then taken as 1 - u. */
INLINE sized integral_by_recurrence(const batch *w, int k, plain u, plain log_u) {
    sized over_z = one_word(plain_inverse((plain){1 - u.re, -u.im}));
    sized integral = sized_product(w, one_word(plain_times(log_u, -1)), over_z);
    plain power = {1, 0};
    for (int j = 1; j < k; j++) {
        power = plain_product(power, plain_inverse(u));
        integral = sized_product(
            w, sized_sum(w, one_word(plain_times(power, 1.0 / j)), times_sign(integral, -1)), over_z);
    }
    return integral;
}

/* ln u is taken as loggamma_diff(u, 1), which has the same bits on every platform. */
static __attribute__((noinline)) void quick_dilog(const batch *given, int k, sized *out) {
    const batch *w = IN_ONE_WORD(given);
    const plain *z = given->x[0];
    plain u[CHUNK_LENGTH], logs[CHUNK_LENGTH];
    EACH_ELEMENT(i) u[i] = (plain){1 - z[i].re, -z[i].im};
    call values = CALL_ON(FORMAT_DOUBLE, u, logs, w->n);
    values.function = REAL_OR_COMPLEX(w->parts, loggamma_diff);
    values.arguments[1] = (operand){&(plain){1, 0}, 0};
    barnesg_internal_evaluate(&values);
    EACH_ELEMENT(i) {
        plain over_u = plain_inverse(u[i]), ratio = plain_product(plain_times(z[i], -1), over_u);
        sized integral = plain_size(ratio) < (k == 1 ? DILOG_SLOPE_SERIES_LIMIT : DILOG_SERIES_LIMIT)
                             ? integral_by_series(k, ratio, over_u)
                             : integral_by_recurrence(w, k, u[i], written(w, logs[i]));
        bool is_moderate = is_tractable(given, (plain){plain_size(u[i]), 0}, 0);
        out[i] = vouched(w, sized_product(w, integral, real_word(is_moderate ? FACTORIALS[k - 1].hi : NAN)));
    }
}

static void attempt(const batch *w, const derivative *d, const combination *sum, sized *out) {
    if (d->formula->kind == DILOGARITHM) {
        quick_dilog(w, sum->order, out);
    } else if (d->formula->kind != EXP_OF_SUM) {
        combine(w, sum, out);
        EACH_ELEMENT(i) out[i] = vouched(w, out[i]);
    } else if (cell_count(d) <= QUICK_CELLS) {
        quick_products(w, d, out);
    } else {
        EACH_ELEMENT(i) out[i] = DECLINED;
    }
}

/* Writes the results, and leaves in the chunk only the elements that were declined and have no NaN. */
static size_t keep_declined(chunk *in, const sized *found, plain *out, uint8_t *places) {
    size_t kept = 0;
    for (size_t i = 0; i < in->n; i++) {
        out[places[i]] = found[i].hi;
        if (!isnan(found[i].size)) continue;
        out[places[i]] = UNDEFINED;
        if (isnan(plain_size(in->x[0][i]) + plain_size(in->x[1][i]) + plain_size(in->x[2][i]))) continue;
        for (int k = 0; k < MAX_ARGUMENTS; k++) in->x[k][kept] = in->x[k][i];
        places[kept++] = places[i];
    }
    return in->n = kept;
}

void barnesg_internal_quick_derivative(const derivative *d, chunk *in, plain *out,
                                       uint8_t places[CHUNK_LENGTH]) {
    const combination sum = differentiated(&d->formula->sum, d->orders);
    formula_kind kind = d->formula->kind;
    sized found[CHUNK_LENGTH];
    for (size_t i = 0; i < in->n; i++) places[i] = (uint8_t)i;

    bool has_phase = kind == EXP_OF_SUM && d->parts == COMPLEX;
    double limit = has_phase ? MODERATE_LIMIT : power_of_two(GREATEST_POWER_SCALE / (sum.order + 1));
    batch w = {in->n, {in->x[0], in->x[1], in->x[2]}, d->parts, limit, false, false};
    attempt(&w, d, &sum, found);
    if (!(w.n = keep_declined(in, found, out, places)) || kind == DILOGARITHM) return;

    w.limit = MODERATE_LIMIT, w.in_pairs = w.on_poles = true;
    if (kind != EXP_OF_SUM) {
        infinite_sums(&w, &sum, found);
        if (!(w.n = keep_declined(in, found, out, places))) return;
    }
    attempt(&w, d, &sum, found);
    keep_declined(in, found, out, places);
}

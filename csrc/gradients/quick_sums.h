/* A combination of derivatives of ln Gamma or ln G, term by term on the array kernels. */
#pragma once

#include "gradients/batch.h"

/* From k = 2, (ln G)^(k) is the sum of these two: (z - 1) (ln Gamma)^(k), and (k - 1) (ln Gamma)^(k-1), less
 * 1 if k = 2. */
INLINE sized barnes_head(const batch *w, plain hi, plain lo, sized last) {
    sized factor = sized_sum(w, (sized){hi, lo, 0}, real_word(-1));
    factor.size = plain_size(factor.hi);
    return sized_product(w, last, factor);
}

INLINE sized barnes_rest(const batch *w, int k, sized earlier) {
    return k == 2 ? sized_sum(w, earlier, real_word(-1)) : sized_product(w, earlier, real_word(k - 1));
}

/* In one word */

/* The kth derivative of ln Gamma or ln G, at the leading words of the positions. */
INLINE void values_in_one_word(const batch *given, logarithm of, int k, const positions *at, sized *out) {
    const batch *w = IN_ONE_WORD(given);
    plain last[CHUNK_LENGTH], earlier[CHUNK_LENGTH];
    if (of == LOG_GAMMA || k == 1) {
        evaluate_logarithm(CALL_ON(FORMAT_DOUBLE, at->hi, last, w->n), w->parts, of, k);
        EACH_ELEMENT(i) out[i] = one_word(written(w, last[i]));
        return;
    }
    evaluate_logarithm(CALL_ON(FORMAT_DOUBLE, at->hi, last, w->n), w->parts, LOG_GAMMA, k);
    evaluate_logarithm(CALL_ON(FORMAT_DOUBLE, at->hi, earlier, w->n), w->parts, LOG_GAMMA, k - 1);
    EACH_ELEMENT(i) {
        out[i] = sized_sum(w, barnes_head(w, at->hi[i], at->lo[i], one_word(written(w, last[i]))),
                           barnes_rest(w, k, one_word(written(w, earlier[i]))));
    }
}

/* Whether z is so near a pole, for its size, that rounding it changes a term by more than LOSS eps. */
INLINE bool is_sensitive(plain z) { return z.re <= 0 && pole_distance(z) * LOSS < plain_size(z); }

/* Corrects sign F^(k)(hi) for the low word of each position, by adding sign lo F^(k+1)(hi). At a distance d
 * from a pole, the correction is allowed an error of |hi| / d eps of itself. */
ROUTINE void add_low_word_effect(const batch *w, logarithm of, int k, double sign, const positions *at,
                                 sized *out) {
    bool has_low_words = false;
    EACH_ELEMENT(i) has_low_words |= plain_size(at->lo[i]) != 0;
    if (!has_low_words) return;
    sized slopes[CHUNK_LENGTH];
    values_in_one_word(w, of, k + 1, at, slopes);
    EACH_ELEMENT(i) {
        plain effect = plain_product(slopes[i].hi, at->lo[i]);
        double distance = pole_distance(at->hi[i]),
               size = plain_size(effect) * plain_size(at->hi[i]) / distance;
        if (size < INFINITY && plain_size(at->lo[i]) <= LINEAR_SHARE * distance) {
            out[i].hi = plain_sum(out[i].hi, plain_times(effect, sign)), out[i].size += size;
        } else if (plain_size(at->lo[i]) != 0) {
            out[i].size = NAN;
        }
    }
}

ROUTINE void one_term(const batch *w, const combination *c, sized *out) {
    positions at;
    locate(w, c->terms[0].at, &at);
    values_in_one_word(w, c->of, c->order, &at, out);
    bool any_sensitive = false;
    EACH_ELEMENT(i) {
        out[i].hi = plain_times(out[i].hi, c->terms[0].sign);
        if (!is_tractable(w, at.hi[i], 0)) out[i].size = NAN;
        if (is_sensitive(at.hi[i]))
            any_sensitive = true;
        else
            at.lo[i] = (plain){0, 0};
    }
    if (any_sensitive) add_low_word_effect(w, c->of, c->order, c->terms[0].sign, &at, out);
}

/* A step below this could make a result underflow. */
#define LEAST_STEP 0x1p-200

/* A difference of psi, by digamma_diff. It starts from the smaller end, so that rounding the start and the
 * step moves each end by about an eps of itself. */
ROUTINE void difference_of_psi(const batch *w, const combination *c, sized *out) {
    positions ends[2], step;
    plain starts[CHUNK_LENGTH];
    bool any_sensitive = false;
    locate(w, c->terms[0].at, ends), locate(w, c->terms[1].at, ends + 1);
    locate(w, step_between(c->terms[0].at, c->terms[1].at), &step);
    EACH_ELEMENT(i) {
        int near = plain_size(ends[1].hi[i]) < plain_size(ends[0].hi[i]);
        double direction = near ? -1 : 1, length = plain_size(step.hi[i]);
        bool is_sound = is_tractable(w, ends[0].hi[i], 0) && is_tractable(w, ends[1].hi[i], 0) &&
                        (length == 0 || length > LEAST_STEP);
        starts[i] = ends[near].hi[i], step.hi[i] = plain_times(step.hi[i], direction);
        out[i].size = is_sound ? direction * c->terms[1].sign : NAN; /* the sign, for now */

        /* The low words become what the kernel misses of each end, where that matters. */
        if (length != 0 && (is_sensitive(ends[0].hi[i]) || is_sensitive(ends[1].hi[i]))) {
            ends[!near].lo[i] = plain_sum(ends[near].lo[i], plain_times(step.lo[i], direction));
            any_sensitive = true;
        } else {
            ends[0].lo[i] = ends[1].lo[i] = (plain){0, 0};
        }
    }
    call values = CALL_ON(FORMAT_DOUBLE, starts, starts, w->n);
    values.function = REAL_OR_COMPLEX(w->parts, digamma_diff);
    values.arguments[1] = (operand){step.hi, sizeof *step.hi};
    barnesg_internal_evaluate(&values);
    EACH_ELEMENT(i) out[i] = one_word(plain_times(written(w, starts[i]), out[i].size));
    for (int t = 0; any_sensitive && t < 2; t++)
        add_low_word_effect(w, LOG_GAMMA, 1, c->terms[t].sign, ends + t, out);
}

/* In two words */

/* The kth derivative of ln Gamma, or up to the first of ln G. It works in place, to save stack. */
ROUTINE void values_in_pairs(const batch *w, logarithm of, int k, const positions *at, sized *out) {
    EACH_ELEMENT(i) {
        pairs z = pairs_of(w->parts, at->hi[i], at->lo[i]);
        memcpy(out + i, &z, sizeof z);
    }
    evaluate_logarithm(CALL_ON(FORMAT_DOUBLE_DOUBLE, out, out, w->n), w->parts, of, k);
    EACH_ELEMENT(i) {
        pairs z;
        memcpy(&z, out + i, sizeof z);
        plain hi = words_of(w->parts, &z, 0);
        out[i] = (sized){hi, words_of(w->parts, &z, 1), plain_size(hi)};
    }
}

/* On the pole -n, a term gives its regular part, which is F^(k) without its multiple of ln d. By the formulas
 * of parts.h, that is F^(k) at the mirror image, up to a sign, and a periodic part, which this adds to the
 * sums. At d = 0, the kth derivative of P + ln d is 2 (ln Gamma)^(k)(1) for even k, and otherwise 0. For k =
 * 0, F is the logarithm of the modulus. */
ROUTINE void add_periodic_parts(const batch *w, logarithm of, int k, double sign, const double *poles,
                                sized *sums) {
    pairs at_one = pairs_of(REAL, (plain){k > 1, 0}, (plain){0, 0});
    bool has_constant = k > 1 && (of == LOG_BARNES || k % 2 == 0);
    if (has_constant)
        evaluate_logarithm(CALL_ON(FORMAT_DOUBLE_DOUBLE, &at_one, &at_one, 1), REAL, LOG_GAMMA, k - k % 2);
    cnum even = {times(pair(at_one.words[0], at_one.words[1]), 2 * has_constant), number(0)};
    if (of == LOG_BARNES && k == 1) even.re = plus(constant(LN_TWO_PI), -1);
    const sized periodic = times_sign(two_words(w, even, fabs(even.re.hi)), sign);
    if (periodic.size == 0) return;
    EACH_ELEMENT(i) {
        if (poles[i] == 0) continue;
        double factor = of == LOG_GAMMA || k < 2 ? 1 : k % 2 ? k - 1 : -poles[i];
        sums[i] = sized_sum(w, sums[i], sized_product(w, periodic, real_word(factor)));
    }
}

/* A position in two words is right to 2^-106 of itself or better, while a size stands for an error of 2^-96.
 */
#define POSITION_ERROR_SHARE 0x1p-10

/* The size that stands for the error of F^(k)(z), given its own. Beside a zero, a term has the error of one
 * of its usual size. That is |z|^(of - k) for the smooth part, and |z|^(of - 1) / d^k for the periodic part
 * at a distance d from a pole near the axis. On the left, the relative error of z is also magnified |z| / d
 * times. */
INLINE double size_for_error(logarithm of, int k, plain z, double own) {
    double scale = exponent_of(plain_size(z)), smooth = power_of_two(((int)of - k) * scale);
    if (z.re >= 0) return own + smooth;
    double d = pole_distance(z);
    double periodic = fabs(z.im) < 1 ? power_of_two(((int)of - 1) * scale - k * exponent_of(d)) : 0;
    return (own + smooth + periodic) * (1 + POSITION_ERROR_SHARE * plain_size(z) / d);
}

ROUTINE void add_term(const batch *w, logarithm of, int k, const summand *t, sized *sums) {
    positions at;
    sized found[CHUNK_LENGTH];
    double poles[CHUNK_LENGTH],
        signs[2] = {t->sign, t->sign * sign_of_power(k + (int)of)}; /* off and on a pole */
    bool any_pole = false, by_gamma = of == LOG_BARNES && k > 1;
    locate(w, t->at, &at);
    EACH_ELEMENT(i) {
        poles[i] = w->on_poles ? pole_index(w, &at, i) : 0;
        at.hi[i].re = poles[i] ? of - at.hi[i].re : at.hi[i].re, any_pole |= poles[i] != 0;
    }
    if (any_pole) add_periodic_parts(w, of, k, t->sign, poles, sums);
    if (by_gamma) {
        values_in_pairs(w, LOG_GAMMA, k - 1, &at, found);
        EACH_ELEMENT(i) {
            sums[i] = sized_sum(w, sums[i], times_sign(barnes_rest(w, k, found[i]), signs[poles[i] != 0]));
        }
    }
    values_in_pairs(w, by_gamma ? LOG_GAMMA : of, k, &at, found);

    EACH_ELEMENT(i) {
        sized next = by_gamma ? barnes_head(w, at.hi[i], at.lo[i], found[i]) : found[i];
        next.size =
            is_tractable(w, at.hi[i], 1 / LOSS_IN_PAIRS) ? size_for_error(of, k, at.hi[i], next.size) : NAN;
        sums[i] = sized_sum(w, sums[i], times_sign(next, signs[poles[i] != 0]));
    }
}

/* Makes a sum an exact 0 where this form is 0, unless it is declined. */
ROUTINE void zero_where(const batch *w, linear_form f, bool only_if_cancelled, sized *sums) {
    positions at;
    locate(w, f, &at);
    EACH_ELEMENT(i) {
        bool vanishes = plain_size(at.hi[i]) == 0 && (!only_if_cancelled || plain_size(sums[i].hi) == 0);
        if (vanishes && sums[i].size < INFINITY) sums[i] = real_word(0);
    }
}

ROUTINE void sum_in_pairs(const batch *w, const combination *c, sized *out) {
    const summand *t = c->terms;
    EACH_ELEMENT(i) out[i] = real_word(0);
    for (int j = 0; j < c->count; j++) add_term(w, c->of, c->order, t + j, out);
    if (c->count != 4 && !is_difference(c)) return;

    /* Terms that cancel completely would be declined, so the exact zeros are recognised. A difference is 0 if
     * a step is, as many counts are. Between z and 1 - z on a pole it is 0 if the regular parts came out
     * equal. */
    for (int j = 1; j <= c->count / 2; j++) zero_where(w, step_between(t[0].at, t[j].at), false, out);
    if (!w->on_poles || c->of != LOG_GAMMA) return;
    linear_form mirror = {{-t[0].at.slope[0], -t[0].at.slope[1]}, 1 - t[0].at.constant};
    zero_where(w, step_between(mirror, t[1].at), true, out);
}

/* In the batch's own precision. Several terms cancel as a rule, so they are added in two words anyway. */
ROUTINE void combine(const batch *w, const combination *c, sized *out) {
    if (w->in_pairs) {
        sum_in_pairs(w, c, out);
    } else if (c->count == 1) {
        one_term(w, c, out);
    } else if (is_difference(c) && c->of == LOG_GAMMA && c->order == 1) {
        difference_of_psi(w, c, out);
    } else {
        batch closely = *w;
        closely.in_pairs = true;
        sum_in_pairs(&closely, c, out);
        EACH_ELEMENT(i) out[i] = vouched(&closely, out[i]);
    }
}

/* The limit, where terms are on poles whose residues do not cancel. All other elements are declined. */
ROUTINE void infinite_sums(const batch *w, const combination *c, sized *out) {
    double residues[CHUNK_LENGTH] = {0}, furthest[CHUNK_LENGTH] = {0};
    positions at;
    for (const summand *t = c->terms; t < c->terms + c->count; t++) {
        locate(w, t->at, &at);
        EACH_ELEMENT(i) { /* F is -ln d or (n + 1) ln d, and a regular part */
            double pole = pole_index(w, &at, i), multiple = c->of == LOG_GAMMA ? -(pole != 0) : pole;
            residues[i] += plain_size(at.hi[i]) < w->limit ? t->sign * multiple : NAN;
            furthest[i] = vmax(furthest[i], pole);
        }
    }
    EACH_ELEMENT(i) {
        double residue = residues[i] * sign_of_power(c->order - 1);
        out[i] = fabs(residue) > 0 ? limit_on_pole(w, i, residue, c->order, furthest[i] == 1) : DECLINED;
    }
}

/* The second difference of ln G for steps of any size, by shifting all the corners to Stirling's series.
 *
 * Unless subtraction will do, that leaves to RANGED: arguments beyond 2^190 or below 2^-190, corners that
 * need over MAX_SHIFTS shifts or lie within about 2^-30 of a pole, and results that lose 30 bits even in
 * EXTENDED.
 */
#pragma once

#include "kernels/differences/second/shifts.h"
#include "kernels/estimates/phase.h"

/* A shift rounds the corner, so its distance from a pole must be at least a small share of its size. */
KERNEL mask can_be_shifted(xnum w) {
    vec x = w.re.hi, y = vabs(w.im.hi), share = splat(SINGLE ? 0x1p-16 : 0x1p-30);
    if (IS_REAL) return above(x, 0x1p-190);
    return less(vmax(vmin(-x, splat(2 * MAX_SHIFTS)) * share, splat(0x1p-190)),
                vmax(y, blend(above(x, 0), x, vabs(fraction(x)))));
}

KERNEL mask suits_shifts(const arguments *in) {
    mask clear = fits_within(in->z, 0x1p190) & fits_within(in->a, 0x1p190) & fits_within(in->b, 0x1p190);
    stencil s;
    make_stencil(2, in, &s);
    EACH_CORNER (i, &s) clear &= can_be_shifted(s.corner[i]);
    return clear;
}

/* About how many shifts `route_for` will choose. The terms in q cost about as much as one. */
INLINE vec shifts_needed(const arguments *in) {
    vec x = re_z(in), y = im_z(in),
        edge = vfma(y * y, splat(-0.5 / DIFFERENCES_FROM), splat(DIFFERENCES_FROM + 1));
    vec shifts = blend(at_least(y, 1) & below(x, 0), vmax(edge + x, splat(0)) + 1, edge - x);
    return IS_REAL ? shifts : blend(below(y, DIFFERENCES_FROM), shifts, splat(0));
}

KERNEL estimate second_difference_by_shifts(const arguments *in) {
    stencil s;
    make_sorted_stencil(2, in, &s);
    tally t = difference_by_shifts(BARNES, &s);
    estimate found = estimated(t.value, SHIFTED_TERM_ERROR * t.size);
    keep_small_phase_of(BARNES, &s, &found);
    return found;
}

/* RANGED has no more digits than EXTENDED, but it does better beside the zeros in closed form. So EXTENDED
 * hands over only a result that is below this share of its terms. */
#define HANDOVER_SHARE 0x1p-30

KERNEL result second_by_shifts(const arguments *in) {
    estimate found = second_difference_by_shifts(in);
    return unless_lost(EXTENDED ? HANDOVER_SHARE / SHIFTED_TERM_ERROR : ERROR_MARGIN, found.error,
                       value_of(found));
}

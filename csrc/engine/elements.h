/* Moves one vector's worth of elements from memory to a kernel.
 *
 * Arguments are conjugated together where the first has a negative imaginary part, and the result is
 * conjugated back. That makes the symmetry exact, and leaves the kernels half the plane. */
#pragma once

#include "engine/plan.h"
#include "formats/any.h"
#include "formats/native.h"
#include "formats/scaling.h"

/* What the catalogue says of the family that is being compiled. */
#ifndef FAMILY_LISTS
enum { FAMILY_SCALED, FAMILY_ROUNDS_FLOATS = 0 };
#endif

enum { PARTS = IS_REAL ? REAL : COMPLEX };

/* What a pass knows of its function at compile time. */
typedef struct {
    signature_id signature;
    branch_cut cut;
    bool has_finisher;
    bool listed; /* its elements are never in order, as only a first usual region's can be */
} shape;

INLINE shape listed_if(bool listed, shape s) { return (shape){s.signature, s.cut, s.has_finisher, listed}; }

/* SINGLE and DOUBLE serve one format each. */
INLINE format_id format_of(const work *w) {
    return SINGLE ? FORMAT_FLOAT : DOUBLE ? FORMAT_DOUBLE : w->format;
}
INLINE size_t size_of(const work *w) { return element_size(format_of(w), PARTS); }

/* Whether the vector from element i on lies side by side in memory. If not, it is at `places_from`. */
INLINE bool is_in_order(shape s, const work *w, size_t i) {
    return LANES == 1 || (!s.listed && i < w->first_listed);
}
INLINE const place *places_from(shape s, const work *w, size_t i) {
    return w->places + (s.listed ? i : i - w->first_listed);
}

static const place IN_ORDER[MAX_LANES] = {0, 1, 2, 3, 4, 5, 6, 7};

INLINE void load_argument(shape s, const work *w, int k, size_t i, wide z[2]) {
    size_t step = argument_count(s.signature) == 1 ? size_of(w) : w->step[k];
    bool in_order = is_in_order(s, w, i) || !step;
    if (EXTENDED) {
        gather_any(w->format, PARTS, w->in[k] + in_order * i * step,
                   in_order ? IN_ORDER : places_from(s, w, i), z);
        return;
    }
    vec x, y;
    in_order ? load_native(format_of(w), PARTS, w->in[k] + i * step, &x, &y)
             : gather_native(format_of(w), PARTS, w->in[k], places_from(s, w, i), &x, &y);
    z[0] = widen(x), z[1] = widen(y);
}

/* The kernels' input, and what is needed to deliver their result. */
typedef struct {
    arguments in;
    vec im_exponent; /* see set_scaled */
    vec side;        /* has the sign of the first imaginary part */
} loaded;

INLINE void load_inline(shape s, const work *w, size_t i, loaded *l) {
    arguments *in = &l->in;
    wide z[2];
    in->scale = (scaling){splat(0), splat(0), splat(0)}, l->im_exponent = splat(0);
    in->order = s.signature == ORDERED ? w->order : 0, in->memo = w->scratch;
    in->exponentiated = s.has_finisher && w->exponentiated;
    load_argument(s, w, 0, i, z);
    l->side = z[1].hi;
    EXTENDED &&FAMILY_SCALED ? set_scaled(s.cut, z, in, &l->im_exponent)
                             : set_unscaled(z, l->side, &in->z, &in->z_tail);
    if (argument_count(s.signature) < 2) return;
    load_argument(s, w, 1, i, z);
    set_unscaled(z, l->side, &in->a, &in->a_tail);
    if (argument_count(s.signature) == 3) load_argument(s, w, 2, i, z);
    set_unscaled(z, l->side, &in->b, &in->b_tail); /* with two arguments it is a again */
}

ROUTINE void load_extended(signature_id signature, branch_cut cut, const work *w, size_t i, loaded *l) {
    load_inline((shape){signature, cut, .has_finisher = true}, w, i, l);
}

/* `fixed` is a copy of *w that the compiler can keep in registers. In EXTENDED all passes share the code. */
INLINE void load_elements(shape s, const work *fixed, const work *w, size_t i, loaded *l) {
    EXTENDED ? load_extended(s.signature, s.cut, w, i, l) : load_inline(s, fixed, i, l);
}

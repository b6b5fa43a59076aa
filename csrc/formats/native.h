/* Floats and doubles, between memory and lanes. */
#pragma once

#include "formats/format.h"
#include "simd/simd.h"

/* From this size on, a double rounds to an infinite float. */
#define FLOAT_OVERFLOW 0x1.ffffffp127

INLINE void load_native(format_id format, int parts, const void *in, vec *re, vec *im) {
    if (parts == REAL)
        *re = format == FORMAT_FLOAT ? load_floats(in) : load_doubles(in), *im = splat(0);
    else
        format == FORMAT_FLOAT ? load_float_pairs(in, re, im) : load_double_pairs(in, re, im);
}

INLINE void gather_native(format_id format, int parts, const void *in, const place *at, vec *re, vec *im) {
    if (parts == REAL)
        *re = format == FORMAT_FLOAT ? gather_floats(in, at) : gather_doubles(in, at), *im = splat(0);
    else
        format == FORMAT_FLOAT ? gather_float_pairs(in, at, re, im) : gather_double_pairs(in, 2, at, re, im);
}

INLINE void store_native(format_id format, int parts, void *out, vec re, vec im) {
    if (parts == REAL)
        format == FORMAT_FLOAT ? store_floats(out, re) : store_doubles(out, re);
    else
        format == FORMAT_FLOAT ? store_float_pairs(out, re, im) : store_double_pairs(out, re, im);
}

INLINE void scatter_native(format_id format, int parts, void *out, const place *at, vec re, vec im) {
    if (parts == REAL) {
        format == FORMAT_FLOAT ? scatter_floats(out, at, re) : scatter_doubles(out, at, re);
    } else {
        format == FORMAT_FLOAT ? scatter_float_pairs(out, at, re, im)
                               : scatter_double_pairs(out, 2, at, re, im);
    }
}

/* The least size that is stored as an infinity. */
INLINE double overflow_limit(format_id format) { return format == FORMAT_FLOAT ? FLOAT_OVERFLOW : INFINITY; }

/* It is compiled once for each instruction set, and serves all the extended kernels of that. */
#include "formats/any.h"

#include "formats/long_double.h"
#include "formats/native.h"
#include "formats/pairs.h"

/* A complex pair of doubles has both leading words first. This brings each part's words together, or back. */
INLINE void transpose_pairs(format_id format, int parts, vec words[4]) {
    vec second = words[1];
    if (parts == COMPLEX && format == FORMAT_DOUBLE_DOUBLE) words[1] = words[2], words[2] = second;
}

INLINE void gather_parts(format_id format, int parts, const void *in, const place *at, wide z[2]) {
    vec words[4];
    z[1] = widen(splat(0));
    if (format == FORMAT_FLOAT || format == FORMAT_DOUBLE) {
        gather_native(format, parts, in, at, words, words + 1);
        z[0] = widen(words[0]), z[1] = widen(words[1]);
        return;
    }
    UNROLL for (int k = 0; k < 2 * parts; k += 2) {
        gather_double_pairs((const double *)in + k, 2 * (size_t)parts, at, words + k, words + k + 1);
    }
    transpose_pairs(format, parts, words);
    for (int part = 0; part < parts; part++) {
        vec first = words[2 * part], second = words[2 * part + 1];
        z[part] = format == FORMAT_DOUBLE_DOUBLE ? decode_pair(first, second)
                  : format == FORMAT_X87 ? decode_long_double(FORMAT_X87, to_bits(first), to_bits(second))
                                         : decode_long_double(FORMAT_QUAD, to_bits(first), to_bits(second));
    }
}

void gather_any(format_id format, int parts, const void *in, const place *at, wide z[2]) {
    parts == REAL ? gather_parts(format, REAL, in, at, z) : gather_parts(format, COMPLEX, in, at, z);
}

/* Rounds a once, and negates it where `sign` is negative. */
INLINE encoded encode_any(format_id format, wide a, vec sign) {
    if (format == FORMAT_X87 || format == FORMAT_QUAD) {
        return encode_long_double(format, flip_sign(a.hi, sign), flip_sign(a.lo, sign),
                                  flip_sign(a.tail, sign), a.exponent);
    }
    encoded e = encode_pair(a.hi, a.lo, a.exponent, sign);
    if (format == FORMAT_FLOAT) {
        e.words[0] = round_to_odd(e.words[0], e.words[1]);
        e.infinite = at_least(vabs(e.words[0]), FLOAT_OVERFLOW);
    }
    return e;
}

INLINE void scatter_parts(format_id format, int parts, void *out, const place *at, const encoded f[2]) {
    vec words[] = {f[0].words[0], f[0].words[1], f[parts - 1].words[0], f[parts - 1].words[1]};
    if (format == FORMAT_FLOAT || format == FORMAT_DOUBLE) {
        scatter_native(format, parts, out, at, words[0], words[2]);
        return;
    }
    transpose_pairs(format, parts, words);
    UNROLL for (int k = 0; k < 2 * parts; k += 2) {
        scatter_double_pairs((double *)out + k, 2 * (size_t)parts, at, words[k], words[k + 1]);
    }
}

unsigned scatter_any(format_id format, int parts, void *out, const place *at, const wide f[2],
                     const vec *side) {
    encoded e[] = {encode_any(format, f[0], splat(1)), {.infinite = no_lanes()}};
    if (parts == COMPLEX) e[1] = encode_any(format, f[1], *side);
    parts == REAL ? scatter_parts(format, REAL, out, at, e) : scatter_parts(format, COMPLEX, out, at, e);
    return mask_bits(e[0].infinite) | mask_bits(e[1].infinite) << 8;
}

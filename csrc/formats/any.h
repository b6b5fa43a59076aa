/* Elements of a format that is known only at run time, as the extended kernels need. */
#pragma once

#include "formats/long_double.h"
#include "formats/native.h"
#include "formats/pairs.h"

/* Lanes of elements that have four words each. */
INLINE void load_quartets(const double *in, vec words[4]) {
    double even[2 * LANES], odd[2 * LANES];
    UNROLL for (int half = 0; half < 2; half++) {
        vec a, b;
        load_double_pairs(in + 2 * LANES * half, &a, &b);
        store_doubles(even + LANES * half, a), store_doubles(odd + LANES * half, b);
    }
    load_double_pairs(even, words, words + 2), load_double_pairs(odd, words + 1, words + 3);
}

INLINE void store_quartets(double *out, const vec words[4]) {
    double even[2 * LANES], odd[2 * LANES];
    store_double_pairs(even, words[0], words[2]), store_double_pairs(odd, words[1], words[3]);
    UNROLL for (int half = 0; half < 2; half++) {
        store_double_pairs(out + 2 * LANES * half, load_doubles(even + LANES * half),
                           load_doubles(odd + LANES * half));
    }
}

/* Where word k of this part lies in an element of a 16-byte format. */
INLINE int word_index(format_id format, int parts, int part, int k) {
    return format == FORMAT_DOUBLE_DOUBLE ? k * parts + part : 2 * part + k;
}

INLINE void load_any(format_id format, int parts, const void *in, wide z[2]) {
    vec words[4];
    z[1] = widen(splat(0));
    if (format == FORMAT_FLOAT || format == FORMAT_DOUBLE) {
        load_native(format, parts, in, words, words + 1);
        z[0] = widen(words[0]), z[1] = widen(words[1]);
        return;
    }
    parts == REAL ? load_double_pairs(in, words, words + 1) : load_quartets(in, words);
    for (int part = 0; part < parts; part++) {
        vec first = words[word_index(format, parts, part, 0)];
        vec second = words[word_index(format, parts, part, 1)];
        z[part] = format == FORMAT_DOUBLE_DOUBLE ? decode_pair(first, second)
                  : format == FORMAT_X87 ? decode_long_double(FORMAT_X87, to_bits(first), to_bits(second))
                                         : decode_long_double(FORMAT_QUAD, to_bits(first), to_bits(second));
    }
}

/* Rounds a 2^exponent once, and negates it where `sign` is negative. */
INLINE encoded encode_any(format_id format, num a, vec exponent, vec sign) {
    if (format == FORMAT_X87 || format == FORMAT_QUAD) {
        return encode_long_double(format, flip_sign(a.hi, sign), flip_sign(a.lo, sign), exponent);
    }
    encoded e = encode_pair(a.hi, a.lo, exponent, sign);
    if (format == FORMAT_FLOAT) {
        e.words[0] = round_to_odd(e.words[0], e.words[1]);
        e.infinite = at_least(vabs(e.words[0]), FLOAT_OVERFLOW);
    }
    return e;
}

INLINE void store_any(format_id format, int parts, void *out, const encoded f[2]) {
    if (format == FORMAT_FLOAT || format == FORMAT_DOUBLE) {
        store_native(format, parts, out, f[0].words[0], f[parts - 1].words[0]);
    } else if (parts == REAL) {
        store_double_pairs(out, f[0].words[0], f[0].words[1]);
    } else {
        vec words[4];
        UNROLL for (int k = 0; k < 4; k++) words[word_index(format, parts, k / 2, k % 2)] =
            f[k / 2].words[k % 2];
        store_quartets(out, words);
    }
}

/* Packs the elements of a block that a bitmap names, and puts their results back. */
#pragma once

#include "engine/bitmap.h"

enum { VECTOR_BYTES = LANES * sizeof(double) };

typedef struct {
    const uint64_t *members;
    size_t count, block_size;
    uint16_t places[BLOCK]; /* of the members, unless they move by the vector */
} selection;

/* Gives the compiler a constant size. */
#define WITH_SIZE(size, call, ...)                                                                           \
    ((size) == 4    ? call(4, __VA_ARGS__)                                                                   \
     : (size) == 8  ? call(8, __VA_ARGS__)                                                                   \
     : (size) == 16 ? call(16, __VA_ARGS__)                                                                  \
                    : call(MAX_ELEMENT_BYTES, __VA_ARGS__))

/* Fills up to a multiple of a power of two with the last element, which raises no flag of its own. */
INLINE void pad(size_t size, char *elements, size_t n, size_t multiple) {
    for (size_t i = n; i & (multiple - 1); i++) memcpy(elements + i * size, elements + (n - 1) * size, size);
}

#ifdef COMPRESS_UP_TO
/* A step moves a whole vector for the cost of one element moved alone, and is never mispredicted. */
INLINE bool moves_by_vector(size_t size, const selection *s) {
    return size <= COMPRESS_UP_TO && (s->count + s->block_size / 32) * VECTOR_BYTES > s->block_size * size;
}

/* Moves the members of so many words of the bitmap, and gives the end of their packed run. */
INLINE char *move_by_vector(size_t size, bool inward, const uint64_t *bitmap, size_t words, char *packed,
                            char *block) {
    const size_t step = VECTOR_BYTES / size;
    const unsigned char *members = (const unsigned char *)bitmap, *end = members + 8 * words;
    for (; members < end; members += 8, block += 64 * size) {
        UNROLL for (size_t i = 0; i < 64; i += step) {
            uint16_t bits = members[i / 8] >> i % 8;
            if (step == 16) memcpy(&bits, members + i / 8, sizeof bits);
            packed += inward ? compress(size, block + i * size, bits, packed)
                             : expand(size, packed, bits, block + i * size);
        }
    }
    return packed;
}
#else
#define moves_by_vector(size, s) false
#define move_by_vector(size, inward, bitmap, words, packed, block) packed
#endif

INLINE void collect_sized(size_t size, selection *s, const char *in, char *packed) {
    size_t count = 0, end = s->block_size;
    if (moves_by_vector(size, s)) {
        (void)move_by_vector(size, true, s->members, (end + 63) / 64, packed, (char *)in);
    } else {
        const uint64_t *members = s->members;
        EACH_MEMBER (place, members, 0, end) {
            s->places[count] = (uint16_t)place;
            memcpy(packed + count++ * size, in + place * size, size);
        }
    }
    pad(size, packed, s->count, LANES);
}

INLINE void scatter_sized(size_t size, const selection *s, char *packed, char *out, ptrdiff_t stride) {
    if (!moves_by_vector(size, s)) {
        size_t count = s->count;
#pragma GCC unroll 4
        for (size_t i = 0; i < count; i++) memcpy(out + s->places[i] * stride, packed + i * size, size);
        return;
    }
    size_t words = stride == (ptrdiff_t)size ? s->block_size / 64 : 0;
    packed = move_by_vector(size, false, s->members, words, packed, out);
    EACH_MEMBER (place, s->members, 64 * words, s->block_size) {
        memcpy(out + (ptrdiff_t)place * stride, packed, size);
        packed += size;
    }
}

/* `in` must be readable to the next multiple of 64 elements, and `packed` have a vector's room to spare. */
static void collect(selection *s, size_t size, const char *in, char *packed) {
    WITH_SIZE(size, collect_sized, s, in, packed);
}

static void scatter(const selection *s, size_t size, char *packed, char *out, ptrdiff_t stride) {
    WITH_SIZE(size, scatter_sized, s, packed, out, stride);
}

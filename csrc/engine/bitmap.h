/* Sets of the elements of a block. */
#pragma once

#include "engine/plan.h"
#include "simd/simd.h"

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "bitmaps are read and written by the byte");

/* The bits of one vector's worth of elements, from a multiple of LANES on. */
INLINE unsigned lanes_at(const uint64_t *bits, size_t i) {
    return ((const unsigned char *)bits)[i / 8] >> i % 8 & ((1u << LANES) - 1);
}

INLINE void add_lanes(uint64_t *bits, size_t i, unsigned lanes) {
    ((unsigned char *)bits)[i / 8] |= (unsigned char)(lanes << i % 8);
}

INLINE void set_first(bitmap bits, size_t n) {
    for (size_t word = 0; word < WORDS; word++) {
        bits[word] = n >= (word + 1) * 64 ? UINT64_MAX : n > word * 64 ? (UINT64_C(1) << n % 64) - 1 : 0;
    }
}

/* Keeps only the members that are still in `rest`, takes them out of it, and counts them. */
INLINE size_t claim(uint64_t *restrict members, uint64_t *restrict rest) {
    uint64_t found = 0;
    for (size_t word = 0; word < WORDS; word++) {
        found |= members[word] &= rest[word];
        rest[word] &= ~members[word];
    }
    size_t count = 0;
    for (size_t word = 0; found && word < WORDS; word++) count += (size_t)__builtin_popcountll(members[word]);
    return count;
}

/* Drops what lies past the first n, where padding may have set bits, and counts the rest. */
INLINE size_t recount(bitmap bits, size_t n) {
    bitmap first;
    set_first(first, n);
    return claim(bits, first);
}

INLINE void add_member(bitmap bits, size_t place) { bits[place / 64] |= UINT64_C(1) << place % 64; }

/* The place of the member that has `rank` others before it. */
INLINE size_t member_of_rank(const bitmap bits, size_t rank) {
    size_t word = 0;
    for (size_t count; rank >= (count = (size_t)__builtin_popcountll(bits[word])); word++) rank -= count;
    uint64_t left = bits[word];
    while (rank--) left &= left - 1;
    return 64 * word + (size_t)__builtin_ctzll(left);
}

#define EACH_MEMBER(place, bits, first, end)                                                                 \
    for (size_t word_ = (first), place; word_ < (end); word_ += 64)                                          \
        for (uint64_t left_ = (bits)[word_ / 64];                                                            \
             left_ && (place = word_ + (unsigned)__builtin_ctzll(left_), true); left_ &= left_ - 1)

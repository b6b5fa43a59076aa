/* Lists of the elements of a block, by their places. */
#pragma once

#include "engine/plan.h"
#include "tables/lanes.h"

typedef struct {
    size_t count;
    place at[BLOCK + MAX_LANES];
} list;

typedef place eight_places __attribute__((vector_size(8 * sizeof(place))));

/* Fills the last vector with the last element. */
INLINE void pad(list *l) {
    eight_places last = (eight_places){0} + l->at[l->count - 1];
    memcpy(l->at + l->count, &last, sizeof last);
}

/* Writes `first` plus the number of each set bit, and gives the end of them. It may write 8 places more. */
INLINE place *list_bits(uint64_t bits, size_t first, place *end) {
    if (__builtin_popcountll(bits) < 8) {
        for (; bits; bits &= bits - 1) *end++ = (place)(first + (size_t)__builtin_ctzll(bits));
        return end;
    }
    eight_places base = (eight_places){0} + (place)first;
    UNROLL for (int k = 0; k < 8; k++, bits >>= 8, base += 8) {
        eight_places found;
        memcpy(&found, SET_BITS + 8 * (bits & 0xff), sizeof found);
        found += base;
        memcpy(end, &found, sizeof found);
        end += __builtin_popcountll(bits & 0xff);
    }
    return end;
}

/* Turns numbers in a list into the places that it has there. */
INLINE void look_up(const list *l, place *numbers, const place *end) {
    for (; numbers < end; numbers++) *numbers = l->at[*numbers];
}

/* A counting sort of all but the last few. Four tallies take turns, so that equal keys do not wait on each
 * other. */
static inline void sort_by_cost(const list *l, const cost *costs, list *sorted) {
    place next[4][COSTS] = {{0}}, total = 0;
    size_t count = sorted->count = l->count, whole = count / 4 * 4;
    for (size_t i = 0; i < whole; i += 4) {
        UNROLL for (size_t turn = 0; turn < 4; turn++) next[turn][costs[i + turn].key]++;
    }
    for (int key = 0; key < COSTS; key++) {
        UNROLL for (int turn = 0; turn < 4; turn++) {
            place tally = next[turn][key];
            next[turn][key] = total, total += tally;
        }
    }
    for (size_t i = 0; i < whole; i += 4) {
        UNROLL for (size_t turn = 0; turn < 4; turn++) sorted->at[next[turn][costs[i + turn].key]++] =
            l->at[i + turn];
    }
    for (size_t i = whole; i < count; i++) sorted->at[i] = l->at[i];
}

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

/* Lists the one vector of a block that starts at `first` and is not full. */
INLINE void list_last_vector(list *l, size_t first, size_t length) {
    eight_places at = (eight_places){0, 1, 2, 3, 4, 5, 6, 7} + (place)first;
    eight_places last = (eight_places){0} + (place)(length - 1);
    at ^= (at ^ last) & (eight_places)(at > last);
    memcpy(l->at, &at, sizeof at);
}

INLINE size_t count_bits(const uint64_t *words, size_t length) {
    size_t count = 0;
    for (size_t i = 0; i < length; i += 64) count += (size_t)__builtin_popcountll(*words++);
    return count;
}

/* Writes the number of each set bit, and gives the end of them. It may write 8 places more. A table takes
 * longer than a loop over a few bits would, but not as long as mispredicting that loop's end. */
INLINE place *list_bits(const uint64_t *words, size_t length, place *end) {
    for (size_t first = 0; first < length; first += 64, words++) {
        if (!*words) continue;
        eight_places base = (eight_places){0} + (place)first;
        UNROLL for (size_t k = 0; k < 8; k++, base += 8) {
            if ((k == 2 || k == 4) && length <= 8 * k) break;
            size_t byte = ((const unsigned char *)words)[k];
            eight_places found;
            memcpy(&found, SET_BITS + 8 * byte, sizeof found);
            found += base;
            memcpy(end, &found, sizeof found);
            end += __builtin_popcountll(byte);
        }
    }
    return end;
}

/* Turns numbers in a list into the places that it has there. */
INLINE void look_up(const list *l, place *numbers, const place *end) {
#pragma GCC unroll 4
    for (; numbers < end; numbers++) *numbers = l->at[*numbers];
}

/* A counting sort of all but the last few. Four tallies take turns, so that equal keys do not wait. */
static inline void sort_by_cost(const list *l, const cost *costs, list *sorted) {
    place next[4][COSTS] = {{0}}, total = 0;
    size_t count = sorted->count = l->count, whole = count / 4 * 4;
    for (size_t i = 0; i < whole; i += 4)
        UNROLL for (size_t turn = 0; turn < 4; turn++) next[turn][costs[i + turn].key]++;
    for (int key = 0; key < COSTS; key++) {
        UNROLL for (int turn = 0; turn < 4; turn++) {
            place tally = next[turn][key];
            next[turn][key] = total, total += tally;
        }
    }
    for (size_t i = 0; i < whole; i += 4)
        UNROLL for (size_t j = 0; j < 4; j++) sorted->at[next[j][costs[i + j].key]++] = l->at[i + j];
    for (size_t i = whole; i < count; i++) sorted->at[i] = l->at[i];
}

/* Compares and prints elements by their bits, NaN payloads and the padding of long double aside. */
#pragma once

#include <math.h>
#include <stdbool.h>
#include <string.h>

#include "check.h"
#include "entries.h"

enum { TEXT_SIZE = 80 * MOST_SLOTS };

/* A word is one float, double or long double of an element. */
static inline size_t word_size(const entry *e) {
    return e->digits == PAIR_DIGITS ? sizeof(double) : e->size / e->parts;
}

static inline size_t word_bytes_used(const entry *e) { return e->digits == 64 ? 10 : word_size(e); }

static inline bool is_nan_word(const entry *e, const void *word) {
    if (word_size(e) == sizeof(float)) return __builtin_isnan(*(const float *)word);
    return word_size(e) == sizeof(double) ? __builtin_isnan(*(const double *)word)
                                          : __builtin_isnan(*(const long double *)word);
}

static inline bool same_bits(const entry *e, const char *a, const char *b) {
    for (size_t at = 0; at < e->size; at += word_size(e)) {
        if (memcmp(a + at, b + at, word_bytes_used(e)) == 0) continue;
        if (!is_nan_word(e, a + at) || !is_nan_word(e, b + at)) return false;
    }
    return true;
}

/* The words with commas between: each "nan", or hexadecimal with the sign bit first. */
static inline const char *as_text(const entry *e, const char *element, char text[TEXT_SIZE]) {
    char *end = text;
    for (const char *word = element; word < element + e->size; word += word_size(e)) {
        if (word != element) *end++ = ',';
        if (is_nan_word(e, word)) {
            end += sprintf(end, "nan");
            continue;
        }
        for (size_t i = word_bytes_used(e); i-- > 0;) {
            *end++ = "0123456789abcdef"[word[i] >> 4 & 15];
            *end++ = "0123456789abcdef"[word[i] & 15];
        }
    }
    *end = '\0';
    return text;
}

/* The same for all the arguments, with semicolons between. An order is in decimal. */
static inline const char *row_as_text(const entry *e, const char *row, char text[TEXT_SIZE]) {
    char *end = text, slot[TEXT_SIZE];
    for (size_t k = 0; k < e->slots; k++) {
        if (is_order(e, k)) sprintf(slot, "%d", *(const int *)row);
        if (!is_order(e, k)) as_text(e, row + k * e->size, slot);
        if (k) *end++ = ';';
        end += strlen(strcpy(end, slot));
    }
    return text;
}

/* Fails unless the n results for these rows are as expected. */
static inline void check_results(const entry *e, const char *what, const char *rows, const char *got,
                                 const char *expected, size_t n) {
    char text[3][TEXT_SIZE];
    if (!n || memcmp(got, expected, n * e->size) == 0) return;
    for (size_t at = 0; at < n * e->size; at += e->size) {
        CHECK(same_bits(e, got + at, expected + at), "%s on %s, %s: element %zu of %zu, %s, gives %s, not %s",
              e->symbol, barnesg_cpu_target(), what, at / e->size, n,
              row_as_text(e, rows + at * e->slots, text[0]), as_text(e, got + at, text[1]),
              as_text(e, expected + at, text[2]));
    }
}

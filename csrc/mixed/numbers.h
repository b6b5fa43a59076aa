/* Single numbers of any storage. All this needs the default floating-point environment. */
#pragma once

#define GATHER_ANY barnesg_internal_baseline_gather
#define SCATTER_ANY barnesg_internal_baseline_scatter
#include "formats/any.h"

INLINE storage_id storage_in(format_id format, storage_id given) { return given ? given : stored_as(format); }

INLINE wide split_integer(uint64_t bits, bool is_signed) {
    if (__builtin_expect((bits + ((uint64_t)is_signed << 53)) >> (53 + is_signed) == 0, 1))
        return widen((double)(int64_t)bits);
    double upper = 0x1p32 * (is_signed ? (double)(int32_t)(bits >> 32) : (double)(bits >> 32));
    double lower = (uint32_t)bits, hi = upper + lower;
    return (wide){hi, lower - (hi - upper), 0, 0};
}

/* An integer is real, whatever `parts` says. */
INLINE void read_number(storage_id storage, int parts, const char *from, wide z[2]) {
    z[0] = z[1] = widen(0);
    if (storage == STORED_INT32 || storage == STORED_UINT32)
        z[0].hi = storage == STORED_INT32 ? (double)READ_AS(int32_t, from) : READ_AS(uint32_t, from);
    else if (storage == STORED_INT64 || storage == STORED_UINT64)
        z[0] = split_integer(READ_AS(uint64_t, from), storage == STORED_INT64);
    else if (storage == STORED_FLOAT || storage == STORED_DOUBLE)
        for (int k = 0; k < parts; k++)
            z[k].hi = storage == STORED_FLOAT ? READ_AS(float, from + 4 * k) : READ_AS(double, from + 8 * k);
    else
        gather_any((format_id)(storage - STORED_FLOAT), parts, from, &(place){0}, z);
}

/* What a conversion did to a number. */
enum { WAS_ROUNDED = 1, HAS_OVERFLOWED = 2 };

/* Only a narrowing of a result starts from a pair or x87, so it is not asked whether those were rounded. */
INLINE int convert_number(storage_id storage, format_id format, int parts, const char *from, char *to) {
    wide z[2];
    read_number(storage, parts, from, z);
    if (format <= FORMAT_DOUBLE && (storage <= STORED_DOUBLE || storage > STORED_QUAD)) {
        int outcome = 0;
        for (int k = 0; k < parts; k++) {
            float single = (float)z[k].hi;
            format == FORMAT_FLOAT ? memcpy(to + 4 * k, &single, 4) : memcpy(to + 8 * k, &z[k].hi, 8);
            if (z[k].lo != 0 || (format == FORMAT_FLOAT && islessgreater(single, z[k].hi)))
                outcome |= WAS_ROUNDED | (format == FORMAT_FLOAT && isinf(single) ? HAS_OVERFLOWED : 0);
        }
        return outcome;
    }
    if (format != FORMAT_QUAD) z[0].tail = z[1].tail = 0;
    unsigned infinite = scatter_any(format, parts, to, &(place){0}, z, &(vec){1});
    unsigned finite = (isfinite(z[0].hi) ? 1 : 0) | (isfinite(z[1].hi) ? 1 << 8 : 0);
    int outcome = (infinite & finite) ? HAS_OVERFLOWED : 0;
    if (storage != STORED_QUAD || format == FORMAT_QUAD) return outcome;
    double back[4];
    gather_any(format, parts, to, &(place){0}, z);
    scatter_any(FORMAT_QUAD, parts, back, &(place){0}, z, &(vec){1});
    return outcome | (memcmp(back, from, element_size(FORMAT_QUAD, parts)) ? WAS_ROUNDED : 0);
}

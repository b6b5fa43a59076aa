/* How numbers lie in memory. */
#pragma once

#include <stddef.h>

typedef enum {
    FORMAT_FLOAT,
    FORMAT_DOUBLE,
    FORMAT_DOUBLE_DOUBLE, /* barnesg_dd and barnesg_complex_dd: all the hi parts, then all the lo */
    FORMAT_X87,           /* 80 bits, stored in 16 bytes */
    FORMAT_QUAD           /* IEEE binary128 */
} format_id;

/* The number of parts in an element. */
enum { REAL = 1, COMPLEX = 2 };

enum { MAX_ELEMENT_BYTES = 32 };

static inline size_t element_size(format_id format, int parts) {
    return (size_t)parts * (format == FORMAT_FLOAT ? 4 : format == FORMAT_DOUBLE ? 8 : 16);
}

/* How an argument lies: in the format of its call, in one of the others, or as an integer. */
typedef enum {
    AS_CALLED,
    STORED_FLOAT,
    STORED_DOUBLE,
    STORED_QUAD = STORED_FLOAT + FORMAT_QUAD,
    STORED_INT32,
    STORED_UINT32,
    STORED_INT64,
    STORED_UINT64
} storage_id;

static inline storage_id stored_as(format_id format) { return (storage_id)(STORED_FLOAT + format); }

/* How an argument lies in memory: in the format of its call, in one of the others, or as an integer. */
#pragma once

#include "formats/format.h"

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

/* Names for the functions, their signatures and the precisions. */
#pragma once

#include "engine/functions.h"
#include "formats/format.h"

#define FUNCTION_ID(name, ...) FUNCTION_##name,
typedef enum { FUNCTIONS(FUNCTION_ID) FUNCTION_COUNT } function_id;

/* ORDERED is an integer order and one argument. */
typedef enum { ORDERED, UNARY, BINARY, TERNARY } signature_id;

enum { MAX_ARGUMENTS = 3 };

static inline int argument_count(signature_id signature) { return signature == ORDERED ? 1 : (int)signature; }

/* The precisions that an evaluation can start in. arith/precision.h explains them. */
typedef enum { SINGLE_PRECISION, DOUBLE_PRECISION, EXTENDED_PRECISION, PRECISIONS } precision_id;

static inline precision_id precision_of(format_id format) {
    return format == FORMAT_FLOAT    ? SINGLE_PRECISION
           : format == FORMAT_DOUBLE ? DOUBLE_PRECISION
                                     : EXTENDED_PRECISION;
}

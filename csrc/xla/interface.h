/* As much of XLA's foreign function interface as the handler uses, so that the build needs no jaxlib. A
 * struct stops at the last field that we need. tests/frameworks checks every offset and value against
 * jaxlib's header, xla/ffi/api/c_api.h, whose names the fields keep. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* The version of the oldest jaxlib that we support. XLA accepts one for at least a year after the next. */
enum { XLA_MAJOR = 0, XLA_MINOR = 3 };

enum { XLA_S32 = 4, XLA_S64 = 5, XLA_U32 = 8, XLA_U64 = 9 }; /* dtypes */
enum { XLA_F32 = 11, XLA_F64 = 12, XLA_C64 = 15, XLA_C128 = 18 };
enum { XLA_BUFFER = 1 };                /* the type of an argument or a result */
enum { XLA_ARRAY = 1, XLA_STRING = 4 }; /* those of attributes */
enum { XLA_METADATA = 1 };              /* that of an extension */
enum { XLA_EXECUTE = 3 };               /* a stage */
enum { XLA_INVALID_ARGUMENT = 3 };      /* an error code */

typedef struct xla_extension {
    size_t struct_size;
    int type;
    struct xla_extension *next;
} xla_extension;

typedef struct {
    size_t struct_size;
    xla_extension *extension_start;
    int major_version, minor_version;
} xla_version;

typedef struct {
    size_t struct_size;
    xla_version api_version;
    uint32_t traits;
} xla_metadata;

typedef struct {
    xla_extension extension_base;
    xla_metadata *metadata;
} xla_metadata_extension;

typedef struct xla_error xla_error;

typedef struct {
    size_t struct_size;
    xla_extension *extension_start;
    const char *message;
    int errc;
} xla_error_request;

typedef struct {
    size_t struct_size;
    xla_extension *extension_start;
    void *subject; /* an error, a future, or the frame's ctx */
    union {
        int64_t *num_threads;
        void (*task)(void *data);
    };
    void *data;
} xla_request; /* the arguments of the other functions, each of which reads only its own */

typedef struct {
    size_t struct_size;
    xla_extension *extension_start;
    xla_version api_version;
    const void *internal_api;
    xla_error *(*XLA_FFI_Error_Create)(xla_error_request *);
    void (*unused)(void), (*XLA_FFI_Error_Destroy)(xla_request *), (*also_unused[8])(void);
    xla_error *(*XLA_FFI_ThreadPool_Schedule)(xla_request *),
        *(*XLA_FFI_ThreadPool_NumThreads)(xla_request *);
    xla_error *(*XLA_FFI_Future_Create)(xla_request *), *(*XLA_FFI_Future_SetAvailable)(xla_request *);
} xla_api;

/* A dense array. */
typedef struct {
    size_t struct_size;
    xla_extension *extension_start;
    int dtype;
    void *data;
    int64_t rank;
    int64_t *dims;
} xla_buffer;

/* The arguments, or the results. */
typedef struct {
    size_t struct_size;
    xla_extension *extension_start;
    int64_t size;
    int *types;
    void **args;
} xla_buffers;

typedef struct {
    const char *ptr;
    size_t len;
} xla_string;

typedef struct {
    int dtype;
    size_t size;
    void *data;
} xla_array;

/* They are sorted by name. */
typedef struct {
    size_t struct_size;
    xla_extension *extension_start;
    int64_t size;
    int *types;
    xla_string **names;
    void **attrs;
} xla_attributes;

typedef struct {
    size_t struct_size;
    xla_extension *extension_start;
    const xla_api *api;
    void *ctx;
    int stage;
    xla_buffers args, rets;
    xla_attributes attrs;
    void *future; /* XLA leaves it out of struct_size */
} xla_call_frame;

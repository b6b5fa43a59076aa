/* This compiles only if csrc/xla/interface.h agrees with jaxlib's header. */
#include "xla/ffi/api/c_api.h"
#include "xla/interface.h"

#define SIZE(type, field) sizeof(((type *)0)->field)
#define RENAMED(ours, field, theirs, their_field)                                                            \
    _Static_assert(offsetof(ours, field) == offsetof(XLA_FFI_##theirs, their_field) &&                       \
                       SIZE(ours, field) == SIZE(XLA_FFI_##theirs, their_field),                             \
                   #ours "." #field)
#define FIELD(ours, theirs, field) RENAMED(ours, field, theirs, field)
#define VALUE(ours, theirs) _Static_assert((int)ours == (int)XLA_FFI_##theirs, #ours)

VALUE(XLA_MAJOR, API_MAJOR);
_Static_assert(XLA_MINOR <= XLA_FFI_API_MINOR, "XLA_MINOR");
VALUE(XLA_S32, DataType_S32);
VALUE(XLA_S64, DataType_S64);
VALUE(XLA_U32, DataType_U32);
VALUE(XLA_U64, DataType_U64);
VALUE(XLA_F32, DataType_F32);
VALUE(XLA_F64, DataType_F64);
VALUE(XLA_C64, DataType_C64);
VALUE(XLA_C128, DataType_C128);
VALUE(XLA_BUFFER, ArgType_BUFFER);
VALUE(XLA_BUFFER, RetType_BUFFER);
VALUE(XLA_ARRAY, AttrType_ARRAY);
VALUE(XLA_STRING, AttrType_STRING);
VALUE(XLA_METADATA, Extension_Metadata);
VALUE(XLA_EXECUTE, ExecutionStage_EXECUTE);
VALUE(XLA_INVALID_ARGUMENT, Error_Code_INVALID_ARGUMENT);

FIELD(xla_version, Api_Version, struct_size);
FIELD(xla_version, Api_Version, extension_start);
FIELD(xla_version, Api_Version, major_version);
FIELD(xla_version, Api_Version, minor_version);
FIELD(xla_metadata, Metadata, struct_size);
FIELD(xla_metadata, Metadata, api_version);
FIELD(xla_metadata, Metadata, traits);
FIELD(xla_metadata_extension, Metadata_Extension, extension_base.type);
FIELD(xla_metadata_extension, Metadata_Extension, metadata);
FIELD(xla_error_request, Error_Create_Args, struct_size);
FIELD(xla_error_request, Error_Create_Args, extension_start);
FIELD(xla_error_request, Error_Create_Args, message);
FIELD(xla_error_request, Error_Create_Args, errc);
FIELD(xla_api, Api, XLA_FFI_Error_Create);
FIELD(xla_api, Api, XLA_FFI_Error_Destroy);
FIELD(xla_api, Api, XLA_FFI_ThreadPool_Schedule);
FIELD(xla_api, Api, XLA_FFI_ThreadPool_NumThreads);
FIELD(xla_api, Api, XLA_FFI_Future_Create);
FIELD(xla_api, Api, XLA_FFI_Future_SetAvailable);
RENAMED(xla_request, subject, Error_Destroy_Args, error);
RENAMED(xla_request, subject, Future_Create_Args, future);
RENAMED(xla_request, subject, Future_SetAvailable_Args, future);
RENAMED(xla_request, subject, ThreadPool_NumThreads_Args, ctx);
FIELD(xla_request, ThreadPool_NumThreads_Args, num_threads);
RENAMED(xla_request, subject, ThreadPool_Schedule_Args, ctx);
FIELD(xla_request, ThreadPool_Schedule_Args, task);
FIELD(xla_request, ThreadPool_Schedule_Args, data);
FIELD(xla_buffer, Buffer, dtype);
FIELD(xla_buffer, Buffer, data);
FIELD(xla_buffer, Buffer, rank);
FIELD(xla_buffer, Buffer, dims);
FIELD(xla_buffers, Args, size);
FIELD(xla_buffers, Args, types);
FIELD(xla_buffers, Args, args);
FIELD(xla_buffers, Rets, size);
FIELD(xla_buffers, Rets, types);
RENAMED(xla_buffers, args, Rets, rets);
FIELD(xla_string, ByteSpan, ptr);
FIELD(xla_string, ByteSpan, len);
FIELD(xla_array, Array, dtype);
FIELD(xla_array, Array, size);
FIELD(xla_array, Array, data);
FIELD(xla_attributes, Attrs, size);
FIELD(xla_attributes, Attrs, types);
FIELD(xla_attributes, Attrs, names);
FIELD(xla_attributes, Attrs, attrs);
FIELD(xla_call_frame, CallFrame, struct_size);
FIELD(xla_call_frame, CallFrame, extension_start);
FIELD(xla_call_frame, CallFrame, api);
FIELD(xla_call_frame, CallFrame, stage);
FIELD(xla_call_frame, CallFrame, args);
FIELD(xla_call_frame, CallFrame, rets);
FIELD(xla_call_frame, CallFrame, attrs);
FIELD(xla_call_frame, CallFrame, ctx);
FIELD(xla_call_frame, CallFrame, future);

/* The elements of the arrays `types`. */
_Static_assert(sizeof(XLA_FFI_ArgType) == sizeof(int) && sizeof(XLA_FFI_RetType) == sizeof(int) &&
                   sizeof(XLA_FFI_AttrType) == sizeof(int),
               "enums");

/* binary128_<function>(arguments, out, n): any function on contiguous arrays of IEEE binary128. */
#include "api/evaluate.h"

#define DEFINE(name, parts, signature)                                                                       \
    void binary128_##name(const void *const in[MAX_ARGUMENTS], void *out, size_t n) {                        \
        const ptrdiff_t size = (ptrdiff_t)element_size(FORMAT_QUAD, parts);                                  \
        barnesg_internal_evaluate(&(call){FUNCTION_##name,                                                   \
                                          FORMAT_QUAD,                                                       \
                                          {{in[0], size}, {in[1], size}, {in[2], size}},                     \
                                          .out = out,                                                        \
                                          .out_stride = size,                                                \
                                          .n = n});                                                          \
    }
FUNCTIONS(DEFINE)

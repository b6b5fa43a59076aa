#include "xla/handler.h"

#include "xla/pool.h"

/* Each function that reads a part of the frame gives NULL, or says what is wrong with it. */
typedef const char *complaint;
#define COMPLAINT(text) "barnesg_evaluate: " text

INLINE const void *attribute(const xla_attributes *all, int index, const char *name, int type) {
    const xla_string *found = all->names[index];
    bool matches = found->len == strlen(name) && !memcmp(found->ptr, name, strlen(name));
    return matches && all->types[index] == type ? all->attrs[index] : NULL;
}

static complaint read_attributes(const xla_attributes *all, const named_function **f,
                                 derivative_orders *orders) {
    const xla_string *name = all->size == 2 ? attribute(all, 0, "function", XLA_STRING) : NULL;
    const xla_array *counts = name ? attribute(all, 1, "orders", XLA_ARRAY) : NULL;
    if (!counts) return COMPLAINT("the attributes must be a string 'function' and an array 'orders'");
    *f = function_named(name->ptr, name->len);
    if (!*f) return COMPLAINT("no function has this name");
    if (counts->dtype != XLA_S64 || counts->size != (size_t)input_count(*f))
        return COMPLAINT("'orders' must hold an int64 for each input");
    for (int k = 0; k < input_count(*f); k++)
        if (!set_count(*f, orders, k, ((const int64_t *)counts->data)[k]))
            return COMPLAINT("an order is out of range");
    return NULL;
}

static bool are_buffers(const xla_buffers *list, int count) {
    bool found = list->size == count;
    for (int k = 0; found && k < count; k++) found = list->types[k] == XLA_BUFFER;
    return found;
}

static complaint read_result(const xla_buffer *result, const named_function *f, call *c) {
    bool is_real = result->dtype == XLA_F32 || result->dtype == XLA_F64;
    bool is_complex = result->dtype == XLA_C64 || result->dtype == XLA_C128;
    if (!is_real && !(is_complex && f->most_parts == COMPLEX))
        return COMPLAINT("the function has no loop for the result's dtype");
    c->function = f->functions[is_complex];
    c->format = result->dtype == XLA_F32 || result->dtype == XLA_C64 ? FORMAT_FLOAT : FORMAT_DOUBLE;
    c->out = result->data, c->n = 1, c->out_stride = (ptrdiff_t)element_size(c->format, REAL + is_complex);
    for (int64_t axis = 0; axis < result->rank; axis++) c->n *= (size_t)result->dims[axis];
    return NULL;
}

static bool have_one_shape(const xla_buffer *a, const xla_buffer *b) {
    return a->rank == b->rank && !memcmp(a->dims, b->dims, (size_t)a->rank * sizeof *a->dims);
}

static storage_id integer_storage(int dtype) {
    if (dtype == XLA_S32 || dtype == XLA_S64) return dtype == XLA_S32 ? STORED_INT32 : STORED_INT64;
    return dtype == XLA_U32 ? STORED_UINT32 : dtype == XLA_U64 ? STORED_UINT64 : AS_CALLED;
}

static complaint read_operands(void *const *operands, const xla_buffer *result, const named_function *f,
                               call *c, storage_id *stored) {
    for (int k = 0; k < input_count(f); k++) {
        const xla_buffer *x = operands[k];
        if (x->rank && !have_one_shape(x, result))
            return COMPLAINT("an operand must be a scalar or have the result's shape");
        const int place = k - first_argument(f);
        const storage_id storage = place < 0 || f->signature > UNARY ? integer_storage(x->dtype) : AS_CALLED;
        const ptrdiff_t size = !storage ? c->out_stride : storage < STORED_INT64 ? 4 : 8;
        if (place < 0 && storage != STORED_INT32 && storage != STORED_INT64)
            return COMPLAINT("the order must be int32 or int64");
        if (!storage && x->dtype != result->dtype)
            return COMPLAINT("an argument must have the result's dtype, or be an integer beside others");
        *(place < 0 ? &c->order : c->arguments + place) = (operand){x->data, x->rank ? size : 0};
        place < 0 ? (c->order_size = (size_t)size) : (stored[place] = storage);
    }
    return NULL;
}

static complaint execute(xla_call_frame *frame) {
    if (frame->struct_size < offsetof(xla_call_frame, future))
        return COMPLAINT("the call frame is too short");
    if (frame->stage != XLA_EXECUTE) return COMPLAINT("the only stage is execution");
    const named_function *f;
    split_call s; /* cleared in parts, since GCC would use a slow instruction for the whole */
    s.whole = (call){0}, s.orders = (derivative_orders){{0}}, atomic_init(&s.taken, 0);
    memset(s.stored, 0, sizeof s.stored);
    complaint wrong = read_attributes(&frame->attrs, &f, &s.orders);
    if (wrong) return wrong;
    if (!are_buffers(&frame->args, input_count(f)) || !are_buffers(&frame->rets, 1))
        return COMPLAINT("there must be an operand for each input, and one result");
    const xla_buffer *result = frame->rets.args[0];
    wrong = read_result(result, f, &s.whole);
    if (!wrong) wrong = read_operands(frame->args.args, result, f, &s.whole, s.stored);
    if (wrong) return wrong;
    if (is_worth_splitting(&s, f, XLA_SHARE) && run_on_pool(frame, &s)) return NULL;
    return run_part(&s, &s.whole) ? NULL : COMPLAINT("the function has no derivatives");
}

/* XLA asks for this when the handler is registered. */
static complaint describe(xla_metadata *metadata) {
    if (metadata->struct_size < offsetof(xla_metadata, traits) + sizeof metadata->traits)
        return COMPLAINT("the metadata is too short");
    metadata->api_version = (xla_version){sizeof(xla_version), NULL, XLA_MAJOR, XLA_MINOR};
    metadata->traits = 0;
    return NULL;
}

xla_error *barnesg_internal_xla_handler(xla_call_frame *frame) {
    xla_extension *extension = frame->extension_start;
    complaint wrong = extension && extension->type == XLA_METADATA
                          ? describe(((xla_metadata_extension *)extension)->metadata)
                          : execute(frame);
    if (!wrong) return NULL;
    xla_error_request request = {sizeof request, NULL, wrong, XLA_INVALID_ARGUMENT};
    return frame->api->XLA_FFI_Error_Create(&request);
}

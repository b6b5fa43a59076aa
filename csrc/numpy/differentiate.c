/* _differentiate(name, orders, *arrays), for barnesg.torch and for the callback of barnesg.jax. It takes an
 * order and an array for each input of the ufunc. The last array has the result's dtype, so if the last of
 * several arguments is an integer, one more must follow. A capsule with torch_parallel_for may come last. */
#include "numpy/loops.h"

#include "threads/split.h"

static bool read_orders(const named_function *f, PyObject *tuple, derivative_orders *orders) {
    if (!PyTuple_Check(tuple) || PyTuple_GET_SIZE(tuple) != input_count(f))
        return PyErr_Format(PyExc_TypeError, "%s needs a tuple of %d orders", f->name, input_count(f));
    for (int k = 0; k < input_count(f); k++) {
        long long count = PyLong_AsLongLong(PyTuple_GET_ITEM(tuple, k));
        if (count == -1 && PyErr_Occurred()) return false;
        if (!set_count(f, orders, k, count))
            return PyErr_Format(PyExc_ValueError, "%s has no derivative of orders %R", f->name, tuple);
    }
    return true;
}

/* The last array's type, which must be that of a loop in single or double precision. Otherwise -1. */
static int read_type(const named_function *f, PyObject *const *arrays, Py_ssize_t count) {
    bool valid = count == input_count(f) || (count == input_count(f) + 1 && f->signature > UNARY);
    for (int k = 0; valid && k < count; k++) valid = PyArray_Check(arrays[k]);
    int type = valid ? PyArray_TYPE((PyArrayObject *)arrays[count - 1]) : -1;
    for (int k = 0; valid && k < count; k++) {
        int own = PyArray_TYPE((PyArrayObject *)arrays[k]);
        valid = k < first_argument(f) ? PyTypeNum_ISINTEGER(own) || PyTypeNum_ISBOOL(own)
                                      : own == type || (f->signature > UNARY && PyTypeNum_ISINTEGER(own));
    }
    bool is_complex = f->most_parts == COMPLEX && (type == NPY_CFLOAT || type == NPY_CDOUBLE);
    if (valid && (type == NPY_FLOAT || type == NPY_DOUBLE || is_complex)) return type;
    PyErr_Format(PyExc_TypeError,
                 "%s needs %d array(s), with the dtypes of a loop in single or double precision", f->name,
                 input_count(f));
    return -1;
}

/* It broadcasts the arrays, and makes a contiguous one for the results, which is its last operand. */
static NpyIter *new_iterator(const named_function *f, PyObject *const *arrays, int type) {
    PyArrayObject *operands[MAX_ARGUMENTS + 1] = {NULL};
    PyArray_Descr *dtypes[MAX_ARGUMENTS + 1];
    npy_uint32 flags[MAX_ARGUMENTS + 1];
    int last = input_count(f);
    for (int k = 0; k <= last; k++) {
        if (k < last) operands[k] = (PyArrayObject *)arrays[k];
        int own = k < first_argument(f) ? NPY_INT64 : k < last ? PyArray_TYPE(operands[k]) : type;
        if (own != type) own = PyTypeNum_ISUNSIGNED(own) ? NPY_UINT64 : NPY_INT64;
        dtypes[k] = PyArray_DescrFromType(own);
        flags[k] = k < last ? NPY_ITER_READONLY | NPY_ITER_ALIGNED
                            : NPY_ITER_WRITEONLY | NPY_ITER_ALLOCATE | NPY_ITER_NO_SUBTYPE;
    }
    npy_uint32 options =
        NPY_ITER_EXTERNAL_LOOP | NPY_ITER_BUFFERED | NPY_ITER_GROWINNER | NPY_ITER_ZEROSIZE_OK;
    NpyIter *iterator =
        NpyIter_AdvancedNew(last + 1, operands, options, NPY_CORDER, NPY_SAME_KIND_CASTING, flags, dtypes, -1,
                            NULL, NULL, 1 << 16 /* buffers long enough to split */);
    for (int k = 0; k <= last; k++) Py_DECREF(dtypes[k]);
    return iterator;
}

/* PyTorch's torch_parallel_for, which gives 0 if it succeeds. Its ranges only say how many threads come. */
typedef int32_t parallel_for(int64_t, int64_t, int64_t grain, void (*)(int64_t, int64_t, void *), void *);
static void join_in(int64_t Py_UNUSED(begin), int64_t Py_UNUSED(end), void *split) { take_pieces(split); }

/* False, with an exception set, if it fails. */
static bool iterate(NpyIter *iterator, const named_function *f, int type, derivative_orders orders,
                    parallel_for *pool) {
    if (NpyIter_GetIterSize(iterator) == 0) return true;
    NpyIter_IterNextFunc *next = NpyIter_GetIterNext(iterator, NULL);
    if (!next) return false;
    char *const *data = NpyIter_GetDataPtrArray(iterator);
    npy_intp *strides = NpyIter_GetInnerStrideArray(iterator), *n = NpyIter_GetInnerLoopSizePtr(iterator);
    const format_id format = storage_of_type(type) == STORED_FLOAT ? FORMAT_FLOAT : FORMAT_DOUBLE;
    task t = {f->functions[PyTypeNum_ISCOMPLEX(type)], format, .signature = f->signature};
    PyThreadState *state = NpyIter_GetIterSize(iterator) > FEW_ELEMENTS ? PyEval_SaveThread() : NULL;
    bool exists;
    do {
        split_call s = {call_of(&t, data, *n, strides), .orders = orders};
        for (int k = 0; f->signature > UNARY && k < input_count(f); k++) {
            int own = NpyIter_GetDescrArray(iterator)[k]->type_num;
            s.stored[k] = own == type ? AS_CALLED : storage_of_type(own);
        }
        bool is_split = pool && is_worth_splitting(&s, f, TORCH_SHARE);
        exists = (is_split && !pool(0, (int64_t)s.shares, 1, join_in, &s)) || run_part(&s, &s.whole);
    } while (exists && next(iterator));
    if (state) PyEval_RestoreThread(state);
    if (!exists)
        PyErr_Format(PyExc_NotImplementedError, "the derivative of barnesg.%s is not implemented", f->name);
    return exists;
}

PyObject *differentiate(PyObject *Py_UNUSED(module), PyObject *const *given, Py_ssize_t count) {
    parallel_for *pool = NULL;
    if (count && PyCapsule_IsValid(given[count - 1], NULL)) pool = PyCapsule_GetPointer(given[--count], NULL);
    if (count < 2) return PyErr_Format(PyExc_TypeError, "_differentiate needs a name, orders and arrays");
    Py_ssize_t length;
    const char *name = PyUnicode_AsUTF8AndSize(given[0], &length);
    const named_function *f = name ? function_named(name, (size_t)length) : NULL;
    if (name && !f) PyErr_Format(PyExc_ValueError, "barnesg has no function %R", given[0]);
    derivative_orders orders = {{0}};
    if (!f || !read_orders(f, given[1], &orders)) return NULL;
    int type = read_type(f, given + 2, count - 2);
    NpyIter *iterator = type < 0 ? NULL : new_iterator(f, given + 2, type);
    if (!iterator) return NULL;
    PyObject *results = NULL;
    if (iterate(iterator, f, type, orders, pool))
        results = Py_NewRef(NpyIter_GetOperandArray(iterator)[input_count(f)]);
    if (NpyIter_Deallocate(iterator) != NPY_SUCCEED) Py_CLEAR(results);
    return results;
}

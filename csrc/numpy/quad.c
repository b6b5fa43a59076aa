/* Loops for the dtype of numpy-quaddtype, which holds binary128 or, with its other backend, long double. A
 * ufunc gets its loop when it first meets that dtype, so neither package has to import the other. */
#include "numpy/quad.h"

enum { QUAD_BYTES = 16, BACKEND_BINARY128 = 0 };

bool is_quad(const PyArray_DTypeMeta *dtype) {
    return strcmp(((const PyTypeObject *)dtype)->tp_name, "numpy_quaddtype.QuadPrecDType") == 0;
}

/* The dtype's backend, or -1 with an exception set. */
static long backend_of(PyArray_Descr *descriptor) {
    PyObject *attribute = PyObject_GetAttrString((PyObject *)descriptor, "backend");
    long backend = attribute ? PyLong_AsLong(attribute) : -1;
    Py_XDECREF(attribute);
    int size = backend == BACKEND_BINARY128 ? QUAD_BYTES : NPY_SIZEOF_LONGDOUBLE;
    if (backend >= 0 && PyDataType_ELSIZE(descriptor) != size) {
        PyErr_Format(PyExc_TypeError, "%R is not a dtype of %d bytes", descriptor, size);
        return -1;
    }
    return backend;
}

/* Any other dtype, and a Python number, comes here as binary128, so long double wins if an argument has it.
 * An `out` with the other backend is refused, because numpy-quaddtype may cast it through a double. */
static NPY_CASTING resolve(signature_id signature, PyArray_Descr *const *given, PyArray_Descr **resolved) {
    int first = signature == ORDERED, last = first + argument_count(signature);
    PyArray_Descr *common = given[first];
    long backend = BACKEND_BINARY128;
    for (int k = first; k < last; k++) {
        long own = backend_of(given[k]);
        if (own < 0) return (NPY_CASTING)-1;
        if (own != BACKEND_BINARY128) common = given[k], backend = own;
    }
    if (given[last] && backend_of(given[last]) != backend) {
        if (!PyErr_Occurred())
            PyErr_Format(PyExc_TypeError, "out must have the arguments' backend, %R", common);
        return (NPY_CASTING)-1;
    }
    if (first) resolved[0] = PyArray_DescrFromType(NPY_INT64);
    for (int k = first; k <= last; k++) resolved[k] = (PyArray_Descr *)Py_NewRef(common);
    return NPY_NO_CASTING;
}

#define DEFINE_RESOLVER(signature)                                                                           \
    static NPY_CASTING resolve_##signature(                                                                  \
        struct PyArrayMethodObject_tag *Py_UNUSED(method), PyArray_DTypeMeta *const *Py_UNUSED(dtypes),      \
        PyArray_Descr *const *given, PyArray_Descr **resolved, npy_intp *Py_UNUSED(view_offset)) {           \
        return resolve(signature, given, resolved);                                                          \
    }
DEFINE_RESOLVER(ORDERED)
DEFINE_RESOLVER(UNARY)
DEFINE_RESOLVER(BINARY)
DEFINE_RESOLVER(TERNARY)
static PyArrayMethod_ResolveDescriptors *const resolvers[] = {[ORDERED] = resolve_ORDERED,
                                                              [UNARY] = resolve_UNARY,
                                                              [BINARY] = resolve_BINARY,
                                                              [TERNARY] = resolve_TERNARY};

#define DEFINE_LOOP(name, its_format)                                                                        \
    static int name(PyArrayMethod_Context *context, char *const *arrays, const npy_intp *n,                  \
                    const npy_intp *strides, NpyAuxData *Py_UNUSED(data)) {                                  \
        task t = table_of(context->caller)->tasks[0];                                                        \
        t.format = its_format;                                                                               \
        plain_loop((char **)arrays, n, strides, &t);                                                         \
        return 0;                                                                                            \
    }
DEFINE_LOOP(binary128_loop, FORMAT_QUAD)
DEFINE_LOOP(long_double_loop, FORMAT_NUMPY_LONG_DOUBLE)

static int get_loop(PyArrayMethod_Context *context, int Py_UNUSED(aligned), int Py_UNUSED(move),
                    const npy_intp *Py_UNUSED(strides), PyArrayMethod_StridedLoop **loop, NpyAuxData **data,
                    NPY_ARRAYMETHOD_FLAGS *flags) {
    long backend = backend_of(context->descriptors[((PyUFuncObject *)context->caller)->nin]);
    *loop = backend == BACKEND_BINARY128 ? binary128_loop : long_double_loop;
    *data = NULL, *flags = 0;
    return backend < 0 ? -1 : 0;
}

static int register_loop(PyUFuncObject *ufunc, signature_id signature, PyArray_DTypeMeta *quad) {
    PyArray_DTypeMeta *dtypes[MAX_OPERANDS] = {signature == ORDERED ? &PyArray_Int64DType : quad, quad, quad,
                                               quad};
    PyType_Slot slots[] = {{NPY_METH_resolve_descriptors, (void *)resolvers[signature]},
                           {NPY_METH_get_loop, (void *)get_loop},
                           {0, NULL}};
    PyArrayMethod_Spec spec = {ufunc->name, ufunc->nin, 1, NPY_NO_CASTING, 0, dtypes, slots};
    return PyUFunc_AddLoopFromSpec((PyObject *)ufunc, &spec);
}

int add_quad_loop(PyObject *ufunc, PyArray_DTypeMeta *quad) {
    loop_table *table = table_of(ufunc);
#ifdef Py_GIL_DISABLED
    static PyMutex mutex;
    PyMutex_Lock(&mutex);
#endif
    int status =
        table->has_quad_loop ? 0 : register_loop((PyUFuncObject *)ufunc, table->tasks[0].signature, quad);
    table->has_quad_loop = status == 0;
#ifdef Py_GIL_DISABLED
    PyMutex_Unlock(&mutex);
#endif
    return status;
}

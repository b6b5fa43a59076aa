/* Loops for the dtype of numpy-quaddtype, which holds binary128 or, with its other backend, long double. */
#define NO_IMPORT_ARRAY
#define NO_IMPORT_UFUNC
#include "numpy/loops.h"

#include "api/evaluate.h"

enum { QUAD_BYTES = 16, BACKEND_BINARY128 = 0 };

/* The dtype's backend, or -1 with an exception set. */
static long backend_of(PyArray_Descr *descriptor) {
    PyObject *attribute = PyObject_GetAttrString((PyObject *)descriptor, "backend");
    long backend = attribute ? PyLong_AsLong(attribute) : -1;
    Py_XDECREF(attribute);
    return backend;
}

/* The result has the argument's backend. An `out` with the other one is refused, because numpy-quaddtype may
 * cast between the two through a double. */
static NPY_CASTING resolve_descriptors(struct PyArrayMethodObject_tag *Py_UNUSED(method),
                                       PyArray_DTypeMeta *const *Py_UNUSED(dtypes),
                                       PyArray_Descr *const *given, PyArray_Descr **resolved,
                                       npy_intp *Py_UNUSED(view_offset)) {
    if (given[1]) {
        long in = backend_of(given[0]), out = in < 0 ? -1 : backend_of(given[1]);
        if (out < 0) return (NPY_CASTING)-1;
        if (in != out) {
            PyErr_Format(PyExc_TypeError, "out must have the backend of the argument, %R", given[0]);
            return (NPY_CASTING)-1;
        }
    }
    for (int k = 0; k < 2; k++) resolved[k] = (PyArray_Descr *)Py_NewRef(given[0]);
    return NPY_NO_CASTING;
}

static int choose_loop(PyArrayMethod_Context *context, PyArrayMethod_StridedLoop *binary128,
                       PyArrayMethod_StridedLoop *long_double, PyArrayMethod_StridedLoop **loop) {
    long backend = backend_of(context->descriptors[0]);
    *loop = backend == BACKEND_BINARY128 ? binary128 : long_double;
    return backend < 0 ? -1 : 0;
}

#define LOOP_PARAMETERS                                                                                      \
    PyArrayMethod_Context *Py_UNUSED(context), char *const *arrays, const npy_intp *n,                       \
        const npy_intp *strides, NpyAuxData *Py_UNUSED(data)

#define DEFINE_COMPLEX(name)
#define DEFINE_REAL(name)                                                                                    \
    static void array_##name(const void *in, void *out, size_t n) {                                          \
        barnesg_internal_evaluate(&(call){FUNCTION_##name, FORMAT_QUAD, {{in, 16}}, .out = out, 16, n});     \
    }                                                                                                        \
    static int binary128_##name(LOOP_PARAMETERS) {                                                           \
        apply_strided(array_##name, QUAD_BYTES, arrays, *n, strides);                                        \
        return 0;                                                                                            \
    }                                                                                                        \
    static int long_double_##name(LOOP_PARAMETERS) {                                                         \
        loop_##name##l((char **)arrays, n, strides, NULL);                                                   \
        return 0;                                                                                            \
    }                                                                                                        \
    static int get_loop_##name(PyArrayMethod_Context *context, int Py_UNUSED(aligned), int Py_UNUSED(move),  \
                               const npy_intp *Py_UNUSED(strides), PyArrayMethod_StridedLoop **loop,         \
                               NpyAuxData **data, NPY_ARRAYMETHOD_FLAGS *flags) {                            \
        *data = NULL, *flags = 0;                                                                            \
        return choose_loop(context, binary128_##name, long_double_##name, loop);                             \
    }
#define DEFINE(name, domain, ...) DEFINE_##domain(name)
FUNCTIONS(DEFINE)

#define ENTRY_COMPLEX(name)
#define ENTRY_REAL(name) {#name, get_loop_##name},
#define ENTRY(name, domain, ...) ENTRY_##domain(name)
static const struct {
    const char *name;
    PyArrayMethod_GetLoop *get_loop;
} entries[] = {FUNCTIONS(ENTRY)};

PyObject *add_quad_loops(PyObject *module, PyObject *descriptor) {
    if (!PyArray_DescrCheck(descriptor) || PyDataType_ELSIZE((PyArray_Descr *)descriptor) != QUAD_BYTES) {
        return PyErr_Format(PyExc_TypeError, "%R is not a dtype of %d bytes", descriptor, QUAD_BYTES);
    }
    PyArray_DTypeMeta *dtypes[] = {NPY_DTYPE(descriptor), NPY_DTYPE(descriptor)};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(entries); i++) {
        PyType_Slot slots[] = {{NPY_METH_resolve_descriptors, (void *)resolve_descriptors},
                               {NPY_METH_get_loop, (void *)entries[i].get_loop},
                               {0, NULL}};
        PyArrayMethod_Spec spec = {entries[i].name, 1, 1, NPY_NO_CASTING, 0, dtypes, slots};
        PyObject *ufunc = PyObject_GetAttrString(module, entries[i].name);
        int status = ufunc ? PyUFunc_AddLoopFromSpec(ufunc, &spec) : -1;
        Py_XDECREF(ufunc);
        if (status < 0) return NULL;
    }
    Py_RETURN_NONE;
}

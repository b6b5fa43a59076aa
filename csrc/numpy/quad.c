#include "numpy/quad.h"

enum { QUAD_BYTES = 16, BACKEND_BINARY128 = 0 };

bool is_quad(const PyArray_DTypeMeta *dtype) {
    return dtype->type_num < 0 &&
           strcmp(((const PyTypeObject *)dtype)->tp_name, "numpy_quaddtype.QuadPrecDType") == 0;
}

/* The dtype's backend, or -1 with an exception set. */
static long backend_of(PyArray_Descr *descriptor) {
    PyObject *attribute = PyObject_GetAttrString((PyObject *)descriptor, "backend");
    long backend = attribute ? PyLong_AsLong(attribute) : -1;
    Py_XDECREF(attribute);
    int size = backend == BACKEND_BINARY128 ? QUAD_BYTES : NPY_SIZEOF_LONGDOUBLE;
    if (backend < 0 || PyDataType_ELSIZE(descriptor) == size) return backend;
    PyErr_Format(PyExc_TypeError, "%R is not a dtype of %d bytes", descriptor, size);
    return -1;
}

int storage_of_dtype(PyArray_Descr *descriptor) {
    if (!is_quad(NPY_DTYPE(descriptor))) return storage_of_type(descriptor->type_num);
    long backend = backend_of(descriptor);
    if (backend < 0) return -1;
    return (int)stored_as(backend == BACKEND_BINARY128 ? FORMAT_QUAD : FORMAT_NUMPY_LONG_DOUBLE);
}

/* numpy-quaddtype casts between its backends through a double. So each argument keeps its own, and an `out`
 * with the wrong one is refused. Other dtypes come here as binary128, so a long double argument decides. */
static NPY_CASTING resolve(int last, PyArray_DTypeMeta *const *dtypes, PyArray_Descr *const *given,
                           PyArray_Descr **resolved) {
    PyArray_Descr *common = NULL;
    long backend = BACKEND_BINARY128;
    for (int k = 0; k < last; k++) {
        if (!is_quad(dtypes[k])) continue;
        long own = backend_of(given[k]);
        if (own < 0) return (NPY_CASTING)-1;
        if (!common || own != BACKEND_BINARY128) common = given[k], backend = own;
    }
    if (common && given[last] && backend_of(given[last]) != backend) {
        if (!PyErr_Occurred())
            PyErr_Format(PyExc_TypeError, "out must have the arguments' backend, %R", common);
        return (NPY_CASTING)-1;
    }
    resolved[last] = common ? (PyArray_Descr *)Py_NewRef(common) : PyArray_GetDefaultDescr(dtypes[last]);
    if (!resolved[last]) return (NPY_CASTING)-1;
    for (int k = 0; k < last; k++)
        resolved[k] = (PyArray_Descr *)Py_NewRef(is_quad(dtypes[k]) ? given[k] : dtypes[k]->singleton);
    return NPY_NO_CASTING;
}

#define DEFINE_RESOLVER(inputs)                                                                              \
    static NPY_CASTING resolve_##inputs(struct PyArrayMethodObject_tag *Py_UNUSED(method),                   \
                                        PyArray_DTypeMeta *const *dtypes, PyArray_Descr *const *given,       \
                                        PyArray_Descr **resolved, npy_intp *Py_UNUSED(view_offset)) {        \
        return resolve(inputs, dtypes, given, resolved);                                                     \
    }
DEFINE_RESOLVER(1)
DEFINE_RESOLVER(2)
DEFINE_RESOLVER(3)

PyArrayMethod_ResolveDescriptors *quad_resolver(int inputs) {
    return inputs == 1 ? resolve_1 : inputs == 2 ? resolve_2 : resolve_3;
}

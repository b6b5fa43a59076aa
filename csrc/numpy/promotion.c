/* The loop for dtypes that have none of their own. NumPy asks once for each combination, and keeps the answer
 * by the dtypes alone, so it must not depend on the call's `signature`. */
#include "numpy/quad.h"

static bool is_integer(const PyArray_DTypeMeta *dtype) {
    return dtype == &PyArray_PyLongDType || PyTypeNum_ISINTEGER(dtype->type_num) ||
           PyTypeNum_ISBOOL(dtype->type_num);
}

static bool defaults_to_double(const PyArray_DTypeMeta *dtype) {
    return is_integer(dtype) || dtype == &PyArray_PyFloatDType || dtype == &PyArray_HalfDType;
}

/* NumPy's result_type, or float64 if no argument has a say. A reduction leaves its first dtype NULL.
 * Objects, which their loops check, count as Python integers. */
static PyArray_DTypeMeta *common_dtype(PyArray_DTypeMeta *const *arguments, int count) {
    PyArray_DTypeMeta *known[MAX_ARGUMENTS];
    int length = 0;
    bool is_double = true;
    for (int k = 0; k < count; k++) {
        if (!arguments[k]) continue;
        bool is_python = count > 1 && arguments[0] && arguments[k] == &PyArray_ObjectDType;
        known[length] = is_python ? &PyArray_PyLongDType : arguments[k];
        is_double &= defaults_to_double(known[length++]);
    }
    if (is_double) return (PyArray_DTypeMeta *)Py_NewRef(&PyArray_DoubleDType);
    PyArray_DTypeMeta *common = PyArray_PromoteDTypeSequence(length, known);
    if (common == &PyArray_PyComplexDType)
        Py_SETREF(common, (PyArray_DTypeMeta *)Py_NewRef(&PyArray_CDoubleDType));
    return common;
}

static bool has_loop(const PyUFuncObject *ufunc, const PyArray_DTypeMeta *dtype) {
    for (int i = 0; i < ufunc->ntypes; i++)
        if (ufunc->types[i * ufunc->nargs + ufunc->nin] == dtype->type_num) return true;
    return is_quad(dtype) && ufunc->nout == 1;
}

/* The size of the widest integers that NumPy's cast to this dtype cannot round. */
static int integer_bytes(const PyArray_DTypeMeta *dtype) {
    storage_id storage = is_quad(dtype) ? STORED_QUAD : storage_of_type(dtype->type_num);
    return storage == STORED_FLOAT ? 2 : storage == STORED_DOUBLE ? 4 : 8;
}

/* The dtype in which one of several arguments reaches the loop: `common`, unless the cast could round it. */
static PyArray_DTypeMeta *carrier(PyArray_DTypeMeta *given, PyArray_DTypeMeta *common, bool beside_quad) {
    if (given == &PyArray_PyLongDType || given == &PyArray_ObjectDType) return &PyArray_ObjectDType;
    if (is_quad(common) && beside_quad && given == &PyArray_LongDoubleDType) return given;
    if (!PyTypeNum_ISINTEGER(given->type_num) || PyDataType_ELSIZE(given->singleton) <= integer_bytes(common))
        return common;
    return PyTypeNum_ISSIGNED(given->type_num) ? &PyArray_Int64DType : &PyArray_UInt64DType;
}

static int add_quad_loops(PyObject *ufunc, PyArray_DTypeMeta *quad);

static int promote(PyObject *object, PyArray_DTypeMeta *const given[],
                   PyArray_DTypeMeta *const *Py_UNUSED(signature), PyArray_DTypeMeta *chosen[]) {
    const PyUFuncObject *ufunc = (PyUFuncObject *)object;
    int first = table_of(object)->tasks[0].signature == ORDERED, last = ufunc->nin;
    if (first && !(given[0] && is_integer(given[0]))) {
        PyErr_Format(PyExc_TypeError, "the order of %s must be an integer", ufunc->name);
        return -1;
    }
    PyArray_DTypeMeta *requested = given[last];
    PyArray_DTypeMeta *common =
        requested ? (PyArray_DTypeMeta *)Py_NewRef(requested) : common_dtype(given + first, last - first);
    bool is_single = common == &PyArray_FloatDType || common == &PyArray_CFloatDType;
    if (ufunc->nout == 2 && !requested && is_single)
        Py_SETREF(common, PyArray_CommonDType(common, &PyArray_DoubleDType));
    if (!common) return -1;
    int status = is_quad(common) && ufunc->nout == 1 ? add_quad_loops(object, common) : 0;
    bool is_served = has_loop(ufunc, common), beside_quad = false, is_changed = false;
    for (int k = 0; k < last; k++) beside_quad |= given[k] && is_quad(given[k]);
    for (int k = 0; status == 0 && k < ufunc->nargs; k++) {
        /* NumPy looks for a loop again only if a dtype has changed, and a quad loop may be new, so the
         * output's does if no other has. Where none changes, NumPy goes on to try the safe casts. */
        chosen[k] = !is_served                                 ? given[k]
                    : k < first                                ? &PyArray_Int64DType
                    : k < last && last - first > 1 && given[0] ? carrier(given[k], common, beside_quad)
                    : k >= last && requested && !is_changed    ? NULL
                                                               : common;
        is_changed |= k < last && chosen[k] != given[k];
        Py_XINCREF(chosen[k]);
    }
    Py_DECREF(common);
    return status;
}

static int add_promoter(PyObject *ufunc, PyArray_DTypeMeta *const inputs[]) {
    int operands = ((PyUFuncObject *)ufunc)->nargs;
    PyObject *dtypes = PyTuple_New(operands);
    if (!dtypes) return -1;
    for (int k = 0; k < operands; k++)
        PyTuple_SET_ITEM(dtypes, k, Py_NewRef(inputs[k] ? (PyObject *)inputs[k] : Py_None));
    PyObject *promoter = PyCapsule_New((void *)promote, "numpy._ufunc_promoter", NULL);
    int status = promoter ? PyUFunc_AddPromoter(ufunc, dtypes, promoter) : -1;
    Py_XDECREF(promoter);
    Py_DECREF(dtypes);
    return status;
}

/* A loop for each way in which the carriers can mix, but for the one that the ufunc was made with. */
static int add_loops(PyObject *object, PyArray_DTypeMeta *common) {
    const PyUFuncObject *ufunc = (PyUFuncObject *)object;
    const bool quad = is_quad(common), ordered = table_of(object)->tasks[0].signature == ORDERED;
    PyArray_DTypeMeta *third = quad ? &PyArray_LongDoubleDType : &PyArray_Int64DType;
    PyArray_DTypeMeta *carriers[] = {common, &PyArray_ObjectDType, third, &PyArray_UInt64DType};
    int kinds = quad ? 3 : integer_bytes(common) < 8 ? 4 : 2, ways = 1;
    for (int k = 0; !ordered && ufunc->nin > 1 && k < ufunc->nin; k++) ways *= kinds;
    for (int way = !quad; way < ways; way++) {
        PyArray_DTypeMeta *dtypes[MAX_OPERANDS] = {NULL};
        int counts[4] = {0};
        for (int k = 0, rest = way; k < ufunc->nin; k++, rest /= kinds)
            dtypes[k] = carriers[rest % kinds], counts[rest % kinds]++;
        if (ordered) dtypes[0] = &PyArray_Int64DType;
        if (quad && counts[2] && !counts[0]) continue; /* long double alone has its own loop */
        /* Float32 beside an int64 is for `dtype=`. A tie with a promoter keeps other calls from this loop. */
        if (integer_bytes(common) == 2 && counts[0] && add_promoter(object, dtypes) < 0) return -1;
        for (int k = ufunc->nin; k < ufunc->nargs; k++) dtypes[k] = common;
        PyType_Slot slots[] = {{NPY_METH_strided_loop, (void *)mixed_loop},
                               {quad ? NPY_METH_resolve_descriptors : 0, (void *)quad_resolver(ufunc->nin)},
                               {0, NULL}};
        int flags = quad || counts[1] ? NPY_METH_REQUIRES_PYAPI : 0;
        PyArrayMethod_Spec s = {ufunc->name, ufunc->nin, ufunc->nout, NPY_NO_CASTING, flags, dtypes, slots};
        if (PyUFunc_AddLoopFromSpec(object, &s) < 0) return -1;
    }
    return 0;
}

/* A ufunc gets these when it first meets that dtype, so neither package has to import the other. */
static int add_quad_loops(PyObject *ufunc, PyArray_DTypeMeta *quad) {
    loop_table *table = table_of(ufunc);
#ifdef Py_GIL_DISABLED
    static PyMutex mutex;
    PyMutex_Lock(&mutex);
#endif
    int status = table->has_quad_loops ? 0 : add_loops(ufunc, quad);
    table->has_quad_loops = status == 0;
#ifdef Py_GIL_DISABLED
    PyMutex_Unlock(&mutex);
#endif
    return status;
}

int add_promotion(PyObject *object) {
    const PyUFuncObject *ufunc = (PyUFuncObject *)object;
    int status = add_promoter(object, (PyArray_DTypeMeta *[MAX_OPERANDS]){NULL});
    for (int i = 0; status == 0 && i < ufunc->ntypes; i++) {
        PyArray_Descr *result = PyArray_DescrFromType(ufunc->types[i * ufunc->nargs + ufunc->nin]);
        status = add_loops(object, NPY_DTYPE(result));
        Py_DECREF(result);
    }
    return status;
}

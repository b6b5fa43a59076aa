/* The loop for dtypes that have none of their own. NumPy asks once for each combination, and keeps the answer
 * by the dtypes alone, so it must not depend on the call's `signature`. */
#include "numpy/promotion.h"

#include "numpy/quad.h"

static bool is_integer(const PyArray_DTypeMeta *dtype) {
    return dtype == &PyArray_PyLongDType || PyTypeNum_ISINTEGER(dtype->type_num) ||
           PyTypeNum_ISBOOL(dtype->type_num);
}

static bool defaults_to_double(const PyArray_DTypeMeta *dtype) {
    return is_integer(dtype) || dtype == &PyArray_PyFloatDType || dtype == &PyArray_HalfDType;
}

/* NumPy's result_type, or float64 if no argument has a say. A reduction leaves its first dtype NULL. */
static PyArray_DTypeMeta *common_dtype(PyArray_DTypeMeta *const *arguments, int count) {
    PyArray_DTypeMeta *known[MAX_ARGUMENTS];
    int length = 0;
    bool is_double = true;
    for (int k = 0; k < count; k++) {
        if (arguments[k]) is_double &= defaults_to_double(known[length++] = arguments[k]);
    }
    if (is_double) return (PyArray_DTypeMeta *)Py_NewRef(&PyArray_DoubleDType);
    PyArray_DTypeMeta *common = PyArray_PromoteDTypeSequence(length, known);
    if (common == &PyArray_PyComplexDType) {
        Py_SETREF(common, (PyArray_DTypeMeta *)Py_NewRef(&PyArray_CDoubleDType));
    }
    return common;
}

static bool has_loop(const PyUFuncObject *ufunc, const PyArray_DTypeMeta *dtype) {
    for (int i = 0; i < ufunc->ntypes; i++) {
        if (ufunc->types[i * ufunc->nargs + ufunc->nin] == dtype->type_num) return true;
    }
    return is_quad(dtype);
}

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
    if (!common) return -1;
    int status = is_quad(common) ? add_quad_loop(object, common) : 0;
    for (int k = 0; status == 0 && k <= last; k++) {
        /* NumPy looks for a loop again only if a dtype has changed, and a quad loop may be new, so the
         * output's always does. Where none changes, NumPy goes on to try the safe casts. */
        chosen[k] = !has_loop(ufunc, common) ? given[k]
                    : k < first              ? &PyArray_Int64DType
                    : k == last && requested ? NULL
                                             : common;
        Py_XINCREF(chosen[k]);
    }
    Py_DECREF(common);
    return status;
}

int add_promoter(PyObject *ufunc) {
    int operands = ((PyUFuncObject *)ufunc)->nargs;
    PyObject *any_dtypes = PyTuple_New(operands);
    if (!any_dtypes) return -1;
    for (int k = 0; k < operands; k++) PyTuple_SET_ITEM(any_dtypes, k, Py_NewRef(Py_None));
    PyObject *promoter = PyCapsule_New((void *)promote, "numpy._ufunc_promoter", NULL);
    int status = promoter ? PyUFunc_AddPromoter(ufunc, any_dtypes, promoter) : -1;
    Py_XDECREF(promoter);
    Py_DECREF(any_dtypes);
    return status;
}

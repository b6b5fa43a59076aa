#include "numpy/ufuncs.h"

#include "numpy/promotion.h"
#include "numpy/table.h"

typedef struct {
    const char *name;
    signature_id signature;
    bool paired;
    int most_parts;
    function_id functions[2]; /* real and complex */
} definition;

#define FUNCTIONS_UP_TO_REAL(name) {FUNCTION_##name}
#define FUNCTIONS_UP_TO_COMPLEX(name) {FUNCTION_##name, FUNCTION_c##name}
#define PLAIN(name, parts, signature) {#name, signature, false, parts, FUNCTIONS_UP_TO_##parts(name)},
#define PAIRED_REAL(name) {#name "_dd", UNARY, true, COMPLEX, FUNCTIONS_UP_TO_COMPLEX(name)},
#define PAIRED_COMPLEX(name)
#define PAIRED(name, parts) PAIRED_##parts(name)
static const definition definitions[] = {
    UFUNCS(PLAIN) PAIRED_FUNCTIONS(PAIRED){"psi", UNARY, false, COMPLEX, FUNCTIONS_UP_TO_COMPLEX(digamma)}};

/* Double comes first, as in SciPy, for the code that takes the first loop that it can cast to. */
static const struct {
    format_id format;
    char types[2]; /* real and complex */
} precisions[] = {{FORMAT_DOUBLE, {NPY_DOUBLE, NPY_CDOUBLE}},
                  {FORMAT_FLOAT, {NPY_FLOAT, NPY_CFLOAT}},
                  {FORMAT_NUMPY_LONG_DOUBLE, {NPY_LONGDOUBLE, NPY_CLONGDOUBLE}}};

static void fill_table(loop_table *table, const definition *d, int operands) {
    for (int parts = REAL; parts <= d->most_parts; parts++) {
        for (size_t p = 0; p < (d->paired ? 1 : Py_ARRAY_LENGTH(precisions)); p++) {
            int i = table->count++;
            table->tasks[i] =
                (task){d->functions[parts - 1], precisions[p].format, d->signature, .parts = parts};
            table->data[i] = table->tasks + i;
            table->loops[i] = d->paired ? pair_loop : plain_loop;
            memset(table->types + i * operands, precisions[p].types[parts - 1], (size_t)operands);
            if (d->signature == ORDERED) table->types[i * operands] = NPY_INT64;
        }
    }
}

static loop_table *new_table(PyObject *docstrings, const char *name) {
    PyObject *text = PyObject_GetAttrString(docstrings, name);
    if (!text) return NULL;
    Py_ssize_t length;
    const char *utf8 = PyUnicode_AsUTF8AndSize(text, &length);
    loop_table *table = utf8 ? PyMem_RawCalloc(1, sizeof *table + (size_t)length + 1) : NULL;
    if (table) memcpy(table->docstring, utf8, (size_t)length);
    if (utf8 && !table) PyErr_NoMemory();
    Py_DECREF(text);
    return table;
}

static vectorcallfunc call_ufunc; /* NumPy's own, which is the same for every ufunc */

/* In mpmath psi(m, z) is polygamma, and a ufunc would overwrite z. */
static PyObject *call_psi(PyObject *psi, PyObject *const *given, size_t count, PyObject *keywords) {
    if (PyVectorcall_NARGS(count) < 2) return call_ufunc(psi, given, count, keywords);
    return PyErr_Format(PyExc_TypeError,
                        "psi takes one positional argument: for the derivative of order m use "
                        "polygamma(m, z), and to store the result use psi(z, out=array)");
}

static int add_ufunc(PyObject *module, PyObject *docstrings, const definition *d) {
    int outputs = d->paired ? 2 : 1;
    int inputs = outputs * argument_count(d->signature) + (d->signature == ORDERED);
    loop_table *table = new_table(docstrings, d->name);
    if (!table) return -1;
    fill_table(table, d, inputs + outputs);
    PyObject *ufunc = PyUFunc_FromFuncAndData(table->loops, table->data, table->types, table->count, inputs,
                                              outputs, PyUFunc_None, d->name, table->docstring, 0);
    if (!ufunc) return -1;
    int status = add_promotion(ufunc);
    if (strcmp(d->name, "psi") == 0) {
        call_ufunc = ((PyUFuncObject *)ufunc)->vectorcall;
        ((PyUFuncObject *)ufunc)->vectorcall = call_psi;
    }
    if (status == 0) status = PyModule_AddObjectRef(module, d->name, ufunc);
    Py_DECREF(ufunc);
    return status;
}

int add_ufuncs(PyObject *module) {
    PyObject *docstrings = PyImport_ImportModule("barnesg._docstrings");
    int status = docstrings ? 0 : -1;
    for (size_t i = 0; status == 0 && i < Py_ARRAY_LENGTH(definitions); i++) {
        status = add_ufunc(module, docstrings, definitions + i);
    }
    Py_XDECREF(docstrings);
    return status;
}

/* Makes a ufunc of each function. */
#include "numpy/loops.h"

#include "gradients/names.h"

#define PAIRED_REAL(name) {#name "_dd", 0, UNARY, COMPLEX, VERSIONS_UP_TO_COMPLEX(name)},
#define PAIRED_COMPLEX(name)
#define PAIRED(name, parts) PAIRED_##parts(name)
static const named_function definitions[] = {
    UFUNCS(NAMED) PAIRED_FUNCTIONS(PAIRED){"psi", 0, UNARY, COMPLEX, VERSIONS_UP_TO_COMPLEX(digamma)}};

static bool is_paired(const named_function *d) { return strstr(d->name, "_dd"); }

/* Double comes first, as in SciPy, for the code that takes the first loop that it can cast to. */
static const struct {
    format_id format;
    char types[2]; /* real and complex */
} precisions[] = {{FORMAT_DOUBLE, {NPY_DOUBLE, NPY_CDOUBLE}},
                  {FORMAT_FLOAT, {NPY_FLOAT, NPY_CFLOAT}},
                  {FORMAT_NUMPY_LONG_DOUBLE, {NPY_LONGDOUBLE, NPY_CLONGDOUBLE}}};

static void fill_table(loop_table *table, const named_function *d, int operands) {
    for (int parts = REAL; parts <= d->most_parts; parts++) {
        for (size_t p = 0; p < (is_paired(d) ? 1 : Py_ARRAY_LENGTH(precisions)); p++) {
            int i = table->count++;
            table->tasks[i] =
                (task){d->functions[parts - 1], precisions[p].format, d->signature, .parts = parts};
            table->data[i] = table->tasks + i, table->loops[i] = is_paired(d) ? pair_loop : plain_loop;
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

static int add_ufunc(PyObject *module, PyObject *docstrings, const named_function *d) {
    const int outputs = is_paired(d) ? 2 : 1, inputs = outputs * input_count(d);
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
    for (size_t i = 0; status == 0 && i < Py_ARRAY_LENGTH(definitions); i++)
        status = add_ufunc(module, docstrings, definitions + i);
    Py_XDECREF(docstrings);
    return status;
}

/* The module barnesg._ufuncs. */
#define IMPORTS_NUMPY
#include "numpy/loops.h"

#include "gradients/names.h"
#include "xla/handler.h"

/* For Numba, a function of several arguments by name. `types` has NumPy's number for the type of each, and
 * then of the results. Cached code calls this symbol, so a change of its parameters needs a new name. */
static void barnesg_internal_by_name(const char *name, const char *types, const operand *given, void *out,
                                     size_t n) {
    const named_function *f = function_named(name, strlen(name));
    int type = types[input_count(f)], parts = PyTypeNum_ISCOMPLEX(type) ? COMPLEX : REAL;
    format_id format = storage_of_type(type) == STORED_FLOAT ? FORMAT_FLOAT : FORMAT_DOUBLE;
    call c = {f->functions[parts - 1], format, .out = out,
              .out_stride = (ptrdiff_t)element_size(format, parts), .n = n};
    storage_id stored[MAX_ARGUMENTS] = {AS_CALLED};
    for (int k = 0; k < input_count(f); k++) c.arguments[k] = given[k], stored[k] = storage_of_type(types[k]);
    barnesg_internal_evaluate_mixed(&c, stored);
}

#define ADDRESS(symbol) {#symbol, (void *)symbol},
#define ADDRESSES(name, ...) ADDRESS(barnesg_##name##f_array) ADDRESS(barnesg_##name##_array)

/* A module need not export its symbols, and on Windows it does not. */
static PyObject *addresses(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(arguments)) {
    static const struct {
        const char *symbol;
        void *address;
    } entries[] = {FUNCTIONS(ADDRESSES) ADDRESS(barnesg_internal_by_name)};
    PyObject *found = PyDict_New();
    for (size_t i = 0; found && i < Py_ARRAY_LENGTH(entries); i++) {
        PyObject *address = PyLong_FromVoidPtr(entries[i].address);
        if (!address || PyDict_SetItemString(found, entries[i].symbol, address) < 0) Py_CLEAR(found);
        Py_XDECREF(address);
    }
    return found;
}

static PyObject *xla_handler(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(arguments)) {
    return PyCapsule_New((void *)barnesg_internal_xla_handler, NULL, NULL);
}

static PyObject *cpu_target(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(arguments)) {
    return PyUnicode_FromString(barnesg_cpu_target());
}

static PyObject *available_targets(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(arguments)) {
    Py_ssize_t count = 0;
    while (barnesg_internal_available_target((size_t)count)) count++;
    PyObject *names = PyTuple_New(count);
    for (Py_ssize_t i = 0; names && i < count; i++) {
        PyObject *name = PyUnicode_FromString(barnesg_internal_available_target((size_t)i));
        if (!name || PyTuple_SetItem(names, i, name) < 0) Py_CLEAR(names);
    }
    return names;
}

static PyObject *select_target(PyObject *Py_UNUSED(module), PyObject *name) {
    const char *utf8 = PyUnicode_AsUTF8(name);
    if (!utf8) return NULL;
    if (!barnesg_internal_select_target(utf8))
        return PyErr_Format(PyExc_ValueError, "no CPU path %R runs here", name);
    Py_RETURN_NONE;
}

static int fill_module(PyObject *module) {
    if (PyArray_ImportNumPyAPI() < 0 || PyUFunc_ImportUFuncAPI() < 0) return -1;
    if (PyModule_AddStringConstant(module, "__version__", barnesg_version()) < 0) return -1;
    return add_ufuncs(module);
}

static PyMethodDef methods[] = {
    {"cpu_target", cpu_target, METH_NOARGS,
     "cpu_target()\n--\n\nReturn the CPU path in use: 'avx512', 'avx2', 'neon' or 'baseline'.\n\n"
     "The environment variable BARNESG_CPU picks one by that name. All give the same bits."},
    {"_available_targets", available_targets, METH_NOARGS, "The CPU paths that run here, best first."},
    {"_select_target", select_target, METH_O, "Switch the whole process to the CPU path of this name."},
    {"_addresses", addresses, METH_NOARGS, "The C functions for arrays of float and double, by symbol."},
    {"_differentiate", (PyCFunction)(void (*)(void))differentiate, METH_FASTCALL,
     "A derivative of the function of this name, given an order and an array for each of its inputs."},
    {"_xla_handler", xla_handler, METH_NOARGS, "The handler that compiled JAX code calls, in a capsule."},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef_Slot slots[] = {
    {Py_mod_exec, (void *)fill_module},
#ifdef Py_mod_multiple_interpreters
    {Py_mod_multiple_interpreters, Py_MOD_MULTIPLE_INTERPRETERS_NOT_SUPPORTED}, /* as NumPy */
#endif
#ifdef Py_mod_gil
    {Py_mod_gil, Py_MOD_GIL_NOT_USED},
#endif
    {0, NULL},
};

static PyModuleDef module_definition = {PyModuleDef_HEAD_INIT, .m_name = "barnesg._ufuncs",
                                        .m_methods = methods, .m_slots = slots};

PyMODINIT_FUNC PyInit__ufuncs(void) { return PyModuleDef_Init(&module_definition); }

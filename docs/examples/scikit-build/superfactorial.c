/* An extension module with one function. It does not need barnesg at run time. */
#include <Python.h>

#include <barnesg.h>

static PyObject *superfactorial(PyObject *Py_UNUSED(module), PyObject *argument) {
    double n = PyFloat_AsDouble(argument);
    return PyErr_Occurred() ? NULL : PyFloat_FromDouble(barnesg_barnesg(n + 2));
}

static PyMethodDef methods[] = {
    {"superfactorial", superfactorial, METH_O, "The product 1! 2! ... n!, which is G(n + 2)."},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "superfactorial", .m_methods = methods};

PyMODINIT_FUNC PyInit_superfactorial(void) { return PyModuleDef_Init(&definition); }

/* The module conical._ufuncs. Each function is a ufunc NAME, and a generalized ufunc NAME_along
 * that is given whole lines along an axis of the caller's choice, which NumPy does not copy. */
#include "core/conical/python/conical/loops.h"

#include <numpy/ndarrayobject.h>
#include <numpy/ufuncobject.h>

static Function functions[] = {
    {"p", OUT_P, OUT_P, false},          {"dp", OUT_DP, OUT_DP, false},
    {"r", OUT_R, OUT_R, false},          {"dr", OUT_DR, OUT_DR, false},
    {"pr", OUT_P, OUT_DR, false},        {"p_scaled", OUT_P, OUT_P, true},
    {"dp_scaled", OUT_DP, OUT_DP, true}, {"r_scaled", OUT_R, OUT_R, true},
    {"dr_scaled", OUT_DR, OUT_DR, true}, {"pr_scaled", OUT_P, OUT_DR, true},
};
enum { FUNCTIONS = sizeof functions / sizeof *functions };

static PyObject *new_ufunc(int index, bool generalized)
{
#define INPUT_TYPES NPY_DOUBLE, NPY_DOUBLE, NPY_DOUBLE, NPY_INT, NPY_INT
#define SCALED_TYPES NPY_DOUBLE, NPY_INT
    /* NumPy keeps pointers to these. */
    static char plain_types[] = {INPUT_TYPES, NPY_DOUBLE, NPY_DOUBLE, NPY_DOUBLE, NPY_DOUBLE};
    static char scaled_types[] = {INPUT_TYPES, SCALED_TYPES, SCALED_TYPES, SCALED_TYPES,
                                  SCALED_TYPES};
    static PyUFuncGenericFunction loops[] = {loops_elementwise, loops_generalized};
    static void *loop_data[FUNCTIONS];

    Function *function = &functions[index];
    const int outputs = function_count_outputs(function);
    char signature[] = "(n),(n),(n),(),()->(n),(n),(n),(n),(n),(n),(n),(n)";

    signature[strlen(signature) - (2 * OUTPUTS - outputs) * strlen(",(n)")] = '\0';
    loop_data[index] = function;
    return PyUFunc_FromFuncAndDataAndSignature(
        &loops[generalized], &loop_data[index], function->scaled ? scaled_types : plain_types, 1,
        INPUTS, outputs, PyUFunc_None, function->name, NULL, 0, generalized ? signature : NULL);
}

/* Takes the reference to `value`, which may be NULL after an error. */
static int add_attribute(PyObject *module, const char *name, const char *suffix, PyObject *value)
{
    char full_name[32];

    PyOS_snprintf(full_name, sizeof full_name, "%s%s", name, suffix);
    const int status = value ? PyObject_SetAttrString(module, full_name, value) : -1;
    Py_XDECREF(value);
    return status;
}

static int add_contents(PyObject *module)
{
    import_array1(-1);
    import_umath1(-1);
    for (int i = 0; i < FUNCTIONS; i++)
        if (add_attribute(module, functions[i].name, "", new_ufunc(i, false)) < 0 ||
            add_attribute(module, functions[i].name, "_along", new_ufunc(i, true)) < 0)
            return -1;
    return PyModule_AddStringConstant(module, "version", CONICAL_PYTHON_VERSION);
}

PyMODINIT_FUNC PyInit__ufuncs(void);

PyMODINIT_FUNC PyInit__ufuncs(void)
{
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "conical._ufuncs",
                                     .m_size = -1};
    PyObject *module = PyModule_Create(&definition);

    if (module && add_contents(module) < 0)
        Py_CLEAR(module);
    return module;
}

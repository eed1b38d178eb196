/* conical._ufuncs: NumPy's universal functions over conical_eval(). Each takes
 * (x, m, tau, argument, convention), where the last two are the same for every element. */
#define NPY_NO_DEPRECATED_API NPY_1_19_API_VERSION
#include <Python.h>
#include <numpy/ndarrayobject.h>
#include <numpy/ufuncobject.h>

#include "core/conical/conical.h"

#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdbool.h>

typedef enum { IN_X, IN_M, IN_TAU, IN_ARGUMENT, IN_CONVENTION, INPUTS } Input;
typedef enum { OUT_P, OUT_DP, OUT_R, OUT_DR, OUTPUTS } Output;

/* Points handed to the library at once: enough that starting a curve anew for each block costs
 * little, and few enough to stay in the cache. */
enum { BLOCK_POINTS = 4096 };

typedef struct {
    const char *name;
    Output first, last;
    bool scaled; /* each output is two arrays: mantissas and exponents */
} Function;

static Function functions[] = {
    {"p", OUT_P, OUT_P, false},          {"dp", OUT_DP, OUT_DP, false},
    {"r", OUT_R, OUT_R, false},          {"dr", OUT_DR, OUT_DR, false},
    {"pr", OUT_P, OUT_DR, false},        {"p_scaled", OUT_P, OUT_P, true},
    {"dp_scaled", OUT_DP, OUT_DP, true}, {"r_scaled", OUT_R, OUT_R, true},
    {"dr_scaled", OUT_DR, OUT_DR, true}, {"pr_scaled", OUT_P, OUT_DR, true},
};
enum { FUNCTIONS = sizeof functions / sizeof *functions };

/* A part of NumPy's inner loop, which gives a pointer and a stride in bytes for each operand. */
typedef struct {
    char *const *operands;
    const npy_intp *strides;
    npy_intp start, length;
    ConicalArgument argument;
    ConicalConvention convention;
    ConicalPoint *points;
    int exceptions; /* the floating-point exceptions that the results so far call for */
} Block;

static void *element(const Block *block, int operand, npy_intp i)
{
    return block->operands[operand] + (block->start + i) * block->strides[operand];
}

static void gather_points(const Block *block)
{
    for (npy_intp i = 0; i < block->length; i++)
        block->points[i] = (ConicalPoint){*(const double *)element(block, IN_X, i),
                                          *(const double *)element(block, IN_M, i),
                                          *(const double *)element(block, IN_TAU, i)};
}

/* As in C's own functions, a NaN that is only passed on is no new error. */
static int domain_exception(ConicalPoint point)
{
    return isnan(point.at) || isnan(point.m) || isnan(point.tau) ? 0 : FE_INVALID;
}

/* Whether a value is other than zero before it is rounded, as P is not at x = 1 for m > 0. */
static bool is_nonzero(const Block *block, npy_intp i, Output output)
{
    ConicalScaled value, *out[OUTPUTS] = {NULL};

    out[output] = &value;
    conical_eval_scaled(&block->points[i], 1, block->argument, block->convention, out[OUT_P],
                        out[OUT_DP], out[OUT_R], out[OUT_DR]);
    return value.mantissa != 0;
}

static void note_exceptions(Block *block, Output output, const double *values)
{
    for (npy_intp i = 0; i < block->length; i++) {
        if (isnan(values[i]))
            block->exceptions |= domain_exception(block->points[i]);
        else if (isinf(values[i]))
            block->exceptions |= FE_OVERFLOW;
        else if (fabs(values[i]) < DBL_MIN && !(block->exceptions & FE_UNDERFLOW) &&
                 is_nonzero(block, i, output))
            block->exceptions |= FE_UNDERFLOW;
    }
}

static void evaluate_doubles(const Function *function, Block *block, double *values)
{
    double *out[OUTPUTS] = {NULL};

    for (Output k = function->first; k <= function->last; k++, values += block->length)
        out[k] = values;
    const ConicalStatus status =
        conical_eval(block->points, (size_t)block->length, block->argument, block->convention,
                     out[OUT_P], out[OUT_DP], out[OUT_R], out[OUT_DR]);

    int operand = INPUTS;
    for (Output k = function->first; k <= function->last; k++, operand++) {
        for (npy_intp i = 0; i < block->length; i++)
            *(double *)element(block, operand, i) = out[k][i];
        if (status != CONICAL_OK)
            note_exceptions(block, k, out[k]);
    }
}

static void evaluate_scaled(const Function *function, Block *block, ConicalScaled *values)
{
    ConicalScaled *out[OUTPUTS] = {NULL};

    for (Output k = function->first; k <= function->last; k++, values += block->length)
        out[k] = values;
    conical_eval_scaled(block->points, (size_t)block->length, block->argument, block->convention,
                        out[OUT_P], out[OUT_DP], out[OUT_R], out[OUT_DR]);

    int operand = INPUTS;
    for (Output k = function->first; k <= function->last; k++, operand += 2) {
        for (npy_intp i = 0; i < block->length; i++) {
            *(double *)element(block, operand, i) = out[k][i].mantissa;
            *(int *)element(block, operand + 1, i) = out[k][i].exponent;
            if (isnan(out[k][i].mantissa))
                block->exceptions |= domain_exception(block->points[i]);
        }
    }
}

/* NumPy calls this without the GIL, and afterwards turns the processor's floating-point flags into
 * warnings or errors. The library's intermediate steps may set any of them, so they are put back,
 * and those that describe the results are raised. */
static void inner_loop(char **operands, const npy_intp *dimensions, const npy_intp *strides,
                       void *data)
{
    const Function *function = data;
    const npy_intp n = dimensions[0], capacity = n < BLOCK_POINTS ? n : BLOCK_POINTS;

    if (n == 0)
        return;
    Block block = {
        .operands = operands,
        .strides = strides,
        .argument = *(const int *)operands[IN_ARGUMENT],
        .convention = *(const int *)operands[IN_CONVENTION],
        .points = PyMem_RawMalloc(capacity * sizeof(ConicalPoint)),
    };
    void *values = PyMem_RawMalloc(capacity * OUTPUTS * sizeof(ConicalScaled));

    if (block.points && values) {
        const int earlier = fetestexcept(FE_ALL_EXCEPT);
        for (; block.start < n; block.start += capacity) {
            block.length = n - block.start < capacity ? n - block.start : capacity;
            gather_points(&block);
            if (function->scaled)
                evaluate_scaled(function, &block, values);
            else
                evaluate_doubles(function, &block, values);
        }
        const int spurious = fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT) & ~earlier;
        if (spurious)
            feclearexcept(spurious);
        feraiseexcept(block.exceptions);
    } else {
        const PyGILState_STATE gil = PyGILState_Ensure();
        PyErr_NoMemory();
        PyGILState_Release(gil);
    }
    PyMem_RawFree(values);
    PyMem_RawFree(block.points);
}

static int add_ufunc(PyObject *module, int index)
{
#define INPUT_TYPES NPY_DOUBLE, NPY_DOUBLE, NPY_DOUBLE, NPY_INT, NPY_INT
#define SCALED_TYPES NPY_DOUBLE, NPY_INT
    /* NumPy keeps pointers to all of these. */
    static char plain_types[] = {INPUT_TYPES, NPY_DOUBLE, NPY_DOUBLE, NPY_DOUBLE, NPY_DOUBLE};
    static char scaled_types[] = {INPUT_TYPES, SCALED_TYPES, SCALED_TYPES, SCALED_TYPES,
                                  SCALED_TYPES};
    static PyUFuncGenericFunction loops[] = {inner_loop};
    static void *loop_data[FUNCTIONS];

    Function *function = &functions[index];
    const int outputs = (int)(function->last - function->first + 1) * (function->scaled ? 2 : 1);

    loop_data[index] = function;
    PyObject *ufunc = PyUFunc_FromFuncAndData(
        loops, &loop_data[index], function->scaled ? scaled_types : plain_types, 1, INPUTS, outputs,
        PyUFunc_None, function->name, NULL, 0);
    const int status = ufunc ? PyObject_SetAttrString(module, function->name, ufunc) : -1;
    Py_XDECREF(ufunc);
    return status;
}

static int add_contents(PyObject *module)
{
    import_array1(-1);
    import_umath1(-1);
    for (int i = 0; i < FUNCTIONS; i++)
        if (add_ufunc(module, i) < 0)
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

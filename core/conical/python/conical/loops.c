#include "core/conical/python/conical/loops.h"

#include "core/conical/conical.h"

#include <fenv.h>
#include <float.h>
#include <math.h>

/* Points handed to the library at once: enough that starting a curve anew for each block costs
 * little, and few enough to stay in the cache. */
enum { BLOCK_POINTS = 4096 };

/* The same for lines that cut across the rows of an array. Each element then takes a line of the
 * cache, which must last until the next few lines have used it too. */
enum { CROSSWISE_BLOCK_POINTS = 320, CACHE_LINE_BYTES = 64 };

/* A part of one line of elements. NumPy gives a pointer and a stride in bytes for each operand. */
typedef struct {
    char *operands[MAX_OPERANDS];
    const npy_intp *strides;
    npy_intp start, length;
    ConicalArgument argument;
    ConicalConvention convention;
    ConicalPoint *points;
    int exceptions; /* the floating-point exceptions to raise for the results so far */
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
    ConicalScaled value = {0}, *out[OUTPUTS] = {NULL};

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

/* Whether conical_curve() can read the block where it lies, which saves gathering its points. The
 * points are still needed for a value that is not finite, so no output may overwrite them. */
static bool is_plain_curve(const Block *block, double *const *out)
{
    const double *x = element(block, IN_X, 0), m = *(const double *)element(block, IN_M, 0);

    for (Output k = 0; k < OUTPUTS; k++)
        if (out[k] == x)
            return false;
    return block->argument == CONICAL_X && block->convention == CONICAL_PAPER &&
           block->strides[IN_X] == sizeof(double) && block->strides[IN_M] == 0 &&
           block->strides[IN_TAU] == 0 && fabs(m) <= CONICAL_MAX_M && m == (int)m;
}

/* If the status is not CONICAL_OK, the block's points have been gathered. */
static ConicalStatus call_library(const Block *block, double *const *out)
{
    if (!is_plain_curve(block, out)) {
        gather_points(block);
        return conical_eval(block->points, (size_t)block->length, block->argument,
                            block->convention, out[OUT_P], out[OUT_DP], out[OUT_R], out[OUT_DR]);
    }
    const double *m = element(block, IN_M, 0), *tau = element(block, IN_TAU, 0);
    const ConicalStatus status =
        conical_curve(element(block, IN_X, 0), (size_t)block->length, (int)*m, *tau, out[OUT_P],
                      out[OUT_DP], out[OUT_R], out[OUT_DR]);
    if (status != CONICAL_OK)
        gather_points(block);
    return status;
}

/* The library writes straight into an output that has no gaps, and otherwise into `values`. */
static void evaluate_doubles(const Function *function, Block *block, double *values)
{
    double *out[OUTPUTS] = {NULL};

    for (Output k = function->first; k <= function->last; k++) {
        const int operand = INPUTS + (int)(k - function->first);
        out[k] = block->strides[operand] == sizeof(double) ? element(block, operand, 0)
                                                           : values + k * block->length;
    }
    const ConicalStatus status = call_library(block, out);

    for (Output k = function->first; k <= function->last; k++) {
        const int operand = INPUTS + (int)(k - function->first);
        if (block->strides[operand] != sizeof(double))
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
    gather_points(block);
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

typedef struct {
    npy_intp length;
    const npy_intp *strides;
} Axis;

/* Evaluates the same part of every line. */
static void evaluate_strip(const Function *function, Block *block, char *const *operands,
                           Axis across, void *values)
{
    for (npy_intp line = 0; line < across.length; line++) {
        for (int k = 0; k < INPUTS + function_count_outputs(function); k++)
            block->operands[k] = operands[k] + line * across.strides[k];
        if (function->scaled)
            evaluate_scaled(function, block, values);
        else
            evaluate_doubles(function, block, values);
    }
}

/* NumPy calls this without the GIL, and afterwards turns the processor's floating-point flags into
 * warnings or errors. The library's intermediate steps may set any of them, so they are put back,
 * and those that describe the results are raised. */
static void evaluate_lines(const Function *function, char *const *operands, Axis across, Axis along)
{
    if (across.length == 0 || along.length == 0)
        return;
    const bool crosswise = across.length > 1 && along.strides[INPUTS] > CACHE_LINE_BYTES;
    const npy_intp capacity =
        Py_MIN(along.length, crosswise ? CROSSWISE_BLOCK_POINTS : BLOCK_POINTS);
    Block block = {
        .strides = along.strides,
        .argument = *(const int *)operands[IN_ARGUMENT],
        .convention = *(const int *)operands[IN_CONVENTION],
        .points = PyMem_RawMalloc(capacity * sizeof(ConicalPoint)),
    };
    void *values = PyMem_RawMalloc(capacity * OUTPUTS * sizeof(ConicalScaled));

    if (block.points && values) {
        const int earlier = fetestexcept(FE_ALL_EXCEPT);
        for (; block.start < along.length; block.start += capacity) {
            block.length = Py_MIN(along.length - block.start, capacity);
            evaluate_strip(function, &block, operands, across, values);
        }
        feclearexcept(FE_ALL_EXCEPT & ~earlier);
        feraiseexcept(block.exceptions);
    } else {
        const PyGILState_STATE gil = PyGILState_Ensure();
        PyErr_NoMemory();
        PyGILState_Release(gil);
    }
    PyMem_RawFree(values);
    PyMem_RawFree(block.points);
}

void loops_elementwise(char **operands, const npy_intp *lengths, const npy_intp *strides,
                       void *function)
{
    evaluate_lines(function, operands, (Axis){1, strides}, (Axis){lengths[0], strides});
}

/* The strides along a line follow those across, for each operand that has that axis. */
void loops_generalized(char **operands, const npy_intp *lengths, const npy_intp *strides,
                       void *function)
{
    const int n_operands = INPUTS + function_count_outputs(function);
    const npy_intp *next = strides + n_operands;
    npy_intp along[MAX_OPERANDS] = {0};

    for (int k = 0; k < n_operands; k++)
        if (k != IN_ARGUMENT && k != IN_CONVENTION)
            along[k] = *next++;
    evaluate_lines(function, operands, (Axis){lengths[0], strides}, (Axis){lengths[1], along});
}

/* The inner loops of NumPy's universal functions, over conical_eval(). Their inputs are
 * (x, m, tau, argument, convention), where the last two are the same for every element. */
#pragma once

#define NPY_NO_DEPRECATED_API NPY_1_19_API_VERSION
#include <Python.h>
#include <numpy/npy_common.h>
#include <stdbool.h>

typedef enum { IN_X, IN_M, IN_TAU, IN_ARGUMENT, IN_CONVENTION, INPUTS } Input;
typedef enum { OUT_P, OUT_DP, OUT_R, OUT_DR, OUTPUTS } Output;
enum { MAX_OPERANDS = INPUTS + 2 * OUTPUTS };

typedef struct {
    const char *name;
    Output first, last;
    bool scaled; /* each output is two arrays: mantissas and exponents */
} Function;

static inline int function_count_outputs(const Function *function)
{
    return (int)(function->last - function->first + 1) * (function->scaled ? 2 : 1);
}

/* `function` is a Function. The second loop is for the signature (n),(n),(n),(),()->(n)... */
void loops_elementwise(char **operands, const npy_intp *lengths, const npy_intp *strides,
                       void *function);
void loops_generalized(char **operands, const npy_intp *lengths, const npy_intp *strides,
                       void *function);

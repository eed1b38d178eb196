/* The kernel is compiled once for each instruction set. A path is one such copy. */
#pragma once

#include "core/conical/inspect.h"

/* Where values go, indexed by ConicalFunction. At most one of the three forms is in use. */
typedef struct {
    double *plain[CONICAL_N_FUNCTIONS];
    ConicalScaled *scaled[CONICAL_N_FUNCTIONS];
    ConicalValues *all;
} ConicalOutputs;

typedef struct {
    const char *name;
    ConicalStatus (*curve)(const double *x, size_t n, int m, double tau,
                           const ConicalOutputs *outputs);
    ConicalStatus (*eval)(const ConicalPoint *points, size_t n, ConicalArgument argument,
                          ConicalConvention convention, const ConicalOutputs *outputs);
    void (*inspect)(const ConicalPoint *points, size_t n, ConicalArgument argument,
                    ConicalConvention convention, ConicalValues *values, double *residuals);
    ConicalRoute (*route)(double x, double m, double tau);
    int (*direction)(double x, double m, double tau);
    ConicalScaled (*product)(double m, double tau);
    void (*residuals)(const double *x, const ConicalValues *values, size_t n, double m, double tau,
                      double *residuals);
} ConicalPath;

extern const ConicalPath conical_portable_path;
extern const ConicalPath conical_avx2_path; /* with FMA; on x86-64 only */

const ConicalPath *conical_best_path(void);

/* The kernel's headers declare each function under ON_PATH(name), so that the copies link side by
 * side. */
#ifdef CONICAL_PATH_AVX2
#define ON_PATH(name) conical_avx2_##name
#define PATH_NAME "avx2"
#else
#define ON_PATH(name) conical_portable_##name
#define PATH_NAME "portable"
#endif

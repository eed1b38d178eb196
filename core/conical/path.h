/* The kernel is compiled once for each instruction set. A path is one such copy. */
#pragma once

#include "core/conical/inspect.h"

/* Where values go, indexed by ConicalFunction. At most one of the two forms is in use. */
typedef struct {
    double *plain[CONICAL_N_FUNCTIONS];
    ConicalScaled *scaled[CONICAL_N_FUNCTIONS];
} ConicalOutputs;

typedef struct {
    const char *name;
    ConicalStatus (*curve)(const double *x, size_t n, int m, double tau,
                           const ConicalOutputs *outputs);
    ConicalRoute (*route)(double x, int m, double tau);
    int (*direction)(double x, int m, double tau);
    ConicalScaled (*product)(int m, double tau);
    void (*residuals)(const double *x, const ConicalValues *values, size_t n, int m, double tau,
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

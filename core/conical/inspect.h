/* What the explorer needs to look inside the library. Linked statically, never exported. */
#pragma once

#include <conical.h>
#include <stdbool.h>

typedef enum { CONICAL_P, CONICAL_DP, CONICAL_R, CONICAL_DR } ConicalFunction;
enum { CONICAL_N_FUNCTIONS = CONICAL_DR + 1 };

/* P, P′, R and R′ at one point, indexed by ConicalFunction. An undefined value is NaN. */
typedef struct {
    ConicalScaled f[CONICAL_N_FUNCTIONS];
} ConicalValues;

typedef enum {
    CONICAL_AUTOMATIC,
    CONICAL_SERIES,
    CONICAL_KUMMER,
    CONICAL_LARGE_X,
} ConicalExpansion;

enum { CONICAL_MAX_TERMS = 40 };

typedef struct {
    ConicalExpansion expansion;
    int terms;  /* of the Kummer expansion: 1 to CONICAL_MAX_TERMS */
    bool recur; /* from orders 0 and 1 upward, instead of directly at order m */
} ConicalMethod;

/* One of the paper's methods (not CONICAL_AUTOMATIC) in plain doubles, for x > 1. Outside its
 * range it still returns in bounded time, with values that may be wrong or not finite. */
ConicalValues conical_by_method(ConicalMethod method, double x, int m, double tau);

/* Which method the library itself uses at a point. */
typedef enum {
    CONICAL_ROUTE_NONE,   /* outside the domain */
    CONICAL_ROUTE_INSIDE, /* any of the series, on (−1, 1) */
    CONICAL_ROUTE_SERIES,
    CONICAL_ROUTE_LARGE_X,
    CONICAL_ROUTE_DEBYE, /* for large m, on either side of 1 */
} ConicalRoute;

ConicalRoute conical_route(double x, double m, double tau);

/* The direction of the recurrence in m that then gives P: +1 up, −1 down, 0 if none is used. */
int conical_route_direction(double x, double m, double tau);

/* Π = cosh(πτ) |Γ(m + ½ + iτ)|² / π, which for a whole m is the product of (k − ½)² + τ² over
 * k = 1 … m. For a negative m, 1/Π of |m|. */
ConicalScaled conical_product(double m, double tau);

/* |W(values) / W(exact) − 1| at n points, evaluated in double-double. On (−1, 1)
 * the places of R and R′ hold P(−x) and its derivative in x. NaN where a value is not finite. */
void conical_residuals(const double *x, const ConicalValues *values, size_t n, double m, double tau,
                       double *residuals);

/* P, P′, R and R′ at n points, with derivatives in x whatever the argument. On (−1, 1) the places
 * of R and R′ hold P(−x), in the same convention, and its derivative in x. Neighbours share their
 * work as in conical_eval().
 *
 * `residuals` may be NULL. They are those of the paper's pair in either convention, and of order
 * |m| where m is negative and not whole. */
void conical_inspect(const ConicalPoint *points, size_t n, ConicalArgument argument,
                     ConicalConvention convention, ConicalValues *values, double *residuals);

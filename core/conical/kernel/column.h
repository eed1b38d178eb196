/* The arguments of a curve, whether they come as an array of x or as an array of points. */
#pragma once

#include <conical.h>

/* Doubles that lie `stride` bytes apart. */
typedef struct {
    const char *first;
    size_t stride;
} Column;

static inline Column column_of_doubles(const double *x)
{
    return (Column){(const char *)x, sizeof *x};
}

/* `at` is a point's first member. */
static inline Column column_of_arguments(const ConicalPoint *points)
{
    return (Column){(const char *)points, sizeof *points};
}

static inline double column_get(Column column, size_t i)
{
    return *(const double *)(column.first + i * column.stride);
}

/* The end of the points from `begin` on that share m and τ. */
static inline size_t curve_end(const ConicalPoint *points, size_t begin, size_t n)
{
    size_t end = begin + 1;
    while (end < n && points[end].m == points[begin].m && points[end].tau == points[begin].tau)
        end++;
    return end;
}

/* What the tests need to know about a query. */
#pragma once

#include "core/model/check/reference/reference.h"
#include "core/model/source/equation.h"

#include <float.h>
#include <glib.h>
#include <math.h>

static inline Point query_point(ReferenceQuery query)
{
    return point_new(query.argument, query.point.at, query.point.m, query.point.tau);
}

static inline bool query_in_domain(ReferenceQuery query)
{
    const Point point = query_point(query);
    return point_in_domain(point) && !isnan(equation_scaled_s(point).mantissa);
}

/* True where P is a sum of two solutions: in DLMF's convention, for m > 0 and not whole. */
static inline bool query_is_combination(ReferenceQuery query)
{
    const double m = query.point.m;
    return query.convention == CONICAL_DLMF && m > 0 && m != round(m);
}

/* How far the argument moves while x moves by δ, the length in the error measure. */
static inline double query_length(ReferenceQuery query)
{
    const double s = equation_s(query_point(query));
    const double in_angle = 1 / hypot(hypot(query.point.tau, 0.5), hypot(query.point.m, 1) / s);

    return query.argument == CONICAL_THETA || query.argument == CONICAL_XI
               ? in_angle
               : fmin(s * in_angle, DBL_MAX / 16);
}

/* Roughly how far τ moves while the functions turn by a radian or grow by a factor e. */
static inline double query_tau_length(ReferenceQuery query)
{
    const double x = query_point(query).x;
    return 1 / (1 + (isinf(x) ? query.point.at : x > 1 ? acosh(x) : acos(x)));
}

/* "theta = 0.5, m = 2, tau = 8, DLMF's convention", with all the digits. */
static inline char *query_describe(ReferenceQuery query)
{
    static const char *const NAMES[] = {"x", "theta", "xi", "x - 1", "x + 1"};

    return g_strdup_printf("%s = %.17g, m = %.17g, tau = %.17g%s", NAMES[query.argument],
                           query.point.at, query.point.m, query.point.tau,
                           query.convention == CONICAL_DLMF ? ", DLMF's convention" : "");
}

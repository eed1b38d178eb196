/* The kernel's side of the entry points: each call becomes a Request. */
#include "core/conical/kernel/chooser.h"
#include "core/conical/kernel/curve.h"
#include "core/conical/kernel/runs.h"
#include "core/conical/kernel/wronskian.h"

static inline Request request_for(const ConicalOutputs *outputs, ConicalArgument argument,
                                  ConicalConvention convention)
{
    return (Request){
        .outputs = outputs,
        .asked = {asks_for(outputs, CONICAL_P) || asks_for(outputs, CONICAL_DP),
                  asks_for(outputs, CONICAL_R) || asks_for(outputs, CONICAL_DR)},
        .argument = argument,
        .convention = convention,
    };
}

static ConicalStatus curve(const double *x, size_t n, int m, double tau,
                           const ConicalOutputs *outputs)
{
    const Request request = request_for(outputs, CONICAL_X, CONICAL_PAPER);
    return curve_evaluate(&request, column_of_doubles(x), 0, n, m, tau);
}

static ConicalStatus eval(const ConicalPoint *points, size_t n, ConicalArgument argument,
                          ConicalConvention convention, const ConicalOutputs *outputs)
{
    Request request = request_for(outputs, argument, convention);
    request.derivatives_in_angle = is_angle(argument);
    return runs_evaluate(&request, points, n);
}

/* Whether the values asked for are those that the residual needs, so that one pass gives both. */
static bool is_own_pair(const ConicalPoint *points, size_t n, ConicalConvention convention)
{
    for (size_t i = 0; i < n; i++) {
        const double m = points[i].m;
        if (m < 0 ? m != trunc(m) : m > 0 && convention != CONICAL_PAPER)
            return false;
    }
    return true;
}

static void inspect(const ConicalPoint *points, size_t n, ConicalArgument argument,
                    ConicalConvention convention, ConicalValues *values, double *residuals)
{
    const ConicalOutputs outputs = {.all = values};
    Request request = request_for(&outputs, argument, convention);
    request.mirror = true;
    if (residuals) {
        Request own_pair = request;
        own_pair.convention = CONICAL_PAPER;
        own_pair.for_residuals = true;
        runs_evaluate(&own_pair, points, n);
        wronskian_residuals_at(points, argument, values, n, residuals);
    }
    if (!residuals || !is_own_pair(points, n, convention))
        runs_evaluate(&request, points, n);
}

const ConicalPath ON_PATH(path) = {
    .name = PATH_NAME,
    .curve = curve,
    .eval = eval,
    .inspect = inspect,
    .route = choose_route,
    .direction = choose_direction,
    .product = wronskian_product,
    .residuals = wronskian_residuals,
};

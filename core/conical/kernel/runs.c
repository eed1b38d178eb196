#include "core/conical/kernel/runs.h"

#include "core/conical/kernel/curve.h"
#include "core/conical/kernel/ladder.h"
#include "core/conical/kernel/sweep.h"

/* The end of the sweep that starts at `begin`. */
static size_t sweep_end(const ConicalPoint *points, size_t begin, size_t n)
{
    size_t end = begin + 1;
    while (end < n && points[end].at == points[begin].at && points[end].m == points[begin].m &&
           fabs(points[end].tau) <= CONICAL_MAX_TAU)
        end++;
    return end;
}

/* The orders must be exactly 1 apart, which 0.1 and 1.1 as doubles are not. Subtracting 1 from the
 * larger is exact. */
static bool is_next_rung(double from, double to, bool rising)
{
    const double lower = fabs(rising ? from : to), upper = fabs(rising ? to : from);
    return upper - 1 == lower && upper <= CONICAL_MAX_M && (from < 0) == (to < 0);
}

static size_t ladder_end(const ConicalPoint *points, size_t begin, size_t n)
{
    size_t end = begin + 1;
    const bool rising = end < n && fabs(points[end].m) > fabs(points[begin].m);
    while (end < n && points[end].at == points[begin].at && points[end].tau == points[begin].tau &&
           is_next_rung(points[end - 1].m, points[end].m, rising))
        end++;
    return end;
}

/* Stores the run that starts at `begin`, and sets its end. A single point is a curve. */
static ConicalStatus evaluate_run(const Request *request, const ConicalPoint *points, size_t begin,
                                  size_t n, size_t *end)
{
    const ConicalPoint first = points[begin];
    const size_t curve = curve_end(points, begin, n);
    if (curve == begin + 1 && curve < n && points[curve].at == first.at &&
        argument_in_domain(first.at, request->argument) &&
        parameters_in_domain(first.m, first.tau)) {
        Argument argument;
        argument_init(&argument, first.at, request->argument);
        if (argument.shift >= 0 && !argument_is_one(&argument)) {
            *end = ladder_end(points, begin, n);
            if (*end > begin + 1)
                return ladder_evaluate(request, &argument, points, begin, *end);
        }
        *end = sweep_end(points, begin, n);
        return sweep_evaluate(request, &argument, points, begin, *end);
    }

    *end = curve;
    return curve_evaluate(request, column_of_arguments(points), begin, curve, first.m, first.tau);
}

ConicalStatus runs_evaluate(const Request *request, const ConicalPoint *points, size_t n)
{
    if (request->convention != CONICAL_PAPER && request->convention != CONICAL_DLMF)
        return store_undefined(request->outputs, 0, n);

    ConicalStatus status = CONICAL_OK;
    for (size_t begin = 0, end = 0; begin < n; begin = end)
        status = worse(status, evaluate_run(request, points, begin, n, &end));
    return status;
}

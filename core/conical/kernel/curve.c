/* Where the next few points lie close together they share a patch, and any other point is computed
 * by itself. Element i is written only after its argument was last read, so an output may be the
 * array of arguments. */
#include "core/conical/kernel/curve.h"

/* A patch costs about a third more than one point, so it is the quicker way from two points on. */
enum { LEAST_SHARED = 2 };

/* The centre lies this fraction of the reach from the first point. That point must stay within the
 * centre's own reach, which may be a ninth shorter. */
static const double CENTRE_AT = 0.875;

typedef struct {
    size_t end;
    double centre, reach;
} Span;

/* The points from `begin` on that could share a patch. */
static Span find_span(Column at, ConicalArgument kind, size_t begin, size_t end,
                      const Parameters *parameters)
{
    Span span = {.end = begin};
    if (end - begin < LEAST_SHARED)
        return span;
    const double first = column_get(at, begin), gap = column_get(at, begin + 1) - first;
    const double reach = patch_reach(first, kind, parameters);
    if (!(fabs(gap) <= 2 * reach))
        return span;

    span.centre = first + copysign(CENTRE_AT * reach, gap);
    if (span.centre > DBL_MAX)
        span.centre = DBL_MAX;
    span.reach = patch_reach(span.centre, kind, parameters);
    if (span.reach == 0)
        return span;
    while (span.end < end && fabs(column_get(at, span.end) - span.centre) <= span.reach)
        span.end++;
    return span;
}

static ConicalStatus evaluate_span(const Request *request, Column at, size_t begin, Span span,
                                   Parameters *parameters)
{
    Argument centre;
    argument_init(&centre, span.centre, request->argument);
    Values values;
    point_evaluate(&values, &centre, parameters, request_wanted(request, &centre, parameters));
    request_convert_solutions(&values, request, &centre, parameters);

    Patch patch;
    patch_init(&patch, span.centre, request->argument, span.reach, &centre, &values, parameters);
    if (request->derivatives_in_angle)
        patch_differentiate_in_angle(&patch, &centre);
    return store_patch(request->outputs, at, begin, span.end, &patch);
}

static ConicalStatus evaluate_alone(const Request *request, double at, size_t i,
                                    Parameters *parameters)
{
    Argument argument;
    argument_init(&argument, at, request->argument);
    Values values;
    request_evaluate(&values, request, &argument, parameters);
    return store_values(request->outputs, i, &values);
}

ConicalStatus curve_evaluate(const Request *request, Column at, size_t begin, size_t end, double m,
                             double tau)
{
    if (!parameters_in_domain(m, tau))
        return store_undefined(request->outputs, begin, end);

    Parameters parameters;
    parameters_init(&parameters, m, tau);
    ConicalStatus status = CONICAL_OK;
    for (size_t i = begin, next; i < end; i = next) {
        next = i + 1;
        if (!argument_in_domain(column_get(at, i), request->argument)) {
            status = worse(status, store_undefined(request->outputs, i, next));
            continue;
        }
        const Span span = find_span(at, request->argument, i, end, &parameters);
        if (span.end - i >= LEAST_SHARED) {
            next = span.end;
            status = worse(status, evaluate_span(request, at, i, span, &parameters));
        } else {
            status = worse(status, evaluate_alone(request, column_get(at, i), i, &parameters));
        }
    }
    return status;
}

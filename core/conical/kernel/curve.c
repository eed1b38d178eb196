/* Walks along an array of x. Where the next few points lie close together they share a patch;
 * any other point is computed by itself. Element i is written only after x[i] was last read, so an
 * output may be x. */
#include "core/conical/kernel/curve.h"

#include "core/conical/kernel/store.h"

/* A patch costs about a third more than a point, so two points repay it. */
enum { LEAST_SHARED = 2 };

/* The reach shrinks by up to a ninth on the way from a point to the centre beside it. */
static const double CENTRE_AT = 0.875;

typedef struct {
    size_t count;
    double centre, reach;
} Span;

/* The points from x[0] on that could share a patch. */
static Span find_span(const double *x, size_t n, const Parameters *parameters)
{
    Span span = {0};
    if (n < LEAST_SHARED || !x_in_domain(x[0]) || x[0] == 1)
        return span;
    const double reach = patch_reach(x[0], parameters), gap = x[1] - x[0];
    if (!(fabs(gap) <= 2 * reach))
        return span;

    span.centre = x[0] + copysign(CENTRE_AT * reach, gap);
    if (span.centre > DBL_MAX)
        span.centre = DBL_MAX;
    span.reach = patch_reach(span.centre, parameters);
    while (span.count < n && fabs(x[span.count] - span.centre) <= span.reach)
        span.count++;
    return span;
}

static ConicalStatus refuse_all(size_t n, const ConicalOutputs *outputs)
{
    const Point undefined = point_undefined();
    ConicalStatus status = CONICAL_OK;
    for (size_t i = 0; i < n; i++)
        status = store_point(outputs, i, &undefined);
    return status;
}

ConicalStatus curve_evaluate(const double *x, size_t n, int m, double tau,
                             const ConicalOutputs *outputs)
{
    if (!parameters_in_domain(m, tau))
        return refuse_all(n, outputs);

    Parameters parameters;
    parameters_init(&parameters, m, tau);
    const Wanted wanted = {asks_for(outputs, CONICAL_P) || asks_for(outputs, CONICAL_DP),
                           asks_for(outputs, CONICAL_R) || asks_for(outputs, CONICAL_DR)};
    ConicalStatus status = CONICAL_OK;
    for (size_t i = 0; i < n;) {
        const Span span = find_span(x + i, n - i, &parameters);
        Point point;
        if (span.count >= LEAST_SHARED) {
            Patch patch;
            point_evaluate(&point, span.centre, &parameters, wanted);
            patch_init(&patch, span.centre, span.reach, &point, &parameters);
            status = worse(status, store_patch(outputs, x, i, i + span.count, &patch));
            i += span.count;
        } else {
            point_evaluate(&point, x[i], &parameters, wanted);
            status = worse(status, store_point(outputs, i++, &point));
        }
    }
    return status;
}

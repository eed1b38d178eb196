/* The functions are analytic in τ. Where many points lie close together, they are interpolated from
 * values at Chebyshev's nodes, in Newton's form (docs/methods.md, "Sweeps over τ"). Any other point
 * is computed by itself.
 *
 * Error: 4e-16 at most, and usually that of rounding. */
#include "core/conical/kernel/sweep.h"

#include "core/conical/kernel/store.h"

/* Terms after the leading ones are below 2^-8 of the result, and need only a double. */
enum { N_NODES = 24, LEADING_TERMS = 13 };

/* From this many points on, an interpolant is quicker than computing each of them. */
enum { LEAST_SHARED = 32 };

/* cos((2j + 1) π / 2 N_NODES), which need not be exact. From the centre outward, the terms of
 * Newton's form fall as those of a Taylor series do. */
static const double NODES[N_NODES / 2] = {0.0654, 0.1951, 0.3214, 0.4423, 0.5556, 0.6593,
                                          0.7518, 0.8315, 0.8969, 0.9469, 0.9808, 0.9979};

/* To either side of its centre, an interpolant spans at most this many radians of oscillation, this
 * many e-folds of growth, and this share of the distance to the poles at τ = ±i/2. */
static const double RADIANS = 3.5, E_FOLDS = 1.3, SHARE_TO_POLE = 0.3;

/* The centre lies this fraction of the reach from the first point, because the centre's own reach
 * may be shorter, by up to SHARE_TO_POLE of the distance moved. */
static const double CENTRE_AT = 0.75;

/* Function f is 2^exponent[f] Σ coefficient[k] (τ − node[0]) … (τ − node[k − 1]), in lane f. */
typedef struct {
    double node[N_NODES];
    DdLanes coefficient[N_NODES];
    int64_t exponent[CONICAL_N_FUNCTIONS];
} Interpolant;

/* For each unit of τ, the functions turn by up to ξ radians, or grow by up to θ e-folds. */
typedef struct {
    double xi, theta, m;
} Rates;

static Rates rates_of(const Request *request, const Argument *argument, ConicalPoint point)
{
    const double x = argument->x.hi, m = fabs(point.m);
    if (argument->side > 0)
        return (Rates){.xi = acosh(x) + M_LN2 * fmax((double)argument->shift, 0), .m = m};

    /* P(−x) grows by π − θ. */
    Parameters parameters;
    parameters_init(&parameters, point.m, point.tau);
    const bool mirror = request->mirror || request_mixes(request, &parameters);
    return (Rates){.theta = acos(mirror ? -fabs(x) : x), .m = m};
}

/* How far to either side of τ an interpolant holds. */
static double reach_of(const Rates *rates, double tau)
{
    /* With a small τ and a large ξ, the slope at a zero is too small beside the values nearby. */
    if (fabs(tau) < 1 && rates->xi > 12)
        return 0;

    /* d(ln Π)/dτ is at most 2 arctan(m / τ), which is below π and, for a large τ, near 2m / τ. */
    const double to_pole = sqrt(tau * tau + 0.25);
    const double turning = rates->xi / RADIANS, nearness = 1 / (SHARE_TO_POLE * to_pole);
    const double growth = (rates->theta + fmin(2 * rates->m / to_pole, M_PI)) / E_FOLDS;
    return 1 / sqrt(turning * turning + growth * growth + nearness * nearness);
}

typedef struct {
    size_t end;
    double centre, reach;
} Span;

/* The points from `begin` on that could share an interpolant. */
static Span find_span(const Rates *rates, const ConicalPoint *points, size_t begin, size_t end)
{
    const double first = points[begin].tau;
    Span span = {.end = begin};
    span.centre =
        first + copysign(CENTRE_AT * reach_of(rates, first), points[begin + 1].tau - first);
    span.reach = reach_of(rates, span.centre);
    if (span.reach == 0)
        return span;

    /* The nodes stay in the domain. */
    span.centre = copysign(fmin(fabs(span.centre), CONICAL_MAX_TAU - span.reach), span.centre);
    span.reach = fmin(span.reach, reach_of(rates, span.centre));
    while (span.end < end && fabs(points[span.end].tau - span.centre) <= span.reach)
        span.end++;
    return span;
}

static Values values_at(const Request *request, const Argument *argument, double m, double tau)
{
    Parameters parameters;
    parameters_init(&parameters, m, tau);
    Values values;
    request_evaluate(&values, request, argument, &parameters);
    return values;
}

static void interpolant_init(Interpolant *interpolant, const Request *request,
                             const Argument *argument, double m, Span span)
{
    double *node = interpolant->node;
    DdLanes *c = interpolant->coefficient;
    for (int j = 0; j < N_NODES; j++) {
        node[j] = span.centre + (j % 2 ? -span.reach : span.reach) * NODES[j / 2];
        const Values values = values_at(request, argument, m, node[j]);
        Dd f[CONICAL_N_FUNCTIONS];
        for (int lane = 0; lane < CONICAL_N_FUNCTIONS; lane++) {
            const Wide value = values.f[lane];
            if (j == 0)
                interpolant->exponent[lane] =
                    (isnan(value.value.hi) ? value : wide_normalise(value)).exponent;
            f[lane] = wide_in_units(value, interpolant->exponent[lane]);
        }
        c[j] = ddl_of(f[0], f[1], f[2], f[3]);
    }

    /* The divided differences, in place. */
    for (int k = 1; k < N_NODES; k++) {
        for (int j = N_NODES - 1; j >= k; j--) {
            const DdLanes difference = ddl_accumulate(c[j], ddl_scale(c[j - 1], lanes(-1)));
            const Dd inverse = dd_inverse(dd_sum(node[j], -node[j - k]));
            c[j] = ddl_mul(ddl_sum(difference.hi, difference.lo), ddl(inverse));
        }
    }
}

/* Function f at four values of τ. */
static inline Lanes interpolant_evaluate(const Interpolant *interpolant, int f, Lanes tau)
{
    const DdLanes *c = interpolant->coefficient;
    DdLanes sum = ddl(dd(c[N_NODES - 1].hi[f]));
    for (int k = N_NODES - 2; k >= LEADING_TERMS; k--)
        sum.hi = lanes_mul_add(sum.hi, tau - interpolant->node[k], lanes(c[k].hi[f]));
    for (int k = LEADING_TERMS - 1; k >= 0; k--) {
        const DdLanes offset = ddl_sum(tau, lanes(-interpolant->node[k]));
        sum = ddl_accumulate(ddl_mul(sum, offset), ddl(ddl_get(c[k], f)));
    }
    return sum.hi + sum.lo;
}

static ConicalStatus store_interpolated(const ConicalOutputs *outputs, int f,
                                        const Interpolant *interpolant, const ConicalPoint *points,
                                        size_t begin, size_t end)
{
    ConicalStatus status = CONICAL_OK;
    for (size_t next = begin; next < end; next += N_LANES) {
        /* The last four overlap those before them. */
        const size_t i = next + N_LANES <= end ? next : end - N_LANES;
        const Lanes tau = {points[i].tau, points[i + 1].tau, points[i + 2].tau, points[i + 3].tau};
        const Lanes values = interpolant_evaluate(interpolant, f, tau);
        for (int lane = 0; lane < N_LANES; lane++)
            status = worse(
                status, store_value(outputs, f, i + lane, values[lane], interpolant->exponent[f]));
    }
    return status;
}

ConicalStatus sweep_evaluate(const Request *request, const Argument *argument,
                             const ConicalPoint *points, size_t begin, size_t end)
{
    const double m = points[begin].m;
    const bool worth_trying = end - begin >= LEAST_SHARED && !argument_is_one(argument);
    const Rates rates = worth_trying ? rates_of(request, argument, points[begin]) : (Rates){0};
    ConicalStatus status = CONICAL_OK;
    for (size_t i = begin; i < end;) {
        const Span span = worth_trying && end - i >= LEAST_SHARED
                              ? find_span(&rates, points, i, end)
                              : (Span){.end = end};
        if (span.reach > 0 && span.end - i >= LEAST_SHARED) {
            Interpolant interpolant;
            interpolant_init(&interpolant, request, argument, m, span);
            for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
                if (asks_for(request->outputs, f))
                    status = worse(status, store_interpolated(request->outputs, f, &interpolant,
                                                              points, i, span.end));
            }
            i = span.end;
            continue;
        }

        /* Looking for a span costs half as much as a point, so it is not tried at each one. */
        const size_t stop = span.end > i + N_LANES ? span.end : i + N_LANES;
        for (; i < stop && i < end; i++) {
            const Values values = values_at(request, argument, m, points[i].tau);
            status = worse(status, store_values(request->outputs, i, &values));
        }
    }
    return status;
}

/* Walks along an array of x. Where the next few points lie close together they share a patch;
 * any other point is computed by itself. Element i is written only after x[i] was last read, so an
 * output may be x. */
#include "core/conical/kernel/curve.h"

#include "core/conical/kernel/taylor.h"

/* A patch costs about a third more than a point, so two points repay it. */
enum { LEAST_SHARED = 2 };

/* The reach shrinks by up to a ninth on the way from a point to the centre beside it. */
static const double CENTRE_AT = 0.875;

/* With exponents up to this, a patch's values fit a double whatever their cancellation. */
enum { SAFE_EXPONENT = 700 };

static ConicalStatus worse(ConicalStatus a, ConicalStatus b)
{
    return a > b ? a : b;
}

static bool asks_for(const ConicalOutputs *outputs, int f)
{
    return outputs->plain[f] || outputs->scaled[f];
}

/* Stores value · 2^exponent as element i of function f, if it was asked for. */
static inline ConicalStatus store(const ConicalOutputs *outputs, int f, size_t i, double value,
                                  int exponent)
{
    if (!asks_for(outputs, f))
        return CONICAL_OK;
    const ConicalScaled scaled = to_scaled(value, exponent);
    const bool fits = scaled.exponent >= DBL_MIN_EXP && scaled.exponent <= DBL_MAX_EXP;
    if (outputs->scaled[f])
        outputs->scaled[f][i] = scaled;
    else if (fits)
        outputs->plain[f][i] = 2 * scaled.mantissa * power_of_two(scaled.exponent - 1);
    else
        outputs->plain[f][i] = ldexp(scaled.mantissa, scaled.exponent);

    if (isnan(value))
        return CONICAL_DOMAIN;
    return fits || outputs->scaled[f] ? CONICAL_OK : CONICAL_OVERFLOW;
}

static ConicalStatus store_point(const ConicalOutputs *outputs, size_t i, const Point *point)
{
    ConicalStatus status = CONICAL_OK;
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        const Wide value = point->f[f];
        status = worse(status, store(outputs, f, i, dd_round(value.value), value.exponent));
    }
    return status;
}

/* Whether every value that is asked for is a plain double which one multiplication makes. */
static bool is_plain(const Patch *patch, const ConicalOutputs *outputs)
{
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        if (outputs->scaled[f] || abs(patch->exponent[f]) > SAFE_EXPONENT ||
            (outputs->plain[f] && isnan(patch->coefficient[0][f])))
            return false;
    }
    return true;
}

static ConicalStatus store_patch(const ConicalOutputs *outputs, const double *x, size_t begin,
                                 size_t end, const Patch *patch)
{
    const int *exponent = patch->exponent;
    ConicalStatus status = CONICAL_OK;
    if (is_plain(patch, outputs)) {
        const Lanes scale =
            lanes_power_of_two((IntLanes){exponent[0], exponent[1], exponent[2], exponent[3]});
        for (size_t i = begin; i < end; i++) {
            const Lanes values = patch_evaluate(patch, x[i]) * scale;
#pragma GCC unroll 4
            for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
                if (outputs->plain[f])
                    outputs->plain[f][i] = values[f];
            }
        }
        return status;
    }
    for (size_t i = begin; i < end; i++) {
        const Lanes values = patch_evaluate(patch, x[i]);
#pragma GCC unroll 4
        for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
            status = worse(status, store(outputs, f, i, values[f], exponent[f]));
    }
    return status;
}

/* How many points from x[0] on could share a patch, and about which centre. */
static size_t count_shared(const double *x, size_t n, const Parameters *parameters, double *centre)
{
    if (n < LEAST_SHARED || !x_in_domain(x[0]) || x[0] == 1)
        return 0;
    *centre = x[0] + copysign(CENTRE_AT * patch_reach(x[0], parameters), x[1] - x[0]);
    if (*centre > DBL_MAX)
        *centre = DBL_MAX;

    const double reach = patch_reach(*centre, parameters);
    size_t count = 0;
    while (count < n && fabs(x[count] - *centre) <= reach)
        count++;
    return count;
}

static ConicalStatus refuse_all(size_t n, const ConicalOutputs *outputs)
{
    ConicalStatus status = CONICAL_OK;
    for (size_t i = 0; i < n; i++) {
        for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
            status = worse(status, store(outputs, f, i, NAN, 0));
    }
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
        Point point;
        double centre = 0;
        const size_t shared = count_shared(x + i, n - i, &parameters, &centre);
        if (shared >= LEAST_SHARED) {
            Patch patch;
            point_evaluate(&point, centre, &parameters, wanted);
            patch_init(&patch, centre, &point, &parameters);
            status = worse(status, store_patch(outputs, x, i, i + shared, &patch));
            i += shared;
        } else {
            point_evaluate(&point, x[i], &parameters, wanted);
            status = worse(status, store_point(outputs, i++, &point));
        }
    }
    return status;
}

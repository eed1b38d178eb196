/* The chooser: orders 0 and 1 by the series that suits the point, the recurrence up to |m|, and
 * from there the derivatives and the negative orders. */
#include "core/conical/kernel/point.h"

#include "core/conical/kernel/large-x.h"
#include "core/conical/kernel/recurrence.h"
#include "core/conical/kernel/series.h"

/* The series near 1 and the one for large x gain equally from each term at x = √2. */
static const double LARGE_X_FROM = 1.4;

/* The series near −1 costs more a term than the one near 1, so it takes over well below 0. */
static const double NEAR_MINUS_ONE_BELOW = -0.3;

/* At a distance d from ±1, let y = τ √(2d). The large-x series can reach e^-2y, which is 2^-66 at
 * y = 23, where the series near 1 has cancelled only 33 of its 104 bits. The series near −1 cancels
 * twice as fast, and the two errors cross at y = 15.5. */
static const double LARGE_Y_NEAR_ONE = 23, LARGE_Y_NEAR_MINUS_ONE = 15.5;

static bool takes_large_x(double x, double tau)
{
    if (x < NEAR_MINUS_ONE_BELOW)
        return 2 * (1 + x) * tau * tau >= LARGE_Y_NEAR_MINUS_ONE * LARGE_Y_NEAR_MINUS_ONE;
    return x >= LARGE_X_FROM || 2 * fabs(1 - x) * tau * tau >= LARGE_Y_NEAR_ONE * LARGE_Y_NEAR_ONE;
}

ConicalRoute point_route(double x, int m, double tau)
{
    if (!parameters_in_domain(m, tau) || !x_in_domain(x))
        return CONICAL_ROUTE_NONE;
    if (x < 1)
        return CONICAL_ROUTE_INSIDE;
    return takes_large_x(x, tau) ? CONICAL_ROUTE_LARGE_X : CONICAL_ROUTE_SERIES;
}

static void start(const Argument *argument, Parameters *parameters, Orders *p, Orders *r)
{
    const double x = argument->x;
    Orders unwanted;
    if (takes_large_x(x, parameters->tau)) {
        if (x > 1)
            large_x_outside(argument, parameters, p, r ? r : &unwanted);
        else
            *p = large_x_inside(argument, parameters);
    } else if (x < NEAR_MINUS_ONE_BELOW) {
        *p = series_near_minus_one(argument, parameters);
    } else {
        series_near_one(argument, parameters, p, r);
    }
}

/* f and f′ = (m c f^m − f^(m+1)) / s. Order −m is `parity` / Π times order m. */
static void finish(Wide f[2], Orders orders, const Argument *argument, Parameters *parameters,
                   double parity)
{
    const Dd slope =
        dd_sub(dd_mul(orders.lower, dd_times(argument->c, parameters->m)), orders.upper);
    f[0] = (Wide){orders.lower, orders.exponent};
    f[1] = (Wide){dd_mul(slope, argument->inverse_s), orders.exponent - argument->shift};
    if (parameters->negative_m) {
        Wide factor = wide_inverse(order_product(parameters));
        factor.value = dd_scale(factor.value, parity);
        f[0] = wide_mul(f[0], factor);
        f[1] = wide_mul(f[1], factor);
    }
}

/* P is a multiple of |x − 1|^(m/2) here: its slope is infinite for m = 1, and jumps for m = 2. */
static void evaluate_at_one(Point *point, const Parameters *parameters)
{
    const int m = parameters->m;
    point->f[CONICAL_P].value = dd(m == 0);
    if (m == 0)
        point->f[CONICAL_DP].value = dd_scale(norm_with_tau(parameters, 0.5), -0.5);
    else if (m > 2)
        point->f[CONICAL_DP].value = dd(0);
}

void point_evaluate(Point *point, double x, Parameters *parameters, Wanted wanted)
{
    for (int i = 0; i < CONICAL_N_FUNCTIONS; i++)
        point->f[i] = (Wide){dd(NAN), 0};
    wanted.r &= x > 1;
    if (!x_in_domain(x) || !(wanted.p || wanted.r))
        return;
    if (x == 1) {
        evaluate_at_one(point, parameters);
        return;
    }

    const Argument argument = argument_of(x);
    Orders p, r;
    start(&argument, parameters, &p, wanted.r ? &r : NULL);
    recur(&argument, parameters, wanted.p ? &p : NULL, wanted.r ? &r : NULL);
    if (wanted.p)
        finish(&point->f[CONICAL_P], p, &argument, parameters, 1);
    if (wanted.r)
        finish(&point->f[CONICAL_R], r, &argument, parameters, parameters->m % 2 ? -1 : 1);
}

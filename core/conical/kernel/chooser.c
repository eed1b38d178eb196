#include "core/conical/kernel/chooser.h"

#include "core/conical/kernel/debye.h"
#include "core/conical/kernel/recurrence.h"

/* From this order on, the recurrence takes longer than Debye's expansion does with its set-up. */
enum { DEBYE_FROM_M = 128 };

/* The expansion's terms fall as powers of 1/ζ, and beyond the turning point of 1/πτ as well. */
static const double DEBYE_FROM_DISTANCE = 50, DEBYE_FROM_TAU = 20;

/* From this many times m on, the large-x series is short at order m too: its second term is below
 * 2^-12. All the points of a curve then share one run of the recurrence. */
static const double DIRECTLY_FROM = 32;

/* The series near 1 and the one for large x gain equally from each term at x = √2. */
static const double LARGE_X_FROM = 1.4;

/* A term of the series near −1 costs more than one near 1, so it takes over well below 0. */
static const double NEAR_MINUS_ONE_BELOW = -0.3;

/* Let y be τ times the angle from x to 1 or −1. The smallest term of the large-x series is about
 * e^-2y. That is 2^-66 at y = 23, where the series near 1 has cancelled only 33 of its 104 bits.
 * The series near −1 cancels twice as fast, and the two errors cross at y = 15.5. */
static const double LARGE_Y_NEAR_ONE = 23, LARGE_Y_NEAR_MINUS_ONE = 15.5;

static bool takes_debye(const Argument *argument, const Parameters *parameters)
{
    if (parameters->m < DEBYE_FROM_M)
        return false;
    if (argument->side < 0)
        return true;
    const bool monotonic = parameters->tau * argument->s.hi < parameters->m;
    return (monotonic || parameters->tau >= DEBYE_FROM_TAU) &&
           debye_distance(argument, parameters) >= DEBYE_FROM_DISTANCE;
}

static bool takes_large_x(const Argument *argument, double tau)
{
    const double x = argument->x.hi;
    if (x < NEAR_MINUS_ONE_BELOW) /* s < the angle, so this often saves the acos() */
        return tau * argument->s.hi >= LARGE_Y_NEAR_MINUS_ONE ||
               tau * acos(-x) >= LARGE_Y_NEAR_MINUS_ONE;
    /* There are bits to spare here, so √(2 |1 − x|) can stand for the angle. */
    return x >= LARGE_X_FROM || 2 * fabs(1 - x) * tau * tau >= LARGE_Y_NEAR_ONE * LARGE_Y_NEAR_ONE;
}

Method choose_method(const Argument *argument, const Parameters *parameters)
{
    if (argument->shift < 0)
        return METHOD_LIMIT;
    if (takes_debye(argument, parameters))
        return METHOD_DEBYE;
    if (parameters->whole > 0 && argument->x.hi >= DIRECTLY_FROM * parameters->m)
        return METHOD_LARGE_X_DIRECTLY;
    if (takes_large_x(argument, parameters->tau))
        return METHOD_LARGE_X;
    return argument->x.hi < NEAR_MINUS_ONE_BELOW ? METHOD_NEAR_MINUS_ONE : METHOD_NEAR_ONE;
}

ConicalRoute choose_route(double x, double m, double tau)
{
    if (!parameters_in_domain(m, tau) || !argument_in_domain(x, CONICAL_X))
        return CONICAL_ROUTE_NONE;
    if (x == 1)
        return CONICAL_ROUTE_SERIES;

    Parameters parameters;
    parameters_init(&parameters, m, tau);
    Argument argument;
    argument_init(&argument, x, CONICAL_X);
    const Method method = choose_method(&argument, &parameters);
    if (method == METHOD_DEBYE)
        return CONICAL_ROUTE_DEBYE;
    if (x < 1)
        return CONICAL_ROUTE_INSIDE;
    return method == METHOD_NEAR_ONE ? CONICAL_ROUTE_SERIES : CONICAL_ROUTE_LARGE_X;
}

int choose_direction(double x, double m, double tau)
{
    if (!parameters_in_domain(m, tau) || !argument_in_domain(x, CONICAL_X) || x == 1)
        return 0;

    Parameters parameters;
    parameters_init(&parameters, m, tau);
    Argument argument;
    argument_init(&argument, x, CONICAL_X);
    if (parameters.whole == 0 || choose_method(&argument, &parameters) >= METHOD_LARGE_X_DIRECTLY)
        return 0;
    return recurrence_p_goes_up(&argument, &parameters) ? 1 : -1;
}

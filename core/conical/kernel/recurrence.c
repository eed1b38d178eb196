/* Write f_k for order μ + k, and b_k = (μ + k − ½)² + τ². Both P and R obey the paper's (8),
 *
 *     f_(k+1) = 2 (μ + k) c f_k − side · b_k f_(k−1).
 *
 * R is never the minimal solution, and goes upward. So does P, as long as its error grows little on
 * the way. Otherwise g_k = P_k / (b_1 … b_k) is computed downward, from so far above m that its
 * arbitrary start has no effect (Miller's algorithm),
 *
 *     g_(k−1) = side · (2 (μ + k) c g_k − b_(k+1) g_(k+1)),
 *
 * and is then scaled to match P_0 or P_1. The two directions have the same form, and run in the
 * lanes of one vector.
 *
 * Range: s ≥ 2^-64. Error: 2^-57, from exact values at orders μ and μ + 1. */
#include "core/conical/kernel/recurrence.h"

#include "core/conical/arithmetic/lanes.h"
#include "core/conical/kernel/product.h"

enum { R_UP, P_UP, P_DOWN };

/* As natural logarithms: by how much the dominant solution may outgrow P on the way up, and by how
 * much it must be damped on the way down to order m. */
static const double TOLERATED_LOSS = 3, DAMPING = 43;

/* A step multiplies by less than 2^39 while |c| < LARGE_C, and by less than 2^76 beyond. So this
 * many steps stay below 2^900. */
enum { STEPS_PER_SCALING = 20, STEPS_PER_SCALING_AT_LARGE_C = 10 };
static const double LARGE_C = 0x1p27;

/* In each lane, next = a · current + b · previous.
 *
 * The high parts of a and b have so few bits that updating them is exact. The high parts of the
 * values follow the recurrence in plain doubles. The low parts follow it too, and collect the
 * rounding errors of the high parts. So the high parts never wait for the low ones. */
typedef struct {
    DdLanes previous, current;
    IntLanes exponent;
    DdLanes a, a_step, b, b_step;
    Lanes b_second_step;
} Recurrence;

/* Sets the coefficients for a step up from k = 1, and a step down from k = top. */
static inline void set_coefficients(Recurrence *recurrence, const Argument *argument,
                                    const Parameters *parameters, int top)
{
    /* k stays below 2^15, so 2kc is exact with 37 bits of c. */
    const double c = leading_bits(argument->c.hi, 0x1p16 + 1);
    const double c_rest = (argument->c.hi - c) + argument->c.lo;
    const ShortFactor b = short_factor(parameters);
    const double side = argument->side;

    const Lanes k = {1, 1, top, 1}, direction = {1, 1, -1, 1}, twice = {2, 2, 2 * side, 2};
    const Lanes h = k - 0.5 * direction;
    recurrence->a = (DdLanes){twice * k * c, twice * k * c_rest};
    recurrence->a_step = (DdLanes){twice * direction * c, twice * direction * c_rest};
    recurrence->b = (DdLanes){-side * (h * (h + b.linear.hi) + b.constant.hi),
                              -side * (h * b.linear.lo + b.constant.lo)};
    recurrence->b_step =
        (DdLanes){-side * direction * (2 * k + b.linear.hi), -side * direction * b.linear.lo};
    recurrence->b_second_step = lanes(-2 * side);

    if (parameters->mu != 0) {
        /* μc, with a high part that ends where those 37 bits do. */
        const Dd mu_c = dd_times(argument->c, parameters->mu);
        const double hi = (mu_c.hi + 0x1p17 * c) - 0x1p17 * c;
        recurrence->a.hi += twice * hi;
        recurrence->a.lo += twice * ((mu_c.hi - hi) + mu_c.lo);
    }
}

static inline void step(Recurrence *r)
{
    /* As in dd_sum(), the rounded sum splits exactly into a part for each product. */
    const Lanes first = r->a.hi * r->current.hi;
    DdLanes next = {.hi = first + r->b.hi * r->previous.hi};
    const Lanes second_part = next.hi - first, first_part = next.hi - second_part;

    next.lo =
        lanes_mul_add(r->a.lo, r->current.hi, lanes_excess(r->a.hi, r->current.hi, first_part)) +
        lanes_mul_add(r->b.lo, r->previous.hi, lanes_excess(r->b.hi, r->previous.hi, second_part));
    next.lo = lanes_mul_add(r->b.hi + r->b.lo, r->previous.lo, next.lo);
    next.lo = lanes_mul_add(r->a.hi + r->a.lo, r->current.lo, next.lo);

    r->previous = r->current;
    r->current = next;
    r->a.hi += r->a_step.hi;
    r->a.lo += r->a_step.lo;
    r->b.hi += r->b_step.hi;
    r->b.lo += r->b_step.lo;
    r->b_step.hi += r->b_second_step;
}

static inline void rescale(Recurrence *r)
{
    const IntLanes shift = lanes_exponent_of(lanes_abs(r->previous.hi) + lanes_abs(r->current.hi));
    const Lanes factor = lanes_power_of_two(-shift);
    r->previous = ddl_scale(ddl_sum(r->previous.hi, r->previous.lo), factor);
    r->current = ddl_scale(ddl_sum(r->current.hi, r->current.lo), factor);
    r->exponent += shift;
}

static void advance(Recurrence *recurrence, const Argument *argument, int steps)
{
    const int batch =
        fabs(argument->c.hi) < LARGE_C ? STEPS_PER_SCALING : STEPS_PER_SCALING_AT_LARGE_C;
    Recurrence r = *recurrence; /* a copy that can live in registers */
    for (; steps > 0; steps -= batch) {
        for (int i = steps < batch ? steps : batch; i > 0; i--)
            step(&r);
        rescale(&r);
    }
    *recurrence = r;
}

static Orders lane_orders(const Recurrence *recurrence, int lane)
{
    return (Orders){ddl_get(recurrence->previous, lane), ddl_get(recurrence->current, lane),
                    recurrence->exponent[lane]};
}

/* On the way down, the current order is the lower one. */
static Orders downward_orders(const Recurrence *recurrence)
{
    const Orders orders = lane_orders(recurrence, P_DOWN);
    return (Orders){orders.upper, orders.lower, orders.exponent};
}

/* Near order k, the dominant solution outgrows P by a factor exp(2 arsinh q) at each step up. This
 * is q², from the roots of the characteristic equation. It rises with k. */
static double separation(const Argument *argument, const Parameters *parameters, double k)
{
    const double tau2 = parameters->tau2.hi;
    if (argument->side < 0)
        return k * k * argument->c.hi * argument->c.hi / (k * k + tau2);
    return (k * k * argument->inverse_s.hi * argument->inverse_s.hi - tau2) / (k * k + tau2);
}

bool recurrence_p_goes_up(const Argument *argument, const Parameters *parameters)
{
    /* Nothing is lost for x ≤ 0, nor below the turning point k = τs, where both oscillate. */
    const double top = parameters->m + 1;
    const double steps = argument->side < 0 ? top : top - parameters->tau * argument->s.hi;
    return argument->x.hi <= 0 || steps <= 0 ||
           4 * steps * steps * separation(argument, parameters, top) <=
               TOLERATED_LOSS * TOLERATED_LOSS;
}

/* A little more than 1 / (2 arsinh q). */
static double steps_per_factor_e(const Argument *argument, const Parameters *parameters, double k)
{
    return 0.5 * sqrt(1 / separation(argument, parameters, k) + 1.0 / 3);
}

/* How many orders above m Miller's algorithm has to start: at most 15 (m + 2). */
static int miller_extra_orders(const Argument *argument, const Parameters *parameters)
{
    /* The rate is least at the lowest order. Take a quarter of the damping at that rate, and the
     * rest at the rate found there. */
    const double top = parameters->m + 1;
    const double first = 0.25 * DAMPING * steps_per_factor_e(argument, parameters, top);
    return (int)(first + 0.75 * DAMPING * steps_per_factor_e(argument, parameters, top + first)) +
           2;
}

/* P at orders m and m + 1, from g there and from both at orders μ and μ + 1. */
static Orders miller_normalise(Orders g, Orders g_start, Orders p_start, Parameters *parameters)
{
    /* Either starting value may be at a zero. P_1 has √b_1 times the amplitude of P_0. */
    const Dd b_1 = product_factor(parameters, 1);
    const bool by_lower =
        p_start.lower.hi * p_start.lower.hi * b_1.hi >= p_start.upper.hi * p_start.upper.hi;
    const Dd ratio = by_lower ? dd_div(p_start.lower, g_start.lower)
                              : dd_div(p_start.upper, dd_mul(g_start.upper, b_1));
    const Wide factor =
        wide_mul(product_of_whole(parameters), (Wide){ratio, p_start.exponent - g_start.exponent});
    const Dd upper = dd_mul(g.upper, product_factor(parameters, parameters->whole + 1));
    return (Orders){dd_mul(g.lower, factor.value), dd_mul(upper, factor.value),
                    g.exponent + factor.exponent};
}

void recurrence_run(const Argument *argument, Parameters *parameters, Orders *p, Orders *r)
{
    const int n = parameters->whole;
    if (n == 0)
        return;

    /* The start of a lane whose result is not used. */
    const Orders arbitrary = {dd(1), dd(1), 0};
    const bool downward = p && !recurrence_p_goes_up(argument, parameters);
    Recurrence recurrence;
    Orders g = arbitrary;
    if (downward) {
        const int steps = miller_extra_orders(argument, parameters);
        recurrence.previous = ddl(dd(0));
        recurrence.current = ddl(dd(1));
        recurrence.exponent = (IntLanes){0};
        set_coefficients(&recurrence, argument, parameters, n + steps);
        advance(&recurrence, argument, steps);
        g = downward_orders(&recurrence);
    }

    const Orders *r_start = r ? r : &arbitrary, *p_start = p ? p : &arbitrary;
    recurrence.previous = ddl_of(r_start->lower, p_start->lower, g.upper, arbitrary.lower);
    recurrence.current = ddl_of(r_start->upper, p_start->upper, g.lower, arbitrary.upper);
    recurrence.exponent = (IntLanes){r_start->exponent, p_start->exponent, g.exponent, 0};
    set_coefficients(&recurrence, argument, parameters, n);
    advance(&recurrence, argument, n);

    if (r)
        *r = lane_orders(&recurrence, R_UP);
    if (downward)
        *p = miller_normalise(g, downward_orders(&recurrence), *p, parameters);
    else if (p)
        *p = lane_orders(&recurrence, P_UP);
}

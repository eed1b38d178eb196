/* Arb's own Legendre functions take seconds at the corners of our domain, so the values are put
 * together here from three series and the recurrence. Every rounding and every tail is inside the
 * balls, and the precision doubles until they are tight: the choices below decide only the time. */
#include "core/model/check/reference/balls.h"

#include "core/model/check/reference/ball-series.h"

#include <math.h>
#include <stdlib.h>

enum { TIGHT_BITS = 70, SPARE_BITS = 40 };

/* The functions are even in τ, so this is zero to within (τ ln x)² < 2^-90. */
static const double LEAST_TAU = 0x1p-55;

typedef struct {
    double x, tau;
    int m;      /* not negative */
    int effort; /* 1, 2, 4, … times the precision that seems enough */
} Task;

/* A solution and its derivative. */
typedef struct {
    arb_ptr value, slope;
} Solution;

typedef struct {
    arb_t x, tau, tau2, s2;
    BallPoint at;
} Exact;

static void exact_init(Exact *exact, const Task *task, double x, double lost_bits)
{
    arb_init(exact->x);
    arb_init(exact->tau);
    arb_init(exact->tau2);
    arb_init(exact->s2);
    arb_set_d(exact->x, x);
    arb_set_d(exact->tau, task->tau);
    arb_sqr(exact->tau2, exact->tau, ARF_PREC_EXACT);
    arb_sqr(exact->s2, exact->x, ARF_PREC_EXACT);
    arb_sub_ui(exact->s2, exact->s2, 1, ARF_PREC_EXACT);
    exact->at = (BallPoint){exact->x, exact->tau, exact->tau2, exact->s2,
                            task->effort * (slong)(TIGHT_BITS + SPARE_BITS + lost_bits)};
}

static void exact_clear(Exact *exact)
{
    arb_clear(exact->x);
    arb_clear(exact->tau);
    arb_clear(exact->tau2);
    arb_clear(exact->s2);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Exact, exact_clear)

static void multiply(Solution f, const arb_t factor, slong precision)
{
    arb_mul(f.value, f.value, factor, precision);
    arb_mul(f.slope, f.slope, factor, precision);
}

/* Multiplies by Π, or divides by it. */
static void apply_product(Solution f, const BallPoint *at, int m, bool divide)
{
    REAL(product);
    REAL(factor);
    arb_one(product);
    for (int k = 1; k <= m; k++) {
        ball_factor(factor, at, k);
        arb_mul(product, product, factor, at->precision);
    }
    if (divide)
        arb_inv(product, product, at->precision);
    multiply(f, product, at->precision);
}

/* From order 0 to order m. With u_k = s^k f^k the recurrence has exact coefficients,
 * u_(k+1) = ±2kx u_k − (x² − 1) ((k − ½)² + τ²) u_(k−1), with the sign of x² − 1. */
static void recur(Solution f, const BallPoint *at, int m)
{
    const slong precision = at->precision;
    const int side = arb_is_positive(at->s2) ? 1 : -1;
    arb_ptr lower = f.value, upper = f.slope;
    REAL(abs_s2);
    REAL(t);

    arb_abs(abs_s2, at->s2);
    arb_mul(upper, upper, abs_s2, precision);
    arb_neg(upper, upper);
    for (slong k = 1; k <= m; k++) {
        ball_factor(t, at, k);
        arb_mul(t, t, at->s2, precision);
        arb_mul(lower, lower, t, precision);
        arb_neg(lower, lower);
        arb_mul_si(t, at->x, 2 * k * side, ARF_PREC_EXACT);
        arb_addmul(lower, upper, t, precision);
        arb_swap(lower, upper);
    }

    /* s^(m+2) f′ = ±mx u_m − u_(m+1) */
    arb_neg(upper, upper);
    arb_mul_si(t, at->x, (slong)m * side, ARF_PREC_EXACT);
    arb_addmul(upper, lower, t, precision);
    arb_div(upper, upper, abs_s2, precision);
    arb_rsqrt(t, abs_s2, precision);
    arb_pow_ui(t, t, m, precision);
    multiply(f, t, precision);
}

/* The terms of the series near 1 grow by about this many bits. */
static double series_growth(const Task *task, double x)
{
    return M_LOG2E * task->tau * sqrt(2 * fabs(x - 1));
}

/* Balls ignore signs, so their radii outgrow an oscillating solution by up to 1 + √2 a step. */
static double radius_growth(const Task *task)
{
    return 1.3 * task->m;
}

static void p_directly(Solution p, const Task *task, double x)
{
    g_auto(Exact) exact;
    exact_init(&exact, task, x, x > 1 ? series_growth(task, x) : 0);
    ball_series_p(p.value, p.slope, &exact.at, task->m);
    apply_product(p, &exact.at, task->m, false);
}

static void p_inside(Solution p, const Task *task, double x)
{
    /* The direct series has only positive terms, but slows down toward −1. */
    if (1 + x >= fmin(0.5, 50 / task->tau)) {
        p_directly(p, task, x);
        return;
    }

    g_auto(Exact) mirrored, exact;
    exact_init(&mirrored, task, -x, 2.1 * series_growth(task, -x));
    exact_init(&exact, task, x, 0);
    const slong precision = exact.at.precision;
    REAL(pi);
    REAL(factor);

    ball_series_r(p.value, p.slope, &mirrored.at);
    arb_neg(p.slope, p.slope);
    arb_const_pi(pi, precision);
    arb_mul(factor, pi, exact.tau, precision);
    arb_cosh(factor, factor, precision);
    arb_div(factor, factor, pi, precision);
    arb_mul_2exp_si(factor, factor, 1);
    multiply(p, factor, precision);
    recur(p, &exact.at, task->m);
}

static void outside(Solution p, Solution r, const Task *task)
{
    /* Past the turning point, P loses a factor of up to (x + 1)/(x − 1) at each step upward. */
    const double x = task->x, losing_steps = fmax(0, task->m - task->tau * sqrt(x * x - 1));
    const bool near_one = x < (task->tau < 100 ? 1.25 : 1.1);
    const bool p_by_series = near_one || (x < 2 && losing_steps > 0);
    if (p_by_series)
        p_directly(p, task, x);

    double lost_bits = radius_growth(task);
    if (near_one)
        lost_bits += series_growth(task, x);
    if (!p_by_series)
        lost_bits += losing_steps * log2(1 + 2 / (x - 1)) + fmax(0, -log2(task->tau));
    g_auto(Exact) exact;
    exact_init(&exact, task, x, lost_bits);
    const slong precision = exact.at.precision;

    if (near_one) {
        ball_series_r(r.value, r.slope, &exact.at);
        recur(r, &exact.at, task->m);
        return;
    }

    COMPLEX(q);
    COMPLEX(dq);
    ball_series_q(q, dq, &exact.at);
    acb_get_real(r.value, q);
    acb_get_real(r.slope, dq);
    recur(r, &exact.at, task->m);
    if (p_by_series)
        return;

    REAL(pi);
    REAL(factor);
    arb_const_pi(pi, precision);
    arb_mul(factor, pi, exact.tau, precision);
    arb_coth(factor, factor, precision);
    arb_div(factor, factor, pi, precision);
    arb_mul_si(factor, factor, -2, precision);
    acb_get_imag(p.value, q);
    acb_get_imag(p.slope, dq);
    multiply(p, factor, precision);
    recur(p, &exact.at, task->m);
}

static void evaluate(arb_ptr f, const Task *task, bool negative_m)
{
    const Solution p = {f + CONICAL_P, f + CONICAL_DP}, r = {f + CONICAL_R, f + CONICAL_DR};
    if (task->x > 1) {
        outside(p, r, task);
    } else {
        p_inside(p, task, task->x);
        p_inside(r, task, -task->x);
        arb_neg(r.slope, r.slope);
    }
    if (!negative_m)
        return;

    g_auto(Exact) exact;
    exact_init(&exact, task, task->x, 0);
    apply_product(p, &exact.at, task->m, true);
    apply_product(r, &exact.at, task->m, true);
    if (task->x > 1 && task->m % 2) {
        arb_neg(r.value, r.value);
        arb_neg(r.slope, r.slope);
    }
}

static bool all_tight(arb_srcptr f)
{
    for (int i = 0; i < CONICAL_N_FUNCTIONS; i++) {
        if (arb_rel_accuracy_bits(f + i) < TIGHT_BITS)
            return false;
    }
    return true;
}

/* Returns the nearest scaled double, and takes it away from the number. */
static ConicalScaled take_nearest(arf_t number)
{
    if (arf_is_zero(number))
        return (ConicalScaled){0, 0};
    REAL(ball);
    arf_ptr nearest = arb_midref(ball);
    arf_set_round(nearest, number, DBL_MANT_DIG, ARF_RND_NEAR);
    arf_sub(number, number, nearest, ARF_PREC_EXACT, ARF_RND_NEAR);

    const slong exponent = arf_abs_bound_lt_2exp_si(nearest);
    arf_mul_2exp_si(nearest, nearest, -exponent);
    return (ConicalScaled){arf_get_d(nearest, ARF_RND_NEAR), (int)exponent};
}

static void free_caches(G_GNUC_UNUSED gpointer marker)
{
    flint_cleanup();
}

Truth balls_truth(double x, int m, double tau)
{
    /* Arb keeps constants and spare numbers for each thread, until told that the thread is done. */
    static GPrivate has_caches = G_PRIVATE_INIT(free_caches);
    g_private_set(&has_caches, &has_caches);

    arb_ptr f = _arb_vec_init(CONICAL_N_FUNCTIONS);
    Task task = {.x = x, .tau = fmax(fabs(tau), LEAST_TAU), .m = abs(m), .effort = 1};
    for (evaluate(f, &task, m < 0); !all_tight(f); evaluate(f, &task, m < 0))
        task.effort *= 2;

    Truth truth;
    for (int i = 0; i < CONICAL_N_FUNCTIONS; i++) {
        truth.nearest.f[i] = take_nearest(arb_midref(f + i));
        truth.rest.f[i] = take_nearest(arb_midref(f + i));
    }
    _arb_vec_clear(f, CONICAL_N_FUNCTIONS);
    return truth;
}

/* Arb's own Legendre functions are too slow at the corners of our domain, so the values are put
 * together here from two series and the recurrence. Every rounding and every tail is inside the
 * balls, and the precision doubles until they are tight: the choices below decide only the time. */
#include "core/model/check/reference/balls.h"

#include "core/model/check/reference/ball-recurrence.h"
#include "core/model/check/reference/ball-series.h"
#include "core/model/source/equation.h"

#include <math.h>

enum { TIGHT_BITS = 70, SPARE_BITS = 40, MAX_EFFORT = 64 };

/* The functions are even in τ, so this is zero to within (τξ)² < 2^-90. */
static double least_tau(Point point)
{
    return isinf(point.x) ? 0x1p-75 : 0x1p-55;
}

typedef struct {
    Point point; /* with m ≥ 0 and τ > 0 */
    double mu;   /* m − ⌊m⌋, where the recurrence starts */
    int effort;  /* 1, 2, 4, … times the precision that seems enough */
} Attempt;

static slong precision_for(const Attempt *attempt, double lost_bits)
{
    return attempt->effort * (slong)(TIGHT_BITS + SPARE_BITS + lost_bits);
}

/* The terms of the series about 1 grow by about this many bits, at this distance from 1. */
static double series_growth(const Attempt *attempt, double distance)
{
    return M_LOG2E * attempt->point.tau * sqrt(2 * distance);
}

/* The bits that R's two series cancel next to a whole order. */
static double order_loss(const Attempt *attempt)
{
    return attempt->mu == 0 ? 0 : -log2(fmin(attempt->mu, 1 - attempt->mu));
}

/* P(x), or else P(−x) and its derivative in x. */
static void p_inside(BallSolution p, const Attempt *attempt, bool reflected)
{
    const Point point = attempt->point;
    const double to_singularity = reflected ? -point_x_minus_1(point) : point_x_plus_1(point);
    /* P's own series has only positive terms, but slows down toward −1. */
    const bool direct = to_singularity >= fmin(0.5, 50 / point.tau);
    const double lost_bits =
        direct ? 0 : 2.1 * series_growth(attempt, to_singularity) + order_loss(attempt);
    g_auto(BallPoint) at;
    REAL(factor);
    REAL(pi);

    ball_point_init(&at, point, precision_for(attempt, lost_bits));
    if (reflected)
        ball_point_reflect(&at);
    if (direct) {
        ball_series_p(p, &at, point.m);
    } else {
        /* P(x) = (2/π) cosh(πτ) R(−x) */
        ball_point_reflect(&at);
        ball_series_r(p, &at, attempt->mu);
        ball_point_reflect(&at);
        arb_neg(p.slope, p.slope);

        at.precision = precision_for(attempt, 0);
        ball_point_cosh(factor, &at);
        arb_const_pi(pi, at.precision);
        arb_div(factor, factor, pi, at.precision);
        arb_mul_2exp_si(factor, factor, 1);
        ball_solution_mul(p, factor, at.precision);
        ball_recur(p, &at, point.m);
    }
    if (reflected)
        arb_neg(p.slope, p.slope);
}

static void pair_outside(BallSolution p, BallSolution r, const Attempt *attempt)
{
    const Point point = attempt->point;
    const double distance = point_x_minus_1(point);
    /* Once m > τs, P loses a factor of up to (x + 1)/(x − 1) at each step upward. */
    const double losing_steps = fmax(0, point.m - point.tau * equation_s(point));
    const bool near_one = distance < (point.tau < 100 ? 0.25 : 0.1);
    const bool p_by_series = near_one || (distance < 1 && losing_steps > 0);

    /* Balls ignore signs, so their radii outgrow an oscillating solution by up to 1 + √2 a step. */
    double lost_bits = 1.3 * point.m;
    if (near_one)
        lost_bits += series_growth(attempt, distance) + order_loss(attempt);
    if (!p_by_series)
        lost_bits += losing_steps * log2(1 + 2 / distance) + fmax(0, -log2(point.tau));

    g_auto(BallPoint) at;
    ball_point_init(&at, point, precision_for(attempt, lost_bits));
    if (near_one)
        ball_series_r(r, &at, attempt->mu);
    else
        ball_series_large_x(p, r, &at, attempt->mu);
    ball_recur(r, &at, point.m);

    if (p_by_series) {
        g_auto(BallPoint) series_at;
        ball_point_init(&series_at, point,
                        precision_for(attempt, series_growth(attempt, distance)));
        ball_series_p(p, &series_at, point.m);
    } else {
        ball_recur(p, &at, point.m);
    }
}

/* From order m to −m: both are divided by Π, and above 1 R takes the sign (−1)^m. */
static void negate_order(BallSolution p, BallSolution r, const BallPoint *at, double m)
{
    REAL(factor);

    ball_point_product(factor, at, m);
    arb_inv(factor, factor, at->precision);
    ball_solution_mul(p, factor, at->precision);
    if (at->side > 0 && fmod(m, 2) == 1)
        arb_neg(factor, factor);
    ball_solution_mul(r, factor, at->precision);
}

/* DLMF's P is cos(πm) P + (2/π) sin(πm) R above 1, and P(x) + sin(πm)/cosh(πτ) P(−x) below. */
static void convert_to_dlmf(BallSolution p, BallSolution r, const BallPoint *at, double m)
{
    const slong precision = at->precision;
    SOLUTION(own_p);
    REAL(sine);
    REAL(t);

    arb_set_d(t, m);
    arb_sin_cos_pi(sine, t, t, precision);
    if (at->side > 0) {
        ball_solution_mul(p, t, precision);
        arb_const_pi(t, precision);
        arb_div(t, sine, t, precision);
        arb_mul_2exp_si(t, t, 1);
        ball_solution_addmul(p, r, t, precision);
    } else {
        arb_set(own_p.value, p.value);
        arb_set(own_p.slope, p.slope);
        ball_point_cosh(t, at);
        arb_div(t, sine, t, precision);
        ball_solution_addmul(p, r, t, precision);
        ball_solution_addmul(r, own_p, t, precision);
    }
}

static bool has_derivatives_in_angle(Point point, ReferenceForm form)
{
    return form == REFERENCE_AS_EVAL &&
           (point.argument == CONICAL_THETA || point.argument == CONICAL_XI);
}

/* Fills f with four balls, for a point other than x = 1. */
static void evaluate(arb_ptr f, Point point, ConicalConvention convention, ReferenceForm form,
                     int effort)
{
    const BallSolution p = {f + CONICAL_P, f + CONICAL_DP}, r = {f + CONICAL_R, f + CONICAL_DR};
    const double m = fabs(point.m);
    Attempt attempt = {point, m - floor(m), effort};
    attempt.point.m = m;
    attempt.point.tau = fmax(fabs(point.tau), least_tau(point));
    g_auto(BallPoint) at;
    ball_point_init(&at, attempt.point, precision_for(&attempt, 0));

    if (at.side > 0) {
        pair_outside(p, r, &attempt);
    } else {
        p_inside(p, &attempt, false);
        p_inside(r, &attempt, true);
    }
    if (point.m < 0)
        negate_order(p, r, &at, m);
    else if (convention == CONICAL_DLMF)
        convert_to_dlmf(p, r, &at, m);

    if (has_derivatives_in_angle(point, form)) {
        /* dx/dθ = −s and dx/dξ = s */
        REAL(chain);
        arb_sqrt(chain, at.s2, at.precision);
        arb_mul_si(chain, chain, at.side, at.precision);
        arb_mul(p.slope, p.slope, chain, at.precision);
        arb_mul(r.slope, r.slope, chain, at.precision);
    }
}

/* The limits at x = 1, from P^m ≈ Π (|x − 1|/2)^(m/2) / m!. Returns how many of P and its
 * derivative have one. */
static int evaluate_at_one(arb_ptr f, Point point, ConicalConvention convention, ReferenceForm form)
{
    const double m = point.m;
    const bool is_dlmf = convention == CONICAL_DLMF && m > 0;
    arb_ptr slope = f + CONICAL_DP;
    REAL(half_lambda);

    if (is_dlmf && !point_has_whole_order(point))
        return 0;
    arb_set_d(half_lambda, 0.25);
    arb_set_d(slope, point.tau);
    arb_addmul(half_lambda, slope, slope, TIGHT_BITS + SPARE_BITS);
    arb_mul_2exp_si(half_lambda, half_lambda, -1);

    arb_set_si(f + CONICAL_P, m == 0);
    arb_zero(slope);
    if (!has_derivatives_in_angle(point, form)) {
        if (m == 0)
            arb_neg(slope, half_lambda);
        return m == 0 || fabs(m) > 2 ? 2 : 1;
    }
    if (m == -1)
        arb_set_d(slope, 0.5);
    else if (m == 1 && is_dlmf && point.argument == CONICAL_XI)
        arb_neg(slope, half_lambda);
    else if (m == 1)
        arb_set(slope, half_lambda);
    return m == 0 || fabs(m) >= 1 ? 2 : 1;
}

/* Fills f, and returns how many of its four balls, from the first on, are defined and tight. */
static int evaluate_tightly(arb_ptr f, Point point, ConicalConvention convention,
                            ReferenceForm form)
{
    if (!point_in_domain(point) || isnan(equation_scaled_s(point).mantissa))
        return 0;
    if (equation_s(point) == 0)
        return evaluate_at_one(f, point, convention, form);

    const bool has_r = point_is_above_1(point) ? point.m >= 0 || point_has_whole_order(point)
                                               : form == REFERENCE_AS_INSPECT;
    const int n = has_r ? CONICAL_N_FUNCTIONS : CONICAL_R;
    for (int effort = 1; effort <= MAX_EFFORT; effort *= 2) {
        int n_tight = 0;
        evaluate(f, point, convention, form, effort);
        while (n_tight < n && arb_rel_accuracy_bits(f + n_tight) >= TIGHT_BITS)
            n_tight++;
        if (n_tight == n)
            return n;
    }
    return 0;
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

Truth balls_evaluate(Point point, ConicalConvention convention, ReferenceForm form)
{
    /* Arb keeps constants and spare numbers for each thread, until told that the thread is done. */
    static GPrivate has_caches = G_PRIVATE_INIT(free_caches);
    g_private_set(&has_caches, &has_caches);

    arb_ptr f = _arb_vec_init(CONICAL_N_FUNCTIONS);
    const int n = evaluate_tightly(f, point, convention, form);
    Truth truth = {0};

    for (int i = 0; i < n; i++) {
        truth.nearest.f[i] = take_nearest(arb_midref(f + i));
        truth.rest.f[i] = take_nearest(arb_midref(f + i));
    }
    for (int i = n; i < CONICAL_N_FUNCTIONS; i++)
        truth.nearest.f[i].mantissa = NAN;
    _arb_vec_clear(f, CONICAL_N_FUNCTIONS);
    return truth;
}

/* Derivatives are central differences, so no formula for them is shared either. */
#include "tests/core/model/check/reference/legendre.h"

#include "core/model/check/reference/ball.h"
#include "core/model/source/equation.h"
#include "tests/core/model/check/reference/query.h"

#include <math.h>

#ifdef ARB_IN_FLINT
#include <flint/acb_hypgeom.h>
#else
#include <acb_hypgeom.h>
#endif

/* The step is 2^-STEP_BITS of the distance to x = ±1, so that it errs by under 2^-110. */
enum { STEP_BITS = 72, TIGHT_BITS = 80, FIRST_PRECISION = 256 };

static void set_x(arb_t x, const arb_t at, ConicalArgument argument, slong precision)
{
    if (argument == CONICAL_THETA)
        arb_cos(x, at, precision);
    else if (argument == CONICAL_XI)
        arb_cosh(x, at, precision);
    else
        arb_add_si(x, at, (argument == CONICAL_X_MINUS_1) - (argument == CONICAL_X_PLUS_1),
                   ARF_PREC_EXACT);
    /* An exact x is quicker. The difference quotient in x is taken between the same midpoints. */
    mag_zero(arb_radref(x));
}

/* Π = Γ(m + ½ + iτ) Γ(m + ½ − iτ) / (Γ(½ + iτ) Γ(½ − iτ)), with ν + 1 = ½ + iτ. */
static void multiply_by_product(acb_t value, const acb_t degree, const acb_t order, slong precision)
{
    COMPLEX(rising);

    acb_add_ui(rising, degree, 1, precision);
    acb_rising(rising, rising, order, precision);
    acb_mul(value, value, rising, precision);
    acb_conj(rising, rising);
    acb_mul(value, value, rising, precision);
}

/* The definitions of conical.h. Arb's type 0 is Ferrers' function, and type 1 is for x > 1. */
static void solution(arb_t value, ReferenceQuery query, ConicalFunction f, const arb_t x,
                     slong precision)
{
    const bool above_1 = arf_cmp_si(arb_midref(x), 1) > 0;
    COMPLEX(degree);
    COMPLEX(order);
    COMPLEX(z);
    COMPLEX(t);
    COMPLEX(result);

    acb_set_d_d(degree, -0.5, query.point.tau);
    acb_set_d(order, query.point.m);
    acb_set_arb(z, x);
    acb_neg(t, order);
    if (f == CONICAL_R && !above_1)
        acb_neg(z, z);

    if (f == CONICAL_R && above_1) {
        acb_hypgeom_legendre_q(result, degree, order, z, 1, precision);
        acb_exp_pi_i(t, t, precision);
        acb_mul(result, result, t, precision);
    } else if (query.convention == CONICAL_DLMF || query.point.m <= 0) {
        acb_hypgeom_legendre_p(result, degree, order, z, above_1, precision);
    } else {
        acb_hypgeom_legendre_p(result, degree, t, z, above_1, precision);
        multiply_by_product(result, degree, order, precision);
    }
    acb_get_real(value, result);
}

/* The mean and the difference quotient of the solution on either side of the point. */
static void differentiate(arb_t value, arb_t slope, ReferenceQuery query, ConicalFunction f,
                          slong precision)
{
    const Point point = query_point(query);
    const bool is_angle = query.argument == CONICAL_THETA || query.argument == CONICAL_XI;
    const double distance = is_angle ? fmin(equation_s(point), 1)
                                     : fmin(fabs(point_x_minus_1(point)), point_x_plus_1(point));
    /* cos θ takes twice the digits of a tiny θ. */
    const slong x_precision = precision + (is_angle ? -2 * ilogb(distance) : 0);
    REAL(step);
    REAL(at);
    REAL(left_x);
    REAL(right_x);
    REAL(left);

    arb_one(step);
    arb_mul_2exp_si(step, step, ilogb(distance) - STEP_BITS);
    arb_set_d(at, query.point.at);
    arb_sub(at, at, step, ARF_PREC_EXACT);
    set_x(left_x, at, query.argument, x_precision);
    arb_mul_2exp_si(step, step, 1);
    arb_add(at, at, step, ARF_PREC_EXACT);
    set_x(right_x, at, query.argument, x_precision);
    if (query.form == REFERENCE_AS_INSPECT)
        arb_sub(step, right_x, left_x, precision);

    solution(left, query, f, left_x, precision);
    solution(value, query, f, right_x, precision);
    arb_sub(slope, value, left, precision);
    arb_div(slope, slope, step, precision);
    arb_add(value, value, left, precision);
    arb_mul_2exp_si(value, value, -1);
}

/* Replaces the rest of the true value by its distance from the ball. */
static void keep_difference(Truth *truth, int f, arb_t ball)
{
    const ConicalScaled parts[] = {truth->nearest.f[f], truth->rest.f[f]};
    REAL(part);

    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        arb_set_d(part, parts[i].mantissa);
        arb_mul_2exp_si(part, part, parts[i].exponent);
        arb_sub(ball, ball, part, FIRST_PRECISION);
    }
    const slong exponent =
        arf_is_zero(arb_midref(ball)) ? 0 : arf_abs_bound_lt_2exp_si(arb_midref(ball));
    arb_mul_2exp_si(ball, ball, -exponent);
    truth->rest.f[f] = (ConicalScaled){arf_get_d(arb_midref(ball), ARF_RND_UP), (int)exponent};
}

double legendre_disagreement(ReferenceQuery query, int max_precision)
{
    const Point point = query_point(query);
    const bool has_r = point_is_above_1(point) ? point.m >= 0 || point_has_whole_order(point)
                                               : query.form == REFERENCE_AS_INSPECT;
    const int n = has_r ? CONICAL_N_FUNCTIONS : CONICAL_R;
    Truth truth = reference_evaluate(query);

    if (equation_s(point) == 0)
        return 0;
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        if (isfinite(truth.nearest.f[f].mantissa) != (f < n))
            return INFINITY;
    }
    for (int f = CONICAL_P; f < n; f += 2) {
        REAL(value);
        REAL(slope);
        slong precision = FIRST_PRECISION;
        do {
            if (precision > max_precision)
                return NAN;
            differentiate(value, slope, query, f, precision);
            precision *= 2;
        } while (MIN(arb_rel_accuracy_bits(value), arb_rel_accuracy_bits(slope)) < TIGHT_BITS);
        keep_difference(&truth, f, value);
        keep_difference(&truth, f + 1, slope);
    }

    double errors[CONICAL_N_FUNCTIONS], largest = 0;
    reference_compare(query, &truth, &truth.nearest, errors);
    for (int f = 0; f < n; f++)
        largest = fmax(largest, isnan(errors[f]) ? INFINITY : errors[f]);
    return largest;
}

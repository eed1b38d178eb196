/* Each method of the kernel, alone, against Arb: over the range and to the error that its file
 * states. These errors are finer than a double, so nothing is rounded on the way. */
#include "core/conical/kernel/debye.h"
#include "core/conical/kernel/large-x.h"
#include "core/conical/kernel/limit.h"
#include "core/conical/kernel/point.h"
#include "core/conical/kernel/recurrence.h"
#include "core/conical/kernel/series.h"
#include "core/conical/kernel/taylor.h"
#include "core/model/check/reference/reference.h"
#include "core/model/number/scaled.h"
#include "tests/core/conical/places.h"

static int n_trials = 500;
static GRand *randomness;

typedef struct {
    ReferenceQuery query;
    Argument argument;
    Parameters parameters;
    Values values;
} Trial;

static Trial trial_at(ConicalPoint point, ConicalArgument kind)
{
    Trial trial = {.query = {point, kind}, .values = values_undefined()};
    argument_init(&trial.argument, point.at, kind);
    parameters_init(&trial.parameters, point.m, point.tau);
    return trial;
}

/* A point of the region, at a real order from `least_m` up. */
static ConicalPoint draw_point(int region, int least_m)
{
    const Place place = regions[region].draw(randomness);
    const double m = MAX(abs(place.m), least_m) + draw_fraction(randomness);
    return (ConicalPoint){place.x, fmin(fabs(m), CONICAL_MAX_M), place.tau};
}

static Truth split(const Values *values)
{
    Truth parts;
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        const Dd value = dd_sum(values->f[f].value.hi, values->f[f].value.lo);
        parts.nearest.f[f] = to_scaled(value.hi, values->f[f].exponent);
        parts.rest.f[f] = to_scaled(value.lo, values->f[f].exponent);
    }
    return parts;
}

static void assert_agrees(const Trial *trial, Truth truth, double bound)
{
    const Truth computed = split(&trial->values);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
        truth.rest.f[f] = scaled_sub(truth.rest.f[f], computed.rest.f[f]);
    double errors[CONICAL_N_FUNCTIONS];
    reference_compare(trial->query, &truth, &computed.nearest, errors);
    for (int f = 0; f < (trial->argument.side > 0 ? CONICAL_N_FUNCTIONS : CONICAL_R); f++)
        assert_within_at(trial->query.point, errors[f], bound);
}

static void assert_true_to(const Trial *trial, double bound)
{
    assert_agrees(trial, reference_evaluate(trial->query), bound);
}

/* From orders μ and μ + 1 to the values at the trial's order. */
static void finish(Trial *trial, Orders p, Orders r)
{
    const Argument *argument = &trial->argument;
    recurrence_run(argument, &trial->parameters, &p, argument->side > 0 ? &r : NULL);
    differentiate(&trial->values.f[CONICAL_P], p, argument, trial->parameters.m);
    differentiate(&trial->values.f[CONICAL_R], r, argument, trial->parameters.m);
}

static Trial by_series(ConicalPoint point)
{
    Trial trial = trial_at(point, CONICAL_X);
    Orders p, r = {0};
    if (point.at < -0.3)
        p = series_near_minus_one(&trial.argument, &trial.parameters);
    else
        series_near_one(&trial.argument, &trial.parameters, &p, point.at > 1 ? &r : NULL);
    finish(&trial, p, r);
    return trial;
}

static Trial by_large_x(ConicalPoint point)
{
    Trial trial = trial_at(point, CONICAL_X);
    Orders p, r = {0};
    if (point.at < 1)
        p = large_x_inside(&trial.argument, &trial.parameters);
    else
        large_x_outside(&trial.argument, &trial.parameters, &p, &r);
    finish(&trial, p, r);
    return trial;
}

/* The least order that has a random fraction: μ, or 1 + μ if μ is negative. */
static double draw_low_order(void)
{
    const double mu = draw_fraction(randomness);
    return mu < 0 ? 1 + mu : mu;
}

/* A point of low order between `centre` and centre + width, whose y (see chooser.c) is in the given
 * range, and often at its first end. */
static ConicalPoint draw_by_y(double centre, double width, double first_y, double last_y)
{
    for (;;) {
        const double share = g_rand_boolean(randomness) ? draw_log(randomness, 1e-15, 1)
                                                        : draw_even(randomness, 1e-15, 1);
        const double x = centre + width * share;
        const double y = g_rand_boolean(randomness)
                             ? first_y
                             : draw_log(randomness, fmin(first_y, last_y), fmax(first_y, last_y));
        const double tau = y / (centre < 0 ? acos(-x) : sqrt(2 * fabs(x - 1)));
        if (tau <= CONICAL_MAX_TAU)
            return (ConicalPoint){x, draw_low_order(), tau};
    }
}

static void test_series(void)
{
    for (int i = 0; i < n_trials; i++) {
        Trial trial = by_series(draw_by_y(1, i % 2 ? 0.4 : -1.3, 23, 1e-9));
        assert_true_to(&trial, trial.parameters.mu == 0 ? 0x1p-59 : 0x1p-58);
        trial = by_series(draw_by_y(-1, 0.7, 15.5, 1e-9));
        assert_true_to(&trial, 0x1p-54);
    }
}

static void test_large_x(void)
{
    for (int i = 0; i < n_trials; i++) {
        const Place any = regions[i % 2 ? REGION_EDGES : REGION_WIDE_OUTSIDE].draw(randomness);
        Trial trial = by_large_x((ConicalPoint){fmax(any.x, 1.4), draw_low_order(), any.tau});
        assert_true_to(&trial, 0x1p-57);
        trial = by_large_x(draw_by_y(1, i % 2 ? 0.4 : -1.3, 23, 1600));
        assert_true_to(&trial, 0x1p-57);
        trial = by_large_x(draw_by_y(-1, 0.7, 15.5, 1200));
        assert_true_to(&trial, 0x1p-54);
    }
}

static void test_large_x_directly(void)
{
    for (int i = 0; i < n_trials; i++) {
        ConicalPoint point = draw_point(i % 2 ? REGION_EDGES : REGION_WIDE_OUTSIDE, 1);
        point.at = fmax(point.at, 32 * point.m);
        Trial trial = trial_at(point, CONICAL_X);
        large_x_directly(&trial.values, &trial.argument, &trial.parameters);
        assert_true_to(&trial, 0x1p-57);
    }
}

static void test_series_meet(void)
{
    for (int i = 0; i < n_trials; i++) {
        const ConicalPoint point = i % 2 ? (ConicalPoint){draw_even(randomness, 1.3, 1.8),
                                                          draw_low_order(), 10.0 * i / n_trials}
                                         : draw_by_y(1, i % 4 ? 0.4 : -1.3, 23, 26);
        const Trial series = by_series(point), large_x = by_large_x(point);
        assert_agrees(&series, split(&large_x.values), 0x1p-57);
    }
}

static void test_limit(void)
{
    for (int i = 0; i < n_trials; i++) {
        const ConicalArgument kinds[] = {CONICAL_THETA, CONICAL_XI, CONICAL_X_PLUS_1};
        const double greatest = kinds[i % 3] == CONICAL_X_PLUS_1 ? 0x1.fp-130 : 0x1.fp-65;
        ConicalPoint point = draw_point(REGION_EDGES, 0);
        point.at = i % 2 ? greatest : draw_log(randomness, DBL_TRUE_MIN, greatest);
        Trial trial = trial_at(point, kinds[i % 3]);
        limit_evaluate(&trial.values, &trial.argument, &trial.parameters);
        assert_true_to(&trial, 0x1p-59);
    }
}

/* Orders μ and μ + 1 from Arb, for μ ≥ 0 such that μ + 1 is a double. */
static Orders true_start(const Trial *trial, ConicalFunction f)
{
    Dd order[2];
    int exponent = 0;
    for (int k = 0; k < 2; k++) {
        ReferenceQuery query = trial->query;
        query.point.m = trial->parameters.mu + k;
        const Truth truth = reference_evaluate(query);
        const ConicalScaled hi = truth.nearest.f[f], lo = truth.rest.f[f];
        exponent = k == 0 ? hi.exponent : exponent;
        order[k] = (Dd){ldexp(hi.mantissa, hi.exponent - exponent),
                        ldexp(lo.mantissa, lo.exponent - exponent)};
    }
    return (Orders){order[0], order[1], exponent};
}

static void test_recurrence(void)
{
    for (int i = 0; i < n_trials; i++) {
        Trial trial = trial_at(draw_point(i % N_REGIONS, 1), CONICAL_X);
        if (trial.parameters.mu < 0)
            continue;
        finish(&trial, true_start(&trial, CONICAL_P), true_start(&trial, CONICAL_R));
        assert_true_to(&trial, 0x1p-57);
    }
}

static void test_debye(void)
{
    for (int n = 0; n < n_trials;) {
        const ConicalPoint point =
            draw_point(g_rand_int_range(randomness, REGION_WIDE_OUTSIDE, N_REGIONS), 128);
        Trial trial = trial_at(point, CONICAL_X);
        const bool oscillating = fabs(point.tau) * trial.argument.s.hi > point.m;
        if (point.at > 1 && ((oscillating && fabs(point.tau) < 20) ||
                             !(debye_distance(&trial.argument, &trial.parameters) >= 50)))
            continue;
        debye_evaluate(&trial.values, &trial.argument, &trial.parameters);
        assert_true_to(&trial, 0x1p-55);
        n++;
    }
}

/* At the ends of a patch's reach, in x and in an angle. */
static void test_taylor(void)
{
    for (int i = 0; i < n_trials; i++) {
        ConicalPoint point = draw_point(i % N_REGIONS, 0);
        const ConicalArgument kind = i % 4 < 2      ? CONICAL_X
                                     : point.at > 1 ? CONICAL_XI
                                                    : CONICAL_THETA;
        if (kind != CONICAL_X)
            point.at = point.at > 1 ? fmin(acosh(point.at), 700) : acos(point.at);
        Trial trial = trial_at(point, kind);
        const double centre = point.at, reach = patch_reach(centre, kind, &trial.parameters);
        Patch patch;
        point_evaluate(&trial.values, &trial.argument, &trial.parameters, (Wanted){true, true});
        patch_init(&patch, centre, kind, reach, &trial.argument, &trial.values, &trial.parameters);
        trial.query.form = REFERENCE_AS_EVAL;
        if (kind != CONICAL_X)
            patch_differentiate_in_angle(&patch, &trial.argument);

        double at = centre + (i % 2 ? reach : -reach);
        while (fabs(at - centre) > reach)
            at = nextafter(at, centre);
        const Lanes values = patch_evaluate(&patch, at);
        for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
            trial.values.f[f] = (Wide){dd(values[f]), patch.exponent[f]};
        trial.query.point.at = at;
        assert_true_to(&trial, 3e-16);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    if (can_run_path(PATH_NAME)) {
        g_test_add_func("/methods/series/" PATH_NAME, test_series);
        g_test_add_func("/methods/large-x/" PATH_NAME, test_large_x);
        g_test_add_func("/methods/large-x-directly/" PATH_NAME, test_large_x_directly);
        g_test_add_func("/methods/series-meet/" PATH_NAME, test_series_meet);
        g_test_add_func("/methods/limit/" PATH_NAME, test_limit);
        g_test_add_func("/methods/recurrence/" PATH_NAME, test_recurrence);
        g_test_add_func("/methods/debye/" PATH_NAME, test_debye);
        g_test_add_func("/methods/taylor/" PATH_NAME, test_taylor);
    }
    n_trials *= g_test_thorough() ? 20 : 1;
    randomness = g_rand_new_with_seed(1);
    const int status = g_test_run();
    g_rand_free(randomness);
    return status;
}

/* Each method of the kernel, alone, against Arb: over the range and to the error that its file
 * states. These errors are finer than a double, so nothing is rounded on the way. */
#include "core/conical/kernel/debye.h"
#include "core/conical/kernel/large-x.h"
#include "core/conical/kernel/point.h"
#include "core/conical/kernel/recurrence.h"
#include "core/conical/kernel/series.h"
#include "core/conical/kernel/taylor.h"
#include "core/model/check/reference/reference.h"
#include "core/model/number/scaled.h"
#include "tests/core/conical/places.h"

enum { N_TRIALS = 1000 };

static GRand *randomness;

typedef struct {
    Place at;
    Argument argument;
    Parameters parameters;
    Values point;
} Trial;

static void trial_init(Trial *trial, Place at)
{
    trial->at = at;
    argument_init(&trial->argument, at.x, CONICAL_X);
    parameters_init(&trial->parameters, at.m, at.tau);
    trial->point = values_undefined();
}

static Truth split(const Values *point)
{
    Truth parts;
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        const Dd value = dd_sum(point->f[f].value.hi, point->f[f].value.lo);
        parts.nearest.f[f] = to_scaled(value.hi, point->f[f].exponent);
        parts.rest.f[f] = to_scaled(value.lo, point->f[f].exponent);
    }
    return parts;
}

static void assert_agrees(Place at, const Values *point, Truth truth, double bound)
{
    const Truth computed = split(point);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
        truth.rest.f[f] = scaled_sub(truth.rest.f[f], computed.rest.f[f]);
    double errors[CONICAL_N_FUNCTIONS];
    reference_measure(at.x, at.m, at.tau, &truth, &computed.nearest, errors);
    for (int f = 0; f < (at.x > 1 ? CONICAL_N_FUNCTIONS : CONICAL_R); f++)
        assert_within(at, errors[f], bound);
}

static void assert_true_to(const Trial *trial, double bound)
{
    const Place at = trial->at;
    assert_agrees(at, &trial->point, reference_truth(at.x, at.m, at.tau), bound);
}

static void take_orders(Trial *trial, Orders p, Orders r)
{
    differentiate(&trial->point.f[CONICAL_P], p, &trial->argument, trial->at.m);
    differentiate(&trial->point.f[CONICAL_R], r, &trial->argument, trial->at.m);
}

static Trial by_series(Place at)
{
    Trial trial;
    trial_init(&trial, at);
    Orders p, r = {0};
    if (at.x < -0.3)
        p = series_near_minus_one(&trial.argument, &trial.parameters);
    else
        series_near_one(&trial.argument, &trial.parameters, &p, at.x > 1 ? &r : NULL);
    take_orders(&trial, p, r);
    return trial;
}

static Trial by_large_x(Place at)
{
    Trial trial;
    trial_init(&trial, at);
    Orders p, r = {0};
    if (at.x < 1)
        p = large_x_inside(&trial.argument, &trial.parameters);
    else
        large_x_outside(&trial.argument, &trial.parameters, &p, &r);
    take_orders(&trial, p, r);
    return trial;
}

/* A point of order 0 between `centre` and centre + width, whose y (see chooser.c) is in the given
 * range, and often at its first end. */
static Place draw_by_y(double centre, double width, double first_y, double last_y)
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
            return (Place){x, 0, tau};
    }
}

static void test_series(void)
{
    for (int i = 0; i < N_TRIALS; i++) {
        Trial trial = by_series(draw_by_y(1, i % 2 ? 0.4 : -1.3, 23, 1e-9));
        assert_true_to(&trial, 0x1p-59);
        trial = by_series(draw_by_y(-1, 0.7, 15.5, 1e-9));
        assert_true_to(&trial, 0x1p-54);
    }
}

static void test_large_x(void)
{
    for (int i = 0; i < N_TRIALS; i++) {
        const Place any = regions[i % 2 ? REGION_EDGES : REGION_WIDE_OUTSIDE].draw(randomness);
        Trial trial = by_large_x((Place){fmax(any.x, 1.4), 0, any.tau});
        assert_true_to(&trial, 0x1p-57);
        trial = by_large_x(draw_by_y(1, i % 2 ? 0.4 : -1.3, 23, 1600));
        assert_true_to(&trial, 0x1p-57);
        trial = by_large_x(draw_by_y(-1, 0.7, 15.5, 1200));
        assert_true_to(&trial, 0x1p-54);
    }
}

static void test_large_x_directly(void)
{
    for (int i = 0; i < N_TRIALS; i++) {
        Place at = regions[i % 2 ? REGION_EDGES : REGION_WIDE_OUTSIDE].draw(randomness);
        at.m = MAX(abs(at.m), 1);
        at.x = fmax(at.x, 32 * at.m);
        Trial trial;
        trial_init(&trial, at);
        large_x_directly(&trial.point, &trial.argument, &trial.parameters);
        assert_true_to(&trial, 0x1p-57);
    }
}

static void test_series_meet(void)
{
    for (int i = 0; i < N_TRIALS; i++) {
        const Place at = i % 2 ? (Place){draw_even(randomness, 1.3, 1.8), 0, i / 100.0}
                               : draw_by_y(1, i % 4 ? 0.4 : -1.3, 23, 26);
        const Trial series = by_series(at), large_x = by_large_x(at);
        assert_agrees(at, &series.point, split(&large_x.point), 0x1p-57);
    }
}

/* Orders 0 and 1 from Arb. */
static Orders true_start(Place at, ConicalFunction f)
{
    Dd order[2];
    int exponent = 0;
    for (int m = 0; m < 2; m++) {
        const Truth truth = reference_truth(at.x, m, at.tau);
        const ConicalScaled hi = truth.nearest.f[f], lo = truth.rest.f[f];
        exponent = m == 0 ? hi.exponent : exponent;
        order[m] = (Dd){ldexp(hi.mantissa, hi.exponent - exponent),
                        ldexp(lo.mantissa, lo.exponent - exponent)};
    }
    return (Orders){order[0], order[1], exponent};
}

static void test_recurrence(void)
{
    for (int i = 0; i < N_TRIALS; i++) {
        Place at = regions[i % N_REGIONS].draw(randomness);
        at.m = abs(at.m);
        Trial trial;
        trial_init(&trial, at);
        Orders p = true_start(at, CONICAL_P), r = true_start(at, CONICAL_R);
        recurrence_run(&trial.argument, &trial.parameters, &p, at.x > 1 ? &r : NULL);
        take_orders(&trial, p, r);
        assert_true_to(&trial, 0x1p-57);
    }
}

static void test_debye(void)
{
    for (int n = 0; n < N_TRIALS;) {
        Place at =
            regions[g_rand_int_range(randomness, REGION_WIDE_OUTSIDE, N_REGIONS)].draw(randomness);
        at.m = MAX(abs(at.m), 128);
        Trial trial;
        trial_init(&trial, at);
        const bool oscillating = fabs(at.tau) * trial.argument.s.hi > at.m;
        if (at.x > 1 && ((oscillating && fabs(at.tau) < 20) ||
                         !(debye_distance(&trial.argument, &trial.parameters) >= 50)))
            continue;
        debye_evaluate(&trial.point, &trial.argument, &trial.parameters);
        assert_true_to(&trial, 0x1p-55);
        n++;
    }
}

static void test_taylor(void)
{
    for (int i = 0; i < N_TRIALS; i++) {
        Trial trial;
        trial_init(&trial, regions[i % N_REGIONS].draw(randomness));
        const double centre = trial.at.x, reach = patch_reach(centre, CONICAL_X, &trial.parameters);
        Patch patch;
        trial.parameters.negative = false;
        trial.at.m = abs(trial.at.m);
        point_evaluate(&trial.point, &trial.argument, &trial.parameters, (Wanted){true, true});
        patch_init(&patch, centre, CONICAL_X, reach, &trial.argument, &trial.point,
                   &trial.parameters);

        trial.at.x = centre + (i % 2 ? reach : -reach);
        while (fabs(trial.at.x - centre) > reach)
            trial.at.x = nextafter(trial.at.x, centre);
        const Lanes values = patch_evaluate(&patch, trial.at.x);
        for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
            trial.point.f[f] = (Wide){dd(values[f]), patch.exponent[f]};
        assert_true_to(&trial, 3e-16);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    if (can_run_path(PATH_NAME)) {
        g_test_add_func("/methods/series/" PATH_NAME, test_series);
        g_test_add_func("/methods/large-x/" PATH_NAME, test_large_x);
        g_test_add_func("/methods/large-x-directly/" PATH_NAME, test_large_x_directly);
        g_test_add_func("/methods/series-meet/" PATH_NAME, test_series_meet);
        g_test_add_func("/methods/recurrence/" PATH_NAME, test_recurrence);
        g_test_add_func("/methods/debye/" PATH_NAME, test_debye);
        g_test_add_func("/methods/taylor/" PATH_NAME, test_taylor);
    }
    randomness = g_rand_new_with_seed(1);
    const int status = g_test_run();
    g_rand_free(randomness);
    return status;
}

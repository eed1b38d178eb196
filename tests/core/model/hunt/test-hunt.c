/* Faults are planted at seeded places; -m thorough plants ten times as many. A hunt here has the
 * points of a two-second one and no time limit, so that a loaded machine gives the same result. */
#include "core/model/error.h"
#include "core/model/hunt/hunt.h"
#include "core/model/number/number.h"
#include "tests/planted.h"
#include "tests/scratch.h"

#include <math.h>

static const HuntPlan PLAN = {
    .region = {{1, 100}, {0, 40}, {0, 100}},
    .tolerance = 1e-12,
    .seed = 1,
    .seconds = 1e6,
    .points = 20000,
};

static guint32 n_seeds(void)
{
    return g_test_thorough() ? 20 : 2;
}

static Hunt *hunt_source(Source source, HuntPlan plan)
{
    g_autoptr(GError) error = NULL;
    Hunt *hunt = hunt_run(source, &plan, NULL, &error);

    g_assert_no_error(error);
    return hunt;
}

static Hunt *hunt_planted(const char *arguments, HuntPlan plan)
{
    g_test_message("planted %s", arguments);
    g_autoptr(Program) program = planted_program(arguments);
    return hunt_source((Source){.program = program}, plan);
}

static char *fault_in(const char *fault, Region region)
{
    return g_strjoin(" ", fault, number_format(region.x.from).text, number_format(region.x.to).text,
                     number_format(region.m.from).text, number_format(region.m.to).text,
                     number_format(region.tau.from).text, number_format(region.tau.to).text, NULL);
}

static Range part_of(GRand *random, Range range, double share)
{
    const double width = share * (range.to - range.from);
    const double from = g_rand_double_range(random, range.from, range.to - width);
    return (Range){from, from + width};
}

static void assert_only_spot(const Hunt *hunt, Region region, Trouble trouble)
{
    g_assert_false(hunt_is_clean(hunt));
    g_assert_cmpint(hunt->n_spots, ==, 1);
    g_assert_cmpint(hunt->spots[0].trouble, ==, trouble);
    g_assert_true(region_contains(&region, hunt->spots[0].point));
}

static void assert_finds_error(Region region, HuntPlan plan)
{
    g_autofree char *fault = fault_in("1e-9", region);
    g_autoptr(Hunt) hunt = hunt_planted(fault, plan);

    assert_only_spot(hunt, region, TROUBLE_WRONG);
    g_assert_cmpfloat(hunt->spots[0].error, <, 1.01e-9);
    g_assert_cmpfloat(hunt->spots[0].error, >, 0.99e-9);
}

/* In doubles, and so with overflow and underflow at the high orders. */
static void test_right_program(void)
{
    HuntPlan plan = PLAN;

    plan.region = (Region){{-1, 100}, {-100, 100}, {0, 100}};
    g_autoptr(Hunt) hunt = hunt_planted("--all --dlmf", plan);
    g_assert_true(hunt_is_clean(hunt));
    g_assert_cmpuint(hunt->tried, ==, plan.points);
    g_assert_cmpuint(hunt->judged, >, plan.points / 2);
}

static void test_thousandth(void)
{
    for (guint32 seed = 0; seed < n_seeds(); seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        const Region cube = {part_of(random, PLAN.region.x, 0.1),
                             part_of(random, PLAN.region.m, 0.1),
                             part_of(random, PLAN.region.tau, 0.1)};
        const Region slab = {part_of(random, PLAN.region.x, 0.001), PLAN.region.m, PLAN.region.tau};

        assert_finds_error(seed % 2 ? cube : slab, PLAN);
    }
}

static void test_special_places(void)
{
    const Region all = PLAN.region;
    const Region places[] = {
        {{1 + 1e-12, 1 + 1e-11}, all.m, all.tau},
        {all.x, all.m, {0, 0}},
        {{20, 20}, all.m, all.tau},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(places); i++)
        assert_finds_error(places[i], PLAN);
}

static void test_ridge(void)
{
    for (guint32 seed = 0; seed < n_seeds(); seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        const Region top = {part_of(random, PLAN.region.x, 1e-8), PLAN.region.m, PLAN.region.tau};
        g_autofree char *fault = fault_in("ridge", top);
        g_autoptr(Hunt) hunt = hunt_planted(fault, PLAN);

        assert_only_spot(hunt, top, TROUBLE_WRONG);
        g_assert_cmpfloat(hunt->spots[0].error, >, 0.99e-3);
    }
}

static void test_crash_and_error(void)
{
    const Region corner = {{95, 100}, {38, 40}, {0, 5}}, other = {{30, 45}, {5, 10}, {50, 65}};
    g_autofree char *crash = fault_in("crash", corner), *wrong = fault_in("1e-9", other);
    g_autofree char *both = g_strjoin(" ", crash, wrong, NULL);
    g_autoptr(Hunt) hunt = hunt_planted(both, PLAN);

    g_assert_cmpint(hunt->n_spots, ==, 2);
    g_assert_true(region_contains(&corner, hunt->spots[0].point));
    g_assert_true(region_contains(&other, hunt->spots[1].point));

    g_autofree char *words = hunt_describe_error(hunt, &hunt->spots[0]);
    assert_contains(words, "crashed (Segmentation fault) at x = ");
}

/* A tenth of the scout's points have τ = 0. Each would cost several starts. */
static void test_keeps_out_of_crashes(void)
{
    const Region plane = {PLAN.region.x, PLAN.region.m, {0, 0}},
                 beside = {{30, 60}, {5, 20}, {1, 5}};
    g_autofree char *crash = fault_in("crash", plane), *wrong = fault_in("1e-9", beside);
    g_autofree char *both = g_strjoin(" ", crash, wrong, NULL);
    g_autoptr(Hunt) hunt = hunt_planted(both, PLAN);

    g_assert_cmpint(hunt->n_spots, ==, 2);
    g_assert_cmpuint(hunt->spots[0].failures, <, 20);
    g_assert_true(region_contains(&beside, hunt->spots[1].point));
}

static void test_real_orders(void)
{
    HuntPlan plan = PLAN;
    const Region between_orders = {PLAN.region.x, {7.2, 7.4}, PLAN.region.tau};
    g_autofree char *fault = fault_in("1e-9", between_orders);

    plan.points = 4000;
    g_autoptr(Hunt) whole = hunt_planted(fault, plan);
    g_assert_true(hunt_is_clean(whole));
    plan.real_orders = true;
    assert_finds_error(between_orders, plan);
}

/* The series cancels as τ arccosh x grows, and is right where that is small. */
static void test_paper_method(void)
{
    const Source series = {.method = {CONICAL_SERIES}};
    HuntPlan plan = PLAN;

    plan.points = 3000;
    plan.region = (Region){{1, 1.05}, {0, 0}, {0, 100}};
    g_autoptr(Hunt) wide = hunt_source(series, plan);
    g_assert_cmpfloat(wide->spots[0].error, >, 1e-5);
    g_assert_cmpfloat(wide->spots[0].point.tau * acosh(wide->spots[0].point.x), >, 28);

    plan.region.tau.to = 5;
    g_autoptr(Hunt) narrow = hunt_source(series, plan);
    g_assert_true(hunt_is_clean(narrow));
}

static bool same_result(const Hunt *a, const Hunt *b)
{
    return a->judged == b->judged && a->n_spots == b->n_spots &&
           a->spots[0].point.x == b->spots[0].point.x && a->spots[0].error == b->spots[0].error &&
           a->spots[0].failures == b->spots[0].failures;
}

/* Wherever the clock stops a hunt, its count of points repeats it. */
static void test_repeatable(void)
{
    const char *faults = "ridge 7 7.001 0 40 0 100 crash 90 100 0 5 0 10";
    HuntPlan plan = PLAN;

    plan.points = 100000000;
    plan.seconds = 0.3;
    g_autoptr(Hunt) cut_short = hunt_planted(faults, plan);
    g_assert_true(cut_short->out_of_time);

    plan.points = cut_short->tried;
    plan.seconds = PLAN.seconds;
    g_autoptr(Hunt) again = hunt_planted(faults, plan);
    g_assert_true(same_result(cut_short, again));

    plan.points = 500;
    g_autoptr(Hunt) first = hunt_planted("", plan);
    plan.seed++;
    g_autoptr(Hunt) second = hunt_planted("", plan);
    g_assert_cmpuint(first->tried, ==, second->tried);
    g_assert_false(same_result(first, second));
}

static void test_refusals(void)
{
    const Source series = {.method = {CONICAL_SERIES}};
    const Region regions[] = {
        {{3, 2}, {0, 1}, {0, 1}},
        {{2, 3}, {0, 1001}, {0, 1}},
        {{2, 3}, {0, 1.5}, {0, 1}},
        {{-0.5, 0.5}, {0, 1}, {0, 1}},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(regions); i++) {
        g_autoptr(GError) error = NULL;
        HuntPlan plan = PLAN;

        plan.region = regions[i];
        g_assert_null(hunt_run(series, &plan, NULL, &error));
        g_assert_error(error, INPUT_ERROR, 0);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hunt/right-program", test_right_program);
    g_test_add_func("/hunt/thousandth", test_thousandth);
    g_test_add_func("/hunt/special-places", test_special_places);
    g_test_add_func("/hunt/ridge", test_ridge);
    g_test_add_func("/hunt/crash-and-error", test_crash_and_error);
    g_test_add_func("/hunt/keeps-out-of-crashes", test_keeps_out_of_crashes);
    g_test_add_func("/hunt/paper-method", test_paper_method);
    g_test_add_func("/hunt/repeatable", test_repeatable);
    g_test_add_func("/hunt/refusals", test_refusals);
    g_test_add_func("/hunt/real-orders", test_real_orders);
    return g_test_run();
}

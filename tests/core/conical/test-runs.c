/* Curves, sweeps over τ and ladders, for every argument, convention and kind of order. Each point
 * of a run is compared with the same point alone, and the one that differs most with the reference.
 * With `-m thorough --verbose`, it takes many more runs and reports the largest errors. */
#include "core/conical/path.h"
#include "core/model/number/scaled.h"
#include "tests/core/conical/places.h"
#include "tests/core/model/check/reference/queries.h"

#include <math.h>

enum { N_POINTS = 300 };

/* The run's error, and the rounding of the single point. */
static const double BOUND = 4e-16, BOUND_AGAINST_SINGLE = 5e-16;

typedef struct {
    ReferenceQuery query; /* of the first point */
    ConicalPoint points[N_POINTS];
    ConicalValues values[N_POINTS];
    double residuals[N_POINTS];
    ConicalStatus status;
} Run;

typedef void (*Fill)(GRand *random, Run *run);

static const ConicalPath *path;

static void evaluate(Run *run, size_t n)
{
    const ReferenceQuery query = run->query;
    run->status = CONICAL_OK;
    if (query.form == REFERENCE_AS_INSPECT)
        path->inspect(run->points, n, query.argument, query.convention, run->values,
                      run->residuals);
    else
        run->status = path->eval(run->points, n, query.argument, query.convention,
                                 &(ConicalOutputs){.all = run->values});
}

static void assert_at(ReferenceQuery query, double error, double bound)
{
    if (!(error <= bound) && !g_test_failed()) {
        g_autofree char *where = query_describe(query);
        g_test_fail_printf("%.3g is beyond %.3g at %s", error, bound, where);
    }
}

/* The largest of the four errors. It is infinite if only one side has a value. */
static double largest_error(ReferenceQuery query, const Truth *truth, const ConicalValues *values)
{
    double errors[CONICAL_N_FUNCTIONS], largest = 0;
    reference_compare(query, truth, values, errors);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        if (isnan(truth->nearest.f[f].mantissa) != isnan(values->f[f].mantissa))
            return INFINITY;
        largest = fmax(largest, errors[f]);
    }
    return largest;
}

/* With a small τ, the two products in the Wronskian cancel by up to ln x. */
static double residual_bound(ReferenceQuery query)
{
    const double at = query.point.at;
    const double log_x = query.argument == CONICAL_XI ? at : log(fmax(at, 1));
    return 1e-15 * (1 + fmin(log_x, 1 / fabs(query.point.tau)));
}

/* The plain form is the scaled one in doubles, whichever outputs are asked for. */
static void check_plain(const Run *run, unsigned mask)
{
    double plain[CONICAL_N_FUNCTIONS][N_POINTS];
    ConicalOutputs outputs = {0};
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
        outputs.plain[f] = mask >> f & 1 ? plain[f] : NULL;
    path->eval(run->points, N_POINTS, run->query.argument, run->query.convention, &outputs);

    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        for (size_t i = 0; outputs.plain[f] && i < N_POINTS; i++) {
            const double expected = scaled_to_double(run->values[i].f[f]);
            if (plain[f][i] != expected && !(isnan(plain[f][i]) && isnan(expected)))
                assert_at((ReferenceQuery){run->points[i], run->query.argument}, INFINITY, 0);
        }
    }
}

/* Returns the true error of the point that differs most from the same point alone. */
static double check_run(GRand *random, Run *run)
{
    static Run single;
    evaluate(run, N_POINTS);
    ConicalStatus status = CONICAL_OK;
    size_t worst = 0;
    double largest = 0;
    for (size_t i = 0; i < N_POINTS; i++) {
        single.query = run->query;
        single.query.point = single.points[0] = run->points[i];
        evaluate(&single, 1);
        status = MAX(status, single.status);
        const double difference =
            largest_error(single.query, &(Truth){.nearest = single.values[0]}, &run->values[i]);
        assert_at(single.query, difference, BOUND_AGAINST_SINGLE);
        if (run->query.form == REFERENCE_AS_INSPECT && !isnan(single.residuals[0]))
            assert_at(single.query, run->residuals[i], residual_bound(single.query));
        if (difference > largest) {
            largest = difference;
            worst = i;
        }
    }
    g_assert_cmpint(run->status, ==, status);
    if (run->query.form == REFERENCE_AS_EVAL)
        check_plain(run, g_rand_int(random));

    single.query.point = run->points[worst];
    if (!query_in_domain(single.query) || (g_test_thorough() && largest < 2.2e-16))
        return 0;
    const Truth truth = reference_evaluate(single.query);
    const double error = largest_error(single.query, &truth, &run->values[worst]);
    assert_at(single.query, error, BOUND);
    return error;
}

static void check_runs(gconstpointer data, Fill fill)
{
    static Run run;
    path = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(g_test_thorough() ? g_test_rand_int() : 1);
    double largest = 0;
    for (int i = 0; i < (g_test_thorough() ? 5000 : 200); i++) {
        run.query = query_draw(random);
        for (size_t k = 0; k < N_POINTS; k++)
            run.points[k] = run.query.point;
        fill(random, &run);
        const double error = check_run(random, &run);
        if (error > largest) {
            g_autofree char *where = query_describe(run.query);
            g_test_message("%.3g in a run from %s", error, where);
            largest = error;
        }
    }
}

static double draw_step(GRand *random, double least, double greatest)
{
    return draw_log(random, least, greatest) * (g_rand_boolean(random) ? 1 : -1);
}

/* Steps are uneven, and a run may leave the domain. */
static void fill_curve(GRand *random, Run *run)
{
    const double length = query_length(run->query);
    const double step = draw_step(random, 1e-3, 1) * (length > 0 ? fmin(length, 1e300) : 1e-3);
    for (size_t i = 1; i < N_POINTS; i++)
        run->points[i].at = run->points[i - 1].at + step * draw_even(random, 0, 1);
}

static void fill_sweep(GRand *random, Run *run)
{
    const double step =
        draw_step(random, 1e-3, 0.03) * draw_log(random, 0.1, 1 + fabs(run->points->tau));
    for (size_t i = 1; i < N_POINTS; i++)
        run->points[i].tau = run->points[i - 1].tau + step * draw_even(random, 0, 1);
}

static void fill_ladder(GRand *random, Run *run)
{
    const double step = g_rand_boolean(random) ? 1 : -1;
    for (size_t i = 1; i < N_POINTS; i++)
        run->points[i].m = run->points[i - 1].m + step;
}

/* Short runs of every kind, with numbers outside the domain among them. */
static void fill_mixed(GRand *random, Run *run)
{
    const double intruders[] = {NAN, INFINITY, -INFINITY, -2, 0, 1};
    ConicalPoint point = run->query.point;
    int kind = 0;
    for (size_t i = 1; i < N_POINTS; i++) {
        if (g_rand_int_range(random, 0, 3) == 0)
            kind = g_rand_int_range(random, 0, 4);
        point.at *= kind == 0 ? 0.999 : 1;
        point.m += kind == 1;
        point.tau += kind == 2 ? 0.01 : 0;
        run->points[i] = point;

        double *const members[] = {&run->points[i].at, &run->points[i].m, &run->points[i].tau};
        const size_t pick = g_rand_int_range(random, 0, 100);
        if (pick < 3 * G_N_ELEMENTS(intruders))
            *members[pick % 3] = intruders[pick / 3];
    }
}

static void test_curves(gconstpointer data)
{
    check_runs(data, fill_curve);
}

static void test_sweeps(gconstpointer data)
{
    check_runs(data, fill_sweep);
}

static void test_ladders(gconstpointer data)
{
    check_runs(data, fill_ladder);
}

static void test_mixed(gconstpointer data)
{
    check_runs(data, fill_mixed);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    add_for_each_path("runs/curves", test_curves);
    add_for_each_path("runs/sweeps", test_sweeps);
    add_for_each_path("runs/ladders", test_ladders);
    add_for_each_path("runs/mixed", test_mixed);
    return g_test_run();
}

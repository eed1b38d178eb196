/* Arrays against single points, and both against the tables of true values. */
#include "core/conical/path.h"
#include "core/model/check/reference/reference.h"
#include "core/model/number/numeral.h"
#include "core/model/number/scaled.h"
#include "tests/core/conical/places.h"

#include <float.h>
#include <math.h>

static const double BOUND = 1e-15;

enum { N_POINTS = 400 };

typedef struct {
    ConicalScaled f[CONICAL_N_FUNCTIONS][N_POINTS];
    ConicalStatus status;
} Curve;

static const ConicalPath *path;

static void evaluate(Curve *curve, const double *x, size_t n, int m, double tau)
{
    const ConicalOutputs outputs = {.scaled = {curve->f[0], curve->f[1], curve->f[2], curve->f[3]}};
    curve->status = path->curve(x, n, m, tau, &outputs);
}

static ConicalValues values_of(const Curve *curve, size_t i)
{
    return (ConicalValues){{curve->f[0][i], curve->f[1][i], curve->f[2][i], curve->f[3][i]}};
}

static void assert_matches(ConicalPoint at, ConicalValues values, const Truth *truth)
{
    double errors[CONICAL_N_FUNCTIONS];
    reference_compare((ReferenceQuery){at}, truth, &values, errors);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        const double size = fabs(values.f[f].mantissa);
        g_assert_true(isnan(size) == isnan(truth->nearest.f[f].mantissa));
        if (isnan(size) || size == 0)
            g_assert_cmpint(values.f[f].exponent, ==, 0);
        else
            g_assert_true(size >= 0.5 && size < 1);
        if (!isnan(size))
            assert_within_at(at, errors[f], BOUND);
    }
}

static void check_row(const char *line)
{
    g_auto(GStrv) cells = g_strsplit(line, ",", 0);
    const ConicalPoint at = {g_ascii_strtod(cells[0], NULL), g_ascii_strtod(cells[1], NULL),
                             g_ascii_strtod(cells[2], NULL)};
    Truth truth = {0};
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        Numeral numeral;
        const bool given = numeral_scan(cells[3 + f], NUMERAL_FILE, &numeral);
        truth.nearest.f[f] = given ? numeral.scaled : (ConicalScaled){NAN, 0};
    }

    /* A repeated point shares a patch with itself, and lies near its edge. */
    for (size_t n = 1; n <= 2; n++) {
        ConicalValues values[2];
        path->eval((ConicalPoint[]){at, at}, n, CONICAL_X, CONICAL_PAPER,
                   &(ConicalOutputs){.all = values});
        assert_matches(at, values[0], &truth);
    }
}

static void test_tables(gconstpointer data)
{
    path = data;
    const char *const names[] = {"paper.csv", "inside.csv", "wide.csv", "edges.csv", "real.csv"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *file = g_test_build_filename(G_TEST_DIST, "data", names[i], NULL);
        g_autofree char *text = NULL;
        g_assert_true(g_file_get_contents(file, &text, NULL, NULL));
        g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", 0);
        g_assert_cmpuint(g_strv_length(lines), >, 100);
        for (char **line = lines + 1; *line; line++)
            check_row(*line);
    }
}

/* The plain form is the scaled one in doubles, whichever outputs are asked for. */
static void check_plain(const Curve *curve, const double *x, Place at, unsigned mask)
{
    double plain[CONICAL_N_FUNCTIONS][N_POINTS];
    ConicalOutputs outputs = {0};
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
        outputs.plain[f] = mask >> f & 1 ? plain[f] : NULL;
    const ConicalStatus status = path->curve(x, N_POINTS, at.m, at.tau, &outputs);

    ConicalStatus expected = CONICAL_OK;
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        for (size_t i = 0; outputs.plain[f] && i < N_POINTS; i++) {
            const ConicalScaled value = curve->f[f][i];
            if (isnan(value.mantissa)) {
                g_assert_true(isnan(plain[f][i]));
                expected = CONICAL_DOMAIN;
            } else {
                g_assert_cmpfloat(plain[f][i], ==, scaled_to_double(value));
                if (!scaled_fits_double(value) && expected == CONICAL_OK)
                    expected = CONICAL_OVERFLOW;
            }
        }
    }
    g_assert_cmpint(status, ==, expected);
}

static void check_array(GRand *random, const double *x, Place at)
{
    Curve curve, point;
    evaluate(&curve, x, N_POINTS, at.m, at.tau);
    ConicalStatus worst = CONICAL_OK;
    for (size_t i = 0; i < N_POINTS; i++) {
        at.x = x[i];
        evaluate(&point, &at.x, 1, at.m, at.tau);
        assert_matches((ConicalPoint){at.x, at.m, at.tau}, values_of(&curve, i),
                       &(Truth){.nearest = values_of(&point, 0)});
        worst = MAX(worst, point.status);
    }
    g_assert_cmpint(curve.status, ==, worst);
    check_plain(&curve, x, at, g_rand_int(random));
}

/* Uneven steps, up or down, of any size from less than an ulp to a leap over ±1. */
static void fill_sorted(GRand *random, double start, double *x)
{
    const double step = draw_log(random, 1e-7, 0.1) * (fabs(start) - 1);
    const double direction = g_rand_boolean(random) ? 1 : -1;
    x[0] = start;
    for (size_t i = 1; i < N_POINTS; i++)
        x[i] = x[i - 1] + direction * step * draw_even(random, 0, 1);
}

static void test_sorted(gconstpointer data)
{
    path = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < 270; i++) {
        const Place at = regions[i % N_REGIONS].draw(random);
        double x[N_POINTS];
        fill_sorted(random, at.x, x);
        check_array(random, x, at);
    }
}

static void test_unruly(gconstpointer data)
{
    path = data;
    const double intruders[] = {NAN, INFINITY, -INFINITY, -1, 1, -7, 0, DBL_MAX, 1 + DBL_EPSILON};
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int i = 0; i < 90; i++) {
        const Place at = regions[i % N_REGIONS].draw(random);
        double sorted[N_POINTS], x[N_POINTS];
        fill_sorted(random, at.x, sorted);
        for (int k = 0; k < N_POINTS; k++) {
            const int pick = g_rand_int_range(random, 0, N_POINTS);
            if (pick < 4 * (int)G_N_ELEMENTS(intruders))
                x[k] = intruders[pick / 4];
            else
                x[k] = k > 0 && pick % 3 == 0 ? x[k - 1] : sorted[pick];
        }
        check_array(random, x, at);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_path("curve/tables", test_tables);
    add_for_each_path("curve/sorted", test_sorted);
    add_for_each_path("curve/unruly", test_unruly);
    return g_test_run();
}

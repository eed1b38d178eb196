#include "core/model/curves/table.h"
#include "core/model/scene/scene-keys.h"
#include "tests/scratch.h"

#include <math.h>

/* From "key=value key=value". */
static Scene scene_of(const char *settings)
{
    Scene scene = scene_default();
    g_auto(GStrv) words = g_strsplit_set(settings, " =", -1);
    for (char **word = words; *word; word += 2)
        g_assert_true(scene_set(&scene, word[0], word[1], NULL));
    return scene;
}

static GStrv lines_of(const char *settings, size_t points, CsvStyle style)
{
    const Scene scene = scene_of(settings);
    g_autofree char *path = scratch_path("table.csv");
    g_assert_true(table_save(&scene, (TablePlan){points}, style, path, NULL, NULL));

    g_autofree char *content = content_of(path);
    GStrv lines = g_strsplit(g_strchomp(content), "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), ==, points + 1);
    return lines;
}

static double cell(const char *line, int column)
{
    g_auto(GStrv) cells = g_strsplit(line, ",", -1);
    return g_ascii_strtod(cells[column], NULL);
}

static void assert_matches(const char *line, const char *pattern)
{
    if (!g_pattern_match_simple(pattern, line))
        g_error("“%s” is not like “%s”", line, pattern);
}

static void assert_round_trip(const char *settings, CsvStyle style)
{
    enum { POINTS = 301 };
    g_strfreev(lines_of(settings, POINTS, style));
    g_autofree char *path = scratch_path("table.csv");
    g_autoptr(Reader) reader = reader_open(path, READ_VALUES, NULL, NULL, NULL);
    g_autofree ParsedRow *rows = g_new(ParsedRow, POINTS + 1);
    g_autofree Sample *samples = g_new(Sample, POINTS);

    g_assert_cmpuint(reader_read(reader, rows, POINTS + 1, NULL), ==, POINTS);
    for (size_t i = 0; i < POINTS; i++)
        samples[i].point = rows[i].point;
    source_evaluate(SOURCE_LIBRARY, samples, POINTS);
    for (int i = 0; i < POINTS; i++) {
        for (int f = 0; f < N_QUANTITIES; f++) {
            const ConicalScaled read = rows[i].entries[f].value, own = samples[i].values.f[f];
            g_assert_cmpint(rows[i].entries[f].given, ==, sample_defines(&samples[i], f));
            g_assert_true(!rows[i].entries[f].given ||
                          (read.mantissa == own.mantissa && read.exponent == own.exponent));
        }
    }
}

static void test_round_trip(void)
{
    assert_round_trip("m=3 tau=2 x=-1:2", (CsvStyle){0});
    assert_round_trip("m=100 tau=100 x=1.001:100", (CsvStyle){.semicolons = true});
    assert_round_trip("m=-1000 tau=0 x=1.001:1e300 axis=log", (CsvStyle){0});
}

static void test_status(void)
{
    g_auto(GStrv) lines = lines_of("m=0 tau=0.5 x=-1:2", 4, (CsvStyle){0});
    g_assert_cmpstr(lines[0], ==, "x,m,tau,P,dP,R,dR,residual,status");
    g_assert_cmpstr(lines[1], ==, "-1,0,0.5,,,,,,domain");
    assert_matches(lines[2], "0,0,0.5,1.*,-0.*,,,?*,ok");
    /* P(1) = 1 and P′(1) = −(τ² + ¼)/2. */
    g_assert_cmpstr(lines[3], ==, "1,0,0.5,1,-0.25,,,,domain");
    assert_matches(lines[4], "2,0,0.5,?*,?*,?*,?*,?*,ok");

    g_auto(GStrv) large = lines_of("m=100 tau=1 x=1.001:2", 2, (CsvStyle){0});
    assert_matches(large[1], "1.001,100,1,*e+3??,*,overflow");
}

static void test_steps(void)
{
    g_auto(GStrv) tenths = lines_of("x=-0.9:3", 40, (CsvStyle){0});
    for (int i = 0; i < 40; i++)
        g_assert_cmpfloat(cell(tenths[i + 1], 0), ==, (i - 9) / 10.0);

    g_auto(GStrv) wide = lines_of("x=-0.9:1.7e308", 5, (CsvStyle){0});
    g_assert_cmpfloat(cell(wide[1], 0), ==, -0.9);
    g_assert_cmpfloat(cell(wide[3], 0), ==, 0.85e308);
    g_assert_cmpfloat(cell(wide[5], 0), ==, 1.7e308);
}

static void test_axes(void)
{
    g_auto(GStrv) log = lines_of("axis=log x=1.25:5", 3, (CsvStyle){0});
    assert_matches(log[0], "*,status,log10_x_minus_1");
    g_assert_cmpfloat_with_epsilon(cell(log[2], 0), 2, 1e-15);
    g_assert_cmpfloat_with_epsilon(cell(log[3], 9), log10(4), 1e-15);

    /* cosh 2ξ = 2 cosh² ξ − 1 */
    g_auto(GStrv) angle = lines_of("axis=angle x=1:7", 3, (CsvStyle){0});
    assert_matches(angle[0], "*,status,angle");
    g_assert_cmpfloat_with_epsilon(cell(angle[2], 0), 2, 1e-15);

    g_auto(GStrv) tau = lines_of("axis=tau fixed-x=1.5 tau-range=0:10", 3, (CsvStyle){0});
    assert_matches(tau[0], "*,status");
    assert_matches(tau[2], "1.5,2,5,*,ok");
}

static void test_method(void)
{
    g_auto(GStrv) lines =
        lines_of("method=kummer terms=1 recur=true check=error tau=2 x=0.5:3", 2, (CsvStyle){0});
    assert_matches(lines[0], "*,status,error,method");
    assert_matches(lines[1], "*,automatic");
    assert_matches(lines[2], "*,kummer-1+recur");
    g_assert_cmpfloat(cell(lines[1], 9), <, 1e-14);
    g_assert_cmpfloat(cell(lines[2], 9), >, 1e-6);
}

/* Just above 1, DLMF's P of order m has the sign of (−1)^m for m > 0, and is positive for m < 0. */
static void test_dlmf_sign(void)
{
    for (int m = -3; m <= 3; m++) {
        g_autofree char *settings = g_strdup_printf("m=%d tau=1 x=0.99:1.01", m);
        g_auto(GStrv) ours = lines_of(settings, 2, (CsvStyle){0});
        g_auto(GStrv) dlmf = lines_of(settings, 2, (CsvStyle){.dlmf_sign = true});
        const double sign = m == 1 || m == 3 ? -1 : 1;

        assert_matches(dlmf[0], "*,status,sign");
        g_assert_true(g_str_has_prefix(dlmf[1], ours[1]));
        g_assert_cmpfloat(sign * cell(dlmf[2], 3), >, 0);
        for (int column = 3; column < 8; column++)
            g_assert_cmpfloat(cell(dlmf[2], column), ==,
                              (column < 5 ? sign : 1) * cell(ours[2], column));
    }
}

static void cancel_halfway(Progress *progress, double fraction)
{
    if (fraction > 0.5)
        g_cancellable_cancel(progress->cancellable);
}

static void test_cancel(void)
{
    const Scene scene = scene_default();
    g_autofree char *path = scratch_file("table.csv", "old");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    Progress progress = {cancellable, cancel_halfway};

    g_assert_false(table_save(&scene, (TablePlan){10000}, (CsvStyle){0}, path, &progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    assert_content(path, "old");
    g_assert_cmpint(scratch_count(), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/table/round-trip", test_round_trip);
    g_test_add_func("/table/status", test_status);
    g_test_add_func("/table/steps", test_steps);
    g_test_add_func("/table/axes", test_axes);
    g_test_add_func("/table/method", test_method);
    g_test_add_func("/table/dlmf-sign", test_dlmf_sign);
    g_test_add_func("/table/cancel", test_cancel);
    return g_test_run();
}

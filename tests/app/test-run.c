/* The commands that run a user's program. The arguments are the paths of conical and, if GSL was
 * found, of the example that calls it. */
#include "tests/planted.h"
#include "tests/scratch.h"

#include <math.h>
#include <sys/wait.h>

static const char *conical, *with_gsl;

typedef struct {
    GStrv rows;
    char *err;
} Printout;

static void printout_clear(Printout *printout)
{
    g_strfreev(printout->rows);
    g_free(printout->err);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Printout, printout_clear)

static Printout run(const char *arguments, const char *command, int expected_status)
{
    g_autofree char *program = g_shell_quote(conical), *quoted = g_shell_quote(command);
    g_autofree char *line = g_strjoin(" ", program, arguments, "--run", quoted, NULL);
    g_autofree char *out = NULL;
    Printout printout;
    int status;

    g_assert_true(g_spawn_command_line_sync(line, &out, &printout.err, &status, NULL));
    if (!WIFEXITED(status) || WEXITSTATUS(status) != expected_status)
        g_error("%s\nwait status %d\n%s", line, status, printout.err);
    printout.rows = g_strsplit(g_strchomp(out), "\n", -1);
    return printout;
}

static Printout run_planted(const char *arguments, const char *faults, int expected_status)
{
    g_autofree char *command = planted_command(faults);
    return run(arguments, command, expected_status);
}

static double cell(const char *row, int column)
{
    g_auto(GStrv) cells = g_strsplit(row, ",", -1);
    return g_ascii_strtod(cells[column], NULL);
}

#define HUNT "hunt --x 1:10 --m-range 0:5 --tau-range 0:20 --points 2000"

static void test_hunt(void)
{
    const char *faults = "1e-9 2 3 0 5 2 6 1e-6 7 9 0 5 15 19";
    g_auto(Printout) found = run_planted(HUNT, faults, 1);
    g_auto(Printout) again = run_planted(HUNT, faults, 1);
    g_auto(Printout) lenient = run_planted(HUNT " --tolerance 1e-5", faults, 0);

    g_assert_cmpuint(g_strv_length(found.rows), ==, 3);
    g_assert_cmpstr(found.rows[0], ==, "x,m,tau,error,status");
    g_assert_cmpfloat_with_epsilon(cell(found.rows[1], 3), 1e-6, 1e-8);
    g_assert_cmpfloat_with_epsilon(cell(found.rows[2], 3), 1e-9, 1e-11);
    assert_contains(found.err, "Trouble spots beyond the tolerance of 1e-12: 2.");
    g_assert_cmpstrv(found.rows, again.rows);
    g_assert_true(g_str_has_suffix(lenient.rows[1], ",ok"));
}

static void test_convention(void)
{
    g_auto(Printout) recognised = run_planted(HUNT, "--dlmf", 0);
    g_auto(Printout) overruled = run_planted(HUNT " --convention paper", "--dlmf", 1);

    assert_contains(recognised.err, "DLMF");
    g_assert_cmpfloat(fmod(cell(overruled.rows[1], 1), 2), ==, 1);
}

/* Eight digits, after the number of the line. */
static char *rounding_command(const char *faults)
{
    g_autofree char *planted = planted_command(faults);
    g_autofree char *script =
        g_strconcat(planted, " | awk '{ printf \"%d %.7e\\n\", NR, $1 }'", NULL);
    g_autofree char *quoted = g_shell_quote(script);

    return g_strconcat("sh -c ", quoted, NULL);
}

static void test_as_printed(void)
{
    g_autofree char *right = rounding_command(""), *wrong = rounding_command("1e-6 2 3 0 5 2 6");
    g_auto(Printout) plain = run(HUNT " --columns -,P", right, 1);
    g_auto(Printout) allowed = run(HUNT " --columns -,P --as-printed", right, 0);
    g_auto(Printout) real = run(HUNT " --columns -,P --as-printed", wrong, 1);
    g_auto(Printout) crude = run("table --m 2 --tau 8 --x 2:3 --points 2", "awk '{ print 1 }'", 0);

    assert_contains(plain.err, "about 8 digits");
    assert_contains(crude.err, "about 1 digit.");
    assert_contains(allowed.err, "None is beyond");
    g_assert_cmpuint(g_strv_length(real.rows), ==, 2);
    g_assert_cmpfloat_with_epsilon(cell(real.rows[1], 3), 1e-6, 1e-7);
}

static void test_map(void)
{
    g_auto(Printout) map = run_planted("map --x 1:2 --map-over m --m-range 0:3",
                                       "crash 1.99 2 3 3 0 99 1e-3 1 2 1 1 0 99", 1);

    g_assert_cmpstr(map.rows[0], ==, "x,m,tau,error");
    g_assert_cmpuint(g_strv_length(map.rows), ==, 1 + 4 * 192);
    for (char **row = map.rows + 1; *row; row++) {
        const double x = cell(*row, 0), m = cell(*row, 1), error = cell(*row, 3);
        g_assert_cmpint(isinf(error) != 0, ==, m == 3 && x > 1.99);
        g_assert_cmpint(isfinite(error) && error > 1e-12, ==, m == 1);
    }
    assert_contains(map.err, "crashed (Segmentation fault). It gave no value at 1 other point.");
}

static void test_map_figure(void)
{
    g_autofree char *path = scratch_path("map.svg"), *quoted = g_shell_quote(path);
    g_autofree char *arguments =
        g_strconcat("map --map-over m --m-range 0:1 --size 400x300 --output ", quoted, NULL);
    g_auto(Printout) first = run_planted(arguments, "", 0);
    g_autofree char *right = content_of(path);
    g_auto(Printout) second = run_planted(arguments, "1e-3 1 5 0 1 0 99", 0);
    g_autofree char *wrong = content_of(path);

    g_assert_cmpstr(first.err, ==, second.err);
    g_assert_false(g_str_equal(right, wrong));
}

/* The script changes itself at the first point that is not one of the probe's. */
static void test_changed_meanwhile(void)
{
    static const char *const CASES[][2] = {
        {"table --m 2 --tau 8 --x 2:9", "out.csv"},
        {"map", "out.csv"},
        {"map", "out.png"},
        {"plot", "out.svg"},
        {"plot --animate tau=5:9 --duration 0.2", "out.gif"},
        {HUNT, "out.csv"},
    };
    g_autofree char *script = scratch_file(
        "mine.sh", "awk '{ print 1 } $3 > 3 { late = 1 } END { exit late }' || echo >>\"$0\"\n");
    g_autofree char *command = g_strdup_printf("sh '%s'", script);

    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autofree char *path = scratch_file(CASES[i][1], "old");
        g_autofree char *arguments = g_strdup_printf("%s --output '%s'", CASES[i][0], path);
        g_auto(Printout) refused = run(arguments, command, 2);

        assert_contains(refused.err, "“mine.sh” changed while");
        assert_content(path, "old");
    }
}

static void test_own_log_is_no_change(void)
{
    g_autofree char *log = scratch_file("mine.log", "");
    g_autofree char *command = g_strdup_printf("sh -c 'echo ran >\"$0\"; sed s/.*/1/' '%s'", log);
    g_auto(Printout) table = run("table --m 2 --tau 8 --x 2:9 --points 100", command, 0);

    g_assert_cmpuint(g_strv_length(table.rows), ==, 101);
    assert_content(log, "ran\n");
}

static void test_refusals(void)
{
    g_auto(Printout) broken = run("hunt", "sh -c 'echo No module named mine >&2; exit 1'", 2);
    g_auto(Printout) both = run("hunt --method series", "true", 2);

    assert_contains(broken.err, "sh: No module named mine\nconical: --run: ");
    assert_contains(both.err, "--method");
}

static void test_gsl(void)
{
    if (!with_gsl) {
        g_test_skip("GSL was not found");
        return;
    }
    g_autofree char *command = g_shell_quote(with_gsl);
    g_auto(Printout) found = run("hunt --m-range 0:20 --points 2000", command, 1);

    g_assert_cmpfloat(cell(found.rows[1], 0), <, 1 + 1e-6);
    g_assert_cmpfloat(cell(found.rows[1], 3), >, 1);
    assert_contains(found.err, "Just above x = 1.");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    conical = argv[1];
    with_gsl = argc > 2 ? argv[2] : NULL;
    g_test_add_func("/run/hunt", test_hunt);
    g_test_add_func("/run/convention", test_convention);
    g_test_add_func("/run/as-printed", test_as_printed);
    g_test_add_func("/run/map", test_map);
    g_test_add_func("/run/map-figure", test_map_figure);
    g_test_add_func("/run/changed-meanwhile", test_changed_meanwhile);
    g_test_add_func("/run/own-log-is-no-change", test_own_log_is_no_change);
    g_test_add_func("/run/refusals", test_refusals);
    g_test_add_func("/run/gsl", test_gsl);
    return g_test_run();
}

#include "core/model/check/against-library.h"
#include "core/model/error.h"
#include "core/model/number/scaled.h"
#include "core/model/source/command.h"
#include "tests/planted.h"
#include "tests/scratch.h"

#include <math.h>

/* x = 10, 11, 12 …, so that the faults below lie after the first buffer of output. */
enum { N = 600, FIRST_X = 10, FAULTY_X = 400 };
#define AT_FAULTY_X " 400 400 -1000 1000 0 1000"

static void check_line_of_points(Source source, double m, Sample samples[N], Errors errors[N])
{
    for (int i = 0; i < N; i++)
        samples[i].point = (Point){FIRST_X + i, m, 2.5};
    source_evaluate(source, samples, N);
    check_against_library(source, samples, N, errors);
}

static void assert_right(Source source, double m)
{
    Sample samples[N];
    Errors errors[N];

    check_line_of_points(source, m, samples, errors);
    for (int i = 0; i < N; i++)
        g_assert_cmpfloat(errors[i].largest, <, 1e-14);
}

static void test_quantities(void)
{
    g_autoptr(Program) alone = planted_program("");
    g_autoptr(Program) all = planted_program("--all");
    const Point point = {2, 3, 5};

    g_assert_true(program_gives(alone, QUANTITY_P));
    g_assert_false(program_gives(alone, QUANTITY_R));
    g_assert_true(program_gives(all, QUANTITY_DR));
    assert_right((Source){.program = alone}, 2);
    assert_right((Source){.program = all}, 2);
    g_assert_true(isnan(source_sample((Source){.program = alone}, point).residual));
    g_assert_cmpfloat(source_sample((Source){.program = all}, point).residual, <, 1e-14);
}

static void test_conventions(void)
{
    for (ConicalConvention own = CONICAL_PAPER; own <= CONICAL_DLMF; own++) {
        g_autoptr(Program) program = planted_program(own == CONICAL_DLMF ? "--dlmf" : "");

        g_assert_cmpint(program_convention(program), ==, own);
        assert_right((Source){.convention = CONICAL_PAPER, .program = program}, 3);
        assert_right((Source){.convention = CONICAL_DLMF, .program = program}, 3);
    }
}

static void test_beyond_doubles(void)
{
    g_autoptr(Program) program = planted_program("--all");
    const Source source = {.program = program};
    const Sample sample = source_sample(source, (Point){1.001, 100, 3});
    Errors errors;

    check_against_library(source, &sample, 1, &errors);
    g_assert_true(isinf(sample.values.f[QUANTITY_R].mantissa));
    g_assert_cmpfloat(errors.largest, <, 1e-14);
}

typedef struct {
    const char *name, *reason;
} Fault;

static void test_fault(gconstpointer data)
{
    const Fault *fault = data;
    g_autofree char *arguments = g_strconcat(fault->name, AT_FAULTY_X, NULL);
    g_autofree char *command = planted_command(arguments);
    g_autoptr(Program) program = open_program(command, g_str_equal(fault->name, "hang") ? 2 : 60);
    Sample samples[N];
    Errors errors[N];

    check_line_of_points((Source){.program = program}, 2, samples, errors);
    for (int i = 0; i < N; i++) {
        g_assert_cmpint(samples[i].lost != LOSS_NONE, ==, FIRST_X + i == FAULTY_X);
        g_assert_true(samples[i].lost ? isinf(errors[i].largest) : errors[i].largest < 1e-14);
    }
    g_autofree char *losses = program_describe_losses(program);
    assert_contains(losses, "x = 400, m = 2, τ = 2.5");
    assert_contains(losses, fault->reason);
}

static void test_warnings(void)
{
    g_autoptr(Program) program = planted_program("warn" AT_FAULTY_X);

    assert_right((Source){.program = program}, 2);
    assert_right((Source){.program = program}, 2);
    g_autofree char *log = program_log(program);
    g_assert_cmpstr(log, ==, "Warning: 3 terms were <not> enough\nslow convergence\n");
}

static Program *open_awk(const char *script)
{
    g_autofree char *quoted = g_shell_quote(script);
    g_autofree char *command = g_strconcat("awk ", quoted, NULL);
    return open_program(command, 60);
}

static void test_header(void)
{
    g_autoptr(Program) program =
        open_awk("BEGIN { print \"x,m,tau,R,P\" } { print $1 \",\" $2 \",\" $3 \",7,1.5D+400\" }");
    const Sample sample = source_sample((Source){.program = program}, (Point){2, 0, 5});

    g_assert_false(program_gives(program, QUANTITY_DP));
    g_assert_cmpfloat(scaled_to_double(sample.values.f[QUANTITY_R]), ==, 7);
    g_assert_cmpfloat_with_epsilon(scaled_log10(sample.values.f[QUANTITY_P]), 400 + log10(1.5),
                                   1e-12);
}

static void test_spellings(void)
{
    static const char *const LINES[] = {
        "1.5",
        "1,5",
        "(1.5 - 8.9e-30j)",
        "0x1.8p+0",
        "[1.5 +/- 1e-20]",
        "1.5,2.5",
        "(1.5, 2.5, None, None)",
        "{1.5, 2.5}",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(LINES); i++) {
        g_autofree char *script =
            g_strdup_printf("BEGIN { print \"Computing P for you\" } { print \"%s\" }", LINES[i]);
        g_autoptr(Program) program = open_awk(script);
        const Sample sample = source_sample((Source){.program = program}, (Point){2, 0, 5});

        g_assert_cmpfloat(scaled_to_double(sample.values.f[QUANTITY_P]), ==, 1.5);
        g_assert_false(program_gives(program, QUANTITY_R));
    }
}

static void test_input(void)
{
    g_autoptr(Program) program = open_awk("{ print 1; print > \"/dev/stderr\" }");

    source_sample((Source){.program = program}, (Point){1 + 0x1p-52, 1000, 0.1 + 0.2});
    g_autofree char *log = program_log(program);
    assert_contains(log, "\n1.0000000000000002 1000 0.30000000000000004\n");
}

static void test_refusals(void)
{
    static const char *const CASES[][2] = {
        {"", "empty"},
        {"awk 'a", "never closed"},
        {"no-such-program-here", "There is no program"},
        {"true", "printed no value"},
        {"false", "exit status 1"},
        {"yes 1", "without end"},
        {"cat", "3 numbers"},
        {"awk '{ print $0, 1 }'", "header line"},
        {"awk '{ print 1; print 2 }'", "more than one line"},
        {"echo $HOME; *", "printed “$HOME; *” in place of a value"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(Program) program = program_new(CASES[i][0], 60, &error);

        g_assert_false(program && program_probe(program, NULL, &error));
        g_assert_error(error, INPUT_ERROR, 0);
        assert_contains(error->message, CASES[i][1]);
    }
}

/* execvp() would hand this file to a shell. */
static void test_no_shell(void)
{
    g_autofree char *script = scratch_file("mine", "echo 1\n");
    g_autoptr(Program) program = program_new(script, 60, NULL);
    g_autoptr(GError) error = NULL;

    g_assert_cmpint(chmod(script, 0700), ==, 0);
    g_assert_false(program_probe(program, NULL, &error));
    assert_contains(error->message, "is not a program");
}

static void test_command(void)
{
    g_autofree char *script = scratch_file("my code.py", "");
    g_autofree char *command = g_strdup_printf("awk -f '%s' 12", script);
    g_autofree char *name = command_name(command);
    g_auto(GStrv) files = command_files(command);

    g_assert_cmpstr(name, ==, "my code.py");
    g_assert_cmpuint(g_strv_length(files), ==, 2);
    g_assert_cmpstr(files[1], ==, script);
}

int main(int argc, char **argv)
{
    static const Fault FAULTS[] = {
        {"crash", "crashed (Segmentation fault)"},
        {"exit", "exit status 3"},
        {"hang", "took longer than 2 s"},
        {"flood", "printed without end"},
        {"skip", "printed no value"},
    };

    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/program/quantities", test_quantities);
    g_test_add_func("/program/conventions", test_conventions);
    g_test_add_func("/program/beyond-doubles", test_beyond_doubles);
    for (size_t i = 0; i < G_N_ELEMENTS(FAULTS); i++) {
        g_autofree char *path = g_strconcat("/program/fault/", FAULTS[i].name, NULL);
        g_test_add_data_func(path, &FAULTS[i], test_fault);
    }
    g_test_add_func("/program/warnings", test_warnings);
    g_test_add_func("/program/header", test_header);
    g_test_add_func("/program/spellings", test_spellings);
    g_test_add_func("/program/input", test_input);
    g_test_add_func("/program/refusals", test_refusals);
    g_test_add_func("/program/no-shell", test_no_shell);
    g_test_add_func("/program/command", test_command);
    return g_test_run();
}

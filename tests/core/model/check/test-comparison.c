#include "core/model/check/comparison.h"
#include "core/model/error.h"
#include "core/model/source/equation.h"
#include "tests/scratch.h"

#include <math.h>

/* From Arb. */
#define ODD "14.32591582006335,3,0.7009289009126731,"
#define ODD_P "0.9123921092450636392329"
#define ODD_R "0.4130863502935125279797"
#define EVEN "15.17967415712686,2,0.06264641581520894,"
#define EVEN_P "0.1884078880198075806422"

static const Meant AS_DLMF = {CONICAL_DLMF}, AS_PRINTED = {.as_printed = true}, PLAINLY = {0};

static Comparison *load(const char *content, Meant meant, GError **error)
{
    g_autofree char *path = scratch_file("mine.csv", content);
    g_autoptr(Comparison) comparison = comparison_read(path, &(FileSettings){.meant = meant}, NULL);

    if (!comparison_problem(comparison))
        return g_steal_pointer(&comparison);
    g_assert_cmpuint(comparison_size(comparison), ==, 0);
    g_propagate_error(error, g_error_copy(comparison_problem(comparison)));
    return NULL;
}

static Summary summary_of(const char *content, Meant meant)
{
    g_autoptr(Comparison) comparison = load(content, meant, NULL);
    return comparison_summary(comparison, TOLERANCE_DEFAULT);
}

static bool says(const Summary *summary, const char *part)
{
    g_autofree char *text = summary_describe(summary);
    return strstr(text, part);
}

/* clang-format off */
static const char MIXED[] =
    "x,m,tau,P,R\n"
    ODD ODD_P "," ODD_R "\n"                  /* line 2: right */
    "-3,0,1,5,5\n"                            /* 3: outside the domain */
    ODD "0.9123930216371728843," ODD_R "\n\n" /* 4: P times 1 + 1e-6 */
    ODD ODD_P ",NaN\n"                        /* 6 */
    ODD ",\n"                                 /* 7: nothing given */
    "1,0,5,1,NaN\n"                           /* 8: P(1) = 1, and there is no R */
    "nan,0,5,1,1\n";                          /* 9 */
/* clang-format on */

/* Its cosh overflows, as that of a large ξ does, but it is outside the domain. */
static void test_large_negative_xi(void)
{
    g_assert_true(isnan(equation_scaled_s(point_new(CONICAL_XI, -1e9, 0, 1)).mantissa));

    const Summary summary = summary_of("xi,m,tau,P\n-1e9,0,1,5\n-7e13,0,1,5\n0,0,1,1\n", PLAINLY);
    g_assert_cmpuint(summary.failed, ==, 0);
}

static void test_rows(void)
{
    g_autoptr(Comparison) comparison = load(MIXED, PLAINLY, NULL);
    const gulong ranked_lines[] = {6, 9, 4};

    g_assert_cmpuint(comparison_size(comparison), ==, 7);
    for (size_t rank = 0; rank < G_N_ELEMENTS(ranked_lines); rank++) {
        const ComparedRow *compared =
            comparison_row(comparison, comparison_ranked(comparison, rank));
        g_assert_cmpuint(compared->row.line, ==, ranked_lines[rank]);
    }
    g_assert_true(isnan(comparison_row(comparison, comparison_ranked(comparison, 5))->error));

    /* 1e-6 P / hypot(P, δ P′), with δ = 16.08 and P′ = −0.01989. */
    const ComparedRow *off = comparison_row(comparison, 2);
    g_assert_cmpfloat_with_epsilon(off->errors[QUANTITY_P], 0.9437e-6, 1e-9);
    g_assert_cmpfloat(off->errors[QUANTITY_R], <, 1e-15);
    g_assert_true(isnan(off->errors[QUANTITY_DP]));
}

static void test_summary(void)
{
    g_autoptr(Comparison) comparison = load(MIXED, PLAINLY, NULL);
    const Summary summary = comparison_summary(comparison, 1e-12);
    g_autofree char *text = summary_describe(&summary);

    g_assert_cmpstr(text, ==,
                    "Rows compared: 5 (P, R). Beyond the tolerance of 1e-12: 3.\n"
                    "The worst error is inf, in R on line 6 (x = 14.32591582006335, m = 3, "
                    "τ = 0.7009289009126731).\n"
                    "Rows outside the domain: 1.\n"
                    "Rows with no value to compare: 1.");
    g_assert_cmpuint(comparison_summary(comparison, 1e-5).failed, ==, 2);
}

static void test_sign(void)
{
    const char *const file = ODD "-" ODD_P "\n" EVEN EVEN_P "\n";
    Summary summary = summary_of(file, PLAINLY);
    g_assert_true(summary.failed == 1 && says(&summary, "match under DLMF’s sign"));

    summary = summary_of(file, AS_DLMF);
    g_assert_true(summary.failed == 0 && !summary_suggests_other_sign(&summary));

    summary = summary_of(ODD "-0.9123\n", PLAINLY);
    g_assert_true(says(&summary, "still fail then: 1 of 1") && !says(&summary, "match"));
}

/* At order ½ DLMF's P is √(2/πs) cos τξ, and ours √(2/πs) sin τξ / tanh πτ. */
static void test_half_order(void)
{
    g_autoptr(GString) dlmf = g_string_new("xi m tau P dP_dxi\n");
    g_autoptr(GString) ours = g_string_new("xi m tau P\n");

    for (int i = 1; i <= 8; i++) {
        const double xi = i / 4.0, height = sqrt(2 / (G_PI * sinh(xi)));
        g_string_append_printf(dlmf, "%g 1/2 3 %a %a\n", xi, height * cos(3 * xi),
                               -height * (3 * sin(3 * xi) + cos(3 * xi) / (2 * tanh(xi))));
        g_string_append_printf(ours, "%g 0.5 3 %a\n", xi, height * sin(3 * xi) / tanh(3 * G_PI));
    }
    const Summary misread = summary_of(dlmf->str, PLAINLY), right = summary_of(dlmf->str, AS_DLMF);
    g_assert_true(misread.failed == 8 && says(&misread, "match under DLMF’s convention"));
    g_assert_true(right.failed == 0 && right.quantity_compared[QUANTITY_DP]);
    g_assert_true(says(&right, "not whole: 8"));
    g_assert_cmpuint(summary_of(ours->str, PLAINLY).failed, ==, 0);
    g_assert_cmpuint(summary_of(ours->str, AS_DLMF).failed, ==, 8);
}

/* Next to the pole P¹ is (τ² + ¼) θ/2, where cos θ is 1 in a double. */
static void test_pole(void)
{
    const Summary right =
        summary_of("theta m tau P dP_dtheta\n1e-9 1 2 2.125e-9 2.125\n0 1 2 0 2.125\n", PLAINLY);
    g_assert_true(right.compared == 2 && right.failed == 0);
    const Summary wrong =
        summary_of("theta m tau P dP_dtheta\n1e-9 1 2 2.125e-9 -2.125\n0 1 2 0 2\n", PLAINLY);
    g_assert_true(wrong.failed == 2 && says(&wrong, "in dP_dtheta on line 2 (theta = 1e-09"));
}

static void test_imaginary_part_counts(void)
{
    g_assert_cmpuint(summary_of(ODD "(" ODD_P " + 1e-20j)\n", PLAINLY).failed, ==, 0);
    g_assert_cmpuint(summary_of(ODD "(" ODD_P " + 1e-9j)\n", PLAINLY).failed, ==, 1);
}

/* R of order ½ is √(π/2s) cos τξ. One row is spoilt by a share of the wave's height. */
static char *printed_table(const char *argument_format, const char *value_format, double spoilt_by)
{
    GString *file = g_string_new("x m tau R\n");
    char x_text[64], r_text[64];

    for (int i = 0; i < 200; i++) {
        const double x = 1 + exp(i / 30.0 - 5), height = sqrt(G_PI / (2 * sqrt((x - 1) * (x + 1))));
        const double r = height * (cos(50 * acosh(x)) + (i == 150 ? spoilt_by : 0));
        g_string_append_printf(file, "%s 0.5 50 %s\n",
                               g_ascii_formatd(x_text, sizeof x_text, argument_format, x),
                               g_ascii_formatd(r_text, sizeof r_text, value_format, r));
    }
    return g_string_free(file, FALSE);
}

static void test_as_printed(void)
{
    const struct {
        const char *argument, *value;
        double real_error; /* well above what those digits explain */
    } cases[] = {{"%.15g", "%.15g", 3e-12}, {"%g", "%g", 1e-3},      {"%.8f", "%.12f", 1e-6},
                 {"%.3f", "%.17g", 0.1},    {"%.4e", "%.17g", 1e-2}, {"%.17g", "%.7e", 1e-6}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *good = printed_table(cases[i].argument, cases[i].value, 0);
        g_autofree char *spoilt =
            printed_table(cases[i].argument, cases[i].value, cases[i].real_error);
        const Summary plain = summary_of(good, PLAINLY), found = summary_of(spoilt, AS_PRINTED);

        g_assert_true(plain.failed > 0 && says(&plain, "could explain all"));
        g_assert_cmpuint(summary_of(good, AS_PRINTED).failed, ==, 0);
        g_assert_true(found.failed == 1 && found.worst.row.line == 152);
        g_assert_false(summary_suggests_as_printed(&found));
    }
}

/* Had these x been rounded, they would explain an error of 1e-9. */
static void test_short_columns_are_exact(void)
{
    const char *const columns[] = {"1.5 2 2.5 3", "1.500 2.000 2.500 3.000", "1.001 1.01 1.1 2",
                                   "1.00000001 1.0001 2 100", "1.03125 1.0625 1.09375 1.125"};

    for (size_t i = 0; i < G_N_ELEMENTS(columns); i++) {
        g_auto(GStrv) cells = g_strsplit(columns[i], " ", -1);
        g_autoptr(GString) file = g_string_new("x m tau R\n");
        for (char **cell = cells; *cell; cell++) {
            const double x = g_ascii_strtod(*cell, NULL),
                         height = sqrt(G_PI / (2 * sqrt((x - 1) * (x + 1))));
            g_string_append_printf(file, "%s 0.5 8 %.17g\n", *cell,
                                   height * (cos(8 * acosh(x)) + 1e-9));
        }
        const Summary plain = summary_of(file->str, PLAINLY);
        g_assert_false(summary_suggests_as_printed(&plain));
        g_assert_cmpuint(summary_of(file->str, AS_PRINTED).failed, ==, 4);
    }
}

static void test_sign_needs_a_match(void)
{
    const struct {
        const char *content;
        bool suggested;
    } cases[] = {
        {ODD "-0.91239\n", true},
        {ODD "-0.5\n", false},
        {EVEN "-" EVEN_P "\n", false},
        {ODD "-" ODD_P "\n" ODD ODD_P "\n", false},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Comparison) comparison = load(cases[i].content, PLAINLY, NULL);
        const Summary summary = comparison_summary(comparison, 1e-12);
        g_assert_cmpint(summary_suggests_other_sign(&summary), ==, cases[i].suggested);
    }
}

static void assert_refused(const char *content, const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(load(content, PLAINLY, &error));
    g_assert_error(error, INPUT_ERROR, 0);
    assert_contains(error->message, cause);
}

static void test_refusals(void)
{
    assert_refused("x,m,tau,P\n", "no rows");
    assert_refused("x,m,tau,P\n-5,2,8,3.3\n", "Nothing was compared");
    assert_refused("x,m,tau,P\n2,0,1,\n", "No row has a value");
    assert_refused("x,m,tau,P\n2,0,1,1\n2,0,1,one\n", "Line 3, column 4");
}

static void test_row_limit(void)
{
    g_autoptr(GString) file = g_string_new("1,0,0,1\n");
    for (int i = 1; i < COMPARE_MAX_KEPT; i++)
        g_string_append(file, "-1,0,0,1\n");
    g_autoptr(Comparison) full = load(file->str, PLAINLY, NULL);
    g_assert_cmpuint(comparison_size(full), ==, COMPARE_MAX_KEPT);
    assert_refused(g_string_append(file, "-1,0,0,1\n")->str, "up to a million rows");
}

static void cancel(Progress *progress, double fraction)
{
    g_assert_true(fraction > 0 && fraction <= 1);
    g_cancellable_cancel(progress->cancellable);
}

static void test_cancel(void)
{
    g_autofree char *path = scratch_file("mine.csv", MIXED);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();

    g_assert_null(comparison_read(path, &(FileSettings){0}, &(Progress){cancellable, cancel}));
}

/* The names, the first row, and the columns as they were read or are proposed. */
static void test_preview(void)
{
    const char *const cases[][2] = {
        {"My run\nm;x;tau;P;note\n2;1,5;8;3;ok\n", "m|x|tau|P|note 2|1,5|8|3|ok m,x,tau,P,-,"},
        {"n t z P\n2 8 3 -5.9\n", "n|t|z|P 2|8|3|-5.9 -,-,-,P,"},
        {",0,1,2,3\n0,1.5,2,8,3\n", "|0|1|2|3 0|1.5|2|8|3 -,x,m,tau,P,"},
        {"\"a\" \"b\"\n\"1\" 1.5 3\n", "|a|b 1|1.5|3 -,x,P,"},
        {"{{\"x\", \"P\"}, {1.5, 3}}", "x|P 1.5|3 x,P,"},
        {"# one of two\n1.5 2 8 3\n", "||| 1.5|2|8|3 x,m,tau,P,"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = scratch_file("mine.csv", cases[i][0]);
        g_autoptr(Comparison) comparison = comparison_read(path, &(FileSettings){0}, NULL);
        const Preview *preview = comparison_preview(comparison);
        g_autofree char *names = g_strjoinv("|", preview->rows[0]),
                        *row = g_strjoinv("|", preview->rows[1]);
        g_autoptr(GString) text = g_string_new(NULL);

        g_string_printf(text, "%s %s ", names, row);
        for (guint k = 0; k < preview->reading.n_columns; k++)
            g_string_append_printf(text, "%s,", meaning_name(preview->reading.columns[k]));
        g_assert_cmpstr(text->str, ==, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/comparison/rows", test_rows);
    g_test_add_func("/comparison/summary", test_summary);
    g_test_add_func("/comparison/sign", test_sign);
    g_test_add_func("/comparison/sign-needs-a-match", test_sign_needs_a_match);
    g_test_add_func("/comparison/half-order", test_half_order);
    g_test_add_func("/comparison/pole", test_pole);
    g_test_add_func("/comparison/imaginary-part-counts", test_imaginary_part_counts);
    g_test_add_func("/comparison/as-printed", test_as_printed);
    g_test_add_func("/comparison/short-columns-are-exact", test_short_columns_are_exact);
    g_test_add_func("/comparison/refusals", test_refusals);
    g_test_add_func("/comparison/row-limit", test_row_limit);
    g_test_add_func("/comparison/large-negative-xi", test_large_negative_xi);
    g_test_add_func("/comparison/preview", test_preview);
    g_test_add_func("/comparison/cancel", test_cancel);
    return g_test_run();
}

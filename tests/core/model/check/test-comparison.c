#include "core/model/check/comparison.h"
#include "core/model/error.h"
#include "tests/scratch.h"

#include <math.h>

/* From Arb. */
#define ODD "14.32591582006335,3,0.7009289009126731,"
#define ODD_P "0.9123921092450636392329"
#define ODD_R "0.4130863502935125279797"
#define EVEN "15.17967415712686,2,0.06264641581520894,"
#define EVEN_P "0.1884078880198075806422"

static Comparison *load(const char *content, bool dlmf_sign, GError **error)
{
    g_autofree char *path = scratch_file("mine.csv", content);
    return comparison_load(path, dlmf_sign, NULL, error);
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

static void test_rows(void)
{
    g_autoptr(Comparison) comparison = load(MIXED, false, NULL);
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
    g_autoptr(Comparison) comparison = load(MIXED, false, NULL);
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
    g_autoptr(Comparison) as_ours = load(ODD "-" ODD_P "\n" EVEN EVEN_P "\n", false, NULL);
    Summary summary = comparison_summary(as_ours, 1e-12);
    g_assert_true(summary_suggests_other_sign(&summary));
    g_assert_true(summary.failed == 1 && summary.failed_in_other_sign == 0);

    g_autoptr(Comparison) as_dlmf = comparison_swap_sign(as_ours, NULL, NULL);
    summary = comparison_summary(as_dlmf, 1e-12);
    g_assert_false(summary_suggests_other_sign(&summary));
    g_assert_true(summary.dlmf_sign && summary.failed == 0);
    g_assert_cmpfloat(comparison_row(as_dlmf, 0)->row.values.f[QUANTITY_P].mantissa, >, 0);

    g_autoptr(Comparison) back = comparison_swap_sign(as_dlmf, NULL, NULL);
    g_assert_cmpuint(comparison_summary(back, 1e-12).failed, ==, 1);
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
        g_autoptr(Comparison) comparison = load(cases[i].content, false, NULL);
        const Summary summary = comparison_summary(comparison, 1e-12);
        g_assert_cmpint(summary_suggests_other_sign(&summary), ==, cases[i].suggested);
    }
}

static void assert_refused(const char *content, const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(load(content, false, &error));
    g_assert_error(error, INPUT_ERROR, 0);
    assert_contains(error->message, cause);
}

static void test_refusals(void)
{
    assert_refused("x,m,tau,P\n", "no rows");
    assert_refused("x,m,tau,P\n2,0,1,\n", "No row has a value");
    assert_refused("x,m,tau,P\n2,0,1,1\n2,0,1,one\n", "Line 3, column 4");
}

static void test_row_limit(void)
{
    g_autoptr(GString) file = g_string_new(NULL);
    for (int i = 0; i < COMPARISON_MAX_ROWS; i++)
        g_string_append(file, "-1,0,0,1\n");
    g_autoptr(Comparison) full = load(file->str, false, NULL);
    g_assert_cmpuint(comparison_size(full), ==, COMPARISON_MAX_ROWS);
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
    g_autoptr(GError) error = NULL;

    g_assert_null(comparison_load(path, false, &(Progress){cancellable, cancel}, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/comparison/rows", test_rows);
    g_test_add_func("/comparison/summary", test_summary);
    g_test_add_func("/comparison/sign", test_sign);
    g_test_add_func("/comparison/sign-needs-a-match", test_sign_needs_a_match);
    g_test_add_func("/comparison/refusals", test_refusals);
    g_test_add_func("/comparison/row-limit", test_row_limit);
    g_test_add_func("/comparison/cancel", test_cancel);
    return g_test_run();
}

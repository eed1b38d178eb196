/* The interface as released. Programs out there were compiled against these very types, so a
 * failure here is mended in conical.h, never in this file. check-exports.sh guards the names. */
#include <conical.h>

#include <glib.h>

typedef struct {
    double mantissa;
    int exponent;
} ReleasedScaled;

typedef ConicalStatus (*One)(double, int, double, double *);
typedef ConicalStatus (*Four)(double, int, double, double *, double *, double *, double *);
typedef ConicalStatus (*Curve)(const double *, size_t, int, double, double *, double *, double *,
                               double *);
typedef ConicalStatus (*FourScaled)(double, int, double, ConicalScaled *, ConicalScaled *,
                                    ConicalScaled *, ConicalScaled *);
typedef ConicalStatus (*CurveScaled)(const double *, size_t, int, double, ConicalScaled *,
                                     ConicalScaled *, ConicalScaled *, ConicalScaled *);
typedef ConicalStatus (*Eval)(const ConicalPoint *, size_t, ConicalArgument, ConicalConvention,
                              double *, double *, double *, double *);
typedef ConicalStatus (*EvalScaled)(const ConicalPoint *, size_t, ConicalArgument,
                                    ConicalConvention, ConicalScaled *, ConicalScaled *,
                                    ConicalScaled *, ConicalScaled *);

#define HAS_TYPE(expression, type) __builtin_types_compatible_p(__typeof__(expression), type)

static void test_functions(void)
{
    g_assert_true(HAS_TYPE(&conical_p, One));
    g_assert_true(HAS_TYPE(&conical_r, One));
    g_assert_true(HAS_TYPE(&conical_pr, Four));
    g_assert_true(HAS_TYPE(&conical_curve, Curve));
    g_assert_true(HAS_TYPE(&conical_pr_scaled, FourScaled));
    g_assert_true(HAS_TYPE(&conical_curve_scaled, CurveScaled));
    g_assert_true(HAS_TYPE(&conical_eval, Eval));
    g_assert_true(HAS_TYPE(&conical_eval_scaled, EvalScaled));
}

static void test_types(void)
{
    g_assert_cmpint(CONICAL_OK, ==, 0);
    g_assert_cmpint(CONICAL_OVERFLOW, ==, 1);
    g_assert_cmpint(CONICAL_DOMAIN, ==, 2);
    g_assert_cmpuint(sizeof(ConicalStatus), ==, sizeof(int));

    g_assert_true(HAS_TYPE((ConicalScaled){0}.mantissa, double));
    g_assert_true(HAS_TYPE((ConicalScaled){0}.exponent, int));
    g_assert_cmpuint(offsetof(ConicalScaled, exponent), ==, offsetof(ReleasedScaled, exponent));
    g_assert_cmpuint(sizeof(ConicalScaled), ==, sizeof(ReleasedScaled));
}

/* The Fortran binding repeats these. */
static void test_point_types(void)
{
    const int arguments[] = {CONICAL_X, CONICAL_THETA, CONICAL_XI, CONICAL_X_MINUS_1,
                             CONICAL_X_PLUS_1};
    for (int i = 0; i < (int)G_N_ELEMENTS(arguments); i++)
        g_assert_cmpint(arguments[i], ==, i);
    g_assert_cmpint(CONICAL_PAPER, ==, 0);
    g_assert_cmpint(CONICAL_DLMF, ==, 1);

    const ConicalPoint point = {.at = 1, .m = 2, .tau = 3};
    const double members[] = {1, 2, 3};
    g_assert_cmpmem(&point, sizeof point, members, sizeof members);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/abi/functions", test_functions);
    g_test_add_func("/abi/types", test_types);
    g_test_add_func("/abi/point-types", test_point_types);
    return g_test_run();
}

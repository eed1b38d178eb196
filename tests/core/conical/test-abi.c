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

#define HAS_TYPE(expression, type) __builtin_types_compatible_p(__typeof__(expression), type)

static void test_functions(void)
{
    g_assert_true(HAS_TYPE(&conical_p, One));
    g_assert_true(HAS_TYPE(&conical_r, One));
    g_assert_true(HAS_TYPE(&conical_pr, Four));
    g_assert_true(HAS_TYPE(&conical_curve, Curve));
    g_assert_true(HAS_TYPE(&conical_pr_scaled, FourScaled));
    g_assert_true(HAS_TYPE(&conical_curve_scaled, CurveScaled));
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

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/abi/functions", test_functions);
    g_test_add_func("/abi/types", test_types);
    return g_test_run();
}

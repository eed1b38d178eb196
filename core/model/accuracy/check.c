#include "core/model/accuracy/check.h"

#include "core/model/reference/reference.h"
#include "core/model/scaled.h"

#include <glib/gi18n.h>
#include <math.h>

/* The Wronskian and the recurrence are both singular at x = 1. */
static bool has_identities(const Sample *sample)
{
    return sample->x != 1 && conical_route(sample->x, sample->m, sample->tau) != CONICAL_ROUTE_NONE;
}

static double as_result(const Sample *sample, double value)
{
    if (!has_identities(sample))
        return NAN;
    return isnan(value) ? INFINITY : value;
}

/* The middle one of the three orders that test order m. About 0 the recurrence only restates that
 * orders −1 and 1 are proportional, and could not fail; past the last order there is no value. */
static int middle_order(int m)
{
    return m == 0 ? 1 : CLAMP(m, 1 - CONICAL_MAX_M, CONICAL_MAX_M - 1);
}

/* The paper tests R. On (−1, 1), where there is none, P's recurrence has the opposite sign. */
static double recurrence_test(const Sample *below, const Sample *middle, const Sample *above)
{
    const double x = middle->x, m = middle->m, tau = middle->tau;
    const ConicalFunction f = x > 1 ? CONICAL_R : CONICAL_P;
    const double x_over_s = x / sqrt(fabs(x - 1)) / sqrt(x + 1);

    const ConicalScaled first = scaled_times(above->values.f[f], x > 1 ? 1 : -1);
    const ConicalScaled second = scaled_times(middle->values.f[f], 2 * m * x_over_s);
    const ConicalScaled third = scaled_times(below->values.f[f], (m - 0.5) * (m - 0.5) + tau * tau);
    const ConicalScaled defect = scaled_sub(scaled_sub(second, third), first);

    /* Each of the paper's two forms fails at the zeros of its divisor, and these interlace. */
    return fmin(fabs(scaled_ratio(defect, first)), fabs(scaled_ratio(defect, second)));
}

static void test_recurrences(const Sample *samples, size_t n, ConicalMethod method, double *results)
{
    g_autofree Sample *below = g_new(Sample, 3 * n);
    Sample *middle = below + n, *above = middle + n;
    bool shifted = false;

    for (size_t i = 0; i < n; i++) {
        below[i] = middle[i] = above[i] = samples[i];
        middle[i].m = middle_order(samples[i].m);
        below[i].m = middle[i].m - 1;
        above[i].m = middle[i].m + 1;
        shifted |= middle[i].m != samples[i].m;
    }
    samples_evaluate(below, n, method);
    if (shifted)
        samples_evaluate(middle, n, method);
    samples_evaluate(above, n, method);
    for (size_t i = 0; i < n; i++)
        results[i] = as_result(&samples[i], recurrence_test(&below[i], &middle[i], &above[i]));
}

static double true_error(const Sample *sample)
{
    double errors[CONICAL_N_FUNCTIONS];
    reference_errors(sample->x, sample->m, sample->tau, &sample->values, errors);
    return check_largest(errors);
}

void check_samples(Check check, const Sample *samples, size_t n, ConicalMethod method,
                   double *results)
{
    if (check == CHECK_RECURRENCE) {
        test_recurrences(samples, n, method, results);
        return;
    }
    for (size_t i = 0; i < n; i++)
        results[i] = check == CHECK_ERROR ? true_error(&samples[i])
                                          : as_result(&samples[i], samples[i].residual);
}

double check_sample(Check check, const Sample *sample, ConicalMethod method)
{
    double result;
    check_samples(check, sample, 1, method, &result);
    return result;
}

void check_against(const Sample *truth, const ConicalValues *values,
                   double errors[CONICAL_N_FUNCTIONS])
{
    reference_measure(truth->x, truth->m, truth->tau, &(Truth){.nearest = truth->values}, values,
                      errors);
}

double check_largest(const double errors[CONICAL_N_FUNCTIONS])
{
    double largest = NAN;
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
        largest = fmax(largest, errors[f]);
    return largest;
}

const char *check_name(Check check)
{
    if (check == CHECK_RESIDUAL)
        return _("Wronskian residual");
    if (check == CHECK_RECURRENCE)
        return _("Recurrence test");
    /* Translators: Arb is a library; Automatic is the name of a method. */
    return reference_is_arb() ? _("Error against Arb") : _("Error against Automatic");
}

char *method_describe(ConicalMethod method)
{
    const int n = method.terms;

    switch (method.expansion) {
    case CONICAL_SERIES:
        return g_strdup(method.recur ? _("Series near 1, by recurrence") : _("Series near 1"));
    case CONICAL_KUMMER:
        if (method.recur)
            return g_strdup_printf(ngettext("Kummer expansion, %d term, by recurrence",
                                            "Kummer expansion, %d terms, by recurrence", n),
                                   n);
        return g_strdup_printf(
            ngettext("Kummer expansion, %d term", "Kummer expansion, %d terms", n), n);
    case CONICAL_LARGE_X:
        return g_strdup(method.recur ? _("Large-x series, by recurrence") : _("Large-x series"));
    default:
        return g_strdup(_("Automatic"));
    }
}

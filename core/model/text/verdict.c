#include "core/model/text/verdict.h"

#include "core/model/accuracy/check.h"
#include "core/model/scaled.h"
#include "core/model/text/layout.h"
#include "core/model/text/number.h"
#include "core/model/text/points.h"

#include <glib/gi18n.h>
#include <math.h>

/* For the sign, a rough match is enough: the values may be poor as well as in another sign. */
static const double ROUGH_MATCH = 0.01, CLEAR_MISMATCH = 0.1;

/* Returns the largest error. */
static double measure(const Row *row, const ConicalValues *values, const Sample *truth,
                      double errors[CONICAL_N_FUNCTIONS])
{
    check_against(truth, values, errors);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        if (!row->given[f] || !point_defines(truth, f))
            errors[f] = NAN;
    }
    return check_largest(errors);
}

static bool only_first_matches(const double *first, const double *second)
{
    return fmax(first[CONICAL_P], first[CONICAL_DP]) < ROUGH_MATCH &&
           fmax(second[CONICAL_P], second[CONICAL_DP]) > CLEAR_MISMATCH;
}

static Verdict judge(const Row *row, const Sample *truth, bool dlmf_sign)
{
    const ConicalValues swapped = point_swap_sign(row->x, row->m, row->values);
    Verdict verdict = {.row = *row, .in_domain = point_defines(truth, CONICAL_P)};
    double other[CONICAL_N_FUNCTIONS];

    if (dlmf_sign)
        verdict.row.values = swapped;
    verdict.error = measure(row, &verdict.row.values, truth, verdict.errors);
    verdict.other_sign_error = measure(row, dlmf_sign ? &row->values : &swapped, truth, other);
    verdict.sign_vote = (signed char)(only_first_matches(verdict.errors, other) -
                                      only_first_matches(other, verdict.errors));
    /* A NaN for a point is no choice of the user's: something failed on the way. */
    if (isnan(row->x) || isnan(row->tau))
        verdict.error = verdict.other_sign_error = INFINITY;
    return verdict;
}

void verdicts_judge(const Row *rows, size_t n, bool dlmf_sign, Verdict *verdicts)
{
    g_autofree Sample *truths = g_new(Sample, n);
    points_evaluate(rows, n, METHOD_AUTOMATIC, truths);
    for (size_t i = 0; i < n; i++)
        verdicts[i] = judge(&rows[i], &truths[i], dlmf_sign);
}

void summary_add(Summary *summary, const Verdict *verdict)
{
    summary->rows++;
    if (isnan(verdict->error)) {
        summary->outside += !verdict->in_domain;
        return;
    }
    if (summary->compared++ == 0 || verdict->error > summary->worst.error)
        summary->worst = *verdict;
    summary->failed += verdict->error > summary->tolerance;
    summary->failed_in_other_sign += verdict->other_sign_error > summary->tolerance;
    summary->votes_for += verdict->sign_vote > 0;
    summary->votes_against += verdict->sign_vote < 0;
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++)
        summary->function_compared[f] |= !isnan(verdict->errors[f]);
}

bool summary_suggests_other_sign(const Summary *summary)
{
    return summary->votes_against > 9 * summary->votes_for;
}

static void describe_worst(const Summary *summary, GString *text)
{
    const Verdict *worst = &summary->worst;
    const char *name = role_name(isnan(worst->row.x) ? ROLE_X : ROLE_TAU);
    for (int f = CONICAL_DR; f >= CONICAL_P; f--) {
        if (worst->errors[f] == worst->error)
            name = role_name(ROLE_P + f);
    }
    g_string_append_printf(
        /* Translators: the error, the column's name, the line, and the point. */
        text, _("The worst error is %s, in %s on line %lu (x = %s, m = %s, τ = %s)."),
        number_format_digits(scaled_from_double(worst->error), 2).text, name, worst->row.line,
        number_format(worst->row.x).text, number_format(worst->row.m).text,
        number_format(worst->row.tau).text);
    g_string_append_c(text, '\n');
}

static void describe_compared(const Summary *summary, GString *text)
{
    g_autoptr(GString) columns = g_string_new(NULL);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        if (summary->function_compared[f])
            g_string_append_printf(columns, "%s%s", columns->len ? ", " : "",
                                   role_name(ROLE_P + f));
    }
    /* Translators: the second is a list of columns, such as "P, dP". */
    g_string_append_printf(text, _("Rows compared: %zu (%s). Beyond the tolerance of %s: %zu."),
                           summary->compared, columns->len ? columns->str : "–",
                           number_format(summary->tolerance).text, summary->failed);
    g_string_append_c(text, '\n');
}

static void describe_count(GString *text, const char *label, size_t count)
{
    if (count > 0)
        g_string_append_printf(text, "%s %zu.\n", label, count);
}

char *summary_describe(const Summary *summary)
{
    GString *text = g_string_new(NULL);

    describe_compared(summary, text);
    if (summary->compared > 0)
        describe_worst(summary, text);
    describe_count(text, _("Rows outside the domain:"), summary->outside);
    describe_count(text, _("Rows with no value to compare:"),
                   summary->rows - summary->compared - summary->outside);
    if (summary_suggests_other_sign(summary)) {
        g_string_append_printf(
            text,
            summary->dlmf_sign
                ? _("The values match under the paper’s sign. Beyond the tolerance then: %zu.")
                : _("The values match under DLMF’s sign. Beyond the tolerance then: %zu."),
            summary->failed_in_other_sign);
    }
    return g_strchomp(g_string_free(text, FALSE));
}

#include "core/model/check/compared-row.h"

#include "core/model/check/check.h"
#include "core/model/number/number.h"
#include "core/model/number/scaled.h"
#include "core/model/table/layout.h"

#include <glib/gi18n.h>
#include <math.h>

/* For the sign, a rough match is enough: the values may be poor as well as in another sign. */
static const double ROUGH_MATCH = 0.01, CLEAR_MISMATCH = 0.1;

/* Returns the largest error. */
static double measure(const Row *row, const Values *values, const Sample *truth,
                      double errors[N_QUANTITIES])
{
    check_against(truth, values, errors);
    for (int f = 0; f < N_QUANTITIES; f++) {
        if (!row->given[f] || !sample_defines(truth, f))
            errors[f] = NAN;
    }
    return check_largest(errors);
}

static bool only_first_matches(const double *first, const double *second)
{
    return fmax(first[QUANTITY_P], first[QUANTITY_DP]) < ROUGH_MATCH &&
           fmax(second[QUANTITY_P], second[QUANTITY_DP]) > CLEAR_MISMATCH;
}

static ComparedRow judge(const Row *row, const Sample *truth, bool dlmf_sign)
{
    const Values swapped = values_swap_sign(row->point, row->values);
    ComparedRow compared = {.row = *row, .in_domain = sample_defines(truth, QUANTITY_P)};
    double other[N_QUANTITIES];

    if (dlmf_sign)
        compared.row.values = swapped;
    compared.error = measure(row, &compared.row.values, truth, compared.errors);
    compared.other_sign_error = measure(row, dlmf_sign ? &row->values : &swapped, truth, other);
    compared.sign_vote = (signed char)(only_first_matches(compared.errors, other) -
                                       only_first_matches(other, compared.errors));
    /* A NaN for a point is no choice of the user's: something failed on the way. */
    if (isnan(row->point.x) || isnan(row->point.tau))
        compared.error = compared.other_sign_error = INFINITY;
    return compared;
}

void compared_rows_measure(const Row *rows, size_t n, bool dlmf_sign, ComparedRow *compared_rows)
{
    g_autofree Sample *truths = g_new(Sample, n);

    for (size_t i = 0; i < n; i++)
        truths[i].point = rows[i].point;
    source_evaluate(SOURCE_LIBRARY, truths, n);
    for (size_t i = 0; i < n; i++)
        compared_rows[i] = judge(&rows[i], &truths[i], dlmf_sign);
}

void summary_add(Summary *summary, const ComparedRow *compared)
{
    summary->rows++;
    if (isnan(compared->error)) {
        summary->outside += !compared->in_domain;
        return;
    }
    if (summary->compared++ == 0 || compared->error > summary->worst.error)
        summary->worst = *compared;
    summary->failed += compared->error > summary->tolerance;
    summary->failed_in_other_sign += compared->other_sign_error > summary->tolerance;
    summary->votes_for += compared->sign_vote > 0;
    summary->votes_against += compared->sign_vote < 0;
    for (int f = 0; f < N_QUANTITIES; f++)
        summary->quantity_compared[f] |= !isnan(compared->errors[f]);
}

bool summary_suggests_other_sign(const Summary *summary)
{
    return summary->votes_against > 9 * summary->votes_for;
}

static void describe_worst(const Summary *summary, GString *text)
{
    const ComparedRow *worst = &summary->worst;
    const char *name = role_name(isnan(worst->row.point.x) ? ROLE_X : ROLE_TAU);
    for (int f = QUANTITY_DR; f >= QUANTITY_P; f--) {
        if (worst->errors[f] == worst->error)
            name = role_name(ROLE_P + f);
    }
    g_string_append_printf(
        /* Translators: the error, the column's name, the line, and the point. */
        text, _("The worst error is %s, in %s on line %lu (x = %s, m = %s, τ = %s)."),
        number_format_digits(scaled_from_double(worst->error), 2).text, name, worst->row.line,
        number_format(worst->row.point.x).text, number_format(worst->row.point.m).text,
        number_format(worst->row.point.tau).text);
    g_string_append_c(text, '\n');
}

static void describe_compared(const Summary *summary, GString *text)
{
    g_autoptr(GString) columns = g_string_new(NULL);
    for (int f = 0; f < N_QUANTITIES; f++) {
        if (summary->quantity_compared[f])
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

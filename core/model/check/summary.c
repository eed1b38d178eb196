#include "core/model/check/summary.h"

#include "core/model/number/number.h"
#include "core/model/number/scaled.h"

#include <glib/gi18n.h>
#include <math.h>

void summary_add(Summary *summary, const ComparedRow *compared)
{
    const double tolerance = summary->tolerance;
    const Point point = compared->row.point;

    summary->rows++;
    summary->real_orders += isfinite(point.m) && !point_has_whole_order(point);
    if (isnan(compared->error)) {
        summary->outside += !compared->in_domain;
        return;
    }
    if (summary->compared++ == 0 || compared->error > summary->worst.error)
        summary->worst = *compared;
    summary->failed += compared->error > tolerance;
    summary->failed_as_printed += compared->error_as_printed > tolerance;
    summary->failed_in_other_convention += compared->error_in_other_convention > tolerance;
    summary->failed_in_both += compared->error_in_both > tolerance;
    summary->votes_for += compared->convention_vote > 0;
    summary->votes_against += compared->convention_vote < 0;
    for (Quantity f = 0; f < N_QUANTITIES; f++)
        summary->quantity_compared[f] |= !isnan(compared->errors[f]);
}

bool summary_suggests_other_sign(const Summary *summary)
{
    return summary->failed > 0 && (summary->failed_in_other_convention == 0 ||
                                   summary->votes_against > 9 * summary->votes_for);
}

bool summary_suggests_as_printed(const Summary *summary)
{
    return summary_suggests_other_sign(summary)
               ? summary->failed_in_both < summary->failed_in_other_convention
               : summary->failed_as_printed < summary->failed;
}

static void add_line(GString *text, const char *format, ...) G_GNUC_PRINTF(2, 3);

static void add_line(GString *text, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_string_append(text, text->len ? "\n" : "");
    g_string_append_vprintf(text, format, args);
    va_end(args);
}

static void describe_compared(const Summary *summary, GString *text)
{
    g_autoptr(GString) columns = g_string_new(NULL);
    for (Quantity f = 0; f < N_QUANTITIES; f++) {
        if (summary->quantity_compared[f])
            g_string_append_printf(columns, "%s%s", columns->len ? ", " : "",
                                   QUANTITIES[f].name[0]);
    }
    /* Translators: the second is a list of columns, such as "P, dP". */
    add_line(text, _("Rows compared: %zu (%s). Beyond the tolerance of %s: %zu."),
             summary->compared, columns->len ? columns->str : "–",
             number_format(summary->tolerance).text, summary->failed);
}

static void describe_worst(const ComparedRow *worst, GString *text)
{
    const Point point = worst->row.point;
    add_line(text,
             /* Translators: the error, the column's name, the line, and the point, as in x = 2. */
             _("The worst error is %s, in %s on line %lu (%s = %s, m = %s, τ = %s)."),
             number_format_digits(scaled_from_double(worst->error), 2).text,
             meaning_name(worst->worst), worst->row.line,
             meaning_name((Meaning){ROLE_ARGUMENT, point.argument}),
             number_format(point_for_library(point).at).text, number_format(point.m).text,
             number_format(point.tau).text);
}

/* At an order that is not whole, DLMF's P is another solution, and no matter of sign. */
static void describe_other_convention(const Summary *summary, GString *text)
{
    const bool to_dlmf = summary->meant.convention == CONICAL_PAPER;
    const char *other = summary->real_orders > 0
                            /* Translators: these four follow "under" in the next two messages. */
                            ? (to_dlmf ? _("DLMF’s convention") : _("the paper’s convention"))
                            : (to_dlmf ? _("DLMF’s sign") : _("the paper’s sign"));

    if (summary->failed_in_other_convention == 0)
        add_line(text, _("The values match under %s."), other);
    else
        add_line(text, _("The values are nearer under %s, but these still fail then: %zu of %zu."),
                 other, summary->failed_in_other_convention, summary->compared);
}

static void describe_rounding(const Summary *summary, GString *text)
{
    const bool in_other = summary_suggests_other_sign(summary);
    const size_t failed = in_other ? summary->failed_in_other_convention : summary->failed;
    const size_t left = in_other ? summary->failed_in_both : summary->failed_as_printed;

    if (left == 0)
        add_line(text,
                 _("The digits that the file was printed with could explain all these failures."));
    else
        add_line(
            text,
            _("The digits that the file was printed with could explain %zu of these %zu failures."),
            failed - left, failed);
}

char *summary_describe(const Summary *summary)
{
    GString *text = g_string_new(NULL);
    const size_t empty = summary->rows - summary->compared - summary->outside;

    describe_compared(summary, text);
    if (summary->compared > 0)
        describe_worst(&summary->worst, text);
    if (summary->meant.as_printed)
        add_line(text, _("Errors count only beyond what the printed digits explain."));
    if (summary->outside > 0)
        add_line(text, "%s %zu.", _("Rows outside the domain:"), summary->outside);
    if (empty > 0)
        add_line(text, "%s %zu.", _("Rows with no value to compare:"), empty);
    if (summary->real_orders > 0)
        add_line(text, _("Rows whose order m is not whole: %zu."), summary->real_orders);
    if (summary_suggests_other_sign(summary))
        describe_other_convention(summary, text);
    if (summary_suggests_as_printed(summary))
        describe_rounding(summary, text);
    return g_string_free(text, FALSE);
}

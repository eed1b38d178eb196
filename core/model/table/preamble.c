#include "core/model/table/preamble.h"

#include "core/model/error.h"
#include "core/model/table/gap-rule.h"
#include "core/model/table/gap.h"
#include "core/model/table/header.h"
#include "core/model/table/position.h"
#include "core/model/table/prose.h"
#include "core/model/table/row-names.h"

#include <glib/gi18n.h>
#include <string.h>

/* Of the lines between two rows. Further comments are kept only if they name something. */
enum { MAX_TEXTS = 200, MAX_PLAIN_LINES = 400, MAX_LINES = 1000 };

/* True if the next record is a row, good or broken. Gives its layout, unless the last one holds. */
static bool find_row(const TableFile *file, const Gap *gap, Layout **layout)
{
    const char *text = records_peek(file->records, 0)->text;

    if (gap_is_under_timing(gap, gap->lines->len) || !strpbrk(text, "0123456789*nN.#"))
        return false;
    if ((gap->lines->len > 0 || !file->layout) && !(file->layout && file->options.n_columns) &&
        (*layout = gap_find_layout(gap, file->records)))
        return true;

    g_autoptr(Layout) header = file->options.n_columns ? NULL : gap_plain_header(gap);
    if (!header && !file->layout)
        return !file->options.n_columns && (*layout = position_find_layout(gap, file->records));
    if (!prose_might_be_row(text, header ? header : file->layout))
        return false;
    *layout = g_steal_pointer(&header);
    return true;
}

/* A first cell such as #12 makes a row look like a comment. */
static bool comment_might_be_row(const Layout *layout, const char *line)
{
    g_autoptr(Cells) cells = cells_new();

    if (!layout || layout_role(layout, 0) != ROLE_NONE || *line_comment(line) == ' ')
        return false;
    cells_split(cells, line, layout->separator);
    return layout_finds_point(layout, cells);
}

static gboolean take_comment(TableFile *file, Gap *gap, GError **error)
{
    g_autofree TextRecord *record = records_take(file->records);
    g_autoptr(Layout) header = gap->n_texts ? gap_plain_header(gap) : NULL;

    if (comment_might_be_row(header ? header : file->layout, record->text))
        return error_refuse(
            error,
            _("Line %lu, column 1: this may be a comment or a row: put a space after "
              "the mark, or the cell in quotes"),
            record->line);
    g_auto(GStrv) names =
        gap->lines->len < MAX_PLAIN_LINES ? NULL : prose_listed_names(record->text);
    if (names && (g_strv_length(names) < 2 || gap->lines->len >= MAX_LINES))
        account_pass_over(file->account, record);
    else
        gap_add(gap, g_steal_pointer(&record));
    return TRUE;
}

/* Fills the gap, up to a row, or the end, or the limit. */
static gboolean gather(TableFile *file, Gap *gap, Layout **layout, bool *at_row, GError **error)
{
    for (const TextRecord *next;
         gap->n_texts <= MAX_TEXTS && (next = records_peek(file->records, 0));) {
        if (line_comment(next->text)) {
            if (!take_comment(file, gap, error))
                return FALSE;
            continue;
        }
        const Numbering numbering = g_strcmp0(next->text, file->numbering) == 0 ? NUMBERING_YES
                                    : file->layout || gap->n_texts > 0
                                        ? NUMBERING_NO
                                        : header_is_numbering(file->records);
        if (numbering == NUMBERING_PERHAPS && gap->lines->len == 0)
            return error_refuse(error,
                                _("Line %lu may be a row, or a header that numbers the columns: "
                                  "write its 0 as 0.0, or put names in its place"),
                                next->line);
        if (numbering != NUMBERING_YES && (*at_row = find_row(file, gap, layout)))
            return TRUE;
        if (numbering == NUMBERING_YES && !file->numbering)
            file->numbering = g_strdup(next->text);
        gap_add(gap, records_take(file->records))->is_numbering = numbering == NUMBERING_YES;
    }
    return gap->n_texts > MAX_TEXTS || records_finish(file->records, error);
}

/* Below the first row, "m = 3" changes an m that the file stated, but not the user's. */
static gboolean follow_constants(const TableFile *file, const Gap *gap, Layout *layout,
                                 GError **error)
{
    for (Role role = 0; role < ROLE_P; role++) {
        const Constant stated = file->stated[role], used = layout->constants[role];
        if (layout->column[role] != NO_COLUMN || gap->lines->len == 0 ||
            stated.line < gap_line(gap, 0)->record->line)
            continue;
        if (!stated.known || (!used.line && stated.value != used.value))
            return error_refuse(error, _("Line %lu changes %s: make a column of it"), stated.line,
                                meaning_name(layout->meaning[role]));
        if (used.line)
            layout->constants[role] = stated;
    }
    return TRUE;
}

gboolean preamble_read(TableFile *file, GError **error)
{
    g_auto(Gap) gap = gap_new(file->n_roles, &file->options, file->stated);
    g_autoptr(Layout) layout = NULL;
    bool at_row = false;

    if (!gather(file, &gap, &layout, &at_row, error))
        return FALSE;
    if (!layout && !file->layout && !(layout = gap_plain_header(&gap)))
        return gap_refuse(&gap, error);
    if (!layout)
        layout = layout_copy(file->layout);

    Meaning *argument = &layout->meaning[ROLE_ARGUMENT];
    if (argument->argument == CONICAL_THETA && argument->unit == THETA_UNSTATED &&
        file->options.degrees)
        argument->unit = THETA_DEGREES;
    /* With no row at all, whatever stands under the header was meant for one. */
    const bool rows_follow = at_row || !file->layout || gap.n_texts > MAX_TEXTS;
    if ((at_row && file->layout && !follow_constants(file, &gap, layout, error)) ||
        !gap_pass_over(file, &gap, layout, rows_follow, error))
        return FALSE;
    if (gap.n_texts > MAX_TEXTS)
        return error_refuse(error, _("Line %lu: more than %d lines of text without a row"),
                            gap_line(&gap, gap.lines->len - 1)->record->line, MAX_TEXTS);
    if (!file->layout && layout->origin == ORIGIN_POSITION &&
        !position_check(layout, &gap, file->records, error))
        return FALSE;
    if (!layout_check(layout, file->n_roles, error))
        return FALSE;
    if (at_row && (!file->layout || file->layout->line != layout->line) &&
        !row_names_check(layout, file->records, error))
        return FALSE;
    if (file->options.degrees && argument->unit != THETA_DEGREES)
        return error_refuse(error, _("Degrees were asked for, but the argument is read as %s%s"),
                            meaning_name(*argument), " (--columns)");
    account_add_layout(file->account, layout);
    layout_free(file->layout);
    file->layout = g_steal_pointer(&layout);
    return TRUE;
}

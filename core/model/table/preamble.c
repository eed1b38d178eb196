#include "core/model/table/preamble.h"

#include "core/model/error.h"
#include "core/model/table/gap.h"
#include "core/model/table/header.h"
#include "core/model/table/position.h"
#include "core/model/table/prose.h"
#include "core/model/table/row-names.h"
#include "core/model/table/row.h"

#include <glib/gi18n.h>
#include <string.h>

/* Of the lines between two rows. Further comments are kept only if they name something. */
enum { MAX_TEXTS = 200, MAX_PLAIN_LINES = 400, MAX_LINES = 1000 };

/* The layout may be NULL. */
static bool might_be_row(const char *text, const Layout *layout)
{
    return prose_is_numeric(text) || prose_holds_point(text) ||
           (layout && prose_has_row_shape(text, layout));
}

/* R prints a timing as a line of words and a line of numbers. */
static bool is_under_timing(const Gap *gap, guint index)
{
    return index > 0 && strstr(gap_line(gap, index - 1)->text, "system elapsed");
}

/* True if the next record is a row, good or broken. Gives its layout, unless the last one holds. */
static bool find_row(const TableFile *file, const Gap *gap, Layout **layout)
{
    const char *text = records_peek(file->records, 0)->text;

    if (is_under_timing(gap, gap->lines->len) || !strpbrk(text, "0123456789*nN.#"))
        return false;
    if ((gap->lines->len > 0 || !file->layout) && !(file->layout && file->options.n_columns) &&
        (*layout = gap_find_layout(gap, file->records)))
        return true;

    g_autoptr(Layout) header = file->options.n_columns ? NULL : gap_plain_header(gap);
    if (!header && !file->layout)
        return !file->options.n_columns && (*layout = position_find_layout(gap, file->records));
    if (!might_be_row(text, header ? header : file->layout))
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

static gboolean refuse_names(const Gap *gap, const GapLine *line, GError **error)
{
    g_autoptr(Layout) names = layout_copy(line->as_header);
    g_autofree char *shown = error_excerpt(skip_spaces(line->record->text));

    gap_supply_constants(gap, names);
    if (layout_count(names, ROLE_ARGUMENT, ROLE_R_SLOPE) > 0 && !prose_is_sentence(line->text) &&
        !layout_check(names, gap->n_roles, error))
        return FALSE;
    return error_refuse(error,
                        _("Line %lu: “%s” may name the columns, but is not understood: say what "
                          "they are%s"),
                        line->record->line, shown, " (--columns)");
}

/* Whether a line that did not give the layout might have given another. */
static bool might_name_columns(const TableFile *file, const GapLine *line, const Layout *layout)
{
    const bool is_first = !file->layout, is_below = line->record->line > layout->line;

    if (layout->origin == ORIGIN_USER)
        return false;
    if (line->is_numbering)
        return true;
    if (layout->origin <= ORIGIN_SENTENCE)
        return prose_contradicts(line->text, layout) || prose_lists_symbols(line->text) ||
               ((is_first || !line->is_comment) && prose_has_header_shape(line->text, layout));
    if (!line->is_comment)
        return (is_below || layout->origin == ORIGIN_COMMENT) &&
               (prose_has_header_shape(line->text, layout) || prose_lists_symbols(line->text));
    /* A comment further down may open another table. */
    return !is_first && is_below && prose_has_header_shape(line->text, layout) &&
           (prose_lists_symbols(line->text) ||
            (line->as_sentence->width >= 2 && prose_contradicts(line->text, layout)));
}

/* Text within a table may stand for a row that failed. Above a header it cannot. */
static bool interrupts_rows(const TableFile *file, const GapLine *line, const Layout *layout)
{
    if (line->states_constant || line->record->line < layout->line)
        return false;
    if (layout->origin == ORIGIN_USER)
        return !line->is_numbering && !prose_has_header_shape(line->text, layout);
    /* pandas gives the name of its index a line of its own. */
    if (!file->layout && layout->row_names && !strchr(g_strstrip(line->record->text), ' '))
        return false;
    return file->layout || layout->origin == ORIGIN_HEADER;
}

static bool hides_row(const Gap *gap, guint index, const Layout *layout)
{
    const GapLine *line = gap_line(gap, index);

    if (line->is_numbering || is_under_timing(gap, index))
        return false;
    if (layout->origin != ORIGIN_HEADER || line->record->line > layout->line)
        return might_be_row(line->text, layout);

    /* Above a header, a few numbers are the size of the table or the like. */
    g_autoptr(Cells) cells = cells_new();
    cells_split_any(cells, line->text);
    const bool few = cells->filled < MIN(layout->width, POINT_ROLES) &&
                     cells_count_values(cells) == cells->filled;
    return !few && (prose_is_numeric(line->text) ||
                    (prose_holds_point(line->text) && prose_has_row_shape(line->text, layout)));
}

static bool was_understood(const GapLine *line, const Layout *layout)
{
    for (Role role = 0; role < ROLE_P; role++) {
        if (layout->constants[role].line == line->record->line)
            return true;
    }
    if (layout->origin == ORIGIN_POSITION || layout->origin == ORIGIN_USER)
        return false;
    return line->record->line == layout->line ||
           (line->numbers_names && layout->origin == ORIGIN_COMMENT &&
            line->record->line > layout->line && line->as_sentence->width > 0);
}

static gboolean judge(TableFile *file, const Gap *gap, const Layout *layout, bool at_row,
                      GError **error)
{
    const Meaning argument = layout->meaning[ROLE_ARGUMENT];

    for (guint i = 0; i < gap->lines->len; i++) {
        const GapLine *line = gap_line(gap, i);
        if (at_row && argument.argument == CONICAL_THETA && argument.unit == THETA_UNSTATED &&
            prose_mentions_degrees(line->text))
            return error_refuse(
                error, _("Line %lu speaks of degrees: name the column theta_deg or theta_rad%s"),
                line->record->line, " (--degrees)");
        if (was_understood(line, layout))
            continue;
        if (!line->is_comment && hides_row(gap, i, layout))
            return row_refuse(layout, line->record, error);
        if (at_row && might_name_columns(file, line, layout))
            return refuse_names(gap, line, error);
        if (at_row && !line->is_comment && interrupts_rows(file, line, layout))
            return row_refuse(layout, line->record, error);
        account_pass_over(file->account, line->record);
    }
    return TRUE;
}

static bool has_two_values(const char *text)
{
    g_autoptr(Cells) cells = cells_new();
    return cells_split_any(cells, text) != ' ' && cells_count_values(cells) >= 2;
}

/* Says why no row was found, by the first line that is most like a header, or else like a row. */
static gboolean refuse_gap(const Gap *gap, GError **error)
{
    const GapLine *names = NULL, *row = NULL, *text = NULL;
    int most = 0;

    for (guint i = 0; i < gap->lines->len && !row; i++) {
        const GapLine *line = gap_line(gap, i);
        const int named = layout_count(line->as_header, ROLE_ARGUMENT, ROLE_R_SLOPE);
        if (!line->is_comment && !line->is_numbering &&
            (might_be_row(line->text, NULL) || has_two_values(line->text)))
            row = line;
        else if (named > most && !prose_is_sentence(line->text) && !line->states_constant)
            names = line, most = named;
        if (!text && !line->is_comment)
            text = line;
    }
    if (!text)
        return error_refuse(error, _("There are no rows"));

    g_autoptr(Cells) cells = cells_new();
    const char separator = cells_split_any(cells, (row ? row : text)->text);
    g_autoptr(Layout) layout = gap->options->n_columns
                                   ? layout_from_options(gap->options, gap->n_roles)
                                   : layout_from_position(cells, 0, gap->options, gap->n_roles);
    gap_supply_constants(gap, layout);
    if (names && !gap->options->n_columns) {
        g_autoptr(Layout) named = layout_copy(names->as_header);
        gap_supply_constants(gap, named);
        if (layout_missing(named) != ROLE_NONE)
            return refuse_names(gap, names, error);
    }
    if (!row) {
        g_autofree char *shown = error_excerpt(text->text);
        return error_refuse(error,
                            _("Line %lu: “%s” is neither a header nor a row of x, m and tau"),
                            text->record->line, shown);
    }
    layout->separator = separator;
    layout->line = row->record->line;
    if (!gap->options->n_columns && cells->count == cells_count_values(cells))
        return error_refuse(error,
                            _("Line %lu: too few numbers for x, m and tau: give those that are "
                              "fixed, unless rows are wrapped or fields touch%s"),
                            layout->line, " (--m, --tau, --columns)");
    return row_refuse(layout, row->record, error);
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
        return refuse_gap(&gap, error);
    if (!layout)
        layout = layout_copy(file->layout);

    Meaning *argument = &layout->meaning[ROLE_ARGUMENT];
    if (argument->argument == CONICAL_THETA && argument->unit == THETA_UNSTATED &&
        file->options.degrees)
        argument->unit = THETA_DEGREES;
    /* With no row at all, whatever stands under the header was meant for one. */
    const bool rows_follow = at_row || !file->layout || gap.n_texts > MAX_TEXTS;
    if ((at_row && file->layout && !follow_constants(file, &gap, layout, error)) ||
        !judge(file, &gap, layout, rows_follow, error))
        return FALSE;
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

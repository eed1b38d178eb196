#include "core/model/table/gap-rule.h"

#include "core/model/error.h"
#include "core/model/table/prose.h"
#include "core/model/table/row.h"
#include "core/model/table/statement.h"

#include <glib/gi18n.h>
#include <string.h>

static gboolean refuse_unclear(const GapLine *line, GError **error)
{
    g_autofree char *shown = error_excerpt(skip_spaces(line->record->text));
    return error_refuse(error,
                        _("Line %lu: “%s” may name the columns, but is not understood: say what "
                          "they are%s"),
                        line->record->line, shown, " (--columns)");
}

static gboolean refuse_names(const Gap *gap, const GapLine *line, GError **error)
{
    g_autoptr(Layout) names = layout_copy(line->as_header);

    gap_supply_constants(gap, names);
    /* A comment with one known name is hardly a header that lacks the others. */
    if (layout_count(names, ROLE_ARGUMENT, ROLE_R_SLOPE) > (line->is_comment ? 1 : 0) &&
        !prose_is_sentence(line->text) && !layout_check(names, gap->n_roles, error))
        return FALSE;
    return refuse_unclear(line, error);
}

/* As "# now R" does, in a table of P. */
static bool announces_other_value(const GapLine *line, const Layout *layout)
{
    bool other = false;
    for (Role role = ROLE_P; role < ROLE_NONE; role++)
        other |= line->as_sentence->column[role] != NO_COLUMN && layout->column[role] == NO_COLUMN;
    return other && !prose_is_sentence(line->text);
}

/* Whether a line that did not give the layout might have given another. */
static bool might_name_columns(const TableFile *file, const GapLine *line, const Layout *layout)
{
    const bool is_first = !file->layout, is_below = line->record->line > layout->line;

    if (layout->origin == ORIGIN_USER)
        return false;
    if (line->is_numbering)
        return true;
    if (line->is_comment && prose_is_remark(line->text))
        return false;
    if (layout->origin <= ORIGIN_SENTENCE)
        return prose_contradicts(line->text, layout) || prose_lists_symbols(line->text) ||
               ((is_first || !line->is_comment) && prose_has_header_shape(line->text, layout));
    if (!line->is_comment)
        return (is_below || layout->origin == ORIGIN_COMMENT) &&
               (prose_has_header_shape(line->text, layout) || prose_lists_symbols(line->text));
    /* A comment further down may open another table. */
    if (is_first || !is_below)
        return false;
    if (announces_other_value(line, layout))
        return true;
    return prose_has_header_shape(line->text, layout) &&
           (prose_lists_symbols(line->text) ||
            (line->as_sentence->width >= 2 && prose_contradicts(line->text, layout)));
}

/* Text within a table may stand for a row that failed. Above a header it cannot. */
static bool interrupts_rows(const TableFile *file, const GapLine *line, const Layout *layout)
{
    /* "m = 3" heads the rows below it, but "x = 2.5 skipped" stands for one. */
    const bool speaks_of_row = line->states_argument &&
                               layout->column[ROLE_ARGUMENT] != NO_COLUMN &&
                               !statement_is_bare(line->text);

    if ((line->states_constant && !speaks_of_row) || line->record->line < layout->line)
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

    if (line->is_numbering || gap_is_under_timing(gap, index))
        return false;
    if (layout->origin != ORIGIN_HEADER || line->record->line > layout->line)
        return prose_might_be_row(line->text, layout) || prose_reports_failure(line->text);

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

/* Lines that each explain one name may be a list of the columns. Gives the first of them, if they
 * name the whole point and their order is not the layout's. */
static const GapLine *find_contrary_list(const Gap *gap, const Layout *layout)
{
    g_autoptr(GString) names = g_string_new(NULL);
    const GapLine *first = NULL;
    guint count = 0;

    for (guint i = 0; i < gap->lines->len; i++) {
        g_autofree char *name = prose_defined_name(gap_line(gap, i)->text);
        if (!name)
            continue;
        g_string_append_printf(names, "%s ", name);
        if (count++ == 0)
            first = gap_line(gap, i);
    }
    return count >= POINT_ROLES && prose_contradicts(names->str, layout) ? first : NULL;
}

gboolean gap_pass_over(TableFile *file, const Gap *gap, const Layout *layout, bool at_row,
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
        if (prose_is_annotation(line->text)) {
            account_pass_over(file->account, line->record);
            continue;
        }
        if (!line->is_comment && hides_row(gap, i, layout))
            return row_refuse(layout, line->record, error);
        if (at_row && might_name_columns(file, line, layout))
            return refuse_names(gap, line, error);
        if (at_row && !line->is_comment && interrupts_rows(file, line, layout))
            return row_refuse(layout, line->record, error);
        account_pass_over(file->account, line->record);
    }
    const GapLine *list =
        at_row && layout->origin == ORIGIN_POSITION ? find_contrary_list(gap, layout) : NULL;
    return !list || refuse_unclear(list, error);
}

static bool has_two_values(const char *text)
{
    g_autoptr(Cells) cells = cells_new();
    return cells_split_any(cells, text) != ' ' && cells_count_values(cells) >= 2;
}

gboolean gap_refuse(const Gap *gap, GError **error)
{
    const GapLine *names = NULL, *row = NULL, *text = NULL;
    int most = 0;

    for (guint i = 0; i < gap->lines->len && !row; i++) {
        const GapLine *line = gap_line(gap, i);
        const int named = layout_count(line->as_header, ROLE_ARGUMENT, ROLE_R_SLOPE);
        if (!line->is_comment && !line->is_numbering &&
            (prose_might_be_row(line->text, NULL) || has_two_values(line->text)))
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

#include "core/model/table/gap.h"

#include "core/model/table/header.h"
#include "core/model/table/prose.h"
#include "core/model/table/statement.h"

#include <string.h>

static void clear_line(gpointer data)
{
    GapLine *line = data;
    g_free(line->record);
    layout_free(line->as_header);
    layout_free(line->as_sentence);
}

Gap gap_new(int n_roles, const ReadOptions *options, Constant stated[POINT_ROLES])
{
    const Gap gap = {n_roles, options, stated, g_array_new(FALSE, FALSE, sizeof(GapLine)),
                     .numbered = g_ptr_array_new_with_free_func(g_free)};
    g_array_set_clear_func(gap.lines, clear_line);
    return gap;
}

void gap_clear(Gap *gap)
{
    g_array_unref(gap->lines);
    g_ptr_array_unref(gap->numbered);
}

GapLine *gap_line(const Gap *gap, guint index)
{
    return &g_array_index(gap->lines, GapLine, index);
}

GapLine *gap_add(Gap *gap, TextRecord *record)
{
    const char *comment = line_comment(record->text), *text = comment ? comment : record->text;
    GapLine line = {
        .record = record,
        .text = text,
        .is_comment = comment,
        .states_constant = statement_read_constants(text, record->line, gap->stated),
        .numbers_names = header_add_numbered(gap->numbered, text) > 0,
        .as_header = header_parse(record->text, gap->n_roles),
        .as_sentence = layout_from_names(prose_listed_names(text), gap->n_roles),
    };

    line.states_argument = gap->stated[ROLE_ARGUMENT].line == record->line;
    line.as_header->line = line.as_sentence->line = record->line;
    line.as_sentence->origin = ORIGIN_SENTENCE;
    gap->n_texts += !comment;
    g_array_append_val(gap->lines, line);
    return gap_line(gap, gap->lines->len - 1);
}

static bool knows_every_name(const Layout *layout)
{
    for (char **name = layout->names; name && *name; name++) {
        if (**name && name_meaning(*name).role == ROLE_NONE)
            return false;
    }
    return layout->names;
}

void gap_supply_constants(const Gap *gap, Layout *layout)
{
    for (Role role = 0; role < ROLE_P; role++) {
        layout->constants[role] = gap->options->constants[role];
        /* Beside a column of unknown name, "m = 2" may be no more than where that one starts. */
        if (!layout->constants[role].known && layout->column[role] == NO_COLUMN &&
            gap->stated[role].known && (layout->origin == ORIGIN_USER || knows_every_name(layout)))
            layout->constants[role] = gap->stated[role];
    }
}

/* A copy with its constants, if it then has the whole point. */
static Layout *complete(const Gap *gap, const Layout *names)
{
    if (!names || layout_count(names, ROLE_ARGUMENT, ROLE_TAU) == 0)
        return NULL;
    g_autoptr(Layout) layout = layout_copy(names);
    gap_supply_constants(gap, layout);
    return layout_missing(layout) == ROLE_NONE ? g_steal_pointer(&layout) : NULL;
}

static Layout *complete_header(const Gap *gap, const GapLine *line)
{
    Layout *layout = complete(gap, line->as_header);
    g_autofree char *names = layout ? g_strjoinv(" ", layout->names) : NULL;

    if (layout && layout->separator == ' ' && (prose_is_sentence(names) || strchr(names, '=')))
        g_clear_pointer(&layout, layout_free);
    return layout;
}

Layout *gap_plain_header(const Gap *gap)
{
    Layout *layout = NULL;
    for (guint i = gap->lines->len; i-- > 0 && !layout;) {
        if (!gap_line(gap, i)->is_comment)
            layout = complete_header(gap, gap_line(gap, i));
    }
    return layout;
}

static const char *text_of_line(const Gap *gap, gulong number)
{
    for (guint i = gap->lines->len; i-- > 0;) {
        if (gap_line(gap, i)->record->line == number)
            return gap_line(gap, i)->record->text;
    }
    return NULL;
}

static guint count_cells(Records *records, char separator, guint *filled)
{
    g_autoptr(Cells) cells = cells_new();
    cells_split(cells, records_peek(records, 0)->text, separator);
    *filled = cells->filled;
    return cells->count;
}

/* A comment may be no more than a remark, so its names count only if there is one for each cell.
 * Rows may still stop short of R, if it has nothing but names. Takes the layout. */
static Layout *if_it_fits(Layout *candidate, Records *records)
{
    g_autoptr(Layout) layout = candidate;
    guint filled;

    if (!layout || !header_fit(layout, NULL, records))
        return NULL;
    const guint count = count_cells(records, layout->separator, &filled);
    const bool fits =
        count == layout->width || filled == layout->width ||
        (layout->origin == ORIGIN_COMMENT && count < layout->width && knows_every_name(layout));
    return fits ? g_steal_pointer(&layout) : NULL;
}

/* Names by number, or the user's, need not reach the last column. Takes the layout. */
static Layout *if_it_begins(Layout *candidate, const char *header, Records *records)
{
    g_autoptr(Layout) layout = candidate;
    g_autoptr(Cells) cells = cells_new();
    guint filled;

    if (!layout)
        return NULL;
    layout->separator = cells_split_any(cells, records_peek(records, 0)->text);
    if (!header_fit(layout, header, records))
        return NULL;
    count_cells(records, layout->separator, &filled);
    layout->width = MAX(layout->width, filled);
    return g_steal_pointer(&layout);
}

static Layout *find_numbered(const Gap *gap, Records *records)
{
    g_autoptr(Layout) names = header_from_numbered(gap->numbered, gap->n_roles);
    for (guint i = 0; names && !names->line; i++)
        names->line = gap_line(gap, i)->numbers_names ? gap_line(gap, i)->record->line : 0;
    return if_it_begins(complete(gap, names), NULL, records);
}

/* The user's columns keep the file's names, for the account, and the unit that these give θ. */
static Layout *find_chosen(const Gap *gap, Records *records)
{
    const GapLine *above = gap->lines->len ? gap_line(gap, gap->lines->len - 1) : NULL;
    Layout *layout = layout_from_options(gap->options, gap->n_roles);

    gap_supply_constants(gap, layout);
    layout->line = records_peek(records, 0)->line;
    layout = if_it_begins(layout, above ? above->record->text : NULL, records);
    if (!layout || !above || above->as_header->width + layout->row_names != layout->width)
        return layout;

    layout->names = g_strdupv(above->as_header->names);
    Meaning *argument = &layout->meaning[ROLE_ARGUMENT];
    if (argument->argument == CONICAL_THETA && argument->unit == THETA_UNSTATED)
        argument->unit = name_meaning(layout_name(layout, layout->column[ROLE_ARGUMENT])).unit;
    return layout;
}

Layout *gap_find_layout(const Gap *gap, Records *records)
{
    if (gap->options->n_columns > 0)
        return find_chosen(gap, records);

    g_autoptr(Layout) header = gap_plain_header(gap);
    if (header)
        return header_fit(header, text_of_line(gap, header->line), records)
                   ? g_steal_pointer(&header)
                   : NULL;

    Layout *layout = find_numbered(gap, records);
    for (guint i = gap->lines->len; i-- > 0 && !layout;)
        layout = if_it_fits(complete_header(gap, gap_line(gap, i)), records);
    for (guint i = gap->lines->len; i-- > 0 && !layout;)
        layout = if_it_fits(complete(gap, gap_line(gap, i)->as_sentence), records);
    return layout;
}

bool gap_is_under_timing(const Gap *gap, guint index)
{
    return index > 0 && strstr(gap_line(gap, index - 1)->text, "system elapsed");
}

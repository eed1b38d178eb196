#include "core/model/table/position.h"

#include "core/model/error.h"
#include "core/model/table/row-names.h"

#include <glib/gi18n.h>

Layout *position_find_layout(const Gap *gap, Records *records)
{
    const TextRecord *row = records_peek(records, 0);
    g_autoptr(Cells) cells = cells_new();
    const char separator = cells_split_any(cells, row->text);
    const guint first = row_names_without_header(cells, records);
    g_autoptr(Layout) layout = layout_from_position(cells, first, gap->options, gap->n_roles);

    layout->separator = separator;
    layout->line = row->line;
    gap_supply_constants(gap, layout);
    /* One number is too little to tell a row from a title such as "12 May". */
    const bool sure = layout_count(layout, ROLE_ARGUMENT, ROLE_TAU) > 1 ||
                      cells_is_value(cells, first + 1) || cells->filled == first + 1;
    return sure && layout_finds_point(layout, cells) ? g_steal_pointer(&layout) : NULL;
}

static bool differs_from_stated(const Layout *layout, const Gap *gap, Records *records, Role role)
{
    g_autoptr(Cells) cells = cells_new();
    Numeral numeral;

    cells_split(cells, records_peek(records, 0)->text, layout->separator);
    return gap->stated[role].known && cells_number(cells, layout->column[role], &numeral) &&
           numeral.value != gap->stated[role].value;
}

/* Names the cause if a line of numbers is followed by a shorter one. */
static bool is_wrapped(const Layout *layout, Records *records)
{
    const TextRecord *next = records_peek(records, 1);
    g_autoptr(Cells) cells = cells_new();

    if (next)
        cells_split(cells, next->text, layout->separator);
    return layout->separator == ' ' && cells->count > 0 && cells->count < layout->width &&
           cells_count_values(cells) == cells->count;
}

gboolean position_check(const Layout *layout, const Gap *gap, Records *records, GError **error)
{
    const int coordinates = layout_count(layout, ROLE_ARGUMENT, ROLE_TAU);
    const int values = layout_count(layout, ROLE_P, ROLE_DR);
    const bool has_spare = (int)layout->width > layout->row_names + coordinates + values;

    if (is_wrapped(layout, records) && values != N_QUANTITIES && gap->n_roles > POINT_ROLES)
        return error_refuse(error,
                            _("Line %lu is shorter than line %lu: rows may be wrapped over several "
                              "lines, or have fields that touch"),
                            records_peek(records, 1)->line, layout->line);
    if (gap->n_roles > POINT_ROLES && values == 0)
        return error_refuse(
            error,
            _("Line %lu: there is no column P, dP, R or dR after the point: columns "
              "may be missing or wrapped, or fields may touch%s"),
            layout->line, " (--columns, --m, --tau)");
    if (values > 1 && values < N_QUANTITIES)
        return error_refuse(error,
                            _("Line %lu: a header must say which of P, dP, R and dR these are%s"),
                            layout->line, " (--columns)");
    if (coordinates < POINT_ROLES && has_spare)
        return error_refuse(
            error,
            _("Line %lu: with m or tau given, the row has too many cells to be read "
              "by position%s"),
            layout->line, " (--columns)");
    if (differs_from_stated(layout, gap, records, ROLE_M) &&
        differs_from_stated(layout, gap, records, ROLE_TAU))
        return error_refuse(error,
                            _("Line %lu: by position, the row has another m and tau than line %lu "
                              "states%s"),
                            layout->line, gap->stated[ROLE_M].line, " (--columns)");
    return TRUE;
}

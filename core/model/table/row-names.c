#include "core/model/table/row-names.h"

#include "core/model/error.h"
#include "core/model/table/pattern.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

enum { ROWS_AHEAD = 8 };

/* How many of the next few rows count up from 0 or from 1 in their first cell; 0 unless all do. */
static guint count_numbered_rows(Records *records, char separator)
{
    g_autoptr(Cells) cells = cells_new();
    guint count = 0, start = 0;

    for (const TextRecord *row; count < ROWS_AHEAD && (row = records_peek(records, count));
         count++) {
        cells_split(cells, row->text, separator);
        if (!cells_is_value(cells, 0))
            break;
        if (count == 0)
            start = cells_is_count(cells, 0, 1);
        if (!cells_is_count(cells, 0, start + count))
            return 0;
    }
    return count;
}

/* R's "1" among numbers without quotes, or its [1,]. */
static bool has_name_of_r(const char *row, const Cells *cells)
{
    static Pattern matrix_row = {"^\\s*\\[\\d+,\\]\\s"}, whole = {"^\\s*\"\\d+\""};
    return pattern_matches(&matrix_row, row) ||
           (pattern_matches(&whole, row) && cells->quoted < cells_count_values(cells));
}

/* Whether the next rows look right with the columns moved by `shift`: whole orders, and values of
 * many digits. This only ever breaks the tie between row names and a last column without a name. */
static bool looks_right(const Layout *layout, Records *records, guint rows, int shift)
{
    enum { MANY_DIGITS = 6 };
    g_autoptr(Cells) cells = cells_new();
    g_autoptr(Layout) named =
        layout->names ? layout_from_names(g_strdupv(layout->names), N_ROLES) : layout_copy(layout);
    guint first_value = 0;
    bool whole = true, long_value = false;

    while (first_value < named->width && (layout_role(named, first_value) < ROLE_P ||
                                          layout_role(named, first_value) == ROLE_NONE))
        first_value++;
    for (guint i = 0; i < rows; i++) {
        Numeral number;
        cells_split(cells, records_peek(records, i)->text, layout->separator);
        if (named->column[ROLE_M] != NO_COLUMN)
            whole &= cells_number(cells, named->column[ROLE_M] + shift, &number) &&
                     number.value == round(number.value);
        long_value |= cells_number(cells, first_value + shift, &number) &&
                      number.digits_unpadded >= MANY_DIGITS;
    }
    return whole && (long_value || first_value == named->width);
}

static bool is_whole_number(const char *text)
{
    return *text && !text[strspn(text, "0123456789")];
}

/* How many of the next few rows begin with whole numbers that all differ, as the names of rows
 * that were picked or sorted do; 0 unless all do. */
static guint count_labelled_rows(Records *records, char separator)
{
    g_autoptr(Cells) cells = cells_new();
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    guint count = 0;

    for (const TextRecord *row; count < ROWS_AHEAD && (row = records_peek(records, count));
         count++) {
        cells_split(cells, row->text, separator);
        if (!cells_is_value(cells, 0))
            break;
        if (!is_whole_number(cells_text(cells, 0)) ||
            !g_hash_table_add(seen, g_strdup(cells_text(cells, 0))))
            return 0;
    }
    return count;
}

bool row_names_under_header(const Layout *layout, const char *header, const Cells *cells,
                            Records *records)
{
    const char *row = records_peek(records, 0)->text, *first = cells_text(cells, 0);
    const bool spaced = layout->separator == ' ', is_longer = cells->count == layout->width + 1;
    const bool first_has_role = layout_role(layout, 0) != ROLE_NONE,
               ends_empty = cells->filled < cells->count;

    /* Between spaces an empty last cell leaves no trace, so the row need not be longer. */
    if (!is_longer && !(spaced && first_has_role && cells->count <= layout->width))
        return false;
    if (has_name_of_r(row, cells))
        return !(ends_empty && layout->names && !*layout_name(layout, 0));
    if (!cells_is_value(cells, 0))
        return is_longer && *first && (first_has_role || (*skip_spaces(row) == '"' && !ends_empty));
    if (!is_whole_number(first) || !header)
        return false;
    /* A printed data frame leaves the place above its row names blank. */
    if (spaced && strspn(header, " ") > strspn(row, " ") + strlen(first) &&
        (is_longer || !looks_right(layout, records, 1, 0)))
        return is_longer || looks_right(layout, records, 1, 1);
    if (layout->origin == ORIGIN_USER)
        return is_longer && *header == layout->separator && !spaced;

    const guint rows = count_numbered_rows(records, layout->separator);
    /* Between commas, such rows may have decimal commas instead. */
    if (is_longer && rows == 0 && layout->separator != ',') {
        const guint labelled = count_labelled_rows(records, layout->separator);
        return labelled > 1 && !looks_right(layout, records, labelled, 0) &&
               looks_right(layout, records, labelled, 1);
    }
    if (!is_longer || rows == 0 || looks_right(layout, records, rows, 0))
        return false;
    /* One row that begins "1,5," may well have a decimal comma. */
    if (looks_right(layout, records, rows, 1))
        return rows > 1 || ends_empty || layout->separator != ',';
    return rows > 1 && !ends_empty && cells_is_count(cells, 0, 1);
}

bool row_names_without_header(const Cells *cells, Records *records)
{
    static Pattern quoted_word = {"^\\s*\"\\p{L}"};
    const char *row = records_peek(records, 0)->text;

    return has_name_of_r(row, cells) || (pattern_matches(&quoted_word, row) && cells->quoted == 1 &&
                                         cells_count_values(cells) + 1 == cells->filled);
}

/* The number in the role's column, so many rows ahead; NaN if there is none. */
static double number_at(const Layout *layout, Records *records, guint ahead, Role role)
{
    g_autoptr(Cells) cells = cells_new();
    Numeral numeral;

    cells_split(cells, records_peek(records, ahead)->text, layout->separator);
    return cells_number(cells, layout->column[role], &numeral) ? numeral.value : NAN;
}

/* x = 1, 2, 3 is possible, but not with an m that wanders between the whole numbers. */
static bool doubts_position(const Layout *layout, Records *records)
{
    const guint rows = count_numbered_rows(records, layout->separator);
    bool varies = false, whole = true;

    if (layout->column[ROLE_M] == NO_COLUMN || layout->width <= POINT_ROLES)
        return false;
    for (guint i = 0; i < rows; i++) {
        const double m = number_at(layout, records, i, ROLE_M);
        varies |= m != number_at(layout, records, 0, ROLE_M);
        whole &= m == round(m);
    }
    return varies && !whole;
}

/* With row names, the last cell would be empty: after a separator, or as an R below x = 1. */
static bool doubts_header(const Layout *layout, Records *records)
{
    g_autoptr(Cells) cells = cells_new();
    const Role last = layout_role(layout, layout->width - 1);
    Numeral x;

    cells_split(cells, records_peek(records, 0)->text, layout->separator);
    const bool lacks_r = layout->separator == ' ' && (last == ROLE_R || last == ROLE_DR) &&
                         cells_number(cells, layout->column[ROLE_ARGUMENT] + 1, &x) &&
                         fabs(x.value) < 1 && x.value != 0;
    return (lacks_r || (cells->count == layout->width + 1 && cells->filled < cells->count)) &&
           is_whole_number(cells_text(cells, 0)) && !looks_right(layout, records, 1, 0) &&
           looks_right(layout, records, 1, 1);
}

gboolean row_names_check(const Layout *layout, Records *records, GError **error)
{
    if (layout->row_names || layout->origin == ORIGIN_USER ||
        !(layout->origin == ORIGIN_POSITION ? doubts_position(layout, records)
                                            : doubts_header(layout, records)))
        return TRUE;
    return error_refuse(error, _("Line %lu: the first cell may be a column, or number the rows%s"),
                        records_peek(records, 0)->line, " (--columns)");
}

#include "core/model/table/header.h"

#include "core/model/table/pattern.h"

#include <math.h>
#include <string.h>

enum { ROWS_AHEAD = 8, MAX_NUMBERED = 200 };

static int count_known(const Layout *layout)
{
    return layout ? layout_count(layout, ROLE_ARGUMENT, ROLE_R_SLOPE) : -1;
}

Layout *header_parse(const char *line, int n_roles)
{
    static Pattern label = {"^[^:,;\t]*:|\\*\\)\\s*$"};
    const char *comment = line_comment(line);
    g_autofree char *text =
        comment ? pattern_replace(&label, g_strdup(comment), "") : g_strdup(line);
    g_autoptr(Cells) cells = cells_new();
    Layout *best = NULL;

    for (const char *separator = SEPARATORS; *separator; separator++) {
        if (!strchr(text, *separator) && *separator != ' ')
            continue;
        cells_split(cells, text, *separator);
        g_autoptr(Layout) layout = layout_from_names(cells_to_strv(cells), n_roles);
        layout->separator = *separator;
        if (count_known(layout) > count_known(best)) {
            layout_free(best);
            best = g_steal_pointer(&layout);
        }
    }
    best->origin = comment ? ORIGIN_COMMENT : ORIGIN_HEADER;
    return best;
}

guint header_add_numbered(GPtrArray *names, const char *text)
{
    /* A number that stands first on its line needs no mark after it. */
    static Pattern number = {
        "(?i)(?:^\\s*(?:col(?:umn)?\\.?\\s*)?(\\d{1,3})\\s+(?:-\\s+)?|"
        "(?:^|[\\s,;])(?:col(?:umn)?\\.?\\s*)?[(\\[$#]?(\\d{1,3})\\s?[)\\]:=.]+\\s*)"
        "(?=[\\p{L}\\\\])"};
    static Pattern explanation = {"(\\s{2}|\\s*[,;:=]|\\s+-\\s).*"};
    g_auto(GStrv) parts = g_regex_split(pattern_regex(&number), text, 0);
    guint count = 0, index = MAX_NUMBERED;

    for (guint i = 1; parts[0] && parts[i]; i++) {
        if (g_ascii_isdigit(*parts[i])) {
            index = (guint)g_ascii_strtoull(parts[i], NULL, 10);
        } else if (*parts[i] && index < MAX_NUMBERED) {
            g_ptr_array_set_size(names, (int)MAX(names->len, index + 1));
            g_free(names->pdata[index]);
            names->pdata[index] = g_strstrip(pattern_replace(&explanation, g_strdup(parts[i]), ""));
            count++;
        }
    }
    return count;
}

Layout *header_from_numbered(const GPtrArray *names, int n_roles)
{
    if (names->len == 0)
        return NULL;
    const guint first = names->pdata[0] ? 0 : 1;
    GStrv list = g_new0(char *, names->len + 1);

    for (guint i = first; i < names->len; i++)
        list[i - first] = g_strdup(names->pdata[i] ? names->pdata[i] : "");
    Layout *layout = layout_from_names(list, n_roles);
    layout->origin = ORIGIN_COMMENT;
    return layout;
}

static bool cell_is(const Cells *cells, guint index, guint number)
{
    char text[16];
    g_snprintf(text, sizeof text, "%u", number);
    return g_str_equal(cells_text(cells, index), text);
}

Numbering header_is_numbering(Records *records)
{
    g_autoptr(Cells) cells = cells_new();
    g_autoptr(Cells) below = cells_new();
    const char separator = cells_split_any(cells, records_peek(records, 0)->text);
    const guint indexed = !*cells_text(cells, 0);

    for (guint i = indexed; i < cells->count; i++) {
        if (!cell_is(cells, i, i - indexed))
            return NUMBERING_NO;
    }
    const TextRecord *next = records_peek(records, 1);
    if (cells->count < 2 || !next)
        return NUMBERING_NO;
    cells_split(below, next->text, separator);
    if (indexed || cells->count > POINT_ROLES || below->count == cells->count + 1)
        return NUMBERING_YES;

    /* 0, 1, 2 is a good point too, and surely one if the next row goes on from it. */
    for (guint i = 0; i < cells->count; i++) {
        if (cell_is(below, i, i))
            return NUMBERING_NO;
    }
    return separator != ' ' && strchr(next->text, '.') ? NUMBERING_PERHAPS : NUMBERING_NO;
}

guint rows_count_from(Records *records, char separator, int start)
{
    g_autoptr(Cells) cells = cells_new();
    guint count = 0;

    for (const TextRecord *row; count < ROWS_AHEAD && (row = records_peek(records, count));
         count++) {
        cells_split(cells, row->text, separator);
        if (!cells_is_value(cells, 0))
            break;
        if (!cell_is(cells, 0, start + count))
            return 0;
    }
    return count;
}

bool row_has_name(const char *row, const Cells *cells)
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

/* The next row has one cell more than there are names. Is that its first, or its last? */
static bool has_row_names(const Layout *layout, const char *header, const Cells *cells,
                          Records *records)
{
    const char *row = records_peek(records, 0)->text, *first = cells_text(cells, 0);

    if (row_has_name(row, cells))
        return true;
    if (!cells_is_value(cells, 0))
        return *first && (layout_role(layout, 0) != ROLE_NONE ||
                          (*skip_spaces(row) == '"' && cells->filled == cells->count));
    if (first[strspn(first, "0123456789")] || !header)
        return false;
    /* A printed data frame leaves the place above its row names blank. */
    if (layout->separator == ' ' && strspn(header, " ") > strspn(row, " ") + strlen(first))
        return true;
    if (layout->origin == ORIGIN_USER)
        return *header == layout->separator && *header != ' ';

    const guint rows = rows_count_from(records, layout->separator, 1);
    if (rows == 0 || looks_right(layout, records, rows, 0))
        return false;
    return cells->filled == cells->count ? rows > 1 : looks_right(layout, records, rows, 1);
}

static bool fits_with(Layout *layout, char separator, const char *header, Records *records)
{
    g_autoptr(Cells) cells = cells_new();
    g_autoptr(Layout) trial = layout_copy(layout);

    trial->separator = separator;
    cells_split(cells, records_peek(records, 0)->text, separator);
    if (cells->count == trial->width + 1 && has_row_names(trial, header, cells, records))
        layout_add_row_names(trial);
    const bool as_wide = cells->count == trial->width || cells->filled == trial->width;
    if (!layout_finds_point(trial, cells) || !(as_wide || separator == layout->separator))
        return false;
    layout->separator = separator;
    if (trial->row_names)
        layout_add_row_names(layout);
    return true;
}

bool header_fit(Layout *layout, const char *header, Records *records)
{
    g_autoptr(Cells) cells = cells_new();
    const char *row = records_peek(records, 0)->text, own = cells_split_any(cells, row);

    /* A comment often has another separator than the rows. */
    if (layout->origin != ORIGIN_HEADER && fits_with(layout, own, header, records))
        return true;
    if (fits_with(layout, layout->separator, header, records))
        return true;
    for (const char *separator = SEPARATORS; *separator; separator++) {
        if (fits_with(layout, *separator, header, records))
            return true;
    }
    return false;
}

#include "core/model/table/preamble.h"

#include "core/model/error.h"
#include "core/model/table/cells.h"

#include <glib/gi18n.h>

enum { MAX_TITLE_LINES = 200 };

typedef struct {
    char *text;
    gulong number;
} Line;

/* What has been seen on the way down to the first row. */
typedef struct {
    int n_roles;
    Cells *cells;
    bool has_header;
    Layout header;
    GArray *titles; /* of Line: all that is neither row nor header, since the header if any */
    Line comment;   /* the last one */
} Search;

/* Of the cells where the layout has x, m and tau. */
static int count_numbers(const Cells *cells, const Layout *layout)
{
    int count = 0;
    Numeral numeral;
    for (int role = 0; role < POINT_ROLES; role++)
        count += cells_number(cells, layout->column[role], &numeral);
    return count;
}

/* True if the line is a row under the header. Its separator need not be the header's. */
static bool fits_header(Search *search, const char *line)
{
    Layout *header = &search->header;
    Cells *cells = search->cells;

    cells_split(cells, line, header->separator);
    if (count_numbers(cells, header) == POINT_ROLES)
        return true;
    for (const char *separator = SEPARATORS; *separator; separator++) {
        cells_split(cells, line, *separator);
        if (count_numbers(cells, header) == POINT_ROLES &&
            (cells->count == header->width || cells->filled == header->width)) {
            header->separator = *separator;
            return true;
        }
    }
    return false;
}

/* True if the line begins with three numbers; the layout is then that of a table without header. */
static bool starts_with_point(Search *search, const char *line, gulong number, Layout *layout)
{
    for (const char *separator = SEPARATORS; *separator; separator++) {
        cells_split(search->cells, line, *separator);
        *layout = (Layout){.width = search->cells->count,
                           .separator = *separator,
                           .line = number,
                           .twice = NO_COLUMN};
        const guint known = layout->width >= N_ROLES ? N_ROLES : search->cells->filled;
        for (guint role = 0; role < N_ROLES; role++)
            layout->column[role] =
                role < MIN(known, (guint)search->n_roles) ? (int)role : NO_COLUMN;
        if (count_numbers(search->cells, layout) == POINT_ROLES)
            return true;
    }
    return false;
}

static gboolean refuse_header(const Layout *header, GError **error)
{
    Role missing = ROLE_X;
    while (missing < ROLE_TAU && header->column[missing] != NO_COLUMN)
        missing++;
    return error_refuse(error, _("Line %lu: there is no column named %s"), header->line,
                        role_name(missing));
}

/* Names the first of the three cells that is no number. */
static gboolean refuse_point(const Cells *cells, gulong line, GError **error)
{
    Numeral numeral;
    Role role = ROLE_X;
    while (role < ROLE_TAU && cells_number(cells, role, &numeral))
        role++;
    return refuse_number((Place){line, (int)role, role}, cells_text(cells, role), error);
}

/* Above a table without header, a line that might be a header in other words, or a broken first
 * row, is not passed over as a title. */
static gboolean check_title(Search *search, Line title, const Layout *table, GError **error)
{
    const Layout names = layout_from_names(title.text, title.number, search->n_roles);
    const int named = layout_named(&names);
    if (named >= (names.commented ? 2 : 1) && names.width == table->width)
        return refuse_header(&names, error);
    if (names.commented)
        return TRUE;
    if (named >= 2 && names.separator != ' ')
        return refuse_header(&names, error);

    Cells *cells = search->cells;
    cells_split(cells, title.text, table->separator);
    const bool spaced = table->separator == ' ', as_wide = cells->filled >= table->width;
    const int numbers = count_numbers(cells, table);
    if (!spaced && numbers == 0 && cells->filled == table->width)
        return refuse_header(&names, error);
    return numbers < (!spaced && as_wide ? 1 : MIN(2, (int)cells->filled)) ||
           refuse_point(cells, title.number, error);
}

static gboolean check_headerless(Search *search, const Layout *table, GError **error)
{
    for (guint i = 0; i < search->titles->len; i++) {
        if (!check_title(search, g_array_index(search->titles, Line, i), table, error))
            return FALSE;
    }
    if (search->comment.text && !search->has_header &&
        !check_title(search, search->comment, table, error))
        return FALSE;
    if (table->column[ROLE_DP] != NO_COLUMN && table->column[ROLE_DR] == NO_COLUMN)
        return error_refuse(error,
                            _("Line %lu: a header must say which of P, dP, R and dR these are"),
                            table->line);
    return TRUE;
}

/* Says why there is no table, by the title that is most like a header. */
static gboolean refuse_titles(const Search *search, GError **error)
{
    if (search->titles->len == 0)
        return error_refuse(error, _("There are no rows"));

    for (int named = POINT_ROLES - 1; named > 0; named--) {
        for (guint i = 0; i < search->titles->len; i++) {
            const Line title = g_array_index(search->titles, Line, i);
            const Layout names = layout_from_names(title.text, title.number, POINT_ROLES);
            if (layout_named(&names) == named)
                return refuse_header(&names, error);
        }
    }
    const Line first = g_array_index(search->titles, Line, 0);
    const Layout point = {{ROLE_X, ROLE_M, ROLE_TAU}};
    for (const char *separator = SEPARATORS; *separator; separator++) {
        cells_split(search->cells, first.text, *separator);
        if (count_numbers(search->cells, &point) > 0)
            return refuse_point(search->cells, first.number, error);
    }
    g_autofree char *shown = error_excerpt(first.text);
    return error_refuse(error, _("Line %lu: “%s” is neither a header nor a row of x, m and tau"),
                        first.number, shown);
}

/* False if the line is neither. */
static bool take_header_or_comment(Search *search, const char *line, gulong number)
{
    const Layout header = layout_from_names(line, number, search->n_roles);
    const bool is_header = layout_named(&header) == POINT_ROLES;
    const bool outranked = header.commented && search->has_header && !search->header.commented;

    if (outranked && layout_doubts_comment(&search->header, line))
        return false;
    if (is_header && !outranked) {
        search->has_header = true;
        search->header = header;
        if (!header.commented)
            g_array_set_size(search->titles, 0);
    } else if (header.commented) {
        g_free(search->comment.text);
        search->comment = (Line){g_strdup(line), number};
    }
    return is_header || header.commented;
}

/* A comment that only mentions x, m and tau, in their usual order, says nothing of the columns. */
static bool header_is_prose(const Search *search, const Layout *table)
{
    const Layout *header = &search->header;
    return header->commented && header->width != table->width &&
           header->column[ROLE_X] < header->column[ROLE_M] &&
           header->column[ROLE_M] < header->column[ROLE_TAU];
}

static gboolean search_lines(Search *search, Lines *lines, Layout *layout, Line *row,
                             GError **error)
{
    g_autoptr(GError) cause = NULL;
    for (const char *line;
         search->titles->len <= MAX_TITLE_LINES && (line = lines_next(lines, &cause));) {
        const gulong number = lines_number(lines);
        if (line_is_blank(line) || take_header_or_comment(search, line, number))
            continue;

        const bool is_point = starts_with_point(search, line, number, layout);
        if (is_point && (!search->has_header || header_is_prose(search, layout))) {
            *row = (Line){g_strdup(line), number};
            return check_headerless(search, layout, error);
        }
        const Line kept = {g_strdup(line), number};
        g_array_append_val(search->titles, kept);
        if (search->has_header && (fits_header(search, line) || is_point))
            break;
    }
    if (cause) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return FALSE;
    }
    if (!search->has_header)
        return refuse_titles(search, error);

    /* The first line under the header is the first row, be it good or broken. */
    *layout = search->header;
    for (guint i = 0; i < search->titles->len && !row->text; i++) {
        const Line line = g_array_index(search->titles, Line, i);
        if (line.number > layout->line)
            *row = (Line){g_strdup(line.text), line.number};
    }
    return TRUE;
}

static void clear_line(gpointer line)
{
    g_free(((Line *)line)->text);
}

gboolean preamble_read(Layout *layout, Lines *lines, int n_roles, char **row, gulong *number,
                       GError **error)
{
    g_autoptr(Cells) cells = cells_new();
    g_autoptr(GArray) titles = g_array_new(FALSE, FALSE, sizeof(Line));
    g_array_set_clear_func(titles, clear_line);
    Search search = {.n_roles = n_roles, .cells = cells, .titles = titles};
    Line first = {0};

    const gboolean found =
        search_lines(&search, lines, layout, &first, error) && layout_check(layout, n_roles, error);
    g_free(search.comment.text);
    *row = first.text;
    *number = first.number;
    return found;
}

#include "core/model/table/cells.h"

#include <string.h>

Cells *cells_new(void)
{
    Cells *cells = g_new0(Cells, 1);
    cells->text = g_string_new(NULL);
    cells->starts = g_array_new(FALSE, FALSE, sizeof(guint));
    return cells;
}

void cells_free(Cells *cells)
{
    g_string_free(cells->text, TRUE);
    g_array_unref(cells->starts);
    g_free(cells);
}

static bool is_separator(char c, char separator)
{
    return c == separator || (separator == ' ' && c == '\t');
}

/* "# note" after the cells, as opposed to a cell such as #N/A. */
static bool opens_remark(const char *c)
{
    return (c[0] == '#' || c[0] == '!' || c[0] == '%') && c[1] == ' ';
}

/* Returns where the quoted text ends, or NULL if it does not. */
static const char *take_quoted(GString *text, const char *c)
{
    for (c++; *c; c++) {
        if (*c == '"' && *++c != '"')
            return c;
        g_string_append_c(text, *c);
    }
    return NULL;
}

static const char *take_plain(GString *text, const char *start, char separator)
{
    const char *c = start;
    while (*c && !is_separator(*c, separator) && !(*c == ' ' && opens_remark(c + 1)))
        c++;
    g_string_append_len(text, start, c - start);
    return c;
}

/* Makes a cell of the text from `start` on, without the spaces around it. */
static void close_cell(Cells *cells, guint start)
{
    const char *const text = cells->text->str;
    const char *first = skip_spaces(text + start), *end = text + cells->text->len;
    for (const char *last; end > first && !*skip_spaces(last = g_utf8_prev_char(end));) {
        end = last;
        g_string_truncate(cells->text, end - text);
    }

    start = first - text;
    g_array_append_val(cells->starts, start);
    cells->count++;
    if (end > first)
        cells->filled = cells->count;
    g_string_append_c(cells->text, '\0');
}

void cells_split(Cells *cells, const char *line, char separator)
{
    *cells = (Cells){g_string_truncate(cells->text, 0), g_array_set_size(cells->starts, 0)};

    for (const char *c = line;; c++) {
        while (*c == ' ' || (*c == '\t' && separator != '\t'))
            c++;
        if (separator == ' ' && (!*c || opens_remark(c)))
            return;

        const guint start = cells->text->len;
        if (*c == '"')
            c = take_quoted(cells->text, c);
        cells->unclosed = !c;
        if (c)
            c = take_plain(cells->text, c, separator);
        close_cell(cells, start);
        if (!c || !is_separator(*c, separator))
            return;
    }
}

const char *cells_text(const Cells *cells, guint index)
{
    return index < cells->count ? cells->text->str + g_array_index(cells->starts, guint, index)
                                : "";
}

bool cells_number(const Cells *cells, guint index, Numeral *numeral)
{
    const char *end = numeral_scan(cells_text(cells, index), NUMERAL_FILE, numeral);
    return end && !*end;
}

bool line_is_blank(const char *line)
{
    /* The last is the mark with which DOS ends a file. */
    while (*(line = skip_spaces(line)) && strchr(",;|\"-=+:_\x1a", *line))
        line++;
    return !*line;
}

/* #N/A, #DIV/0!, #NAME? and their translations, or the ### of a column that was too narrow. */
static bool is_spreadsheet_error(const char *line)
{
    return g_regex_match_simple(
        "^#(N/?[ADV]|[¡¿]?\\p{Lu}[\\p{Lu}/0]+[!?]|##+(?=[,;\t]))([,; \t]|$)", line, G_REGEX_DEFAULT,
        G_REGEX_MATCH_DEFAULT);
}

const char *line_comment(const char *line)
{
    line = skip_spaces(line);
    if (g_str_has_prefix(line, "//") || g_str_has_prefix(line, "```"))
        return line + strspn(line, "/`");
    const size_t marks = strspn(line, "#%!");
    return marks > 0 && (line[1] == ' ' || !is_spreadsheet_error(line)) ? line + marks : NULL;
}

#include "core/model/table/cells.h"

#include "core/model/number/scaled.h"
#include "core/model/table/pattern.h"

#include <math.h>
#include <string.h>

/* Of an imaginary part, relative to the real one. */
static const double ROUNDING_NOISE = 1e-14;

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

const char *line_closing_bracket(const char *text)
{
    for (int depth = 0; *(text += strcspn(text, "([{}])")); text++) {
        depth += strchr("([{", *text) ? 1 : -1;
        if (depth == 0)
            return text;
    }
    return NULL;
}

/* Past a value that may have the separator within it; else the start. */
static const char *skip_value(const char *start, char separator)
{
    Printed printed;
    const char *end = printed_scan(start, separator == ',' ? NUMERAL_LIST : NUMERAL_FILE, &printed);
    return end ? end : start;
}

/* Past the brackets that belong to a name, as in P(x, m) or "theta (rad)"; else the same place. */
static const char *skip_brackets(const char *name, const char *c, char separator)
{
    enum { LONGEST = 80 };
    const char *open = c + (*c == ' ');
    if ((*open != '(' && *open != '[' && *open != '{') || c == name ||
        !g_unichar_isalpha(g_utf8_get_char(name)) || skip_value(open, separator) > open)
        return c;
    g_autofree char *near = g_strndup(open, LONGEST);
    const char *close = line_closing_bracket(near);
    return close ? open + (close - near) : c;
}

static const char *take_plain(GString *text, const char *start, char separator, bool has_compounds)
{
    const char *c = has_compounds ? skip_value(start, separator) : start;
    const bool is_name = has_compounds && c == start;
    const char stops[] = {separator, ' ', '\t', '\0'};

    for (; *c; c++) {
        c = is_name ? skip_brackets(start, c, separator) : c + strcspn(c, stops);
        if (!*c || is_separator(*c, separator) || (*c == ' ' && opens_remark(c + 1)))
            break;
    }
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
    /* Most lines have no sign of a bracket, an imaginary unit, a radius or a loose exponent. */
    const bool has_compounds = strpbrk(line, "([{ijI/\xb1") || strstr(line, " E");

    for (const char *c = line;; c++) {
        while (*c == ' ' || (*c == '\t' && separator != '\t'))
            c++;
        if (separator == ' ' && (!*c || opens_remark(c)))
            return;

        const guint start = cells->text->len;
        cells->quoted += *c == '"';
        if (*c == '"')
            c = take_quoted(cells->text, c);
        cells->unclosed = !c;
        if (c)
            c = take_plain(cells->text, c, separator, has_compounds);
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

GStrv cells_to_strv(const Cells *cells)
{
    GStrv texts = g_new0(char *, cells->count + 1);
    for (guint i = 0; i < cells->count; i++)
        texts[i] = g_strdup(cells_text(cells, i));
    return texts;
}

bool cells_value(const Cells *cells, guint index, Printed *printed)
{
    const char *end = printed_scan(cells_text(cells, index), NUMERAL_FILE, printed);
    return end && !*end;
}

bool cells_is_value(const Cells *cells, guint index)
{
    return cells_value(cells, index, &(Printed){0});
}

bool cells_is_count(const Cells *cells, guint index, guint number)
{
    char text[16];
    g_snprintf(text, sizeof text, "%u", number);
    return g_str_equal(cells_text(cells, index), text);
}

guint cells_count_values(const Cells *cells)
{
    guint count = 0;
    for (guint i = 0; i < cells->count; i++)
        count += cells_is_value(cells, i);
    return count;
}

bool cells_number(const Cells *cells, guint index, Numeral *numeral)
{
    Printed printed;
    if (!cells_value(cells, index, &printed))
        return false;
    *numeral = printed.real;
    return printed.imaginary.mantissa == 0 || !isfinite(numeral->scaled.mantissa) ||
           fabs(scaled_ratio(printed.imaginary, numeral->scaled)) <= ROUNDING_NOISE;
}

char cells_split_any(Cells *cells, const char *line)
{
    char best = ' ';
    guint most = 0, fewest_cells = 0;

    for (const char *separator = SEPARATORS; *separator; separator++) {
        if (!strchr(line, *separator) && *separator != ' ')
            continue;
        cells_split(cells, line, *separator);
        const guint values = cells_count_values(cells);
        if (values > most || (values == most && cells->filled < fewest_cells))
            best = *separator, most = values, fewest_cells = cells->filled;
    }
    cells_split(cells, line, best);
    return best;
}

bool line_is_blank(const char *line)
{
    /* The last is the mark with which DOS ends a file. */
    while (*(line = skip_spaces(line)) && strchr(",;|\"-=+:_\x1a", *line))
        line++;
    return !*line;
}

/* #N/A, #DIV/0!, #NAME? and their translations, or the ### of a column that was too narrow. */
static Pattern spreadsheet_error = {
    "^#(N/?[ADV]|[¡¿]?\\p{Lu}[\\p{Lu}/0]+[!?]|##+(?=[,;\t]))([,; \t]|$)"};

const char *line_comment(const char *line)
{
    line = skip_spaces(line);
    if (g_ascii_isdigit(*line))
        return NULL;
    if (g_str_has_prefix(line, "//") || g_str_has_prefix(line, "```") ||
        g_str_has_prefix(line, "(*"))
        return line + strspn(line, "/`(*");
    const size_t marks = strspn(line, "#%!");
    return marks > 0 && (line[1] == ' ' || !pattern_matches(&spreadsheet_error, line))
               ? line + marks
               : NULL;
}

#include "core/model/table/records.h"

#include "core/model/error.h"
#include "core/model/table/cells.h"
#include "core/model/table/latex.h"
#include "core/model/table/lines.h"
#include "core/model/table/pattern.h"

#include <glib/gi18n.h>
#include <string.h>

struct Records {
    Lines *lines;
    GQueue ready; /* of TextRecord */
    bool ended;
    GError *error;

    /* Within a list: */
    int depth;      /* how many brackets are open around the rows */
    int row_depth;  /* how many are open in the row that is being gathered */
    bool bracketed; /* that row has brackets of its own, and so may run over several lines */
    GString *row;
    gulong row_line;
};

Records *records_new(GInputStream *stream, GCancellable *cancellable)
{
    Records *records = g_new(Records, 1);
    *records = (Records){.lines = lines_new(stream, cancellable), .row = g_string_new(NULL)};
    return records;
}

static void add(Records *records, const char *text, gulong line)
{
    if (line_is_blank(text))
        return;
    const size_t size = strlen(text) + 1;
    TextRecord *record = g_malloc(sizeof(TextRecord) + size);
    record->line = line;
    memcpy(record->text, text, size);
    g_queue_push_tail(&records->ready, record);
}

static const char *next_line(Records *records)
{
    const char *line = records->ended ? NULL : lines_next(records->lines, &records->error);
    records->ended = !line;
    return line;
}

/* Whether a quoted cell is open at the line's end. The separator is not known here, so a quote
 * opens a cell after any separator, but after a mere space only if the line has shown no other. */
static bool ends_in_quotes(const char *line, bool open)
{
    bool at_start = !open, spaced = true;

    for (const char *c = line; *c; c++) {
        if (open && *c == '"') {
            open = c[1] == '"';
            c += open;
        } else if (!open) {
            const bool separates = *c != ' ' && strchr(SEPARATORS, *c);
            open = at_start && *c == '"';
            spaced &= !separates;
            at_start = !open && (separates || (*c == ' ' && (spaced || at_start)));
        }
    }
    return open;
}

/* A quote that is never closed leaves the lines as they are. */
static void add_quoted(Records *records, const char *line, gulong number)
{
    g_autoptr(GString) joined = g_string_new(line);
    bool open = true;

    while (open && joined->len <= LINES_MAX_LENGTH && (line = next_line(records))) {
        g_string_append(g_string_append_c(joined, '\n'), line);
        open = ends_in_quotes(line, true);
    }
    g_auto(GStrv) parts = g_strsplit(joined->str, "\n", open ? -1 : 1);
    for (guint i = 0; parts[i]; i++)
        add(records, parts[i], number + i);
}

/* True for a bracket that is not part of a value such as (1+2j). (1, 2) counts as a row here. */
static bool opens_row(const char *c)
{
    Printed printed;
    if (!*c || !strchr("([{", *c))
        return false;
    const char *end = printed_scan(c, NUMERAL_LIST, &printed);
    return !end || memchr(c, ',', strcspn(c, ")]"));
}

/* The bracket with which the line opens a list, after any "name =" or "array"; else NULL. */
static const char *find_list(const char *line)
{
    static Pattern lead = {"^\\s*([A-Za-z_][\\w.]*(\\[\\d+\\])?\\s*:?=\\s*)?"
                           "((np\\.)?array|[Mm]atrix|Any)?(?=[(\\[{])"};
    static Pattern open_end = {"^.\\s*($|[-+.\\d\"'(\\[{])"};
    static Pattern closed_end = {"^(.[\\s,;]*|[}\\]],\\s*[{\\[].*)$"};
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;

    if (!strpbrk(line, "([{") || !g_regex_match(pattern_regex(&lead), line, 0, &match))
        return NULL;
    g_match_info_fetch_pos(match, 0, NULL, &start);
    const char *open = line + start, *close = line_closing_bracket(open);
    const bool is_list =
        close ? pattern_matches(&closed_end, close) : pattern_matches(&open_end, open);
    return is_list && opens_row(open) ? open : NULL;
}

static void end_row(Records *records)
{
    add(records, records->row->str, records->row_line);
    g_string_truncate(records->row, 0);
    records->bracketed = false;
    records->row_depth = 0;
}

/* One character of a list, before a row has any text. False if the text begins with it. */
static bool take_between_rows(Records *records, const char *c)
{
    if (opens_row(c)) {
        /* Only what follows a bracket shows whether it is a row's. */
        const bool outermost = records->depth == 0;
        records->depth += outermost || records->bracketed;
        records->bracketed = !outermost;
    } else if (strchr(")]}", *c)) {
        records->depth -= !records->bracketed && records->depth > 0;
        records->bracketed = false;
    } else {
        return g_ascii_isspace(*c) || (!records->bracketed && (*c == ',' || *c == ';'));
    }
    return true;
}

static void take_in_row(Records *records, char c)
{
    const bool closes = strchr(")]}", c);

    if (records->row_depth == 0 && (closes || c == ';')) {
        records->depth -= closes && !records->bracketed && records->depth > 0;
        records->depth += !closes && records->bracketed;
        end_row(records);
    } else {
        records->row_depth += strchr("([{", c) ? 1 : -closes;
        g_string_append_c(records->row, c);
    }
}

static void add_list(Records *records, const char *text, gulong number)
{
    GString *row = records->row;

    for (const char *c = text; *c; c++) {
        if (row->len == 0 && take_between_rows(records, c))
            continue;
        if (row->len == 0)
            records->row_line = number;
        take_in_row(records, *c);
    }
    if (!records->bracketed)
        end_row(records);
    else if (g_str_has_suffix(row->str, "\\")) /* Mathematica breaks long numbers so */
        g_string_truncate(row, row->len - 1);
    else if (row->len > 0)
        g_string_append_c(row, ' ');
}

static void add_line(Records *records, const char *line, gulong number)
{
    const bool is_plain = line_comment(line) || (records->depth == 0 && !strpbrk(line, "([{\"\\$"));
    const char *list = is_plain ? NULL : records->depth > 0 ? line : find_list(line);

    if (list) {
        add_list(records, list, number);
    } else if (!is_plain && latex_is_line(line)) {
        g_auto(GStrv) rows = latex_rows(line);
        for (char **row = rows; *row; row++)
            add(records, *row, number);
    } else if (!is_plain && ends_in_quotes(line, false)) {
        add_quoted(records, line, number);
    } else {
        add(records, line, number);
    }
}

static void read_more(Records *records)
{
    const char *line = next_line(records);
    const gulong number = lines_number(records->lines);

    if (records->row->len > LINES_MAX_LENGTH || (!line && records->depth > 0)) {
        records->ended = true;
        if (!records->error)
            error_refuse(&records->error, _("Line %lu: the list is never closed"),
                         records->row->len ? records->row_line : number);
    } else if (line) {
        add_line(records, line, number);
    }
}

const TextRecord *records_peek(Records *records, guint ahead)
{
    while (records->ready.length <= ahead && !records->ended)
        read_more(records);
    return g_queue_peek_nth(&records->ready, ahead);
}

TextRecord *records_take(Records *records)
{
    return g_queue_pop_head(&records->ready);
}

gboolean records_finish(Records *records, GError **error)
{
    if (!records->error)
        return TRUE;
    g_propagate_error(error, g_error_copy(records->error));
    return FALSE;
}

size_t records_unread(const Records *records)
{
    return lines_unread(records->lines);
}

void records_free(Records *records)
{
    lines_free(records->lines);
    g_queue_clear_full(&records->ready, g_free);
    g_clear_error(&records->error);
    g_string_free(records->row, TRUE);
    g_free(records);
}

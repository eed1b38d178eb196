#include "core/model/source/answers.h"

#include "core/model/error.h"
#include "core/model/table/header.h"
#include "core/model/table/lines.h"

#include <glib/gi18n.h>
#include <math.h>

/* Without a layout every cell must be a value. With one, a column that it does not use may hold
 * anything. */
static bool is_row(const Cells *cells, const Layout *layout)
{
    bool any = false;

    for (guint i = 0; i < cells->filled; i++) {
        const char *text = cells_text(cells, i);
        const Role role = layout ? layout_role(layout, i) : ROLE_P;

        if (role != ROLE_NONE && *text && !cells_is_value(cells, i) && !printed_is_missing(text))
            return false;
        any |= role >= ROLE_P && role <= ROLE_DR;
    }
    return any && (!layout || cells->filled <= layout->width);
}

/* Spaces are tried first, so that 1,5 alone is one number. */
static bool split_row(Cells *cells, const char *line, const Layout *layout)
{
    for (const char *separator = " " SEPARATORS; *separator; separator++) {
        cells_split(cells, line, *separator);
        if (is_row(cells, layout))
            return true;
    }
    return false;
}

/* A tuple or a list is a row too. A complex number has brackets of its own, so the line is first
 * tried as it stands. */
static bool split_any_row(Cells *cells, const char *line, const Layout *layout)
{
    const char *open = skip_spaces(line);

    if (split_row(cells, line, layout))
        return true;

    const char *close = *open && strchr("([{", *open) ? line_closing_bracket(open) : NULL;
    g_autofree char *inside =
        close && !*skip_spaces(close + 1) ? g_strndup(open + 1, close - open - 1) : NULL;
    return inside && split_row(cells, inside, layout);
}

static void add_row(Answers *answers, const Cells *cells, const Layout *layout, gulong line)
{
    Row row = {.line = line};

    for (Quantity f = 0; f < N_QUANTITIES; f++) {
        Printed printed;

        row.given[f] = cells_value(cells, layout ? (guint)layout->column[ROLE_P + f] : f, &printed);
        row.values.f[f] = row.given[f] ? printed.real.scaled : (ConicalScaled){NAN, 0};
        if (row.given[f])
            digits_note(&answers->digits[f], &printed.real);
    }
    g_array_append_val(answers->rows, row);
}

/* NULL unless at least half of its words are known names, so "Computing P for you" is no header. */
static Layout *read_header(const char *line)
{
    g_autoptr(Layout) header = header_parse(line, N_ROLES);
    const guint known = layout_count(header, ROLE_ARGUMENT, ROLE_R_SLOPE);

    return layout_count(header, ROLE_P, ROLE_DR) > 0 && 2 * known >= header->width
               ? g_steal_pointer(&header)
               : NULL;
}

static void read_lines(Answers *answers, Lines *lines, const ReadOptions *options)
{
    g_autoptr(Cells) cells = cells_new();
    g_autoptr(Layout) layout = options->n_columns ? layout_from_options(options, N_ROLES) : NULL;

    for (const char *line; (line = lines_next(lines, &answers->error));) {
        if (line_is_blank(line))
            continue;
        if (line_comment(line) || !split_any_row(cells, line, layout)) {
            g_autoptr(Layout) header = answers->rows->len == 0 ? read_header(line) : NULL;

            if (!header)
                g_string_append_printf(answers->remarks, "%s\n", line);
            else if (!layout)
                layout = g_steal_pointer(&header);
        } else if (!layout && (cells->filled == 3 || cells->filled > N_QUANTITIES)) {
            error_refuse(&answers->error,
                         _("Line %lu has %u numbers, and no header line names them"),
                         lines_number(lines), cells->filled);
            return;
        } else {
            add_row(answers, cells, layout, lines_number(lines));
        }
    }
}

Answers *answers_read(const GString *output, const ReadOptions *options)
{
    g_autoptr(GInputStream) stream =
        g_memory_input_stream_new_from_data(output->str, (gssize)output->len, NULL);
    Lines *lines = lines_new(stream, NULL);
    Answers *answers = g_new0(Answers, 1);

    answers->rows = g_array_new(FALSE, FALSE, sizeof(Row));
    answers->remarks = g_string_new(NULL);
    read_lines(answers, lines, options);
    lines_free(lines);
    return answers;
}

void answers_free(Answers *answers)
{
    g_array_unref(answers->rows);
    g_string_free(answers->remarks, TRUE);
    g_clear_error(&answers->error);
    g_free(answers);
}

#include "core/model/source/answers.h"

#include "core/model/error.h"
#include "core/model/table/cells.h"
#include "core/model/table/header.h"
#include "core/model/table/lines.h"

#include <glib/gi18n.h>
#include <math.h>

static bool split_numbers(Cells *cells, const char *line)
{
    for (const char *separator = " ;,|"; *separator; separator++) {
        Numeral numeral;
        guint i = 0;

        cells_split(cells, line, *separator);
        while (i < cells->filled && (!*cells_text(cells, i) || cells_number(cells, i, &numeral)))
            i++;
        if (i > 0 && i == cells->filled)
            return true;
    }
    return false;
}

static bool read_header(const char *line, Layout *header)
{
    g_autofree char *names =
        g_strdelimit(g_strdup(line_comment(line) ? line_comment(line) : line), ",;|", ' ');
    g_autofree char *whole = g_strconcat("x m tau ", names, NULL);
    g_autoptr(Layout) parsed = header_parse(whole, N_ROLES);
    Layout layout = *parsed;
    guint named = 0;

    for (Role role = ROLE_P; role <= ROLE_DR; role++) {
        named += layout.column[role] != NO_COLUMN;
        layout.column[role] -= layout.column[role] != NO_COLUMN ? POINT_ROLES : 0;
    }
    if (named == 0 || layout.width > named + 2 * POINT_ROLES)
        return false;
    *header = layout;
    header->names = NULL;
    header->line = 1;
    return true;
}

GArray *answers_read(const GString *output, GString *remarks, GError **error)
{
    g_autoptr(GInputStream) stream =
        g_memory_input_stream_new_from_data(output->str, (gssize)output->len, NULL);
    g_autoptr(Cells) cells = cells_new();
    Lines *lines = lines_new(stream, NULL);
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(Row));
    Layout header = {0};

    for (const char *line; (line = lines_next(lines, error));) {
        if (!split_numbers(cells, line)) {
            if (!line_is_blank(line) && !(rows->len == 0 && read_header(line, &header)))
                g_string_append_printf(remarks, "%s\n", line);
            continue;
        }
        if (!header.line && (cells->filled == 3 || cells->filled > N_QUANTITIES)) {
            error_refuse(error, _("Line %lu has %u numbers, and no header line names them"),
                         lines_number(lines), cells->filled);
            break;
        }
        Row row = {.line = lines_number(lines)};
        for (Quantity f = 0; f < N_QUANTITIES; f++) {
            Numeral numeral;
            row.given[f] =
                cells_number(cells, header.line ? (guint)header.column[ROLE_P + f] : f, &numeral);
            row.values.f[f] = row.given[f] ? numeral.scaled : (ConicalScaled){NAN, 0};
        }
        g_array_append_val(rows, row);
    }
    lines_free(lines);
    return rows;
}

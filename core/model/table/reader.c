#include "core/model/table/reader.h"

#include "core/model/error.h"
#include "core/model/table/cells.h"
#include "core/model/table/marks.h"
#include "core/model/table/preamble.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gunixinputstream.h>
#include <glib/gi18n.h>
#include <math.h>
#include <sys/stat.h>
#include <unistd.h>

struct Reader {
    char *name;
    int fd; /* behind the stream, or −1 */
    int n_roles;
    Lines *lines;
    Cells *cells;
    Layout layout; /* on line 0 until the preamble has been read */
    Marks marks;
};

typedef enum { FOUND_ROW, FOUND_NOTHING, FOUND_END, FOUND_ERROR } Found;

Reader *reader_new(GInputStream *stream, const char *name, ReadMode mode, GCancellable *cancellable)
{
    Reader *reader = g_new(Reader, 1);
    *reader = (Reader){
        .name = g_strdup(name),
        .fd = -1,
        .n_roles = mode == READ_VALUES ? N_ROLES : POINT_ROLES,
        .lines = lines_new(stream, cancellable),
        .cells = cells_new(),
    };
    return reader;
}

Reader *reader_open(const char *path, ReadMode mode, GCancellable *cancellable, GError **error)
{
    g_autofree char *name = path ? g_filename_display_name(path) : g_strdup(_("standard input"));
    const int fd = path ? open(path, O_RDONLY | O_NOCTTY | O_CLOEXEC) : STDIN_FILENO;
    int cause = fd < 0 ? errno : 0;
    g_autoptr(GInputStream) stream = fd < 0 ? NULL : g_unix_input_stream_new(fd, path != NULL);

    if (path && g_file_test(path, G_FILE_TEST_IS_DIR))
        cause = EISDIR;
    if (cause) {
        g_set_error(error, G_IO_ERROR, g_io_error_from_errno(cause), _("Cannot read “%s”: %s"),
                    name, g_strerror(cause));
        return NULL;
    }
    Reader *reader = reader_new(stream, name, mode, cancellable);
    reader->fd = fd;
    return reader;
}

/* Splits a row, with the further lines that a quoted cell runs on into. */
static gboolean split_row(Reader *reader, const char *line, gulong number, GError **error)
{
    Cells *cells = reader->cells;
    cells_split(cells, line, reader->layout.separator);
    if (!cells->unclosed)
        return TRUE;

    g_autoptr(GString) joined = g_string_new(line);
    g_autoptr(GError) cause = NULL;
    while (cells->unclosed && joined->len <= LINES_MAX_LENGTH &&
           (line = lines_next(reader->lines, &cause))) {
        g_string_append(g_string_append_c(joined, '\n'), line);
        if (strchr(line, '"'))
            cells_split(cells, joined->str, reader->layout.separator);
    }
    if (cause) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return FALSE;
    }
    return !cells->unclosed ||
           error_refuse(error, _("Line %lu, column %u: the quote is never closed"), number,
                        cells->count);
}

/* A row may stop short only where no cell can have slipped into another's column. */
static gboolean check_width(const Reader *reader, const Row *row, GError **error)
{
    const Layout *layout = &reader->layout;
    const Cells *cells = reader->cells;
    bool fits = cells->filled <= layout->width;

    for (guint column = cells->count; column < layout->width && fits; column++) {
        const int role = layout_role(layout, column);
        fits = role == N_ROLES ? layout->separator != ' ' : role >= ROLE_R && row->point.x <= 1;
    }
    return fits ||
           error_refuse(error, _("Line %lu, column %u: the row has %u cells, but line %lu has %u"),
                        row->line, MIN(cells->count, layout->width) + 1, cells->count, layout->line,
                        layout->width);
}

static gboolean read_cell(Reader *reader, Role role, gulong line, Numeral *numeral, GError **error)
{
    const Place place = {line, reader->layout.column[role], role};
    const char *text = cells_text(reader->cells, place.column);

    if (!cells_number(reader->cells, place.column, numeral))
        return refuse_number(place, text, error);
    if (role == ROLE_M && (!isfinite(numeral->value) || numeral->value != floor(numeral->value))) {
        g_autofree char *shown = error_excerpt(text);
        return refuse_cell(place, error, _("“%s” is not a whole number"), shown);
    }
    return marks_note(&reader->marks, numeral, text, place, error);
}

static gboolean read_row(Reader *reader, Row *row, GError **error)
{
    double *const point[POINT_ROLES] = {&row->point.x, &row->point.m, &row->point.tau};
    Numeral numeral;

    row->point = (Point){0};
    for (int role = 0; role < POINT_ROLES; role++) {
        if (!read_cell(reader, role, row->line, &numeral, error))
            return FALSE;
        *point[role] = numeral.value;
    }
    if (!check_width(reader, row, error))
        return FALSE;
    for (int f = 0; f < N_QUANTITIES; f++) {
        row->given[f] = *cells_text(reader->cells, reader->layout.column[ROLE_P + f]);
        if (row->given[f] && !read_cell(reader, ROLE_P + f, row->line, &numeral, error))
            return FALSE;
        row->values.f[f] = row->given[f] ? numeral.scaled : (ConicalScaled){NAN, 0};
    }
    return TRUE;
}

/* Tables joined end to end each bring their header. */
static Found change_header(Reader *reader, Layout header, GError **error)
{
    if (header.commented)
        header.separator = reader->layout.separator;
    reader->layout = header;
    return layout_check(&header, reader->n_roles, error) ? FOUND_NOTHING : FOUND_ERROR;
}

static Found read_comment(Reader *reader, const char *line, gulong number, GError **error)
{
    const Layout *layout = &reader->layout;
    if (layout->commented) {
        const Layout header = layout_from_names(line, number, reader->n_roles);
        if (layout_named(&header) == POINT_ROLES && header.width == layout->width)
            return change_header(reader, header, error);
    }
    if (!layout_doubts_comment(layout, line))
        return FOUND_NOTHING;
    error_refuse(error,
                 _("Line %lu, column 1: this may be a comment or a row: put a space after the "
                   "mark, or the cell in quotes"),
                 number);
    return FOUND_ERROR;
}

static Found read_line(Reader *reader, const char *line, gulong number, Row *row, GError **error)
{
    if (line_is_blank(line))
        return FOUND_NOTHING;
    if (line_comment(line))
        return read_comment(reader, line, number, error);

    g_autoptr(GError) cause = NULL;
    row->line = number;
    if (!split_row(reader, line, number, error))
        return FOUND_ERROR;
    if (read_row(reader, row, &cause))
        return FOUND_ROW;

    if (lines_number(reader->lines) == number) {
        const Layout header = layout_from_names(line, number, reader->n_roles);
        if (layout_named(&header) == POINT_ROLES)
            return change_header(reader, header, error);
    }
    g_propagate_error(error, g_steal_pointer(&cause));
    return FOUND_ERROR;
}

static Found read_next(Reader *reader, Row *row, GError **error)
{
    if (!reader->layout.line) {
        g_autofree char *first = NULL;
        gulong number = 0;
        if (!preamble_read(&reader->layout, reader->lines, reader->n_roles, &first, &number, error))
            return FOUND_ERROR;
        return first ? read_line(reader, first, number, row, error) : FOUND_END;
    }

    const char *line = lines_next(reader->lines, error);
    if (line)
        return read_line(reader, line, lines_number(reader->lines), row, error);
    return !*error && marks_finish(&reader->marks, reader->layout.separator, error) ? FOUND_END
                                                                                    : FOUND_ERROR;
}

size_t reader_read(Reader *reader, Row *rows, size_t n, GError **error)
{
    GError *cause = NULL;
    size_t count = 0;

    for (Found found = FOUND_NOTHING; count < n && found != FOUND_END && found != FOUND_ERROR;) {
        found = read_next(reader, &rows[count], &cause);
        count += found == FOUND_ROW;
    }
    if (cause)
        g_propagate_prefixed_error(error, cause, "%s: ", reader->name);
    return count;
}

const char *reader_name(const Reader *reader)
{
    return reader->name;
}

double reader_fraction(const Reader *reader)
{
    struct stat file;
    if (reader->fd < 0 || fstat(reader->fd, &file) != 0 || !S_ISREG(file.st_mode) || !file.st_size)
        return 0;
    return fmin((double)lseek(reader->fd, 0, SEEK_CUR) / (double)file.st_size, 1);
}

void reader_free(Reader *reader)
{
    if (!reader)
        return;
    lines_free(reader->lines);
    cells_free(reader->cells);
    g_free(reader->name);
    g_free(reader);
}

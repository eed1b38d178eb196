#include "core/model/table/reader.h"

#include "core/model/table/pattern.h"
#include "core/model/table/preamble.h"
#include "core/model/table/prose.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gunixinputstream.h>
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

struct Reader {
    char *name;
    int fd; /* behind the stream, or −1 */
    TableFile file;
    RowReader rows;
};

Reader *reader_new(GInputStream *stream, const char *name, ReadMode mode,
                   const ReadOptions *options, GCancellable *cancellable)
{
    Reader *reader = g_new(Reader, 1);
    *reader = (Reader){
        .name = g_strdup(name),
        .fd = -1,
        .file = {.n_roles = mode == READ_VALUES ? N_ROLES : POINT_ROLES,
                 .options = options ? *options : (ReadOptions){0},
                 .records = records_new(stream, cancellable),
                 .account = account_new()},
        .rows.cells = cells_new(),
    };
    return reader;
}

Reader *reader_open(const char *path, ReadMode mode, const ReadOptions *options,
                    GCancellable *cancellable, GError **error)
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
    Reader *reader = reader_new(stream, name, mode, options, cancellable);
    reader->fd = fd;
    return reader;
}

/* Some files have a comment for every row, and most of those need no closer look. */
static void skip_idle_comments(TableFile *file)
{
    for (const TextRecord *next; file->layout && (next = records_peek(file->records, 0)) &&
                                 line_comment(next->text) &&
                                 prose_is_idle(line_comment(next->text));) {
        account_pass_over(file->account, next);
        g_free(records_take(file->records));
    }
}

/* False at the end, and at anything that is no good row. */
static bool take_row(Reader *reader, ParsedRow *row, GError **error)
{
    TableFile *file = &reader->file;

    skip_idle_comments(file);
    const TextRecord *record = records_peek(file->records, 0);
    if (!record || !file->layout || line_comment(record->text) ||
        g_strcmp0(record->text, file->numbering) == 0 ||
        !row_read(&reader->rows, file->layout, record, row, error))
        return false;
    g_free(records_take(file->records));
    return true;
}

static void add_rounding(const Reader *reader, const Layout *layout, ParsedRow *rows, size_t n)
{
    for (size_t i = 0; i < n && reader->file.n_roles > POINT_ROLES; i++)
        row_add_rounding(&reader->rows, layout, &rows[i]);
}

/* Reads past whatever interrupted the rows. Where a header begins another table, which may have
 * been printed otherwise, the rows before it get their rounding, and *settled moves past them. */
static gboolean find_next_row(Reader *reader, ParsedRow *rows, size_t count, size_t *settled,
                              GError **error)
{
    TableFile *file = &reader->file;
    g_autoptr(Layout) before = file->layout ? layout_copy(file->layout) : NULL;

    if (!preamble_read(file, error))
        return FALSE;
    if (before && before->line != file->layout->line) {
        add_rounding(reader, before, rows + *settled, count - *settled);
        memset(reader->rows.digits, 0, sizeof reader->rows.digits);
        *settled = count;
    }
    return records_peek(file->records, 0) ||
           marks_finish(&reader->rows.marks, file->layout->separator, error);
}

size_t reader_read(Reader *reader, ParsedRow *rows, size_t n, GError **error)
{
    GError *cause = NULL;
    size_t count = 0, settled = 0;

    while (count < n && (take_row(reader, &rows[count], NULL) ||
                         (find_next_row(reader, rows, count, &settled, &cause) &&
                          take_row(reader, &rows[count], &cause))))
        count++;
    add_rounding(reader, reader->file.layout, rows + settled, count - settled);
    if (cause)
        g_propagate_prefixed_error(error, cause, "%s: ", reader->name);
    return count;
}

char *reader_message_without_options(const char *message)
{
    static Pattern options = {" \\(--[-a-z, ]+\\)$"};
    return pattern_replace(&options, g_strdup(message), "");
}

const Account *reader_account(const Reader *reader)
{
    return reader->file.account;
}

const Layout *reader_layout(const Reader *reader)
{
    return reader->file.layout;
}

void reader_set_name(Reader *reader, const char *name)
{
    g_free(reader->name);
    reader->name = g_strdup(name);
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
    const double done =
        (double)lseek(reader->fd, 0, SEEK_CUR) - (double)records_unread(reader->file.records);
    return fmin(done / (double)file.st_size, 1);
}

void reader_free(Reader *reader)
{
    if (!reader)
        return;
    records_free(reader->file.records);
    account_free(reader->file.account);
    layout_free(reader->file.layout);
    g_free(reader->file.numbering);
    cells_free(reader->rows.cells);
    g_free(reader->name);
    g_free(reader);
}

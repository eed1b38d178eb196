#include "core/model/table/lines.h"

#include "core/model/error.h"

#include <glib/gi18n.h>
#include <stdbool.h>
#include <string.h>

enum { BLOCK = 65536, SIGNATURE = 4 };

struct Lines {
    GInputStream *stream;
    GCancellable *cancellable;
    const char *encoding; /* that the stream is converted from, or NULL */
    bool started, ended;
    bool after_return; /* so that a line feed now is the same line end */
    gulong number;
    GString *line;
    char *rest;             /* of a long line of which a piece was given */
    const char *next, *end; /* what is left of the block */
    char block[BLOCK + 1];
};

Lines *lines_new(GInputStream *stream, GCancellable *cancellable)
{
    Lines *lines = g_new0(Lines, 1);
    lines->stream = g_buffered_input_stream_new(stream);
    lines->cancellable = cancellable ? g_object_ref(cancellable) : NULL;
    lines->line = g_string_new(NULL);
    return lines;
}

/* By the byte-order mark, or else by the zero bytes that go with Latin letters and digits. */
static const char *wide_encoding(const char *start)
{
    if (memcmp(start, "\xff\xfe\0\0", 4) == 0)
        return "UTF-32LE";
    if (memcmp(start, "\0\0\xfe\xff", 4) == 0)
        return "UTF-32BE";
    if (memcmp(start, "\xff\xfe", 2) == 0 || (start[0] && !start[1] && start[2] && !start[3]))
        return "UTF-16LE";
    if (memcmp(start, "\xfe\xff", 2) == 0 || (!start[0] && start[1] && !start[2] && start[3]))
        return "UTF-16BE";
    return NULL;
}

static gboolean choose_encoding(Lines *lines, GError **error)
{
    GBufferedInputStream *buffered = G_BUFFERED_INPUT_STREAM(lines->stream);
    while (g_buffered_input_stream_get_available(buffered) < SIGNATURE) {
        const gssize got = g_buffered_input_stream_fill(buffered, -1, lines->cancellable, error);
        if (got <= 0)
            return got == 0;
    }

    const char *start = g_buffered_input_stream_peek_buffer(buffered, NULL);
    if (memcmp(start, "PK\3\4", 4) == 0 || memcmp(start, "\xd0\xcf\x11\xe0", 4) == 0)
        return error_refuse(error, _("This is a workbook or an archive, not text: save it as CSV"));
    lines->encoding = wide_encoding(start);
    if (!lines->encoding)
        return TRUE;

    g_autoptr(GCharsetConverter) to_utf8 = g_charset_converter_new("UTF-8", lines->encoding, error);
    if (!to_utf8)
        return FALSE;
    lines->stream = g_converter_input_stream_new(lines->stream, G_CONVERTER(to_utf8));
    g_object_unref(buffered);
    return TRUE;
}

static gboolean read_block(Lines *lines, GError **error)
{
    if (!lines->started && !choose_encoding(lines, error))
        return FALSE;
    lines->started = true;

    g_autoptr(GError) cause = NULL;
    const gssize got =
        g_input_stream_read(lines->stream, lines->block, BLOCK, lines->cancellable, &cause);
    if (lines->encoding && (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_INVALID_DATA) ||
                            g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_PARTIAL_INPUT)))
        return error_refuse(error, _("Line %lu: the %s text is damaged or cut short"),
                            lines->number + 1, lines->encoding);
    if (got < 0) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return FALSE;
    }
    lines->block[got] = '\0';
    lines->next = lines->block;
    lines->end = lines->block + got;
    lines->ended = got == 0;
    return TRUE;
}

/* Several times quicker than a check for UTF-8, as it takes eight bytes at a time. */
static bool is_ascii(const GString *line)
{
    guint64 bits = 0, word;
    size_t i = 0;

    for (; i + sizeof word <= line->len; i += sizeof word) {
        memcpy(&word, line->str + i, sizeof word);
        bits |= word;
    }
    return !(bits & 0x8080808080808080) && g_str_is_ascii(line->str + i);
}

/* What is not UTF-8 is in some code page. They all agree on ASCII, and so on the numbers; the
 * Western one also gives µ, the no-break space and the dash that stands for a minus. */
static void decode(GString *line)
{
    if (is_ascii(line) || g_utf8_validate_len(line->str, line->len, NULL))
        return;
    g_autofree char *text = g_convert(line->str, -1, "UTF-8", "CP1252", NULL, NULL, NULL);
    if (!text)
        text = g_utf8_make_valid(line->str, -1);
    g_string_assign(line, text);
}

/* A list such as {{…}, {…}} may be one line of any length. It is cut after a row's comma. */
static bool cut_list(Lines *lines)
{
    GString *line = lines->line;
    for (size_t end = LINES_MAX_LENGTH; end > 1; end--) {
        if (line->str[end - 1] == ',' && strchr(")]}", line->str[end - 2])) {
            lines->rest = g_strdup(line->str + end);
            g_string_truncate(line, end);
            return true;
        }
    }
    return false;
}

/* Adds what the block holds of the line, and says whether that was all of it. */
static gboolean take_part(Lines *lines, bool *whole, GError **error)
{
    if (lines->after_return && *lines->next == '\n')
        lines->next++;
    lines->after_return = false;

    const size_t room = LINES_MAX_LENGTH + 1 - lines->line->len;
    const size_t to_end = strcspn(lines->next, "\r\n"), length = MIN(to_end, room);
    g_string_append_len(lines->line, lines->next, (gssize)length);
    lines->next += length;
    if (lines->line->len > LINES_MAX_LENGTH)
        return (*whole = cut_list(lines)) ||
               error_refuse(error, _("Line %lu: longer than the limit of %d bytes"),
                            lines->number + 1, LINES_MAX_LENGTH);

    *whole = lines->next < lines->end;
    if (*whole && *lines->next == '\0')
        return error_refuse(error, _("Line %lu: a zero byte, so this is not a text file"),
                            lines->number + 1);
    if (*whole)
        lines->after_return = *lines->next++ == '\r';
    return TRUE;
}

const char *lines_next(Lines *lines, GError **error)
{
    g_string_assign(lines->line, lines->rest ? lines->rest : "");
    lines->number -= lines->rest != NULL;
    g_clear_pointer(&lines->rest, g_free);
    for (bool whole = false; !whole && !lines->ended;) {
        if (!(lines->next == lines->end ? read_block(lines, error)
                                        : take_part(lines, &whole, error)))
            return NULL;
    }
    if (lines->ended && lines->line->len == 0)
        return NULL;
    lines->number++;

    /* Files joined end to end have a byte-order mark on later lines too. */
    if (g_str_has_prefix(lines->line->str, "\ufeff"))
        g_string_erase(lines->line, 0, (gssize)strlen("\ufeff"));
    decode(lines->line);
    return lines->line->str;
}

size_t lines_unread(const Lines *lines)
{
    return lines->encoding ? 0 : (size_t)(lines->end - lines->next);
}

gulong lines_number(const Lines *lines)
{
    return lines->number;
}

void lines_free(Lines *lines)
{
    g_object_unref(lines->stream);
    g_clear_object(&lines->cancellable);
    g_string_free(lines->line, TRUE);
    g_free(lines->rest);
    g_free(lines);
}

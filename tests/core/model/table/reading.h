/* Files read into text that a test can compare. */
#pragma once

#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/table/reader.h"
#include "tests/scratch.h"

static inline void append_row(GString *text, const ParsedRow *row)
{
    const Point point = row->point;

    if (point.argument != CONICAL_X)
        g_string_append_printf(text, "%s=", meaning_name((Meaning){ROLE_ARGUMENT, point.argument}));
    g_string_append_printf(text, "%s %s %s", number_format(point_for_library(point).at).text,
                           number_format(point.m).text, number_format(point.tau).text);
    for (int i = 0; i < VALUE_ROLES; i++) {
        if (row->entries[i].given)
            g_string_append_printf(text, " %c=%s", "PpRrst"[i],
                                   number_format_scaled(row->entries[i].value).text);
    }
    g_string_append_c(text, '|');
}

/* From "--columns=x,P --m=2 --tau=8 --degrees", or any part of it. */
static inline ReadOptions options_of(const char *text)
{
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    ReadOptions options = {.degrees = strstr(text, "--degrees")};

    for (char **word = words; *word; word++) {
        const char *value = strchr(*word, '=');
        if (g_str_has_prefix(*word, "--columns"))
            g_assert_true(read_options_set_columns(&options, value + 1, NULL));
        else if (value)
            options.constants[(*word)[2] == 'm' ? ROLE_M : ROLE_TAU] =
                (Constant){true, g_ascii_strtod(value + 1, NULL)};
    }
    return options;
}

/* Each row as "x m tau P dP R dR|", without the values that are not given; or the message. Also
 * gives the reader's account, if that is wanted. */
static inline char *read_with(const char *bytes, size_t length, ReadMode mode, const char *settings,
                              char **account)
{
    const ReadOptions options = options_of(settings);
    g_autoptr(GInputStream) stream =
        g_memory_input_stream_new_from_data(bytes, (gssize)length, NULL);
    g_autoptr(Reader) reader = reader_new(stream, "file", mode, &options, NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GError) error = NULL;

    for (ParsedRow row; reader_read(reader, &row, 1, &error);)
        append_row(text, &row);
    g_assert_true(!error || error->domain == INPUT_ERROR);
    if (account)
        *account = account_describe(reader_account(reader));
    return g_strdup(error ? error->message : text->str);
}

static inline char *read_bytes(const char *bytes, size_t length, ReadMode mode)
{
    return read_with(bytes, length, mode, "", NULL);
}

static inline void assert_reads_with(const char *file, ReadMode mode, const char *options,
                                     const char *expected)
{
    g_autofree char *rows = read_with(file, strlen(file), mode, options, NULL);
    if (!g_str_equal(rows, expected)) {
        g_printerr("%.200s\n  => %.200s\n", file, rows);
        g_test_fail();
    }
}

static inline void assert_reads(const char *file, ReadMode mode, const char *expected)
{
    assert_reads_with(file, mode, "", expected);
}

static inline void assert_refused(const char *file, ReadMode mode, const char *options,
                                  const char *cause)
{
    g_autofree char *message = read_with(file, strlen(file), mode, options, NULL);
    if (!g_str_has_prefix(message, "file: ") || !strstr(message, cause)) {
        g_printerr("%.200s\n  => %.200s\n  and not “%s”\n", file, message, cause);
        g_test_fail();
    }
}

#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/number/numeral.h"
#include "core/model/table/reader.h"
#include "tests/fuzz/harness.h"

#include <math.h>

static void assert_reads_back(ConicalScaled value)
{
    const NumberText number = number_format_scaled(value);
    Numeral again;
    g_assert_cmpstr(numeral_scan(number.text, NUMERAL_FILE, &again), ==, "");
    g_assert_true(again.scaled.mantissa == value.mantissa || isnan(value.mantissa));
    g_assert_cmpint(again.scaled.exponent, ==, value.exponent);
}

static void read_all(const uint8_t *data, size_t size, ReadMode mode, const ReadOptions *options)
{
    g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_data(data, (gssize)size, NULL);
    g_autoptr(Reader) reader = reader_new(stream, "input", mode, options, NULL);
    g_autoptr(GError) error = NULL;
    gulong line = 0;

    for (ParsedRow row; reader_read(reader, &row, 1, &error); line = row.line) {
        g_assert_cmpuint(row.line, >=, line);
        for (int i = 0; i < VALUE_ROLES; i++)
            assert_reads_back(row.entries[i].value);
    }
    g_autofree char *account = account_describe(reader_account(reader));
    g_assert_true(g_utf8_validate(account, -1, NULL));
    if (error) {
        g_assert_error(error, INPUT_ERROR, 0);
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
        g_assert_null(strpbrk(error->message, "\n\r\x1b"));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    const ReadOptions fixed = {.constants = {[ROLE_M] = {true, 2}, [ROLE_TAU] = {true, 8}}};
    const ReadOptions chosen = {
        4, {{ROLE_NONE}, {ROLE_ARGUMENT, CONICAL_THETA}, {ROLE_TAU}, {ROLE_P}}};

    read_all(data, size, READ_POINTS, NULL);
    read_all(data, size, READ_VALUES, NULL);
    read_all(data, size, READ_VALUES, size % 2 ? &fixed : &chosen);
    return 0;
}

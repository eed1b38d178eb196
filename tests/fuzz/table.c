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

static void read_all(const uint8_t *data, size_t size, ReadMode mode)
{
    g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_data(data, (gssize)size, NULL);
    g_autoptr(Reader) reader = reader_new(stream, "input", mode, NULL);
    g_autoptr(GError) error = NULL;
    gulong line = 0;

    for (Row row; reader_read(reader, &row, 1, &error); line = row.line) {
        g_assert_cmpuint(row.line, >, line);
        g_assert_cmpfloat(row.point.m, ==, floor(row.point.m));
        for (int f = 0; f < N_QUANTITIES; f++)
            assert_reads_back(row.values.f[f]);
    }
    if (error) {
        g_assert_error(error, INPUT_ERROR, 0);
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
        g_assert_null(strpbrk(error->message, "\n\r\x1b"));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    read_all(data, size, READ_POINTS);
    read_all(data, size, READ_VALUES);
    return 0;
}

#include "core/model/table/csv.h"

#include "core/model/number/number.h"

#include <math.h>
#include <string.h>

/* Two of a point's three numbers are mostly those of the row before. */
typedef struct {
    double value;
    NumberText number;
} Remembered;

struct Csv {
    Output *output;
    char separator;
    GString *row; /* each cell with a separator after it */
    Remembered x, m, tau;
};

Csv *csv_open(const char *path, CsvStyle style, GError **error)
{
    Output *output = output_open(path, error);
    if (!output)
        return NULL;
    Csv *csv = g_new(Csv, 1);
    *csv = (Csv){output, style.semicolons ? ';' : ',', g_string_new(NULL)};
    return csv;
}

static void add_cell(Csv *csv, const char *text)
{
    const size_t start = csv->row->len, length = strlen(text);
    char *cell = g_string_set_size(csv->row, start + length + 1)->str + start;

    memcpy(cell, text, length + 1);
    cell[length] = csv->separator;
}

static void add_number(Csv *csv, NumberText number)
{
    char *point = csv->separator == ';' ? strchr(number.text, '.') : NULL;
    if (point)
        *point = ',';
    add_cell(csv, number.text);
}

void csv_text(Csv *csv, const char *text)
{
    if (!strpbrk(text, ",;\"\r\n")) {
        add_cell(csv, text);
        return;
    }
    g_string_append_c(csv->row, '"');
    for (const char *c = text; *c; c++) {
        if (*c == '"')
            g_string_append_c(csv->row, '"');
        g_string_append_c(csv->row, *c);
    }
    add_cell(csv, "\"");
}

void csv_number(Csv *csv, double value)
{
    add_number(csv, isnan(value) ? (NumberText){""} : number_format(value));
}

void csv_value(Csv *csv, ConicalScaled value)
{
    add_number(csv, number_format_scaled(value));
}

static void add_remembered(Csv *csv, Remembered *last, double value)
{
    if (value != last->value || value == 0)
        *last = (Remembered){value, number_format(value)};
    add_number(csv, last->number);
}

void csv_point(Csv *csv, Point point)
{
    add_remembered(csv, &csv->x, point.x);
    add_remembered(csv, &csv->m, point.m);
    add_remembered(csv, &csv->tau, point.tau);
}

void csv_names(Csv *csv, const char *names)
{
    g_auto(GStrv) list = g_strsplit(names, ",", -1);
    for (char **name = list; *name; name++)
        add_cell(csv, *name);
}

gboolean csv_end_row(Csv *csv, GError **error)
{
    GString *row = csv->row;
    g_return_val_if_fail(row->len > 0, FALSE);

    row->str[row->len - 1] = '\n';
    const gboolean written = output_write(csv->output, row->str, row->len, error);
    g_string_truncate(row, 0);
    return written;
}

gboolean csv_commit(Csv *csv, GError **error)
{
    return output_commit(csv->output, error);
}

void csv_free(Csv *csv)
{
    if (!csv)
        return;
    output_free(csv->output);
    g_string_free(csv->row, TRUE);
    g_free(csv);
}

#include "core/model/curves/table.h"

#include "core/model/check/check.h"
#include "core/model/error.h"
#include "core/model/number/scaled.h"

#include <glib/gi18n.h>
#include <math.h>

/* Rows between two looks at the cancellable. Arb takes milliseconds for each. */
enum { BATCH = 4096, BATCH_WITH_ARB = 32 };

typedef struct {
    Csv *csv;
    const Scene *scene;
    bool dlmf_sign;
    /* The names of the further columns; NULL for those that would say nothing. */
    const char *coordinate, *check;
    char *method; /* what stands in the column of that name, likewise */
    size_t batch;
    Row *rows;
    Sample *samples;
    double *checks;
} Table;

static void table_clear(Table *table)
{
    csv_free(table->csv);
    g_free(table->method);
    g_free(table->rows);
    g_free(table->samples);
    g_free(table->checks);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, table_clear)

/* In the words of the options that choose it, in every language. */
static char *method_label(ConicalMethod method)
{
    const char *recur = method.recur ? "+recur" : "";
    switch (method.expansion) {
    case CONICAL_SERIES:
        return g_strconcat("series", recur, NULL);
    case CONICAL_KUMMER:
        return g_strdup_printf("kummer-%d%s", method.terms, recur);
    case CONICAL_LARGE_X:
        return g_strconcat("large-x", recur, NULL);
    case CONICAL_AUTOMATIC:
        break;
    }
    return NULL;
}

static gboolean table_begin(Table *table, const Scene *scene, Abscissa abscissa, CsvStyle style,
                            const char *path, GError **error)
{
    static const char *const COORDINATES[ABSCISSA_TAU + 1] = {
        [ABSCISSA_ANGLE] = "angle", [ABSCISSA_LOG] = "log10_x_minus_1"};
    static const char *const CHECKS[] = {
        [CHECK_RECURRENCE] = "recurrence", [CHECK_ERROR] = "error"};
    const size_t batch = scene->check == CHECK_ERROR ? BATCH_WITH_ARB : BATCH;

    *table = (Table){
        .csv = csv_open(path, style, error),
        .scene = scene,
        .dlmf_sign = style.dlmf_sign,
        .coordinate = COORDINATES[abscissa],
        .check = CHECKS[scene->check],
        .method = method_label(scene->method),
        .batch = batch,
        .rows = g_new(Row, batch),
        .samples = g_new(Sample, batch),
        .checks = g_new(double, batch),
    };
    return table->csv != NULL;
}

static gboolean write_header(const Table *table, GError **error)
{
    const char *const further[] = {table->coordinate, table->check, table->method ? "method" : NULL,
                                   table->dlmf_sign ? "sign" : NULL};
    csv_names(table->csv, "x,m,tau,P,dP,R,dR,residual,status");
    for (size_t i = 0; i < G_N_ELEMENTS(further); i++) {
        if (further[i])
            csv_text(table->csv, further[i]);
    }
    return csv_end_row(table->csv, error);
}

/* Writes the four values and returns their status. */
static const char *write_values(const Table *table, const Sample *sample)
{
    const Values values =
        table->dlmf_sign ? values_swap_sign(sample->point, sample->values) : sample->values;
    bool overflow = false, domain = false;

    for (int f = 0; f < N_QUANTITIES; f++) {
        if (sample_defines(sample, f)) {
            csv_value(table->csv, values.f[f]);
            overflow |= !isfinite(values.f[f].mantissa) || !scaled_fits_double(values.f[f]);
        } else {
            csv_text(table->csv, "");
            domain |= f <= QUANTITY_DP || sample->point.x >= 1;
        }
    }
    return domain ? "domain" : overflow ? "overflow" : "ok";
}

static gboolean write_row(const Table *table, size_t index, GError **error)
{
    const Row *row = &table->rows[index];
    const Sample *sample = &table->samples[index];
    Csv *csv = table->csv;

    csv_point(csv, row->point);
    const char *status = write_values(table, sample);
    csv_number(csv, sample->residual);
    csv_text(csv, status);
    if (table->coordinate)
        csv_number(csv, abscissa_coordinate(table->scene->abscissa, row->point.x));
    if (table->check)
        csv_number(csv, table->checks[index]);
    if (table->method)
        csv_text(csv, row->point.x > 1 ? table->method : "automatic");
    if (table->dlmf_sign)
        csv_text(csv, "dlmf");
    return csv_end_row(csv, error);
}

static gboolean write_rows(const Table *table, size_t n, GError **error)
{
    const Scene *scene = table->scene;

    for (size_t i = 0; i < n; i++)
        table->samples[i].point = table->rows[i].point;
    source_evaluate(scene_source(scene), table->samples, n);
    if (table->check)
        check_samples(scene->check, table->samples, n, scene_source(scene), table->checks);
    for (size_t i = 0; i < n; i++) {
        if (!write_row(table, i, error))
            return FALSE;
    }
    return TRUE;
}

/* The power of ten that makes whole numbers of both ends, small enough for exact arithmetic on all
 * the steps between them; 0 if there is none. */
static double decimal_unit(Range range, double steps)
{
    const double largest = fmax(fmax(fabs(range.from), fabs(range.to)), 1) * steps;
    for (int64_t power = 1; largest * (double)power < 0x1p53; power *= 10) {
        const double unit = (double)power;
        if (round(range.from * unit) / unit == range.from &&
            round(range.to * unit) / unit == range.to)
            return unit;
    }
    return 0;
}

/* With a unit, a step is rounded only once: −0.9 to 3 by tenths meets 0 and 1, and not their
 * neighbours. */
static Row row_at(const Scene *scene, Range range, double unit, double step, double steps)
{
    const double value =
        unit > 0 ? (round(range.from * unit) * (steps - step) + round(range.to * unit) * step) /
                       (unit * steps)
                 : abscissa_at(scene->abscissa, range, step / steps);
    if (scene->abscissa == ABSCISSA_TAU)
        return (Row){.point = {scene->fixed_x, scene->m, value}};
    return (Row){.point = {value, scene->m, scene->tau}};
}

gboolean table_save(const Scene *scene, size_t points, CsvStyle style, const char *path,
                    Progress *progress, GError **error)
{
    if (points < 2 || points > TABLE_MAX_POINTS)
        return error_refuse(error, _("A table has from 2 to %d points"), TABLE_MAX_POINTS);

    g_auto(Table) table = {0};
    if (!table_begin(&table, scene, scene->abscissa, style, path, error) ||
        !write_header(&table, error))
        return FALSE;

    const Range range = scene_range(scene);
    const double steps = (double)(points - 1);
    const double unit = table.coordinate ? 0 : decimal_unit(range, steps);
    for (size_t done = 0; done < points;) {
        const size_t n = MIN(table.batch, points - done);
        for (size_t i = 0; i < n; i++)
            table.rows[i] = row_at(scene, range, unit, (double)done++, steps);
        if (!write_rows(&table, n, error) ||
            !progress_update(progress, (double)done / (double)points, error))
            return FALSE;
    }
    return csv_commit(table.csv, error);
}

gboolean table_save_points(const Scene *scene, Reader *reader, CsvStyle style, const char *path,
                           GError **error)
{
    g_auto(Table) table = {0};
    if (!table_begin(&table, scene, ABSCISSA_X, style, path, error))
        return FALSE;

    g_autoptr(GError) cause = NULL;
    size_t n = reader_read(reader, table.rows, table.batch, &cause);
    if ((n > 0 || !cause) && !(write_header(&table, error) && write_rows(&table, n, error)))
        return FALSE;
    while (n == table.batch) {
        n = reader_read(reader, table.rows, table.batch, &cause);
        if (!write_rows(&table, n, error))
            return FALSE;
    }
    if (!cause)
        return csv_commit(table.csv, error);
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

#include "core/model/check/compare.h"

#include "core/model/error.h"

#include <glib/gi18n.h>
#include <math.h>

/* Rows that are read together, which shows their format; and rows between two looks at the
 * cancellable. */
enum { BATCH = 4096, SLICE = 256 };

/* Where the rows go as they are judged: into a table, or into an array. */
typedef struct {
    Summary *summary;
    Csv *csv;
    ConicalArgument argument; /* of the first row, which has a column if it is not x */
    GArray *kept;
} Sink;

static const char *status_of(const ComparedRow *compared, double tolerance)
{
    if (!compared->in_domain)
        return "domain";
    if (isnan(compared->error))
        return "empty";
    return compared->error > tolerance ? "fail" : "ok";
}

static gboolean write_row(Sink *sink, const ComparedRow *compared, GError **error)
{
    const Point point = compared->row.point;

    if (sink->summary->rows == 1) {
        sink->argument = point.argument;
        csv_names(sink->csv, "x,m,tau,error,status");
        if (point.argument != CONICAL_X)
            csv_text(sink->csv, meaning_name((Meaning){ROLE_ARGUMENT, point.argument}));
        if (!csv_end_row(sink->csv, error))
            return FALSE;
    }
    csv_point(sink->csv, point);
    csv_number(sink->csv, compared->error);
    csv_text(sink->csv, status_of(compared, sink->summary->tolerance));
    if (sink->argument != CONICAL_X)
        csv_number(sink->csv, point.argument == sink->argument ? point.exact : NAN);
    return csv_end_row(sink->csv, error);
}

static gboolean sink_add(Sink *sink, const ComparedRow *compared, size_t n, GError **error)
{
    for (size_t i = 0; i < n; i++) {
        summary_add(sink->summary, &compared[i]);
        if (sink->csv && !write_row(sink, &compared[i], error))
            return FALSE;
    }
    if (sink->kept)
        g_array_append_vals(sink->kept, compared, n);
    return TRUE;
}

static gboolean check_compared(const Reader *reader, const Summary *summary, GError **error)
{
    if (summary->rows == 0)
        return error_refuse(error, _("%s: There are no rows"), reader_name(reader));
    if (summary->compared == 0 && summary->outside > 0)
        return error_refuse(error,
                            _("%s: Nothing was compared. Rows outside the domain: %zu of %zu"),
                            reader_name(reader), summary->outside, summary->rows);
    return summary->compared > 0 ||
           error_refuse(error, _("%s: No row has a value to compare"), reader_name(reader));
}

static gboolean compare_all(Reader *reader, Sink *sink, double good_enough, Progress *progress,
                            GError **error)
{
    g_autofree ParsedRow *rows = g_new(ParsedRow, BATCH);
    g_autofree ComparedRow *compared = g_new(ComparedRow, SLICE);
    g_autoptr(GError) cause = NULL;

    for (size_t n = BATCH; n == BATCH;) {
        const double before = reader_fraction(reader);
        n = reader_read(reader, rows, BATCH, &cause);
        if (sink->kept && sink->kept->len + n > COMPARE_MAX_KEPT)
            return error_refuse(
                error,
                _("%s: The window takes up to a million rows; “conical compare” takes "
                  "any number"),
                reader_name(reader));
        const double per_row = (reader_fraction(reader) - before) / (double)MAX(n, 1);
        for (size_t start = 0; start < n; start += SLICE) {
            const size_t count = MIN(SLICE, n - start);
            compared_rows_measure(rows + start, count, sink->summary->meant, good_enough, compared);
            if (!sink_add(sink, compared, count, error) ||
                !progress_update(progress, fmin(before + per_row * (double)(start + count), 1),
                                 error))
                return FALSE;
        }
    }
    if (!cause)
        return check_compared(reader, sink->summary, error);
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

gboolean compare_save(Reader *reader, Summary *summary, CsvStyle style, const char *path,
                      Progress *progress, GError **error)
{
    g_autoptr(Csv) csv = csv_open(path, style, error);
    const double good_enough = summary->meant.as_printed ? 0 : summary->tolerance;

    return csv && compare_all(reader, &(Sink){summary, csv}, good_enough, progress, error) &&
           csv_commit(csv, error);
}

gboolean compare_keep(Reader *reader, Meant meant, GArray *kept, Progress *progress, GError **error)
{
    return compare_all(reader, &(Sink){&(Summary){.meant = meant}, .kept = kept}, 0, progress,
                       error);
}

gboolean compare_save_kept(const GArray *kept, double tolerance, CsvStyle style, const char *path,
                           Progress *progress, GError **error)
{
    g_autoptr(Csv) csv = csv_open(path, style, error);
    Sink sink = {&(Summary){tolerance}, csv};

    for (guint start = 0; csv && start < kept->len; start += BATCH) {
        if (!sink_add(&sink, &g_array_index(kept, ComparedRow, start),
                      MIN(BATCH, kept->len - start), error) ||
            !progress_update(progress, (double)start / kept->len, error))
            return FALSE;
    }
    return csv && csv_commit(csv, error);
}

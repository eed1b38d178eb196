#include "core/model/check/comparison.h"

#include "core/model/error.h"

#include <glib/gi18n.h>
#include <math.h>

/* Rows that are read together, which shows their format; and rows between two looks at the
 * cancellable. */
enum { BATCH = 4096, SLICE = 256 };

struct Comparison {
    char *path, *name, *account;
    Meant meant;
    GArray *compared_rows;
    guint *ranking;
};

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
        if (sink->kept && sink->kept->len + n > COMPARISON_MAX_ROWS)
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

gboolean comparison_save(Reader *reader, Summary *summary, CsvStyle style, const char *path,
                         Progress *progress, GError **error)
{
    g_autoptr(Csv) csv = csv_open(path, style, error);
    const double good_enough = summary->meant.as_printed ? 0 : summary->tolerance;

    return csv && compare_all(reader, &(Sink){summary, csv}, good_enough, progress, error) &&
           csv_commit(csv, error);
}

gboolean comparison_export(const Comparison *comparison, double tolerance, CsvStyle style,
                           const char *path, Progress *progress, GError **error)
{
    g_autoptr(Csv) csv = csv_open(path, style, error);
    Sink sink = {&(Summary){tolerance}, csv};
    const size_t size = comparison_size(comparison);

    for (size_t start = 0; csv && start < size; start += BATCH) {
        if (!sink_add(&sink, comparison_row(comparison, start), MIN(BATCH, size - start), error) ||
            !progress_update(progress, (double)start / (double)size, error))
            return FALSE;
    }
    return csv && csv_commit(csv, error);
}

/* Larger errors first. The sort is stable, so equal ones stay in the file's order. */
static int compare_ranks(gconstpointer a, gconstpointer b, gpointer errors)
{
    const double *error = errors;
    const double first = error[*(const guint *)a], second = error[*(const guint *)b];
    return (first < second) - (first > second);
}

static void rank(Comparison *comparison)
{
    const guint size = comparison->compared_rows->len;
    g_autofree double *errors = g_new(double, size);

    comparison->ranking = g_new(guint, size);
    for (guint i = 0; i < size; i++) {
        comparison->ranking[i] = i;
        errors[i] = fmax(comparison_row(comparison, i)->error, -1);
    }
    g_qsort_with_data(comparison->ranking, (int)size, sizeof(guint), compare_ranks, errors);
}

Comparison *comparison_read(const char *path, const ReadOptions *options, Meant meant,
                            Progress *progress, GError **error)
{
    g_autoptr(Reader) reader =
        reader_open(path, READ_VALUES, options, progress_cancellable(progress), error);
    g_autoptr(Comparison) comparison = g_atomic_rc_box_new0(Comparison);

    *comparison = (Comparison){.path = g_strdup(path),
                               .name = g_filename_display_basename(path),
                               .meant = meant,
                               .compared_rows = g_array_new(FALSE, FALSE, sizeof(ComparedRow))};
    Sink sink = {&(Summary){.meant = meant}, .kept = comparison->compared_rows};
    if (!reader || !compare_all(reader, &sink, 0, progress, error))
        return NULL;
    comparison->account = account_describe(reader_account(reader));
    rank(comparison);
    return g_steal_pointer(&comparison);
}

Comparison *comparison_load(const char *path, bool dlmf_sign, Progress *progress, GError **error)
{
    return comparison_read(path, NULL, (Meant){dlmf_sign}, progress, error);
}

Comparison *comparison_swap_sign(const Comparison *comparison, Progress *progress, GError **error)
{
    return comparison_load(comparison->path, !comparison_has_dlmf_sign(comparison), progress,
                           error);
}

Meant comparison_meant(const Comparison *comparison)
{
    return comparison->meant;
}

const char *comparison_account(const Comparison *comparison)
{
    return comparison->account;
}

const char *comparison_name(const Comparison *comparison)
{
    return comparison->name;
}

bool comparison_has_dlmf_sign(const Comparison *comparison)
{
    return comparison->meant.convention == CONICAL_DLMF;
}

size_t comparison_size(const Comparison *comparison)
{
    return comparison->compared_rows->len;
}

const ComparedRow *comparison_row(const Comparison *comparison, size_t index)
{
    return &g_array_index(comparison->compared_rows, ComparedRow, index);
}

size_t comparison_ranked(const Comparison *comparison, size_t rank)
{
    return comparison->ranking[rank];
}

Summary comparison_summary(const Comparison *comparison, double tolerance)
{
    Summary summary = {tolerance, comparison->meant};
    for (size_t i = 0; i < comparison_size(comparison); i++)
        summary_add(&summary, comparison_row(comparison, i));
    return summary;
}

Comparison *comparison_ref(Comparison *comparison)
{
    return g_atomic_rc_box_acquire(comparison);
}

static void comparison_clear(gpointer data)
{
    Comparison *comparison = data;
    g_array_unref(comparison->compared_rows);
    g_free(comparison->path);
    g_free(comparison->name);
    g_free(comparison->account);
    g_free(comparison->ranking);
}

void comparison_unref(Comparison *comparison)
{
    g_atomic_rc_box_release_full(comparison, comparison_clear);
}

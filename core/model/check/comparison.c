#include "core/model/check/comparison.h"

#include "core/model/error.h"
#include "core/model/source/source.h"

#include <glib/gi18n.h>
#include <math.h>

/* Rows between two looks at the cancellable. */
enum { BATCH = 512 };

/* Of the time that a load takes, roughly. */
static const double READING_SHARE = 0.3;

struct Comparison {
    char *name;
    bool dlmf_sign;
    GArray *compared_rows;
    guint *ranking;
};

static gboolean check_compared(const Reader *reader, const Summary *summary, GError **error)
{
    if (summary->rows == 0)
        return error_refuse(error, _("%s: There are no rows"), reader_name(reader));
    return summary->compared + summary->outside > 0 ||
           error_refuse(error, _("%s: No row has a value to compare"), reader_name(reader));
}

static const char *status_of(const ComparedRow *compared, double tolerance)
{
    if (!compared->in_domain)
        return "domain";
    if (isnan(compared->error))
        return "empty";
    return compared->error > tolerance ? "fail" : "ok";
}

static gboolean write_verdict(Csv *csv, const ComparedRow *compared, Summary *summary,
                              GError **error)
{
    if (summary->rows == 0) {
        csv_names(csv, "x,m,tau,error,status");
        if (!csv_end_row(csv, error))
            return FALSE;
    }
    summary_add(summary, compared);
    csv_point(csv, compared->row.point);
    csv_number(csv, compared->error);
    csv_text(csv, status_of(compared, summary->tolerance));
    return csv_end_row(csv, error);
}

gboolean comparison_save(Reader *reader, Summary *summary, CsvStyle style, const char *path,
                         GError **error)
{
    g_autoptr(Csv) csv = csv_open(path, style, error);
    if (!csv)
        return FALSE;

    g_autofree Row *rows = g_new(Row, BATCH);
    g_autofree ComparedRow *compared_rows = g_new(ComparedRow, BATCH);
    g_autoptr(GError) cause = NULL;
    for (size_t n = BATCH; n == BATCH;) {
        n = reader_read(reader, rows, BATCH, &cause);
        compared_rows_measure(rows, n, summary->dlmf_sign, compared_rows);
        for (size_t i = 0; i < n; i++) {
            if (!write_verdict(csv, &compared_rows[i], summary, error))
                return FALSE;
        }
    }
    if (!cause)
        return check_compared(reader, summary, error) && csv_commit(csv, error);
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

static Comparison *comparison_new(const char *name, bool dlmf_sign)
{
    Comparison *comparison = g_atomic_rc_box_new0(Comparison);
    comparison->name = g_strdup(name);
    comparison->dlmf_sign = dlmf_sign;
    comparison->compared_rows = g_array_new(FALSE, FALSE, sizeof(ComparedRow));
    return comparison;
}

static void add_unjudged(Comparison *comparison, Row row)
{
    const ComparedRow compared = {.row = row};
    g_array_append_val(comparison->compared_rows, compared);
}

static gboolean read_all(Comparison *comparison, Reader *reader, Progress *progress, GError **error)
{
    g_autofree Row *rows = g_new(Row, BATCH);
    GError *cause = NULL;

    for (size_t n = BATCH; n == BATCH;) {
        n = reader_read(reader, rows, BATCH, &cause);
        if (cause) {
            g_propagate_error(error, cause);
            return FALSE;
        }
        if (comparison_size(comparison) + n > COMPARISON_MAX_ROWS)
            return error_refuse(
                error,
                _("%s: The window takes up to a million rows; “conical compare” takes "
                  "any number"),
                reader_name(reader));
        for (size_t i = 0; i < n; i++)
            add_unjudged(comparison, rows[i]);
        if (!progress_update(progress, READING_SHARE * reader_fraction(reader), error))
            return FALSE;
    }
    return TRUE;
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

/* Progress runs from `done` to 1. */
static gboolean judge_all(Comparison *comparison, double done, Progress *progress, GError **error)
{
    const size_t size = comparison_size(comparison);
    g_autofree Row *rows = g_new(Row, BATCH);

    for (size_t start = 0; start < size; start += BATCH) {
        const size_t n = MIN(BATCH, size - start);
        ComparedRow *compared_rows = &g_array_index(comparison->compared_rows, ComparedRow, start);
        for (size_t i = 0; i < n; i++)
            rows[i] = compared_rows[i].row;
        compared_rows_measure(rows, n, comparison->dlmf_sign, compared_rows);

        const double left = (double)(size - start - n) / (double)size;
        if (!progress_update(progress, 1 - (1 - done) * left, error))
            return FALSE;
    }
    rank(comparison);
    return TRUE;
}

Comparison *comparison_load(const char *path, bool dlmf_sign, Progress *progress, GError **error)
{
    g_autoptr(Reader) reader =
        reader_open(path, READ_VALUES, progress ? progress->cancellable : NULL, error);
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(Comparison) comparison = comparison_new(name, dlmf_sign);

    if (!reader || !read_all(comparison, reader, progress, error) ||
        !judge_all(comparison, READING_SHARE, progress, error))
        return NULL;
    const Summary summary = comparison_summary(comparison, TOLERANCE_DEFAULT);
    return check_compared(reader, &summary, error) ? g_steal_pointer(&comparison) : NULL;
}

Comparison *comparison_swap_sign(const Comparison *comparison, Progress *progress, GError **error)
{
    g_autoptr(Comparison) swapped = comparison_new(comparison->name, !comparison->dlmf_sign);

    for (size_t i = 0; i < comparison_size(comparison); i++) {
        Row row = comparison_row(comparison, i)->row;
        if (comparison->dlmf_sign)
            row.values = values_swap_sign(row.point, row.values); /* back to the file's */
        add_unjudged(swapped, row);
    }
    return judge_all(swapped, 0, progress, error) ? g_steal_pointer(&swapped) : NULL;
}

const char *comparison_name(const Comparison *comparison)
{
    return comparison->name;
}

bool comparison_has_dlmf_sign(const Comparison *comparison)
{
    return comparison->dlmf_sign;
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
    Summary summary = {.tolerance = tolerance, .dlmf_sign = comparison->dlmf_sign};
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
    g_free(comparison->name);
    g_free(comparison->ranking);
}

void comparison_unref(Comparison *comparison)
{
    g_atomic_rc_box_release_full(comparison, comparison_clear);
}

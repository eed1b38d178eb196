#include "core/model/check/comparison.h"

#include "core/model/error.h"

#include <glib/gi18n.h>
#include <math.h>

struct Comparison {
    char *path, *name;
    char *stamp; /* see stamp_of() */
    FileSettings settings;
    GError *problem;
    char *account;
    Preview *preview;
    GArray *compared_rows;
    guint *ranking;
};

/* Text that changes whenever the file at the path does, or its permissions. A pipe or a device,
 * which cannot be read twice, has an empty one. */
static char *stamp_of(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInfo) info = g_file_query_info(
        file,
        "standard::type,standard::size,id::file,time::modified,time::modified-usec,"
        "time::changed,time::changed-usec",
        G_FILE_QUERY_INFO_NONE, NULL, NULL);

    if (!info)
        return g_strdup("missing");
    GString *stamp = g_string_new(NULL);
    g_auto(GStrv) names = g_file_info_list_attributes(info, NULL);
    for (char **name = names; *name && g_file_info_get_file_type(info) != G_FILE_TYPE_SPECIAL;
         name++) {
        g_autofree char *value = g_file_info_get_attribute_as_string(info, *name);
        g_string_append_printf(stamp, "%s ", value);
    }
    return g_string_free(stamp, FALSE);
}

static Comparison *comparison_new(const char *path, const FileSettings *settings, const char *stamp)
{
    Comparison *comparison = g_atomic_rc_box_new(Comparison);

    *comparison =
        (Comparison){g_strdup(path), g_filename_display_basename(path), g_strdup(stamp), *settings,
                     .compared_rows = g_array_new(FALSE, FALSE, sizeof(ComparedRow))};
    return comparison;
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

Comparison *comparison_read(const char *path, const FileSettings *settings, Progress *progress)
{
    /* The stamp comes first, so that a change during the reading shows afterwards. */
    g_autofree char *stamp = stamp_of(path);
    g_autoptr(Comparison) comparison = comparison_new(path, settings, stamp);
    GCancellable *cancellable = progress_cancellable(progress);
    g_autoptr(Reader) reader =
        reader_open(path, READ_VALUES, &settings->options, cancellable, &comparison->problem);

    if (reader)
        reader_set_name(reader, comparison->name);
    if (reader && *comparison->stamp)
        comparison->preview = preview_read(path, &settings->options, cancellable);
    if (reader && compare_keep(reader, settings->meant, comparison->compared_rows, progress,
                               &comparison->problem))
        comparison->account = account_describe(reader_account(reader));
    else
        g_array_set_size(comparison->compared_rows, 0);
    rank(comparison);
    return g_cancellable_is_cancelled(cancellable) ? NULL : g_steal_pointer(&comparison);
}

Comparison *comparison_withdraw(const Comparison *comparison, const GError *problem)
{
    Comparison *empty = comparison_new(comparison->path, &comparison->settings, comparison->stamp);

    empty->problem = problem ? g_error_copy(problem) : NULL;
    empty->preview = comparison->preview ? preview_ref(comparison->preview) : NULL;
    return empty;
}

bool comparison_is_current(const Comparison *comparison)
{
    g_autofree char *stamp = stamp_of(comparison->path);
    return !*comparison->stamp || g_str_equal(stamp, comparison->stamp);
}

const char *comparison_path(const Comparison *comparison)
{
    return comparison->path;
}

const char *comparison_name(const Comparison *comparison)
{
    return comparison->name;
}

const FileSettings *comparison_settings(const Comparison *comparison)
{
    return &comparison->settings;
}

const GError *comparison_problem(const Comparison *comparison)
{
    return comparison->problem;
}

const char *comparison_account(const Comparison *comparison)
{
    return comparison->account;
}

const Preview *comparison_preview(const Comparison *comparison)
{
    return comparison->preview;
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
    Summary summary = {tolerance, comparison->settings.meant};
    for (size_t i = 0; i < comparison_size(comparison); i++)
        summary_add(&summary, comparison_row(comparison, i));
    return summary;
}

Comparison *comparison_ref(Comparison *comparison)
{
    return g_atomic_rc_box_acquire(comparison);
}

gboolean comparison_save(const Comparison *comparison, double tolerance, CsvStyle style,
                         const char *path, Progress *progress, GError **error)
{
    if (comparison_size(comparison) == 0)
        return error_refuse(error, _("%s: No row has been checked"), comparison->name);
    return compare_save_kept(comparison->compared_rows, tolerance, style, path, progress, error);
}

static void comparison_clear(gpointer data)
{
    Comparison *comparison = data;

    g_free(comparison->path);
    g_free(comparison->name);
    g_free(comparison->stamp);
    g_clear_error(&comparison->problem);
    g_free(comparison->account);
    g_clear_pointer(&comparison->preview, preview_unref);
    g_array_unref(comparison->compared_rows);
    g_free(comparison->ranking);
}

void comparison_unref(Comparison *comparison)
{
    g_atomic_rc_box_release_full(comparison, comparison_clear);
}

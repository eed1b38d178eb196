#include "core/model/curves/table.h"

#include "core/model/curves/table-writer.h"
#include "core/model/error.h"

#include <glib/gi18n.h>
#include <math.h>

/* Even steps along the scene's axis. */
typedef struct {
    Abscissa abscissa;
    Range range;
    double count;
    double unit; /* see decimal_unit() */
} Steps;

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

static Steps steps_of(const Scene *scene, size_t points)
{
    Steps steps = {scene->abscissa, scene_range(scene), (double)(points - 1)};
    if (steps.abscissa != ABSCISSA_ANGLE && steps.abscissa != ABSCISSA_LOG)
        steps.unit = decimal_unit(steps.range, steps.count);
    return steps;
}

/* With a unit, a step is rounded only once: −0.9 to 3 by tenths meets 0 and 1, and not their
 * neighbours. */
static double step_value(const Steps *steps, double step)
{
    const Range range = steps->range;
    const double unit = steps->unit;

    if (unit == 0)
        return abscissa_at(steps->abscissa, range, step / steps->count);
    return (round(range.from * unit) * (steps->count - step) + round(range.to * unit) * step) /
           (unit * steps->count);
}

/* The parameters of the table's curves, in its order. A pin of one of them is not written twice. */
static GArray *list_curves(const Scene *scene, TablePlan plan)
{
    GArray *curves = g_array_new(FALSE, FALSE, sizeof(Point));

    for (int k = 0; k <= plan.more_orders; k++) {
        Point curve = scene_point(scene);
        curve.m += k;
        g_array_append_val(curves, curve);
    }
    for (int i = 0; plan.with_pins && i < scene->n_pins; i++) {
        bool listed = false;
        for (guint k = 0; k < curves->len; k++)
            listed |= scene_same_curves(scene, g_array_index(curves, Point, k), scene->pins[i]);
        if (!listed)
            g_array_append_val(curves, scene->pins[i]);
    }
    return curves;
}

gboolean table_save(const Scene *scene, TablePlan plan, CsvStyle style, const char *path,
                    Progress *progress, GError **error)
{
    if (plan.points < 2 || plan.points > TABLE_MAX_POINTS)
        return error_refuse(error, _("A table has from 2 to %d points"), TABLE_MAX_POINTS);

    g_autoptr(GArray) curves = list_curves(scene, plan);
    const Steps steps = steps_of(scene, plan.points);
    const ConicalArgument argument =
        abscissa_point(steps.abscissa, scene_point(scene), steps.range.from).argument;
    g_autoptr(TableWriter) writer = table_writer_open(scene, plan.program, style, path, error);
    if (!writer || !table_writer_begin(writer, scene->abscissa, argument, error))
        return FALSE;

    for (guint64 done = 0, rows = (guint64)curves->len * plan.points; done < rows;) {
        const size_t batch = table_writer_batch(writer), n = MIN(batch, rows - done);
        g_autofree Sample *samples = g_new(Sample, n);
        for (size_t i = 0; i < n; i++, done++)
            samples[i] = (Sample){abscissa_point(steps.abscissa,
                                                 g_array_index(curves, Point, done / plan.points),
                                                 step_value(&steps, (double)(done % plan.points)))};
        if (!table_writer_add(writer, samples, n, progress_cancellable(progress), error) ||
            !progress_update(progress, (double)done / (double)rows, error))
            return FALSE;
    }
    return table_writer_commit(writer, error);
}

gboolean table_save_points(const Scene *scene, Reader *reader, CsvStyle style, const char *path,
                           size_t *real_orders, Progress *progress, GError **error)
{
    g_autoptr(TableWriter) writer = table_writer_open(scene, NULL, style, path, error);
    if (!writer)
        return FALSE;

    const size_t batch = table_writer_batch(writer);
    g_autofree ParsedRow *rows = g_new(ParsedRow, batch);
    g_autofree Sample *samples = g_new(Sample, batch);
    g_autoptr(GError) cause = NULL;
    size_t n = reader_read(reader, rows, batch, &cause);
    if ((n > 0 || !cause) &&
        !table_writer_begin(writer, ABSCISSA_X,
                            n > 0 ? rows[0].point.argument
                                  : reader_layout(reader)->meaning[ROLE_ARGUMENT].argument,
                            error))
        return FALSE;

    for (; n > 0; n = n == batch ? reader_read(reader, rows, batch, &cause) : 0) {
        for (size_t i = 0; i < n; i++) {
            samples[i] = (Sample){rows[i].point};
            *real_orders += isfinite(rows[i].point.m) && !point_has_whole_order(rows[i].point);
        }
        if (!table_writer_add(writer, samples, n, progress_cancellable(progress), error) ||
            !progress_update(progress, reader_fraction(reader), error))
            return FALSE;
    }
    if (!cause)
        return table_writer_commit(writer, error);
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

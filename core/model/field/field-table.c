#include "core/model/field/field-table.h"

#include "core/model/error.h"
#include "core/model/field/field-view.h"
#include "core/model/number/scaled.h"
#include "core/model/scene/scene-keys.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
    double r[FIELD_TABLE_RADII], theta[FIELD_TABLE_ANGLES];
    ConicalScaled radial[FIELD_TABLE_RADII], angular[FIELD_TABLE_ANGLES];
    size_t n_angles;
} Grid;

static double step_along(Range range, int index, int count)
{
    return index == count - 1 ? range.to
                              : range.from + (range.to - range.from) * index / (count - 1);
}

/* In the order of the table: rising φ on a disc or a ring, and from left to right in a cone. */
static Range angles_shown(Region region, Range theta)
{
    if (region.mirrored_below)
        return theta.to - theta.from >= 2 * G_PI ? (Range){G_PI_2, -3 * G_PI_2}
                                                 : (Range){theta.to, theta.from};
    if (theta.from < -G_PI || theta.to > G_PI)
        return theta;
    return (Range){fmax(theta.from, -region.theta.to), fmin(theta.to, region.theta.to)};
}

/* False if the view misses the region. */
static bool fill_grid(Grid *grid, const Scene *scene)
{
    const Region region = field_region(scene);
    const Sector sector = field_sector(field_shown(scene));
    const Range radii = field_fold(region, sector).r, angles = angles_shown(region, sector.theta);

    grid->n_angles = 0;
    for (int i = 0; i < FIELD_TABLE_RADII; i++)
        grid->r[i] = step_along(radii, i, FIELD_TABLE_RADII);
    for (int k = 0; k < FIELD_TABLE_ANGLES; k++) {
        const double theta = step_along(angles, k, FIELD_TABLE_ANGLES);
        const double wrapped = remainder(theta, 2 * G_PI);
        if (region.mirrored_below)
            grid->theta[grid->n_angles++] = theta;
        else if (angles.from < angles.to && fabs(wrapped) <= region.theta.to)
            grid->theta[grid->n_angles++] = wrapped;
    }
    field_radial(scene, grid->r, FIELD_TABLE_RADII, grid->radial);
    field_angular(scene, grid->theta, grid->n_angles, grid->angular);
    return grid->n_angles > 0 && sector.r.from <= region.r.to && sector.r.to >= region.r.from;
}

static void write_place(Csv *csv, const Scene *scene, double r, double theta)
{
    const bool cone = scene->shape == SHAPE_CONE;

    csv_number(csv, r * sin(theta));
    csv_number(csv, r * cos(theta));
    csv_number(csv, r);
    csv_number(csv, cone ? fabs(theta) : field_x(scene, r));
    csv_number(csv, field_phi(scene, theta));
    csv_number(csv, scene->m);
    csv_number(csv, scene->tau);
}

gboolean field_table_save(const Scene *scene, CsvStyle style, const char *path, Progress *progress,
                          GError **error)
{
    Grid grid;

    if (!field_exists(scene))
        return error_refuse(error, _("A field needs a whole order m"));
    if (!fill_grid(&grid, scene))
        return error_refuse(error, _("No part of the field is in view"));

    g_autoptr(Csv) csv = csv_open(path, style, error);
    if (!csv)
        return FALSE;
    csv_names(csv, scene->shape == SHAPE_CONE ? "across,up,r,theta" : "across,up,r,x");
    csv_names(csv, "phi,m,tau,u,convention");
    for (int i = 0; i < FIELD_TABLE_RADII; i++) {
        if (!progress_update(progress, (double)i / FIELD_TABLE_RADII, error))
            return FALSE;
        for (size_t k = 0; k < grid.n_angles; k++) {
            if (!csv_end_row(csv, error))
                return FALSE;
            write_place(csv, scene, grid.r[i], grid.theta[k]);
            csv_value(csv, scaled_mul(grid.radial[i], grid.angular[k]));
            csv_text(csv, scene_key_choices("convention")[scene->convention]);
        }
    }
    return csv_end_row(csv, error) && csv_commit(csv, error);
}

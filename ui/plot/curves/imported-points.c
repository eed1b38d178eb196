#include "ui/plot/curves/imported-points.h"

#include "ui/plot/legend.h"

#include <math.h>

enum { FEW = 400, COLUMNS_APART = IMPORTED_POINT_SIZE + 3 };

/* In the scene's convention. */
static Sample sample_of(const Scene *scene, const ComparedRow *compared)
{
    const Row *row = &compared->row;
    return (Sample){row->point, scene->convention == CONICAL_DLMF
                                    ? values_swap_sign(row->point, row->values)
                                    : row->values};
}

/* At a positive order that is not whole, the conventions' P are different curves. */
static bool is_on_curves(const Comparison *comparison, const Scene *scene,
                         const ComparedRow *compared)
{
    const Point point = compared->row.point;

    return compared->in_domain && !isnan(compared->error) &&
           scene_same_curves(scene, scene_point(scene), point) &&
           (point.m < 0 || point_has_whole_order(point) ||
            comparison_settings(comparison)->meant.convention == scene->convention);
}

static double position_of(const Scene *scene, const ComparedRow *compared)
{
    return abscissa_fraction(scene->abscissa, scene_range(scene),
                             abscissa_value(scene->abscissa, compared->row.point));
}

GArray *imported_points_select(const Comparison *comparison, const Scene *scene, int columns)
{
    const int n_slots = MAX(columns / COLUMNS_APART, 1);
    g_autofree const ComparedRow **worst = g_new0(const ComparedRow *, n_slots);
    g_autoptr(GArray) imported = g_array_new(FALSE, FALSE, sizeof(ComparedRow));

    for (size_t i = 0; i < comparison_size(comparison); i++) {
        const ComparedRow *compared = comparison_row(comparison, i);
        if (!is_on_curves(comparison, scene, compared))
            continue;
        const double position = position_of(scene, compared);
        if (!(position >= 0 && position <= 1))
            continue;

        const int slot = MIN((int)(position * n_slots), n_slots - 1);
        if (!worst[slot] || compared->error > worst[slot]->error)
            worst[slot] = compared;
        if (imported->len <= FEW)
            g_array_append_vals(imported, compared, 1);
    }
    if (imported->len > FEW) {
        g_array_set_size(imported, 0);
        for (int slot = 0; slot < n_slots; slot++)
            g_array_append_vals(imported, worst[slot], worst[slot] != NULL);
    }
    return imported->len > 0 ? g_steal_pointer(&imported) : NULL;
}

const ComparedRow *imported_points_near(const GArray *imported, const Scene *scene, double value)
{
    const double position = abscissa_fraction(scene->abscissa, scene_range(scene), value);
    const ComparedRow *nearest = NULL;
    double least = 0.004;

    for (guint i = 0; imported && i < imported->len; i++) {
        const ComparedRow *compared = &g_array_index(imported, ComparedRow, i);
        if (fabs(position_of(scene, compared) - position) < least) {
            least = fabs(position_of(scene, compared) - position);
            nearest = compared;
        }
    }
    return nearest;
}

static void draw_value(const Plot *plot, double position, ConicalScaled height, Colour colour)
{
    const Theme *theme = plot->canvas->theme;
    const double up = ordinate_fraction(plot->ordinate, height);
    const Position centre = plot_position_in_sight(plot, position, height);

    if (up < 0 || up > 1) {
        symbol_draw(plot->canvas, up > 1 ? SYMBOL_ABOVE : SYMBOL_BELOW, centre,
                    (Pen){colour, IMPORTED_POINT_SIZE + 1});
    } else if (!isnan(up)) {
        symbol_draw(plot->canvas, SYMBOL_DOT, centre, (Pen){theme->paper, IMPORTED_POINT_SIZE});
        symbol_draw(plot->canvas, SYMBOL_RING, centre, (Pen){colour, IMPORTED_POINT_SIZE});
    }
}

void imported_points_draw(const Plot *plot, const Scene *scene, Panel panel, const GArray *imported)
{
    const Theme *theme = plot->canvas->theme;

    for (guint i = 0; imported && i < imported->len; i++) {
        const ComparedRow *compared = &g_array_index(imported, ComparedRow, i);
        const Sample sample = sample_of(scene, compared);
        for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
            if (scene_shows(scene, panel, quantity) && !isnan(compared->errors[quantity]))
                draw_value(
                    plot, position_of(scene, compared), height_of(&sample, quantity, scene->scale),
                    compared->errors[quantity] > scene->tolerance ? theme->warning : theme->ink);
    }
}

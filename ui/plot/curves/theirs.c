#include "ui/plot/curves/theirs.h"

#include "ui/plot/legend.h"

#include <math.h>

enum { FEW = 400, COLUMNS_APART = THEIR_POINT + 3 };

static Sample sample_of(const ComparedRow *compared)
{
    const Row *row = &compared->row;
    return (Sample){row->point, row->values};
}

static double position_of(const Scene *scene, const ComparedRow *compared)
{
    return abscissa_fraction(scene->abscissa, scene_range(scene),
                             scene->abscissa == ABSCISSA_TAU ? compared->row.point.tau
                                                             : compared->row.point.x);
}

GArray *theirs_select(const Comparison *comparison, const Scene *scene, int columns)
{
    const int n_slots = MAX(columns / COLUMNS_APART, 1);
    g_autofree const ComparedRow **worst = g_new0(const ComparedRow *, n_slots);
    g_autoptr(GArray) theirs = g_array_new(FALSE, FALSE, sizeof(ComparedRow));

    for (size_t i = 0; i < comparison_size(comparison); i++) {
        const ComparedRow *compared = comparison_row(comparison, i);
        const Row *row = &compared->row;
        if (!compared->in_domain || !scene_same_curves(scene, scene_point(scene), row->point))
            continue;
        const double position = position_of(scene, compared);
        if (!(position >= 0 && position <= 1))
            continue;

        const int slot = MIN((int)(position * n_slots), n_slots - 1);
        if (!worst[slot] || !(compared->error <= worst[slot]->error))
            worst[slot] = compared;
        if (theirs->len <= FEW)
            g_array_append_vals(theirs, compared, 1);
    }
    if (theirs->len > FEW) {
        g_array_set_size(theirs, 0);
        for (int slot = 0; slot < n_slots; slot++)
            g_array_append_vals(theirs, worst[slot], worst[slot] != NULL);
    }
    return theirs->len > 0 ? g_steal_pointer(&theirs) : NULL;
}

const ComparedRow *theirs_near(const GArray *theirs, const Scene *scene, double value)
{
    const double position = abscissa_fraction(scene->abscissa, scene_range(scene), value);
    const ComparedRow *nearest = NULL;
    double least = 0.004;

    for (guint i = 0; theirs && i < theirs->len; i++) {
        const ComparedRow *compared = &g_array_index(theirs, ComparedRow, i);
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
    const Position centre = plot_point_in_sight(plot, position, height);

    if (up < 0 || up > 1) {
        symbol_draw(plot->canvas, up > 1 ? SYMBOL_ABOVE : SYMBOL_BELOW, centre,
                    (Pen){colour, THEIR_POINT + 1});
    } else if (!isnan(up)) {
        symbol_draw(plot->canvas, SYMBOL_DOT, centre, (Pen){theme->paper, THEIR_POINT});
        symbol_draw(plot->canvas, SYMBOL_RING, centre, (Pen){colour, THEIR_POINT});
    }
}

void theirs_draw(const Plot *plot, const Scene *scene, Panel panel, const GArray *theirs)
{
    const Theme *theme = plot->canvas->theme;

    for (guint i = 0; theirs && i < theirs->len; i++) {
        const ComparedRow *compared = &g_array_index(theirs, ComparedRow, i);
        const Sample sample = sample_of(compared);
        for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
            if (scene_shows(scene, panel, quantity))
                draw_value(
                    plot, position_of(scene, compared), height_of(&sample, quantity, scene->scale),
                    compared->errors[quantity] > scene->tolerance ? theme->warning : theme->ink);
    }
}

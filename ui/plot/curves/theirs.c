#include "ui/plot/curves/theirs.h"

#include "ui/plot/legend.h"

#include <math.h>

enum { FEW = 400, COLUMNS_APART = THEIR_POINT + 3 };

static Sample sample_of(const Verdict *verdict)
{
    const Row *row = &verdict->row;
    return (Sample){row->x, (int)row->m, row->tau, row->values};
}

static double position_of(const Scene *scene, const Verdict *verdict)
{
    return abscissa_fraction(scene->abscissa, scene_range(scene),
                             scene->abscissa == ABSCISSA_TAU ? verdict->row.tau : verdict->row.x);
}

GArray *theirs_select(const Comparison *comparison, const Scene *scene, int columns)
{
    const int n_slots = MAX(columns / COLUMNS_APART, 1);
    g_autofree const Verdict **worst = g_new0(const Verdict *, n_slots);
    g_autoptr(GArray) theirs = g_array_new(FALSE, FALSE, sizeof(Verdict));

    for (size_t i = 0; i < comparison_size(comparison); i++) {
        const Verdict *verdict = comparison_row(comparison, i);
        const Row *row = &verdict->row;
        if (!verdict->in_domain ||
            !scene_same_curves(scene, scene_as_pin(scene), (Pin){(int)row->m, row->tau, row->x}))
            continue;
        const double position = position_of(scene, verdict);
        if (!(position >= 0 && position <= 1))
            continue;

        const int slot = MIN((int)(position * n_slots), n_slots - 1);
        if (!worst[slot] || !(verdict->error <= worst[slot]->error))
            worst[slot] = verdict;
        if (theirs->len <= FEW)
            g_array_append_vals(theirs, verdict, 1);
    }
    if (theirs->len > FEW) {
        g_array_set_size(theirs, 0);
        for (int slot = 0; slot < n_slots; slot++)
            g_array_append_vals(theirs, worst[slot], worst[slot] != NULL);
    }
    return theirs->len > 0 ? g_steal_pointer(&theirs) : NULL;
}

const Verdict *theirs_near(const GArray *theirs, const Scene *scene, double value)
{
    const double position = abscissa_fraction(scene->abscissa, scene_range(scene), value);
    const Verdict *nearest = NULL;
    double least = 0.004;

    for (guint i = 0; theirs && i < theirs->len; i++) {
        const Verdict *verdict = &g_array_index(theirs, Verdict, i);
        if (fabs(position_of(scene, verdict) - position) < least) {
            least = fabs(position_of(scene, verdict) - position);
            nearest = verdict;
        }
    }
    return nearest;
}

static void draw_value(const Plot *plot, double position, ConicalScaled height, Colour colour)
{
    const Theme *theme = plot->canvas->theme;
    const double up = ordinate_fraction(plot->ordinate, height);
    const Point centre = plot_point_in_sight(plot, position, height);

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
        const Verdict *verdict = &g_array_index(theirs, Verdict, i);
        const Sample sample = sample_of(verdict);
        for (ConicalFunction function = 0; function <= CONICAL_DR; function++)
            if (scene_shows(scene, panel, function))
                draw_value(
                    plot, position_of(scene, verdict), height_of(&sample, function, scene->scale),
                    verdict->errors[function] > scene->threshold ? theme->warning : theme->ink);
    }
}

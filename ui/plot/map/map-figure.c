#include "ui/plot/map/map-figure.h"

#include "ui/plot/map/map-plot.h"

typedef struct {
    Figure figure;
    Map *map;
} MapFigure;

const Map *map_figure_map(const Figure *figure)
{
    g_return_val_if_fail(figure->class == &MAP_FIGURE, NULL);
    return ((const MapFigure *)figure)->map;
}

/* Takes the map, which is NULL after a cancellation. */
static void hold(Figure *figure, Map *map)
{
    ((MapFigure *)figure)->map = map;
    figure->progress = map ? map_progress(map) : 0;
}

static void compute(Figure *figure, G_GNUC_UNUSED const Canvas *canvas, const Figure *previous,
                    G_GNUC_UNUSED GCancellable *cancellable)
{
    const Subject *subject = &figure->subject;
    Map *kept = previous ? map_carry_over(map_figure_map(previous), subject) : NULL;

    hold(figure, kept ? kept : map_new(subject));
}

static void refine(Figure *figure, const Figure *coarser, GCancellable *cancellable)
{
    hold(figure, map_refine(map_figure_map(coarser), cancellable));
}

static void clear(Figure *figure)
{
    g_clear_pointer(&((MapFigure *)figure)->map, map_unref);
}

static Panels draw(const Figure *figure, const Canvas *canvas)
{
    return (Panels){{map_plot_draw(canvas, map_figure_map(figure))}};
}

static gboolean save_table(const Subject *subject, TableOptions options, const char *path,
                           Progress *progress, GError **error)
{
    return map_save(subject, options.style, path, progress, error);
}

static char *name(G_GNUC_UNUSED const Scene *scene)
{
    return g_strdup("map");
}

const FigureClass MAP_FIGURE = {
    .size = sizeof(MapFigure),
    .compute = compute,
    .refine = refine,
    .clear = clear,
    .draw = draw,
    .save_table = save_table,
    .name = name,
};

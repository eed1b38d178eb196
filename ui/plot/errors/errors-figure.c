#include "ui/plot/errors/errors-figure.h"

#include "ui/plot/errors/errors-plot.h"

static bool can_show(const Subject *subject)
{
    return subject->comparison != NULL;
}

static Panels draw(const Figure *figure, const Canvas *canvas)
{
    return (Panels){{errors_plot_draw(canvas, &figure->subject)}};
}

static gboolean save_table(const Subject *subject, TableOptions options, const char *path,
                           Progress *progress, GError **error)
{
    return comparison_save(subject->comparison, subject->scene.tolerance, options.style, path,
                           progress, error);
}

static char *name(G_GNUC_UNUSED const Scene *scene)
{
    return g_strdup("errors");
}

const FigureClass ERRORS_FIGURE = {.size = sizeof(Figure),
                                   .can_show = can_show,
                                   .draw = draw,
                                   .save_table = save_table,
                                   .name = name};

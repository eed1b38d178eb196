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

static char *name(G_GNUC_UNUSED const Scene *scene)
{
    return g_strdup("errors");
}

const FigureClass ERRORS_FIGURE = {
    .size = sizeof(Figure), .can_show = can_show, .draw = draw, .name = name};

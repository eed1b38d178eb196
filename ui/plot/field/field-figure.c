#include "ui/plot/field/field-figure.h"

#include "core/model/number/number.h"
#include "ui/plot/field/field-plot.h"

/* A field is computed pixel by pixel as it is drawn. */
static Panels draw(const Figure *figure, const Canvas *canvas)
{
    field_plot_draw(canvas, &figure->subject.scene);
    return (Panels){0};
}

static char *name(const Scene *scene)
{
    return g_strdup_printf("m%s-tau%s", number_format(scene->m).text,
                           number_format(scene->tau).text);
}

const FigureClass FIELD_FIGURE = {.size = sizeof(Figure), .draw = draw, .name = name};

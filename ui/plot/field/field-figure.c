#include "ui/plot/field/field-figure.h"

#include "core/model/field/field-table.h"
#include "core/model/number/number.h"
#include "ui/plot/field/field-plot.h"

/* A field is computed pixel by pixel as it is drawn. */
static Panels draw(const Figure *figure, const Canvas *canvas)
{
    return (Panels){{field_plot_draw(canvas, &figure->subject.scene)}};
}

static gboolean save_table(const Subject *subject, TableOptions options, const char *path,
                           Progress *progress, GError **error)
{
    return field_table_save(&subject->scene, options.style, path, progress, error);
}

static char *name(const Scene *scene)
{
    return g_strdup_printf("field-m%s-tau%s", number_format(scene->m).text,
                           number_format(scene->tau).text);
}

const FigureClass FIELD_FIGURE = {
    .size = sizeof(Figure),
    .draw = draw,
    .save_table = save_table,
    .name = name,
};

#include "ui/plot/curves/method-strip.h"

#include "ui/plot/curves/names.h"
#include "ui/plot/text.h"

#include <glib/gi18n.h>

typedef struct {
    ConicalRoute expansion;
    int direction;
} Route;

static Route route_to(const Sample *sample)
{
    return (Route){conical_route(sample->point.x, sample->point.m, sample->point.tau),
                   conical_route_direction(sample->point.x, sample->point.m, sample->point.tau)};
}

static bool takes(const Sample *sample, Route route)
{
    const Route own = route_to(sample);
    return own.expansion == route.expansion && own.direction == route.direction;
}

static void draw_name(const Canvas *canvas, Box box, Route route)
{
    const char *name = names_route(route.expansion);
    /* Translators: %s is an expansion, such as "large-x series" */
    g_autofree char *whole = g_strdup_printf(
        route.direction > 0 ? _("%s, recurring upward") : _("%s, recurring downward"), name);
    /* Translators: short for "series near 1" */
    const char *brief = route.expansion == CONICAL_ROUTE_SERIES ? _("near 1") : name;
    const char *const names[] = {route.direction ? whole : name, name, brief};

    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *markup = g_markup_escape_text(names[i], -1);
        if (text_width(TEXT_SMALL, markup) + 2 < box.width) {
            text_draw(canvas, (Position){box.x + box.width / 2, box.y + box.height / 2},
                      (TextStyle){TEXT_SMALL, canvas->theme->muted, ALIGN_CENTRE}, markup);
            return;
        }
    }
}

void method_strip_draw(const Canvas *canvas, Box box, const Trace *trace)
{
    bool darker = false;

    for (size_t start = 0, end = 0; end + 1 < trace->n; start = end) {
        const Route route = route_to(&trace->samples[start]);
        do
            end++;
        while (end + 1 < trace->n &&
               (!trace->nodes[end].on_column || takes(&trace->samples[end], route)));

        const double from = trace->nodes[start].position, to = trace->nodes[end].position;
        const Box part = {box.x + from * box.width, box.y, (to - from) * box.width, box.height};
        darker = !darker;
        canvas_fill(canvas, part, colour_faded(canvas->theme->shade, darker ? 1.6 : 0.6));
        canvas_outline(canvas, part, canvas->theme->rule);
        draw_name(canvas, part, route);
    }
}

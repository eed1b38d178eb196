#include "ui/plot/curves/header.h"

#include "ui/plot/curves/names.h"
#include "ui/plot/curves/pens.h"
#include "ui/plot/text.h"

#include <glib/gi18n.h>

enum { TITLE_ROW = 28, TIGHT_TITLE_ROW = 18, TITLE_GAP = 12 };

/* What all the curves share. The convention is named even where the title is left off, as the
 * picture would mislead without it. */
static char *title_of(const Scene *scene)
{
    const ParameterSet shared =
        scene->show_title ? PARAMETERS_BOTH & ~family_differences(scene) : 0;
    g_autofree char *parameters = names_parameters(scene, scene_point(scene), shared);
    g_autofree char *convention = g_markup_escape_text(_("DLMF’s convention"), -1);

    if (scene->convention == CONICAL_PAPER)
        return g_steal_pointer(&parameters);
    return g_strdup_printf("%s%s<span size='87%%'>%s</span>", parameters, shared ? "  ·  " : "",
                           convention);
}

static double draw_title(const Canvas *canvas, Box box, const Scene *scene, const Legend *keys)
{
    g_autofree char *title = title_of(scene);
    const double row = canvas->even_text ? TIGHT_TITLE_ROW : TITLE_ROW, middle = box.y + row / 2;
    const bool keys_fit =
        text_width(TEXT_TITLE, title) + TITLE_GAP + legend_width(canvas, keys) <= box.width;

    if (*title || (keys_fit && keys->n > 0)) {
        text_draw(canvas, (Position){box.x, middle},
                  (TextStyle){TEXT_TITLE, canvas->theme->ink, .max_width = box.width}, title);
        box.y += row;
    }
    if (!keys_fit)
        return box.y + legend_draw_within(canvas, keys, box);
    legend_draw_before(canvas, keys, (Position){box.x + box.width, middle});
    return box.y;
}

static char *describe_program(const Curves *curves)
{
    g_autofree char *name = source_describe(curves->source);

    for (size_t i = 0; i < curves->trace.n; i++) {
        const Sample *sample = &curves->trace.samples[i];
        g_autofree char *loss =
            sample->lost ? program_describe_loss(curves->source.program, sample->point) : NULL;
        if (loss) {
            g_autofree char *text = g_markup_printf_escaped("%s: %s", name, loss);
            g_autofree char *place =
                names_place(curves->scene.abscissa, curves->trace.nodes[i].value);
            return g_strdup_printf("%s,  %s", text, place);
        }
    }
    const Point point = scene_point(&curves->scene);
    if (source_convention_at(curves->source, point) == curves->source.convention)
        return g_markup_escape_text(name, -1);
    /* Translators: %s is a program's name */
    return g_markup_printf_escaped(_("%s, in the other convention"), name);
}

/* NULL for the library, as it was asked for. */
static char *describe_source(const Curves *curves)
{
    const bool passed_over = curves->passed_over.expansion != CONICAL_AUTOMATIC;
    g_autofree char *method =
        source_describe((Source){passed_over ? curves->passed_over : curves->source.method});

    if (curves->source.program)
        return describe_program(curves);
    if (passed_over)
        return g_markup_printf_escaped(
            point_has_whole_order(scene_point(&curves->scene))
                /* Translators: %s is a method, such as "Series near 1" */
                ? _("%s needs x > 1: these are the true curves")
                : _("%s needs a whole order: these are the true curves"),
            method);
    if (source_is_library(curves->source))
        return NULL;
    /* Translators: %s is a method, such as "Kummer expansion, 7 terms" */
    return g_markup_printf_escaped(_("%s (in plain doubles)"), method);
}

static double draw_source(const Canvas *canvas, Box box, const Curves *curves)
{
    const Scene *scene = &curves->scene;
    g_autofree char *source = describe_source(curves);
    const double middle = box.y + LEGEND_ROW / 2.0 - 2;
    Legend truth = {0};

    if (!source)
        return box.y;
    if (!source_is_library(curves->source) &&
        (scene->show_panel[PANEL_VALUES] || scene->show_panel[PANEL_DERIVATIVES]))
        legend_add_text(&truth, SYMBOL_LINE, pens_truth(canvas->theme), _("true curves"));
    const double end = legend_draw_before(canvas, &truth, (Position){box.x + box.width, middle});
    text_draw(canvas, (Position){box.x, middle},
              (TextStyle){TEXT_BODY, canvas->theme->warning, .max_width = end - box.x}, source);
    return box.y + LEGEND_ROW;
}

/* Each member, by the parameters in which they differ. */
static Legend family_legend(const Theme *theme, const Scene *scene)
{
    const Quantity first = pens_show_solution(scene, QUANTITY_P) ? QUANTITY_P : QUANTITY_R;
    const ParameterSet differences = family_differences(scene);
    int members[1 + MAX_PINS];
    Legend legend = {0};

    for (int i = 0, n = differences ? family_sort(scene, members) : 0; i < n; i++) {
        const int pin = members[i];
        g_autofree char *name = names_parameters(scene, family_member(scene, pin), differences);
        if (pin == FAMILY_LIVE)
            legend_add(&legend, SYMBOL_LINE, pens_live(theme, first), name);
        else
            legend_add_marked_line(&legend, pens_pin_mark(pin), pens_pin(theme, scene, pin, first),
                                   name);
    }
    return legend;
}

double header_draw(const Canvas *canvas, Box box, const Curves *curves, const Legend *keys)
{
    const Legend family = family_legend(canvas->theme, &curves->scene);

    box.y = draw_title(canvas, box, &curves->scene, keys);
    box.y = draw_source(canvas, box, curves);
    return box.y + legend_draw_within(canvas, &family, box);
}

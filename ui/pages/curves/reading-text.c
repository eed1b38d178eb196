#include "ui/pages/curves/reading-text.h"

#include "core/model/number/number.h"
#include "core/model/scene/scene-keys.h"
#include "ui/plot/curves/names.h"
#include "ui/plot/typeset.h"

#include <glib/gi18n.h>
#include <math.h>

/* An unseen exponent, so that a line is as high without one as with one. */
#define EXPONENT_ROOM "<span size='80%%' rise='4600'>\u200a</span>"

static bool is_inside(const Sample *sample)
{
    return point_x_minus_1(sample->point) < 0;
}

char *reading_value_markup(const Scene *scene, const Sample *sample, Quantity quantity, int digits)
{
    const ConicalScaled value = sample->values.f[quantity];
    const char *name = names_quantity(scene, quantity, is_inside(sample));

    if (isnan(value.mantissa) && !sample_defines(sample, quantity))
        /* Translators: %s is a function, such as R */
        return g_strdup_printf(_("%s is undefined"), name);
    return g_strdup_printf("%s = %s", name, typeset_scaled(value, digits).text);
}

char *reading_panel_markup(const Scene *scene, const Sample *sample, Panel panel, int digits)
{
    GString *lines = g_string_new(NULL);

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
        if (!scene_shows(scene, panel == PANEL_DERIVATIVES ? panel : PANEL_VALUES, quantity))
            continue;
        g_autofree char *line =
            sample ? reading_value_markup(scene, sample, quantity, digits)
                   : g_strconcat(names_quantity(scene, quantity, false), " = …", NULL);
        g_string_append_printf(lines, "%s%s" EXPONENT_ROOM, lines->len ? "\n" : "", line);
    }
    return g_string_free(lines, FALSE);
}

char *reading_place_markup(const Scene *scene, const Reading *reading)
{
    const Point point = reading->sample.point;
    const char *name =
        names_quantity(scene, reading->landmark.quantity, is_inside(&reading->sample));

    switch (reading->landmark.kind) {
    case LANDMARK_ZERO:
        if (reading->zero_number > 0)
            /* Translators: which zero it is, counted from the start, and a function, such as P */
            return g_strdup_printf(_("zero no. %d of %s"), reading->zero_number, name);
        /* Translators: %s is a function, such as P */
        return g_strdup_printf(_("zero of %s"), name);
    case LANDMARK_MAXIMUM:
        return g_strdup_printf(_("maximum of %s"), name);
    case LANDMARK_MINIMUM:
        return g_strdup_printf(_("minimum of %s"), name);
    case LANDMARK_TURNING_POINT:
        return g_strdup(_("turning point"));
    case LANDMARK_NONE:
        break;
    }
    if (!source_takes_method(scene_source(scene), point))
        return g_markup_printf_escaped("<span alpha='60%%'>%s</span>",
                                       names_route(conical_route(point.x, point.m, point.tau)));
    g_autofree char *method = source_describe(scene_source(scene));
    return g_markup_printf_escaped("<b>%s</b>", method);
}

static void add_values(GString *text, const Sample *sample, const char *prefix, const char *suffix)
{
    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        g_string_append_printf(text, "%s%s%s = %s\n", prefix,
                               QUANTITIES[quantity].name[is_inside(sample)], suffix,
                               number_format_scaled(sample->values.f[quantity]).text);
}

/* Unless it is as in the opening view. */
static void add_setting(GString *text, const Scene *scene, const char *key)
{
    const Scene usual = scene_default();
    g_autofree char *value = scene_get(scene, key), *usual_value = scene_get(&usual, key);

    if (!g_str_equal(value, usual_value))
        g_string_append_printf(text, "%s = %s\n", key, value);
}

char *reading_text(const Scene *scene, const Reading *reading)
{
    const Point point = reading->sample.point;
    g_autofree char *check = scene_get(scene, "check");
    GString *text = g_string_new(NULL);

    if (point.argument != CONICAL_X)
        g_string_printf(text, "%s = %s\n", point.argument == CONICAL_XI ? "xi" : "theta",
                        number_format(point.exact).text);
    g_string_append_printf(text, "x = %s\nm = %s\ntau = %s\n", number_format(point.x).text,
                           number_format(point.m).text, number_format(point.tau).text);
    add_setting(text, scene, "convention");
    if (source_takes_method(scene_source(scene), point))
        add_setting(text, scene, "method");
    add_values(text, &reading->sample, "", "");
    if (reading->has_program)
        add_values(text, &reading->of_program, "program's ", "");
    g_string_append_printf(text, "%s = %s\n", check,
                           number_format(checked_value(scene, &reading->check)).text);

    for (int pin = 0; pin < reading->n_pins; pin++) {
        const Point at = reading->pins[pin].point;
        g_autofree char *where =
            g_strdup_printf(" at m = %s, %s = %s", number_format(at.m).text,
                            scene->abscissa == ABSCISSA_TAU ? "x" : "tau",
                            number_format(family_other_parameter(scene, at)).text);
        add_values(text, &reading->pins[pin], "", where);
    }
    return g_string_free(text, FALSE);
}

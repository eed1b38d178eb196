#include "ui/pages/curves/reading-text.h"

#include "core/model/number/number.h"
#include "ui/plot/curves/names.h"
#include "ui/plot/typeset.h"

#include <glib/gi18n.h>
#include <math.h>

static const char *name_of(const Reading *reading, Quantity quantity)
{
    return QUANTITIES[quantity].markup[reading->sample.point.x < 1];
}

char *reading_value_markup(const Reading *reading, Quantity quantity, int digits)
{
    const ConicalScaled value = reading->sample.values.f[quantity];

    if (isnan(value.mantissa) && fabs(reading->sample.point.x) == 1)
        /* Translators: %s is a function, such as R */
        return g_strdup_printf(_("%s is undefined"), name_of(reading, quantity));
    return g_strdup_printf("%s = %s", name_of(reading, quantity),
                           typeset_scaled(value, digits).text);
}

char *reading_place_markup(const Scene *scene, const Reading *reading)
{
    const char *name = name_of(reading, reading->landmark.quantity);
    const Sample *sample = &reading->sample;

    switch (reading->landmark.kind) {
    case LANDMARK_ZERO:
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
    const ConicalRoute route =
        scene->method.expansion == CONICAL_AUTOMATIC
            ? conical_route(sample->point.x, sample->point.m, sample->point.tau)
            : CONICAL_ROUTE_NONE;
    return g_markup_printf_escaped("<span alpha='60%%'>%s</span>", route_name(route));
}

char *imported_error_markup(const ComparedRow *compared)
{
    return g_strdup_printf(_("your error = %s"), typeset_number(compared->error, 2).text);
}

char *reading_text(const Scene *scene, const Reading *reading)
{
    static const char *const CHECKS[] = {"residual", "recurrence", "error"};
    const Sample *sample = &reading->sample;
    GString *text = g_string_new(NULL);

    g_string_printf(text, "x = %s\nm = %s\ntau = %s\n", number_format(sample->point.x).text,
                    number_format(sample->point.m).text, number_format(sample->point.tau).text);
    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        g_string_append_printf(text, "%s = %s\n", QUANTITIES[quantity].name[sample->point.x < 1],
                               number_format_scaled(sample->values.f[quantity]).text);
    g_string_append_printf(text, "%s = %s\n", CHECKS[scene->check],
                           number_format(checked_value(scene, &reading->check)).text);
    return g_string_free(text, FALSE);
}

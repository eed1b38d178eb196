#include "ui/view/reading-text.h"

#include "core/model/text/number.h"
#include "ui/plot/curves/names.h"
#include "ui/plot/typeset.h"

#include <glib/gi18n.h>
#include <math.h>

static const char *name_of(const Reading *reading, ConicalFunction function)
{
    return function_markup(function, reading->sample.x < 1);
}

char *reading_value_markup(const Reading *reading, ConicalFunction function, int digits)
{
    const ConicalScaled value = reading->sample.values.f[function];

    if (isnan(value.mantissa) && fabs(reading->sample.x) == 1)
        /* Translators: %s is a function, such as R */
        return g_strdup_printf(_("%s is undefined"), name_of(reading, function));
    return g_strdup_printf("%s = %s", name_of(reading, function),
                           typeset_scaled(value, digits).text);
}

char *reading_place_markup(const Scene *scene, const Reading *reading)
{
    const char *name = name_of(reading, reading->landmark.function);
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
    const ConicalRoute route = scene->method.expansion == CONICAL_AUTOMATIC
                                   ? conical_route(sample->x, sample->m, sample->tau)
                                   : CONICAL_ROUTE_NONE;
    return g_markup_printf_escaped("<span alpha='60%%'>%s</span>", route_name(route));
}

char *check_value_markup(Check check, double value)
{
    const char *name = check_word(check);

    if (isnan(value))
        return g_strdup_printf(_("%s is undefined"), name);
    return g_strdup_printf("%s = %s", name, typeset_number(value, 2).text);
}

char *verdict_markup(const Verdict *verdict)
{
    return g_strdup_printf(_("your error = %s"), typeset_number(verdict->error, 2).text);
}

char *reading_text(const Scene *scene, const Reading *reading)
{
    static const char *const NAMES[][2] = {
        {"P", "P"}, {"dP", "dP"}, {"R", "P(-x)"}, {"dR", "-dP(-x)"}};
    static const char *const CHECKS[] = {"residual", "recurrence", "error"};
    const Sample *sample = &reading->sample;
    GString *text = g_string_new(NULL);

    g_string_printf(text, "x = %s\nm = %d\ntau = %s\n", number_format(sample->x).text, sample->m,
                    number_format(sample->tau).text);
    for (ConicalFunction function = 0; function <= CONICAL_DR; function++)
        g_string_append_printf(text, "%s = %s\n", NAMES[function][sample->x < 1],
                               number_format_scaled(sample->values.f[function]).text);
    g_string_append_printf(text, "%s = %s\n", CHECKS[scene->check],
                           number_format(checked_value(scene, &reading->check)).text);
    return g_string_free(text, FALSE);
}

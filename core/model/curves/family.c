#include "core/model/curves/family.h"

#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/scene/scene-keys.h"

#include <glib/gi18n.h>
#include <langinfo.h>
#include <math.h>
#include <string.h>

double family_other_parameter(const Scene *scene, Point member)
{
    return scene->abscissa == ABSCISSA_TAU ? member.x : member.tau;
}

ParameterSet family_differences(const Scene *scene)
{
    const double other = family_other_parameter(scene, scene_point(scene));
    ParameterSet differences = 0;

    for (int i = 0; i < scene->n_pins; i++) {
        differences |= scene->pins[i].m != scene->m ? PARAMETER_M : 0;
        differences |= family_other_parameter(scene, scene->pins[i]) != other ? PARAMETER_OTHER : 0;
    }
    return differences;
}

Point family_member(const Scene *scene, int index)
{
    return index == FAMILY_LIVE ? scene_point(scene) : scene->pins[index];
}

static bool comes_before(const Scene *scene, Point a, Point b)
{
    return a.m != b.m ? a.m < b.m
                      : family_other_parameter(scene, a) < family_other_parameter(scene, b);
}

int family_sort(const Scene *scene, int members[1 + MAX_PINS])
{
    int n = 0;

    members[n++] = FAMILY_LIVE;
    for (int pin = 0; pin < scene->n_pins; pin++) {
        if (scene_same_curves(scene, scene->pins[pin], scene_point(scene)))
            continue;
        int i = n++;
        for (; i > 0 && comes_before(scene, scene->pins[pin], family_member(scene, members[i - 1]));
             i--)
            members[i] = members[i - 1];
        members[i] = pin;
    }
    return n;
}

bool family_pin(Scene *scene)
{
    if (scene_is_pinned(scene, scene_point(scene)))
        return true;
    if (scene->n_pins == MAX_PINS)
        return false;
    scene->pins[scene->n_pins++] = scene_point(scene);
    return true;
}

void family_remove(Scene *scene, int pin)
{
    g_return_if_fail(pin >= 0 && pin < scene->n_pins);
    scene->n_pins--;
    memmove(&scene->pins[pin], &scene->pins[pin + 1], (scene->n_pins - pin) * sizeof(Point));
}

void family_make_live(Scene *scene, int pin)
{
    g_return_if_fail(pin >= 0 && pin < scene->n_pins);
    const Point chosen = scene->pins[pin];

    if (scene_is_pinned(scene, scene_point(scene)))
        family_remove(scene, pin);
    else
        scene->pins[pin] = scene_point(scene);
    scene->m = chosen.m;
    scene->real_orders |= !point_has_whole_order(chosen);
    *(scene->abscissa == ABSCISSA_TAU ? &scene->fixed_x : &scene->tau) =
        family_other_parameter(scene, chosen);
}

/* The key of the parameter that the text names, or NULL for a name that cannot vary here. */
static const char *key_for(const Scene *scene, const char *name)
{
    const bool along_tau = scene->abscissa == ABSCISSA_TAU;

    if (g_str_equal(name, "m"))
        return "m";
    if (*name == '\0' ||
        (along_tau ? g_str_equal(name, "x") : g_str_equal(name, "τ") || g_str_equal(name, "tau")))
        return along_tau ? "fixed-x" : "tau";
    return NULL;
}

/* The live curves become a pin first, unless these are the family's first. */
static gboolean add_member(Scene *scene, const char *key, const char *text, int *n, GError **error)
{
    if ((*n)++ > 0 && !family_pin(scene))
        return error_refuse(error, _("There is room for %d curves"), MAX_PINS + 1);
    return scene_set(scene, key, text, error);
}

static gboolean add_item(Scene *scene, const char *key, const char *item, int *n, GError **error)
{
    Range range;

    if (!strchr(item, ':'))
        return add_member(scene, key, item, n, error);
    if (!number_parse_range(item, &range, error))
        return FALSE;
    if (range.from > range.to)
        return error_refuse(error, _("The start, %s, must be below the end, %s"),
                            number_format(range.from).text, number_format(range.to).text);
    for (int step = 0; step <= MAX_PINS + 1 && range.from + step <= range.to; step++)
        if (!add_member(scene, key, number_format(range.from + step).text, n, error))
            return FALSE;
    return TRUE;
}

gboolean family_parse(Scene *scene, const char *text, GError **error)
{
    const char *equals = strchr(text, '=');
    g_autofree char *name = g_strstrip(g_strndup(text, equals ? equals - text : 0));
    const char *key = key_for(scene, name);
    /* Where the comma is the decimal mark, one between digits is that. */
    g_auto(GStrv) items =
        g_regex_split_simple(*nl_langinfo(RADIXCHAR) == ',' ? "[;\\s]|,(?!\\d)" : "[;\\s,]",
                             equals ? equals + 1 : text, 0, 0);
    Scene changed = *scene;
    int n = 0;

    if (!key) {
        g_autofree char *shown = error_excerpt(name);
        return error_refuse(error, _("“%s” is not a parameter: write m or %s"), shown,
                            scene->abscissa == ABSCISSA_TAU ? "x" : "τ");
    }
    changed.n_pins = 0;
    for (char **item = items; *item; item++)
        if (**item && !add_item(&changed, key, *item, &n, error))
            return FALSE;
    if (n == 0)
        return error_refuse(error, _("A family needs some values, such as 0, 1/2, 1"));
    *scene = changed;
    return TRUE;
}

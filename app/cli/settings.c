#include "app/cli/settings.h"

#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/scene/lesson.h"
#include "core/model/scene/scene-keys.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

gboolean settings_load_scene(const Call *call, Scene *scene, GError **error)
{
    *scene = scene_default();
    if (!call_operand(call))
        return !call_text(call, "step") || error_refuse(error, _("--step needs a scene file"));

    g_autoptr(Lesson) lesson = lesson_load(call_operand(call), error);
    int step = 1;
    if (!lesson || !call_int(call, "step", 1, (int)lesson->steps->len, &step, error))
        return FALSE;
    *scene = lesson_step(lesson, step - 1)->scene;
    return TRUE;
}

static gboolean apply_setting(Scene *scene, const char *setting, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(setting, "=", 2);
    if (g_strv_length(parts) < 2) {
        g_autofree char *shown = error_excerpt(setting);
        return error_refuse(error, _("--set: “%s” is not of the form KEY=VALUE"), shown);
    }
    if (scene_set(scene, parts[0], parts[1], error))
        return TRUE;
    g_autofree char *key = error_excerpt(parts[0]);
    g_prefix_error(error, "--set %s: ", key);
    return FALSE;
}

/* --theta and --xi choose the axis as well as its range, and --x takes it back from them. */
static gboolean choose_argument(const Call *call, Scene *scene, GError **error)
{
    const char *theta = call_text(call, "theta"), *xi = call_text(call, "xi"),
               *x = call_text(call, "x");
    const bool axis_given = call_text(call, "axis");
    const bool has_x = abscissa_is_x(scene->abscissa) || scene->abscissa == ABSCISSA_TAU;
    Angle ends[2];

    if (!!theta + !!xi + !!x > 1)
        return error_refuse(error, _("Give only one of --x, --theta and --xi"));
    if (x && !has_x && !axis_given)
        scene->abscissa = ABSCISSA_X;
    if (!theta && !xi)
        return !x || has_x || !axis_given ||
               error_refuse(error, _("That --axis takes --theta or --xi, not --x"));

    const bool asks_degrees = axis_given && scene->abscissa == ABSCISSA_DEGREES;
    if (axis_given && (has_x || (scene->abscissa == ABSCISSA_XI) != !!xi))
        return error_refuse(error, _("--%s does not go with that --axis"), xi ? "xi" : "theta");
    if (xi) {
        scene->abscissa = ABSCISSA_XI;
        return TRUE;
    }
    if (!number_parse_angles(theta, asks_degrees ? ANGLE_DEGREES : ANGLE_RADIANS, ends, error))
        return call_blame("theta", error);
    const bool in_degrees = ends[0].unit == ANGLE_DEGREES || ends[1].unit == ANGLE_DEGREES;
    if (!in_degrees && ends[1].radians > G_PI)
        return error_refuse(error, _("--theta ends beyond π: for degrees, write 170deg or 170°"));
    if (!axis_given)
        scene->abscissa = in_degrees ? ABSCISSA_DEGREES : ABSCISSA_THETA;
    if (!scene_set(scene, scene->abscissa == ABSCISSA_DEGREES ? "degrees" : "theta", theta, error))
        return call_blame("theta", error);
    call_note_comma(call, "theta");
    return TRUE;
}

gboolean settings_change_scene(const Call *call, Scene *scene, GError **error)
{
    return settings_change_scene_but(call, "", scene, error);
}

gboolean settings_change_scene_but(const Call *call, const char *options, Scene *scene,
                                   GError **error)
{
    g_auto(GStrv) left_out = g_strsplit(options, " ", -1);

    for (size_t i = 0; scene_key(i); i++) {
        if (g_strv_contains((const char *const *)left_out, scene_key(i)) ||
            g_str_equal(scene_key(i), "theta"))
            continue;
        const char *text = call_text(call, scene_key(i));
        if (text && !scene_set(scene, scene_key(i), text, error))
            return call_blame(scene_key(i), error);
        if (text)
            call_note_comma(call, scene_key(i));
    }
    if (!choose_argument(call, scene, error))
        return FALSE;
    for (const char *const *setting = call_texts(call, "set"); *setting; setting++) {
        if (!apply_setting(scene, *setting, error))
            return FALSE;
    }
    return settings_check_method(call, scene->method, error);
}

gboolean settings_check_method(const Call *call, ConicalMethod method, GError **error)
{
    if (call_text(call, "terms") && method.expansion != CONICAL_KUMMER)
        return error_refuse(error, _("--terms needs --method kummer"));
    if (call_text(call, "recur") && method.expansion == CONICAL_AUTOMATIC)
        return error_refuse(error, _("--recur needs a --method other than automatic"));
    return TRUE;
}

gboolean settings_csv_style(const Call *call, CsvStyle *style, GError **error)
{
    static const char *const SIGNS[] = {"paper", "dlmf", NULL};
    int sign = 0;

    if (!call_choice(call, "convention", SIGNS, &sign, error))
        return FALSE;
    *style = (CsvStyle){.semicolons = call_text(call, "semicolons"), .dlmf_sign = sign};
    return TRUE;
}

gboolean settings_orders(const Call *call, Scene *scene, int *more_orders, GError **error)
{
    const char *text = call_text(call, "m");
    g_auto(GStrv) ends = text ? g_strsplit(text, ":", 2) : NULL;
    Range range;

    *more_orders = 0;
    if (!text)
        return TRUE;
    if (!strchr(text, ':')) {
        if (!scene_set(scene, "m", text, error))
            return call_blame("m", error);
    } else {
        /* The scene knows the limits, and is left at the first order. */
        if (!number_parse_range(text, &range, error) || !scene_set(scene, "m", ends[1], error) ||
            !scene_set(scene, "m", ends[0], error))
            return call_blame("m", error);
        if (range.to < range.from)
            return error_refuse(error, _("--m: the first order is above the last"));
        /* 2.3 − 0.3 is a little under 2. */
        *more_orders = (int)floor(range.to - range.from + 1e-12);
    }
    call_note_comma(call, "m");
    return TRUE;
}

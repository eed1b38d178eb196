#include "app/cli/settings.h"

#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/number/numeral.h"
#include "core/model/scene/lesson.h"
#include "core/model/scene/scene-keys.h"
#include "ui/plot/figure-file.h"

#include <glib/gi18n.h>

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

gboolean settings_change_scene(const Call *call, Scene *scene, GError **error)
{
    for (size_t i = 0; scene_key(i); i++) {
        const char *text = call_text(call, scene_key(i));
        if (text && !scene_set(scene, scene_key(i), text, error))
            return call_blame(scene_key(i), error);
    }
    for (const char *const *setting = call_settings(call); *setting; setting++) {
        if (!apply_setting(scene, *setting, error))
            return FALSE;
    }
    if (call_text(call, "terms") && scene->method.expansion != CONICAL_KUMMER)
        return error_refuse(error, _("--terms needs --method kummer"));
    if (call_text(call, "recur") && scene->method.expansion == CONICAL_AUTOMATIC)
        return error_refuse(error, _("--recur needs a --method other than automatic"));
    return TRUE;
}

gboolean settings_csv_style(const Call *call, CsvStyle *style, GError **error)
{
    static const char *const SIGNS[] = {"paper", "dlmf", NULL};
    int sign = 0;

    if (!call_choice(call, "sign", SIGNS, &sign, error))
        return FALSE;
    *style = (CsvStyle){.semicolons = call_text(call, "semicolons"), .dlmf_sign = sign};
    return TRUE;
}

/* Which sizes can be drawn is for figure_save() to say. */
static gboolean parse_size(const char *text, FigureSize *size, GError **error)
{
    g_auto(GStrv) sides = g_strsplit_set(text, "xX", 3);
    if (g_strv_length(sides) == 2 && number_parse_int(sides[0], 1, G_MAXINT, &size->width, NULL) &&
        number_parse_int(sides[1], 1, G_MAXINT, &size->height, NULL))
        return TRUE;
    g_autofree char *shown = error_excerpt(text);
    return error_refuse(error, _("--size: “%s” is not a size such as 1000x700"), shown);
}

gboolean settings_save_figure(const Call *call, const Scene *scene, GError **error)
{
    const char *path = call_text(call, "output"), *text = call_text(call, "size");
    FigureSize size = FIGURE_SIZE_DEFAULT;

    if (!call_require(call, "output", error) || (text && !parse_size(text, &size, error)) ||
        !call_number(call, "png-scale", &size.scale, error))
        return FALSE;
    if (figure_save(&(Subject){*scene}, size, path, NULL, error))
        return TRUE;
    if (!g_error_matches(*error, INPUT_ERROR, 0))
        return FALSE;
    return call_blame(!figure_knows_ending(path) ? "output" : text ? "size" : "png-scale", error);
}

#include "app/cli/figure.h"

#include "core/model/error.h"
#include "core/model/number/number.h"
#include "ui/plot/figure-file.h"

#include <glib/gi18n.h>

const Option FIGURE_OPTIONS[] = {
    {"size", "WxH", N_("The size of a figure, in pixels or points (1000x700)")},
    {"png-scale", "FACTOR", N_("Enlarge a PNG, lines and text alike")},
    {0},
};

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

gboolean figure_save_for_call(const Call *call, const Scene *scene, GError **error)
{
    const char *path = call_text(call, "output"), *text = call_text(call, "size");
    FigureSize size = FIGURE_SIZE_DEFAULT;

    if (!call_require(call, "output", error) || (text && !parse_size(text, &size, error)) ||
        !call_number(call, "png-scale", &size.scale, error))
        return FALSE;
    if (figure_save(&(Subject){*scene}, size, path, call_progress(call), error))
        return TRUE;
    if (!g_error_matches(*error, INPUT_ERROR, 0))
        return FALSE;
    return call_blame(!figure_knows_ending(path) ? "output" : text ? "size" : "png-scale", error);
}

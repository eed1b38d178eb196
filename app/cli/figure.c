#include "app/cli/figure.h"

#include "core/model/error.h"
#include "ui/plot/figure-file.h"

#include <glib/gi18n.h>

const Option FIGURE_OPTIONS[] = {
    {"size", "SIZE", N_("Such as 85x60mm, 1000x700 (pixels), one-column, two-columns or slide")},
    {"text-size", "POINTS", N_("The size of the labels (8 for a size in real units)")},
    {"dpi", "N", N_("The resolution of a PNG whose size is in real units (300)")},
    {"png-scale", "FACTOR", N_("Enlarge a PNG, lines and text alike")},
    {"no-title", NULL, N_("Leave off the title")},
    {"no-shading", NULL, N_("Leave off the shading")},
    {"no-methods", NULL, N_("Leave off the strip of methods")},
    {0},
};

static gboolean read_positive(const Call *call, const char *option, double *value, GError **error)
{
    if (!call_number(call, option, value, error))
        return FALSE;
    return !call_text(call, option) || *value > 0 ||
           error_refuse(error, _("--%s: the number must be above 0"), option);
}

gboolean figure_read_size(const Call *call, FigureSize *size, bool in_pixels, GError **error)
{
    static const char *const SUSPECTS[] = {"size", "text-size", "dpi", "png-scale"};
    const char *text = call_text(call, "size");

    if (text && !figure_size_parse(text, size, error))
        return call_blame("size", error);
    if (!read_positive(call, "text-size", &size->text, error) ||
        !read_positive(call, "dpi", &size->dpi, error) ||
        !read_positive(call, "png-scale", &size->scale, error))
        return FALSE;
    if (call_text(call, "dpi") && size->unit == UNIT_PX)
        return error_refuse(error, _("--dpi needs a --size in real units, such as 85x60mm"));
    if (figure_size_check(*size, in_pixels, error))
        return TRUE;
    for (size_t i = 0; i < G_N_ELEMENTS(SUSPECTS); i++)
        if (call_text(call, SUSPECTS[i]))
            return call_blame(SUSPECTS[i], error);
    return FALSE;
}

void figure_hide_parts(const Call *call, Scene *scene)
{
    scene->show_title &= !call_text(call, "no-title");
    scene->show_shading &= !call_text(call, "no-shading");
    scene->show_methods &= !call_text(call, "no-methods");
}

gboolean figure_save_subject(const Call *call, const Subject *subject, GError **error)
{
    if (!call_require(call, "output", error))
        return FALSE;

    const char *path = call_text(call, "output");
    const FigureFormat format = figure_format(path);
    FigureSize size = FIGURE_SIZES[format == FORMAT_PDF ? SIZE_TWO_COLUMNS : SIZE_SCREEN];
    Subject shown = *subject;

    figure_hide_parts(call, &shown.scene);
    if (!figure_read_size(call, &size, format == FORMAT_PNG, error))
        return FALSE;
    return figure_save(&shown, size, path, call_progress(call), error) ||
           (format == FORMAT_UNKNOWN && call_blame("output", error));
}

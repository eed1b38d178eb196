#include "ui/plot/figure-file.h"

#include "core/model/error.h"
#include "ui/plot/pages.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

typedef enum { FORMAT_PNG, FORMAT_SVG, FORMAT_PDF, FORMAT_UNKNOWN } Format;

enum { MOST_MEGAPIXELS = 100 };
/* SVG and PDF are sampled as for a screen of this density, to bear some enlarging. */
static const double VECTOR_PIXELS = 2;

const char *const FIGURE_ENDINGS[] = {".png", ".svg", ".pdf"};

static Format format_of(const char *path)
{
    const char *ending = strrchr(path, '.');

    for (Format format = 0; ending && format < FORMAT_UNKNOWN; format++)
        if (g_ascii_strcasecmp(ending, FIGURE_ENDINGS[format]) == 0)
            return format;
    return FORMAT_UNKNOWN;
}

bool figure_knows_ending(const char *path)
{
    return format_of(path) != FORMAT_UNKNOWN;
}

gboolean figure_check_size(FigureSize size, GError **error)
{
    const double width = size.width * size.scale, height = size.height * size.scale;

    if (!(fmin(width, height) >= SMALLEST_SIDE) || MIN(size.width, size.height) < SMALLEST_SIDE ||
        fmax(width, height) > LARGEST_SIDE || MAX(size.width, size.height) > LARGEST_SIDE)
        return error_refuse(error, _("Size and scale must give sides of %d to %d pixels"),
                            SMALLEST_SIDE, LARGEST_SIDE);
    if (width * height > MOST_MEGAPIXELS * 1e6)
        return error_refuse(error, _("Size and scale give more than %d million pixels"),
                            MOST_MEGAPIXELS);
    return TRUE;
}

static gboolean draw_finished(const Subject *subject, cairo_surface_t *surface, Canvas canvas,
                              Progress *progress, GError **error)
{
    GCancellable *cancellable = progress_cancellable(progress);
    g_autoptr(Figure) figure =
        figure_new(page_figure_class(subject), subject, &canvas, NULL, cancellable);

    while (progress_update(progress, figure ? figure->progress : 0, error) && figure) {
        if (figure->progress == 1) {
            figure_draw(figure, surface, canvas);
            return TRUE;
        }
        g_autoptr(Figure) coarser = figure;
        figure = figure_refine(coarser, cancellable);
    }
    return FALSE;
}

cairo_surface_t *figure_image(const Subject *subject, FigureSize size, Progress *progress,
                              GError **error)
{
    if (!figure_check_size(size, error))
        return NULL;

    const Canvas canvas = canvas_for(size.width, size.height, 1, size.scale, &THEME_LIGHT);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)round(size.width * size.scale),
                                   (int)round(size.height * size.scale));
    if (!draw_finished(subject, image, canvas, progress, error))
        g_clear_pointer(&image, cairo_surface_destroy);
    return image;
}

static cairo_status_t collect(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static gboolean check_cairo(cairo_status_t status, GError **error)
{
    if (status != CAIRO_STATUS_SUCCESS)
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("Cannot draw the figure: %s"),
                    cairo_status_to_string(status));
    return status == CAIRO_STATUS_SUCCESS;
}

static gboolean encode_png(const Subject *subject, FigureSize size, GByteArray *bytes,
                           Progress *progress, GError **error)
{
    cairo_surface_t *image = figure_image(subject, size, progress, error);
    const gboolean done =
        image && check_cairo(cairo_surface_write_to_png_stream(image, collect, bytes), error);

    cairo_surface_destroy(image);
    return done;
}

static gboolean encode_vector(const Subject *subject, FigureSize size, Format format,
                              GByteArray *bytes, Progress *progress, GError **error)
{
    const Canvas canvas = canvas_for(size.width, size.height, 1, VECTOR_PIXELS, &THEME_LIGHT);
    cairo_surface_t *surface =
        format == FORMAT_SVG
            ? cairo_svg_surface_create_for_stream(collect, bytes, size.width, size.height)
            : cairo_pdf_surface_create_for_stream(collect, bytes, size.width, size.height);
    gboolean done = draw_finished(subject, surface, canvas, progress, error);

    cairo_surface_finish(surface);
    done = done && check_cairo(cairo_surface_status(surface), error);
    cairo_surface_destroy(surface);
    return done;
}

gboolean figure_save(const Subject *subject, FigureSize size, const char *path, Progress *progress,
                     GError **error)
{
    const Format format = format_of(path);
    g_autoptr(GByteArray) bytes = g_byte_array_new();

    if (format == FORMAT_UNKNOWN)
        return error_refuse(error, _("A figure's name must end in .png, .svg or .pdf"));
    if (!figure_check_size(size, error))
        return FALSE;

    /* Opened first, so that a map is not computed for a file that cannot be written. */
    g_autoptr(Output) output = output_open(path, error);
    return output &&
           (format == FORMAT_PNG ? encode_png(subject, size, bytes, progress, error)
                                 : encode_vector(subject, size, format, bytes, progress, error)) &&
           output_write(output, (const char *)bytes->data, bytes->len, error) &&
           output_commit(output, error);
}

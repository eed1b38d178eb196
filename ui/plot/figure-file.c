#include "ui/plot/figure-file.h"

#include "core/model/error.h"
#include "core/model/table/output.h"
#include "ui/plot/pages.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

const char *const FIGURE_ENDINGS[] = {".png", ".svg", ".pdf"};

FigureFormat figure_format(const char *path)
{
    const char *ending = strrchr(path, '.');

    for (FigureFormat format = 0; ending && format < FORMAT_UNKNOWN; format++)
        if (g_ascii_strcasecmp(ending, FIGURE_ENDINGS[format]) == 0)
            return format;
    return FORMAT_UNKNOWN;
}

bool figure_knows_ending(const char *path)
{
    return figure_format(path) != FORMAT_UNKNOWN;
}

static void report_part(Progress *progress, double fraction)
{
    const PartProgress *part = (const PartProgress *)progress;
    progress_update(part->whole, ((double)part->index + fraction) / (double)part->count, NULL);
}

PartProgress figure_progress_part(Progress *whole, size_t index, size_t count)
{
    return (PartProgress){{progress_cancellable(whole), report_part}, whole, index, count};
}

Figure *figure_new_finished(const Subject *subject, const Canvas *canvas, Progress *progress,
                            GError **error)
{
    GCancellable *cancellable = progress_cancellable(progress);
    g_autoptr(Figure) figure =
        figure_new(page_figure_class(subject), subject, canvas, NULL, cancellable);

    while (progress_update(progress, figure ? figure->progress : 0, error) && figure &&
           program_check_unchanged(subject->program, error)) {
        if (figure->progress == 1)
            return g_steal_pointer(&figure);
        g_autoptr(Figure) coarser = figure;
        figure = figure_refine(coarser, cancellable);
    }
    return NULL;
}

cairo_surface_t *figure_image(const Subject *subject, FigureSize size, Progress *progress,
                              GError **error)
{
    if (!figure_size_check(size, true, error))
        return NULL;

    const Canvas canvas = figure_size_canvas(size, true);
    g_autoptr(Figure) figure = figure_new_finished(subject, &canvas, progress, error);
    if (!figure)
        return NULL;

    const double pixels = length_unit_points(size.unit) * figure_size_pixels_per_point(size);
    cairo_surface_t *image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, (int)round(size.width * pixels), (int)round(size.height * pixels));
    figure_draw(figure, image, canvas);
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

/* CRC-32, with which a PNG's chunks end. */
static guint32 checksum(const guint8 *bytes, size_t n)
{
    guint32 crc = G_MAXUINT32;

    for (size_t i = 0; i < n; i++) {
        crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
    }
    return ~crc;
}

/* Cairo writes no pHYs chunk, which tells a word processor the picture's real size. It holds the
 * pixels in a metre, across and down, and goes after the signature and the header chunk. */
static void state_resolution(GByteArray *png, double pixels_per_point)
{
    enum { HEADER_END = 33 };
    const guint32 per_metre =
        GUINT32_TO_BE((guint32)round(pixels_per_point * 1000 * length_unit_points(UNIT_MM)));
    guint8 chunk[21] = {0, 0, 0, 9, 'p', 'H', 'Y', 's', [16] = 1};
    const size_t rest = png->len - HEADER_END;

    memcpy(chunk + 8, &per_metre, 4);
    memcpy(chunk + 12, &per_metre, 4);
    const guint32 crc = GUINT32_TO_BE(checksum(chunk + 4, 13));
    memcpy(chunk + 17, &crc, 4);

    g_byte_array_set_size(png, png->len + sizeof chunk);
    memmove(png->data + HEADER_END + sizeof chunk, png->data + HEADER_END, rest);
    memcpy(png->data + HEADER_END, chunk, sizeof chunk);
}

static gboolean encode_png(const Subject *subject, FigureSize size, GByteArray *bytes,
                           Progress *progress, GError **error)
{
    cairo_surface_t *image = figure_image(subject, size, progress, error);
    const gboolean done =
        image && check_cairo(cairo_surface_write_to_png_stream(image, collect, bytes), error);

    cairo_surface_destroy(image);
    if (done && size.unit != UNIT_PX)
        state_resolution(bytes, figure_size_pixels_per_point(size));
    return done;
}

cairo_surface_t *figure_document_new(FigureFormat format, const Canvas *canvas, GByteArray *bytes)
{
    const double width = canvas->width * canvas->zoom, height = canvas->height * canvas->zoom;

    if (format == FORMAT_PDF)
        return cairo_pdf_surface_create_for_stream(collect, bytes, width, height);

    cairo_surface_t *document = cairo_svg_surface_create_for_stream(collect, bytes, width, height);
    /* From cairo 1.17.6 the default is user units, which viewers take as 3/4 of a point. */
    cairo_svg_surface_set_document_unit(document, CAIRO_SVG_UNIT_PT);
    return document;
}

gboolean figure_document_finish(cairo_surface_t *document, GError **error)
{
    cairo_surface_finish(document);
    const cairo_status_t status = cairo_surface_status(document);

    cairo_surface_destroy(document);
    return check_cairo(status, error);
}

static gboolean encode_vector(const Subject *subject, FigureSize size, FigureFormat format,
                              GByteArray *bytes, Progress *progress, GError **error)
{
    const Canvas canvas = figure_size_canvas(size, false);
    g_autoptr(Figure) figure = figure_new_finished(subject, &canvas, progress, error);
    if (!figure)
        return FALSE;

    cairo_surface_t *document = figure_document_new(format, &canvas, bytes);
    figure_draw(figure, document, canvas);
    return figure_document_finish(document, error);
}

gboolean figure_save(const Subject *subject, FigureSize size, const char *path, Progress *progress,
                     GError **error)
{
    const FigureFormat format = figure_format(path);
    g_autoptr(GByteArray) bytes = g_byte_array_new();

    if (format == FORMAT_UNKNOWN)
        return error_refuse(error, _("A figure's name must end in .png, .svg or .pdf"));
    if (!figure_size_check(size, format == FORMAT_PNG, error))
        return FALSE;

    /* Opened first, so that a map is not computed for a file that cannot be written. */
    g_autoptr(Output) output = output_open(path, error);
    return output &&
           (format == FORMAT_PNG ? encode_png(subject, size, bytes, progress, error)
                                 : encode_vector(subject, size, format, bytes, progress, error)) &&
           output_write(output, (const char *)bytes->data, bytes->len, error) &&
           output_commit(output, error);
}

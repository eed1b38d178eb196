#include "ui/plot/handout.h"

#include "core/model/error.h"
#include "core/model/table/output.h"
#include "ui/plot/figure-file.h"
#include "ui/plot/text.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>
#include <math.h>

/* In the canvas's units. A figure has a margin of its own, INSET, which the text keeps too. */
enum { HEADER_HEIGHT = 28, LINE_HEIGHT = 22, CAPTION_GAP = 14, INSET = 16, LONGEST_LINE = 880 };
enum { LEAST_WIDTH = 400, LEAST_HEIGHT = 360 };
/* Shares of the page's shorter side, and of the height within the margins. */
static const double MARGIN_SHARE = 0.06, CAPTION_SHARE = 0.3;

typedef struct {
    Handout handout;
    Canvas page;
    Box body; /* within the margins, and under the header */
} Sheet;

Handout handout_of(const Lesson *lesson)
{
    return (Handout){lesson->title, lesson_step(lesson, 0), lesson->steps->len};
}

static Box body_of(const Canvas *page)
{
    const double margin = round(MARGIN_SHARE * fmin(page->width, page->height));

    return (Box){margin, margin + HEADER_HEIGHT, page->width - 2 * margin,
                 page->height - 2 * margin - HEADER_HEIGHT};
}

static void draw_header(const Sheet *sheet, guint step)
{
    const Canvas *page = &sheet->page;
    const Box body = sheet->body;
    const double left = body.x + INSET, right = body.x + body.width - INSET;
    const double y = body.y - HEADER_HEIGHT + 6;
    const double taken = text_printf(page, (Position){right, y},
                                     (TextStyle){TEXT_BODY, page->theme->muted, ALIGN_END},
                                     _("Step %u of %u"), step + 1, sheet->handout.n_steps);

    if (sheet->handout.title) {
        g_autofree char *title = g_strdelimit(g_strdup(sheet->handout.title), "\n\r", ' ');
        const TextStyle style = {TEXT_TITLE, page->theme->ink,
                                 .max_width = right - left - taken - INSET};
        text_printf(page, (Position){left, y}, style, "<span weight='600'>%s</span>", title);
    }
    canvas_rule(page, (Position){left, y + 14}, (Position){right, y + 14}, page->theme->rule);
}

static gboolean draw_figure(const Sheet *sheet, const Scene *scene, double height,
                            Progress *progress, GError **error)
{
    Canvas canvas = sheet->page;

    canvas.width = sheet->body.width;
    canvas.height = height;
    g_autoptr(Figure) figure = figure_new_finished(&(Subject){*scene}, &canvas, progress, error);
    if (!figure)
        return FALSE;

    cairo_save(canvas.cr);
    cairo_translate(canvas.cr, sheet->body.x, sheet->body.y);
    figure->class->draw(figure, &canvas);
    cairo_restore(canvas.cr);
    return TRUE;
}

static void draw_caption(const Sheet *sheet, guint step, char *const *lines, double top)
{
    const Canvas *page = &sheet->page;
    const Box body = sheet->body;

    for (char *const *line = lines; *line; line++, top += LINE_HEIGHT) {
        if (top + LINE_HEIGHT > body.y + body.height + 1) {
            cairo_show_page(page->cr);
            draw_header(sheet, step);
            top = body.y;
        }
        text_printf(page, (Position){body.x + INSET, top + LINE_HEIGHT / 2.0},
                    (TextStyle){TEXT_TITLE, page->theme->ink}, "%s", *line);
    }
}

static gboolean draw_step(const Sheet *sheet, guint index, Progress *progress, GError **error)
{
    const Step *step = &sheet->handout.steps[index];
    const Box body = sheet->body;
    g_auto(GStrv) lines = text_wrap(TEXT_TITLE, fmin(body.width - 2 * INSET, LONGEST_LINE),
                                    step->caption ? step->caption : "");
    /* Room for three lines at least, so that most figures of a lesson have the same size. */
    const double n_lines =
        fmin(MAX(g_strv_length(lines), 3), floor(CAPTION_SHARE * body.height / LINE_HEIGHT));
    const double height = body.height - CAPTION_GAP - n_lines * LINE_HEIGHT;

    draw_header(sheet, index);
    if (!draw_figure(sheet, &step->scene, height, progress, error))
        return FALSE;
    draw_caption(sheet, index, lines, body.y + height + CAPTION_GAP);
    cairo_show_page(sheet->page.cr);
    return TRUE;
}

static gboolean encode(Handout handout, Canvas page, GByteArray *bytes, Progress *progress,
                       GError **error)
{
    cairo_surface_t *document = figure_document_new(FORMAT_PDF, &page, bytes);
    gboolean drawn = TRUE;

    if (handout.title)
        cairo_pdf_surface_set_metadata(document, CAIRO_PDF_METADATA_TITLE, handout.title);
    page.cr = cairo_create(document);
    cairo_scale(page.cr, page.zoom, page.zoom);

    const Sheet sheet = {handout, page, body_of(&page)};
    for (guint i = 0; drawn && i < handout.n_steps; i++) {
        PartProgress part = figure_progress_part(progress, i, handout.n_steps);
        drawn = draw_step(&sheet, i, &part.progress, error);
    }
    cairo_destroy(page.cr);
    return figure_document_finish(document, drawn ? error : NULL) && drawn;
}

gboolean handout_save(Handout handout, FigureSize size, const char *path, Progress *progress,
                      GError **error)
{
    if (figure_format(path) != FORMAT_PDF)
        return error_refuse(error, _("A handout’s name must end in .pdf"));
    if (!figure_size_check(size, false, error))
        return FALSE;

    const Canvas page = figure_size_canvas(size, false);
    if (page.width < LEAST_WIDTH || page.height < LEAST_HEIGHT)
        return error_refuse(error, _("The page is too small for a figure and its caption"));

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autoptr(Output) output = output_open(path, error);
    return output && encode(handout, page, bytes, progress, error) &&
           output_write(output, (const char *)bytes->data, bytes->len, error) &&
           output_commit(output, error);
}

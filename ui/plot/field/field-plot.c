#include "ui/plot/field/field-plot.h"

#include "core/model/field/modes.h"
#include "ui/plot/field/field-image.h"
#include "ui/plot/field/field-layout.h"
#include "ui/plot/field/field-lines.h"
#include "ui/plot/field/field-scale.h"
#include "ui/plot/field/field-words.h"
#include "ui/plot/heat-map.h"

#include <glib/gi18n.h>
#include <math.h>

enum { KEY_LENGTH = 22, KEY_GAP = 7, TALLEST_BAR = 520, WIDEST_NOTE = 300 };

static void draw_bar(const Canvas *canvas, Box box, const Palette *palette, double decades)
{
    const double height = fmin(box.height - MARGIN, TALLEST_BAR);
    const Box bar = {box.x + box.width + BAR_GAP, box.y + (box.height - height) / 2, BAR_WIDTH,
                     height};
    const char *ratio = "<i>u</i> / max |<i>u</i>|";
    /* Translators: the title of a colour bar; %s is "u / max |u|". */
    g_autofree char *logarithmic = markup_sentence(_("%s, signed logarithmic scale"), ratio);
    Ticks ticks;

    field_scale_ticks(&ticks, decades, height);
    bar_draw(canvas, bar, palette, &ticks,
             decades > 0 && text_width(TEXT_BODY, logarithmic) < box.height ? logarithmic : ratio);
}

/* The formula in full if it fits, else smaller, and else without what defines x. */
static void draw_formula(const Canvas *canvas, const Scene *scene)
{
    for (int attempt = 0;; attempt++) {
        const TextSize size = attempt == 0 ? TEXT_TITLE : TEXT_TICK;
        g_autofree char *formula = field_formula(scene, size, attempt < 2);
        if (attempt == 2 || text_width(size, formula) <= canvas->width - 2 * MARGIN) {
            subheading_draw(canvas, size, formula);
            return;
        }
    }
}

static void draw_heading(const Canvas *canvas, const Scene *scene)
{
    g_autofree char *parameters = field_parameters(scene);
    g_autofree char *title = g_markup_escape_text(field_title(scene->shape), -1);
    const double room = canvas->width - 3 * MARGIN - text_width(TEXT_TITLE, parameters);

    heading_draw(canvas, text_width(TEXT_BODY, title) < room ? field_title(scene->shape) : "",
                 parameters);
    if (field_exists(scene))
        draw_formula(canvas, scene);
}

/* Where the key's next item goes. */
typedef struct {
    Position at;
    int rows_left;
} KeyPlace;

/* Draws a stretch of the line and its name, which it frees, and moves on. */
static void draw_key(const Canvas *canvas, KeyPlace *place, Pen pen, char *markup)
{
    const double right = canvas->width - MARGIN;
    Position *at = &place->at;

    if (place->rows_left > 0 && at->x > 2 * MARGIN &&
        at->x + KEY_LENGTH + KEY_GAP + text_width(TEXT_TICK, markup) > right) {
        *at = (Position){MARGIN + 1, at->y + FOOTER_ROW};
        place->rows_left--;
    }

    const Position ends[] = {*at, {at->x + KEY_LENGTH, at->y}};
    const Position anchor = {ends[1].x + KEY_GAP, at->y};
    const TextStyle style = {TEXT_TICK, canvas->theme->muted, .max_width = right - anchor.x};
    if (style.max_width > KEY_LENGTH) {
        stroke_line(canvas, (Box){at->x - 4, at->y - 4, KEY_LENGTH + 8, 8}, ends, 2, pen);
        at->x = anchor.x + text_draw(canvas, anchor, style, markup) + 1.5 * MARGIN;
    }
    g_free(markup);
}

/* Returns where it ends. */
static double draw_status(const Canvas *canvas, const FieldLayout *layout, const Scene *scene)
{
    g_autofree char *status = field_status(scene);
    const TextStyle style = {TEXT_BODY, canvas->theme->ink,
                             .max_width = canvas->width - 2 * MARGIN};

    return 2 * MARGIN + text_draw(canvas, (Position){MARGIN, layout->footer}, style, status);
}

static void draw_footer(const Canvas *canvas, const FieldLayout *layout, const Scene *scene,
                        bool is_mode, bool faded)
{
    const Theme *theme = canvas->theme;
    const double right = canvas->width - MARGIN;
    const double status_end = layout->has_status ? draw_status(canvas, layout, scene) : INFINITY;
    KeyPlace key = {{MARGIN + 1, layout->footer + layout->has_status * FOOTER_ROW},
                    layout->key_rows - 1};

    if (scene->shape != SHAPE_DISC || is_mode)
        draw_key(canvas, &key, field_boundary_pen(theme, true), field_boundary(scene, true));
    if (scene->shape == SHAPE_CONE || !is_mode)
        draw_key(canvas, &key, field_boundary_pen(theme, false), field_boundary(scene, false));
    draw_key(canvas, &key, (Pen){colour_faded(theme->ink, NODAL_OPACITY), 1},
             markup_sentence(_("nodal lines")));
    if (key.rows_left > 0)
        key.at = (Position){MARGIN, key.at.y + FOOTER_ROW};

    /* The note takes the line that has more room left. */
    const TextStyle note = {TEXT_TICK, theme->muted, ALIGN_END,
                            .max_width = right - fmin(status_end, key.at.x)};
    if (faded && note.max_width > KEY_LENGTH)
        text_printf(canvas, (Position){right, status_end < key.at.x ? layout->footer : key.at.y},
                    note, "%s", _("Waves finer than the pixels fade out."));
}

/* In the picture's place, since cos mφ would not join up with itself after a turn. */
static void draw_without_field(const Canvas *canvas, const FieldLayout *layout, const Scene *scene)
{
    g_auto(GStrv) lines =
        text_wrap(TEXT_TITLE, fmin(canvas->width - 2 * MARGIN, WIDEST_NOTE),
                  _("A field needs a whole order m: at any other, cos mφ does not come back to "
                    "its value after a full turn."));
    Position at = {canvas->width / 2,
                   layout->box.y + (layout->box.height - FOOTER_ROW * g_strv_length(lines)) / 2};

    for (char **line = lines; *line; line++, at.y += FOOTER_ROW)
        text_printf(canvas, at, (TextStyle){TEXT_TITLE, canvas->theme->muted, ALIGN_CENTRE}, "%s",
                    *line);
    if (layout->has_status)
        draw_status(canvas, layout, scene);
}

static void draw_field(const Canvas *canvas, const FieldLayout *layout, const Scene *scene)
{
    const bool is_mode = modes_number(scene) > 0;
    Palette palette;

    palette_diverging(&palette, canvas->theme->dark);
    const FieldStyle style = {.pixel = 1 / (layout->scale * canvas->pixels),
                              .line_width = fmax(canvas->pixels, 1),
                              .ink = pixel_from_colour(canvas->theme->ink),
                              .palette = &palette};
    g_auto(FieldImage) image = field_image_new(scene, field_layout_visible(layout), style);

    cairo_save(canvas->cr);
    canvas_clip(canvas, layout->box);
    image_paint(canvas, image.surface,
                (Position){layout->origin.x - image.origin_x / canvas->pixels,
                           layout->origin.y - image.origin_y / canvas->pixels});
    field_lines_draw(canvas, layout, field_region(scene), is_mode);
    cairo_restore(canvas->cr);

    if (field_view(scene).zoom > 1)
        canvas_outline(canvas, layout->box, canvas->theme->rule);
    draw_bar(canvas, layout->box, &palette, image.decades);
    draw_footer(canvas, layout, scene, is_mode, image.faded);
}

Box field_plot_draw(const Canvas *canvas, const Scene *scene)
{
    const FieldLayout layout = field_layout(canvas, scene);

    if (scene->show_title)
        draw_heading(canvas, scene);
    if (field_exists(scene))
        draw_field(canvas, &layout, scene);
    else
        draw_without_field(canvas, &layout, scene);
    return layout.box;
}

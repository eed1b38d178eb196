#include "ui/plot/field/field-plot.h"

#include "core/model/field/modes.h"
#include "core/model/number/scaled.h"
#include "ui/plot/field/field-image.h"
#include "ui/plot/field/field-words.h"
#include "ui/plot/heat-map.h"
#include "ui/plot/stroke.h"

#include <glib/gi18n.h>
#include <math.h>

enum { FOOTER_HEIGHT = 58, KEY_LENGTH = 22, TALLEST_BAR = 520, LABEL_ROOM = 26 };

/* A region smaller than this share of the Poincaré disc is shown enlarged, without the rim. */
static const double SMALLEST_IN_DISC = 0.5;
/* A thinner shell than this is shown without the cone's apex. */
static const double THINNEST_WITH_APEX = 2;

/* The field's polar coordinates on the canvas. */
typedef struct {
    const Canvas *canvas;
    Box box;
    Position origin;
    double scale; /* units in a unit of r */
} View;

static bool shows_rim(Region region)
{
    return region.mirrored_below && region.r.to >= SMALLEST_IN_DISC;
}

/* The picture and its colour bar stand together in the middle of the page. */
static View view_of(const Canvas *canvas, Region region)
{
    Reach reach = shows_rim(region) ? (Reach){1, 1, 1} : field_reach(region);
    if (region.r.to >= THINNEST_WITH_APEX)
        reach.down = fmax(reach.down, 0);

    const double width = fmax(canvas->width - 3 * MARGIN - BAR_ROOM, 1);
    const double height = fmax(canvas->height - HEADING_HEIGHT - FOOTER_HEIGHT - MARGIN / 2.0, 1);
    const double scale = fmin(width / (2 * reach.right), height / (reach.up + reach.down));
    const double taken = fmax(2 * reach.right * scale, fmin(height, width)) + 2 * MARGIN;
    const Box box = {(canvas->width - BAR_ROOM - taken) / 2, HEADING_HEIGHT, taken,
                     height + MARGIN / 2.0};
    const Position origin = {
        canvas_snap(canvas, box.x + box.width / 2),
        canvas_snap(canvas, box.y + (box.height + (reach.up - reach.down) * scale) / 2),
    };
    return (View){canvas, box, origin, scale};
}

static Position place(const View *view, double r, double theta)
{
    return (Position){view->origin.x + view->scale * r * sin(theta),
                      view->origin.y - view->scale * r * cos(theta)};
}

/* These few long lines are quicker through cairo than through stroke_line()'s page-sized mask. */
static void stroke_path(const View *view, Pen pen)
{
    cairo_t *cr = view->canvas->cr;

    cairo_save(cr);
    canvas_set_colour(view->canvas, pen.colour);
    cairo_set_line_width(cr, pen.width);
    cairo_set_line_cap(cr, pen.dash > 0 ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
    cairo_set_dash(cr, (double[]){pen.dash + pen.width, pen.gap - pen.width}, pen.dash > 0 ? 2 : 0,
                   0);
    cairo_stroke(cr);
    cairo_restore(cr);
}

static void draw_arc(const View *view, double r, double half_angle, Pen pen)
{
    cairo_arc(view->canvas->cr, view->origin.x, view->origin.y, r * view->scale,
              -G_PI_2 - half_angle, -G_PI_2 + half_angle);
    stroke_path(view, pen);
}

static void draw_rays(const View *view, Range r, double theta, Pen pen)
{
    for (int side = -1; side <= 1; side += 2) {
        const Position from = place(view, r.from, side * theta),
                       to = place(view, r.to, side * theta);
        cairo_move_to(view->canvas->cr, from.x, from.y);
        cairo_line_to(view->canvas->cr, to.x, to.y);
    }
    stroke_path(view, pen);
}

static Pen boundary_pen(const Theme *theme, bool vanishes)
{
    return vanishes ? (Pen){theme->ink, 2.6} : (Pen){theme->ink, 1.4, 4, 5};
}

/* The whole hyperbolic plane, with infinity at its rim. */
static void draw_plane(const View *view)
{
    const Canvas *canvas = view->canvas;
    const Position label = place(view, 1 + 12 / view->scale, G_PI / 4);

    draw_arc(view, 1, G_PI, (Pen){canvas->theme->rule, 1});
    text_draw(canvas, label, (TextStyle){TEXT_TICK, canvas->theme->muted, ALIGN_START},
              "<i>x</i> = ∞");
}

static void draw_boundary(const View *view, Region region, bool is_mode)
{
    const Theme *theme = view->canvas->theme;
    const double half_angle = region.mirrored_below ? G_PI : region.theta.to;

    if (!region.mirrored_below) {
        /* The wall goes on toward the apex, as far as the box has room. */
        const double below = (view->origin.y - view->box.y - view->box.height) / view->scale;
        const Range on = {below > 0 ? below / cos(half_angle) : 0, region.r.from};
        draw_rays(view, on, half_angle, (Pen){theme->rule, 1});
        draw_rays(view, region.r, half_angle, boundary_pen(theme, false));
    }
    if (region.r.from > 0)
        draw_arc(view, region.r.from, half_angle, boundary_pen(theme, true));
    draw_arc(view, region.r.to, half_angle, boundary_pen(theme, is_mode));
}

static void add_tick_pair(Ticks *ticks, double strength, double level)
{
    for (int sign = -1; sign <= 1; sign += 2) {
        ConicalScaled value = scaled_exp10(level);
        value.mantissa *= sign;
        ticks->tick[ticks->n++] = (Tick){0.5 + 0.5 * sign * strength, typeset_scaled(value, 1)};
    }
}

static void draw_bar(const View *view, const Palette *palette, double decades)
{
    const double height = fmin(view->box.height - MARGIN, TALLEST_BAR);
    const Box bar = {view->box.x + view->box.width + BAR_GAP,
                     view->box.y + (view->box.height - height) / 2, BAR_WIDTH, height};
    const double room = 2 * LABEL_ROOM / height;
    Ticks ticks = {1, {{0.5, typeset("0")}}}, powers;

    add_tick_pair(&ticks, 1, 0);
    if (decades < 1)
        add_tick_pair(&ticks, field_image_strength(log10(0.5), decades), log10(0.5));
    ticks_whole(&powers, (Range){0, decades + 1}, (int)(0.7 / room));
    for (int i = 1; i < powers.n; i++) {
        const double level = -round(powers.tick[i].fraction * (decades + 1));
        const double strength = field_image_strength(level, decades);
        if (decades > 0 && strength > room)
            add_tick_pair(&ticks, strength, level);
    }

    const char *ratio = "<i>u</i> / max |<i>u</i>|";
    /* Translators: the title of a colour bar; %s is "u / max |u|". */
    g_autofree char *logarithmic = markup_sentence(_("%s, signed logarithmic scale"), ratio);
    bar_draw(view->canvas, bar, palette, &ticks, decades > 0 ? logarithmic : ratio);
}

static void draw_heading(const Canvas *canvas, const Scene *scene)
{
    g_autofree char *parameters = field_parameters(scene);
    g_autofree char *large = field_formula(scene, TEXT_TITLE);
    const bool fits = text_width(TEXT_TITLE, large) <= canvas->width - 2 * MARGIN;
    g_autofree char *small = fits ? NULL : field_formula(scene, TEXT_TICK);

    heading_draw(canvas, field_title(scene->shape), parameters);
    subheading_draw(canvas, fits ? TEXT_TITLE : TEXT_TICK, fits ? large : small);
}

/* Draws a stretch of the line and its name, which it frees, and moves on. */
static void draw_key(const Canvas *canvas, Position *at, Pen pen, char *markup)
{
    const Position ends[] = {*at, {at->x + KEY_LENGTH, at->y}};
    const Position anchor = {ends[1].x + 7, at->y};
    const TextStyle style = {TEXT_TICK, canvas->theme->muted,
                             .max_width = canvas->width - MARGIN - anchor.x};

    if (style.max_width > KEY_LENGTH) {
        stroke_line(canvas, (Box){at->x - 4, at->y - 4, KEY_LENGTH + 8, 8}, ends, 2, pen);
        at->x = anchor.x + text_draw(canvas, anchor, style, markup) + 1.5 * MARGIN;
    }
    g_free(markup);
}

static void draw_footer(const Canvas *canvas, const Scene *scene, bool is_mode, bool faded)
{
    const Theme *theme = canvas->theme;
    const double right = canvas->width - MARGIN, y = canvas->height - FOOTER_HEIGHT + 19;
    g_autofree char *status = field_status(scene);
    Position at = {MARGIN + 1, y + 22};

    const TextStyle body = {TEXT_BODY, theme->ink, .max_width = right - MARGIN};
    const double status_end = 2 * MARGIN + text_draw(canvas, (Position){MARGIN, y}, body, status);

    if (scene->shape != SHAPE_DISC || is_mode)
        draw_key(canvas, &at, boundary_pen(theme, true), field_boundary(scene, true));
    if (scene->shape == SHAPE_CONE || !is_mode)
        draw_key(canvas, &at, boundary_pen(theme, false), field_boundary(scene, false));
    draw_key(canvas, &at, (Pen){colour_faded(theme->ink, NODAL_OPACITY), 1},
             markup_sentence(_("nodal lines")));

    /* The note takes the line that has more room left. */
    const TextStyle note = {TEXT_TICK, theme->muted, ALIGN_END,
                            .max_width = right - fmin(status_end, at.x)};
    if (faded)
        text_printf(canvas, (Position){right, status_end < at.x ? y : at.y}, note, "%s",
                    _("Waves finer than the pixels fade out."));
}

void field_plot_draw(const Canvas *canvas, const Scene *scene)
{
    const Theme *theme = canvas->theme;
    const Region region = field_region(scene);
    const View view = view_of(canvas, region);
    const bool is_mode = modes_number(scene) > 0;
    Palette palette;

    palette_diverging(&palette, theme->dark);
    g_auto(FieldImage) image =
        field_image_new(scene, (FieldStyle){
                                   .pixel = 1 / (view.scale * canvas->pixels),
                                   .line_width = fmax(canvas->pixels, 1),
                                   .ink = pixel_from_colour(theme->ink),
                                   .palette = &palette,
                               });

    draw_heading(canvas, scene);
    image_paint(canvas, image.surface,
                (Position){view.origin.x - image.origin_x / canvas->pixels,
                           view.origin.y - image.origin_y / canvas->pixels});
    if (shows_rim(region))
        draw_plane(&view);
    draw_boundary(&view, region, is_mode);
    draw_bar(&view, &palette, image.decades);
    draw_footer(canvas, scene, is_mode, image.faded);
}

#include "ui/plot/field/field-lines.h"

#include "ui/plot/text.h"

#include <math.h>

typedef struct {
    const Canvas *canvas;
    const FieldLayout *layout;
    Sector visible; /* lines are cut to it, or cairo would dash huge lengths in a deep zoom */
} Drawing;

Pen field_boundary_pen(const Theme *theme, bool vanishes)
{
    return vanishes ? (Pen){theme->ink, 2.6} : (Pen){theme->ink, 1.4, 4, 5};
}

static Position place(const FieldLayout *layout, double r, double theta)
{
    return (Position){layout->origin.x + layout->scale * r * sin(theta),
                      layout->origin.y - layout->scale * r * cos(theta)};
}

static Range intersect(Range a, Range b)
{
    return (Range){fmax(a.from, b.from), fmin(a.to, b.to)};
}

/* These few long lines are quicker through cairo than through stroke_line()'s page-sized mask. */
static void stroke_path(const Canvas *canvas, Pen pen)
{
    cairo_t *cr = canvas->cr;

    cairo_save(cr);
    canvas_set_colour(canvas, pen.colour);
    cairo_set_line_width(cr, pen.width);
    cairo_set_line_cap(cr, pen.dash > 0 ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
    cairo_set_dash(cr, (double[]){pen.dash + pen.width, pen.gap - pen.width}, pen.dash > 0 ? 2 : 0,
                   0);
    cairo_stroke(cr);
    cairo_restore(cr);
}

static void draw_arc(const Drawing *drawing, double r, double half_angle, Pen pen)
{
    const FieldLayout *layout = drawing->layout;
    cairo_t *cr = drawing->canvas->cr;

    if (r < drawing->visible.r.from || r > drawing->visible.r.to)
        return;
    for (int turn = -1; turn <= 1; turn++) {
        const Range whole = {2 * G_PI * turn - half_angle, 2 * G_PI * turn + half_angle};
        const Range arc = intersect(whole, drawing->visible.theta);
        if (arc.from < arc.to) {
            cairo_new_sub_path(cr);
            cairo_arc(cr, layout->origin.x, layout->origin.y, r * layout->scale, arc.from - G_PI_2,
                      arc.to - G_PI_2);
        }
    }
    stroke_path(drawing->canvas, pen);
}

static void draw_rays(const Drawing *drawing, Range r, double theta, Pen pen)
{
    r = intersect(r, drawing->visible.r);
    for (int side = -1; side <= 1 && r.from < r.to; side += 2) {
        const Position from = place(drawing->layout, r.from, side * theta);
        const Position to = place(drawing->layout, r.to, side * theta);
        cairo_move_to(drawing->canvas->cr, from.x, from.y);
        cairo_line_to(drawing->canvas->cr, to.x, to.y);
    }
    stroke_path(drawing->canvas, pen);
}

/* The whole hyperbolic plane, with infinity at its rim. */
static void draw_rim(const Drawing *drawing)
{
    const char *name = "<i>x</i> = ∞";
    const Canvas *canvas = drawing->canvas;
    const Position at = place(drawing->layout, 1 + 12 / drawing->layout->scale, G_PI / 4);

    draw_arc(drawing, 1, G_PI, (Pen){canvas->theme->rule, 1});
    if (box_contains(drawing->layout->box, (Position){at.x + text_width(TEXT_TICK, name), at.y}))
        text_draw(canvas, at, (TextStyle){TEXT_TICK, canvas->theme->muted}, name);
}

void field_lines_draw(const Canvas *canvas, const FieldLayout *layout, Region region, bool is_mode)
{
    const Theme *theme = canvas->theme;
    const Drawing drawing = {canvas, layout, field_sector(field_layout_visible(layout))};
    const double half_angle = region.mirrored_below ? G_PI : region.theta.to;

    if (field_shows_rim(region))
        draw_rim(&drawing);
    if (!region.mirrored_below) {
        draw_rays(&drawing, (Range){0, region.r.from}, half_angle, (Pen){theme->rule, 1});
        draw_rays(&drawing, region.r, half_angle, field_boundary_pen(theme, false));
    }
    if (region.r.from > 0)
        draw_arc(&drawing, region.r.from, half_angle, field_boundary_pen(theme, true));
    draw_arc(&drawing, region.r.to, half_angle, field_boundary_pen(theme, is_mode));
}

/* cairo strokes a line by building its outline and filling that, which for a few hundred waves
 * takes many frames. On an image, the distance of each nearby pixel from each segment gives the
 * same picture far sooner; cairo then paints through that mask. SVG and PDF get true paths. */
#include "ui/plot/stroke.h"

#include <math.h>

static const double BOLD = 1.4;
/* Pixels of a row that are worked out together. The mask has as many to spare on its right. */
enum { AT_ONCE = 4 };

typedef struct {
    const Canvas *canvas;
    Pen pen;
    Range heights; /* beyond which nothing of the line shows */

    /* For an image: coverage, in pixels from the box's corner. */
    cairo_surface_t *mask;
    unsigned char *coverage;
    int left, top, width, height, stride;
    double travelled; /* along the present dash and gap */
} Stroke;

static Stroke begin(const Canvas *canvas, Box box, Pen pen)
{
    if (canvas->bold)
        pen = (Pen){pen.colour, BOLD * pen.width, BOLD * pen.dash, BOLD * pen.gap};
    Stroke stroke = {canvas, pen, {box.y - pen.width, box.y + box.height + pen.width}};

    cairo_save(canvas->cr);
    canvas_clip(canvas, box);
    canvas_set_colour(canvas, pen.colour);
    if (cairo_surface_get_type(cairo_get_target(canvas->cr)) == CAIRO_SURFACE_TYPE_IMAGE) {
        stroke.left = (int)floor(box.x * canvas->pixels);
        stroke.top = (int)floor(box.y * canvas->pixels);
        stroke.mask = cairo_image_surface_create(CAIRO_FORMAT_A8,
                                                 (int)(box.width * canvas->pixels) + 2 + AT_ONCE,
                                                 (int)(box.height * canvas->pixels) + 2);
        stroke.coverage = cairo_image_surface_get_data(stroke.mask);
        stroke.width = cairo_image_surface_get_width(stroke.mask) - AT_ONCE;
        stroke.height = cairo_image_surface_get_height(stroke.mask);
        stroke.stride = cairo_image_surface_get_stride(stroke.mask);
    }
    return stroke;
}

static void finish(const Stroke *stroke)
{
    cairo_t *cr = stroke->canvas->cr;
    const Pen pen = stroke->pen;

    if (stroke->mask) {
        cairo_surface_mark_dirty(stroke->mask);
        cairo_identity_matrix(cr);
        cairo_mask_surface(cr, stroke->mask, stroke->left, stroke->top);
        cairo_surface_destroy(stroke->mask);
    } else {
        cairo_set_line_width(cr, pen.width);
        cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
        cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
        cairo_set_dash(cr, (double[]){pen.dash, pen.gap}, pen.dash > 0 ? 2 : 0, 0);
        cairo_stroke(cr);
    }
    cairo_restore(cr);
}

/* The first whole number at or above the value, kept within 0 … size. */
static int pixel_from(float value, int size)
{
    const int below = (int)CLAMP(value, 0, (float)size);
    return below + (below < size && (float)below < value);
}

/* To 0 … 1, without the branches that would keep a loop from becoming vector instructions. */
static float unit_clamp(float value)
{
    return (fabsf(value) - fabsf(value - 1) + 1) / 2;
}

/* Covers the pixels near a segment with round ends. */
static void cover(const Stroke *stroke, Position from, Position to)
{
    const double pixels = stroke->canvas->pixels;
    const float reach = (float)(stroke->pen.width * pixels / 2 + 0.5);
    /* Whole coordinates are now the centres of pixels. */
    const float x0 = (float)(from.x * pixels - stroke->left - 0.5);
    const float y0 = (float)(from.y * pixels - stroke->top - 0.5);
    const float dx = (float)((to.x - from.x) * pixels), dy = (float)((to.y - from.y) * pixels);
    const float inverse = 1 / (dx * dx + dy * dy + 1e-12F);

    const int left = pixel_from(x0 + MIN(dx, 0) - reach, stroke->width);
    const int right = pixel_from(x0 + MAX(dx, 0) + reach, stroke->width);
    const int top = pixel_from(y0 + MIN(dy, 0) - reach, stroke->height);
    const int bottom = pixel_from(y0 + MAX(dy, 0) + reach, stroke->height);

    for (int row = top; row < bottom; row++) {
        unsigned char *line = stroke->coverage + (ptrdiff_t)row * stroke->stride;
        const float y = (float)row - y0;
        for (int column = left; column < right; column += AT_ONCE) {
            int values[AT_ONCE];
            for (int i = 0; i < AT_ONCE; i++) {
                const float x = (float)(column + i) - x0;
                const float along = unit_clamp((x * dx + y * dy) * inverse);
                const float off_x = x - along * dx, off_y = y - along * dy;
                values[i] = (int)(255 * unit_clamp(reach - sqrtf(off_x * off_x + off_y * off_y)));
            }
            for (int i = 0; i < AT_ONCE; i++)
                line[column + i] = (unsigned char)MAX(line[column + i], values[i]);
        }
    }
}

static Position between(Position from, Position to, double fraction)
{
    return (Position){from.x + fraction * (to.x - from.x), from.y + fraction * (to.y - from.y)};
}

static void cover_dashes(Stroke *stroke, Position from, Position to)
{
    const double dash = stroke->pen.dash, period = dash + stroke->pen.gap;
    const double length = sqrt(pow(to.x - from.x, 2) + pow(to.y - from.y, 2)) + 1e-9;
    double start = -stroke->travelled;

    for (; start + period <= length; start += period)
        if (start + dash > 0)
            cover(stroke, between(from, to, fmax(start, 0) / length),
                  between(from, to, (start + dash) / length));
    if (start + dash > 0)
        cover(stroke, between(from, to, fmax(start, 0) / length),
              between(from, to, fmin(start + dash, length) / length));
    stroke->travelled = length - start;
}

static void segment(Stroke *stroke, Position from, Position to, bool joined)
{
    if (!stroke->mask) {
        if (!joined)
            cairo_move_to(stroke->canvas->cr, from.x, from.y);
        cairo_line_to(stroke->canvas->cr, to.x, to.y);
    } else if (stroke->pen.dash > 0) {
        cover_dashes(stroke, from, to);
    } else {
        cover(stroke, from, to);
    }
}

/* Moves a point along the segment to the other until it is within the heights. */
static Position cut(Position point, Position other, Range heights)
{
    const double y = CLAMP(point.y, heights.from, heights.to);
    if (y == point.y)
        return point;
    return (Position){other.x + (point.x - other.x) * (y - other.y) / (point.y - other.y), y};
}

static Position within_reach(Position point)
{
    return (Position){point.x, CLAMP(point.y, -1e9, 1e9)};
}

void stroke_line(const Canvas *canvas, Box box, const Position *points, size_t n, Pen pen)
{
    Stroke stroke = begin(canvas, box, pen);
    const Range heights = stroke.heights;
    bool joined = false;

    for (size_t i = 1; i < n; i++) {
        const Position from = within_reach(points[i - 1]), to = within_reach(points[i]);
        const bool shows = !isnan(from.x + from.y + to.x + to.y) &&
                           MAX(from.y, to.y) > heights.from && MIN(from.y, to.y) < heights.to;
        if (shows)
            segment(&stroke, cut(from, to, heights), cut(to, from, heights), joined);
        joined = shows && to.y >= heights.from && to.y <= heights.to;
    }
    finish(&stroke);
}

void stroke_dots(const Canvas *canvas, Box box, const Position *points, size_t n, Pen pen)
{
    pen.dash = 0;
    Stroke stroke = begin(canvas, box, pen);

    for (size_t i = 0; i < n; i++)
        if (points[i].y > stroke.heights.from && points[i].y < stroke.heights.to)
            segment(&stroke, points[i], points[i], false);
    finish(&stroke);
}

#include "ui/plot/map/map-plot.h"

#include "ui/plot/axis.h"
#include "ui/plot/heat-map.h"
#include "ui/plot/map/map-words.h"
#include "ui/plot/text.h"

#include <glib/gi18n.h>
#include <math.h>

enum { FOOTER_HEIGHT = 22, SWATCH = 13, HATCH_PERIOD = 6, LABEL_ROOM = 17 };

/* Cells that have no place on the colour bar. They are numbered after the palette's shades. */
enum { NOT_FINITE = N_SHADES, UNDEFINED, PENDING };

typedef struct {
    Range decades;
    double tolerance;
    int last_cool;
    Palette palette;
    Pixel paper, ink, rule;
    int period; /* of the hatching, in pixels */
} Colouring;

static double bar_fraction(const Colouring *colouring, double value)
{
    return (log10(value) - colouring->decades.from) /
           (colouring->decades.to - colouring->decades.from);
}

static int plain_shade(const Colouring *colouring, double value)
{
    const double shade = bar_fraction(colouring, value) * N_SHADES;
    return (int)CLAMP(shade, 0, N_SHADES - 1);
}

/* The bar has only two lengths, so that it holds still while a map refines or a slider moves. */
static Colouring colouring_for(const Canvas *canvas, double tolerance, double worst)
{
    const double low = floor(log10(tolerance)), high = ceil(log10(tolerance));
    const double top = worst > 1e-8 ? 0 : -8;
    Colouring colouring = {
        .decades = {fmin(-17, low - 1), fmax(top, high + 2)},
        .tolerance = tolerance,
        .paper = pixel_from_colour(canvas->theme->paper),
        .ink = pixel_from_colour(canvas->theme->ink),
        .rule = pixel_from_colour(canvas->theme->rule),
        .period = MAX((int)lround(HATCH_PERIOD * canvas->pixels), 3),
    };

    colouring.last_cool = plain_shade(&colouring, tolerance) - 1;
    palette_sequential(&colouring.palette, canvas->theme->dark, colouring.last_cool);
    return colouring;
}

static int shade_of(const Colouring *colouring, double value)
{
    if (value == MAP_PENDING)
        return PENDING;
    if (!isfinite(value))
        return isnan(value) ? UNDEFINED : NOT_FINITE;
    /* However near the tolerance, a cell is warm exactly if it counts as beyond. */
    const int shade = plain_shade(colouring, value);
    return value > colouring->tolerance ? shade : MIN(shade, colouring->last_cool);
}

static Pixel pixel_of(const Colouring *colouring, int shade, int x, int y)
{
    const int period = colouring->period;

    if (shade < N_SHADES)
        return colouring->palette.shades[shade];
    if (shade == NOT_FINITE)
        return pixel_mix(colouring->paper, colouring->ink,
                         (x + y) % period < period / 3 ? 210 : 120);
    if (shade == UNDEFINED)
        return x % period < period / 3 && y % period < period / 3 ? colouring->rule
                                                                  : colouring->paper;
    return colouring->paper;
}

/* Pixel for pixel even in SVG and PDF, whose viewers would blur a small image that they enlarge. */
static void draw_cells(const Canvas *canvas, Box box, const Map *map, const Colouring *colouring)
{
    const MapGrid grid = map_grid(map);
    cairo_surface_t *image = image_new(canvas, box);
    const int width = cairo_image_surface_get_width(image);
    const int height = cairo_image_surface_get_height(image);
    g_autofree double *values = g_new(double, grid.columns);
    g_autofree int *shades = g_new0(int, grid.columns);
    g_autofree int *columns = g_new(int, width);

    for (int x = 0; x < width; x++)
        columns[x] = (int)((x + 0.5) / width * grid.columns);
    for (int y = 0, last_row = -1; y < height; y++) {
        const int row = (int)((height - y - 0.5) / height * grid.rows);
        if (row != last_row) {
            map_row(map, row, values);
            for (int i = 0; i < grid.columns; i++)
                shades[i] = i > 0 && values[i] == values[i - 1] ? shades[i - 1]
                                                                : shade_of(colouring, values[i]);
            last_row = row;
        }
        Pixel *pixels = image_row(image, y);
        for (int x = 0; x < width; x++)
            pixels[x] = pixel_of(colouring, shades[columns[x]], x, y);
    }
    image_paint(canvas, image, (Position){box.x, box.y});
    cairo_surface_destroy(image);
}

static void draw_axes(const Canvas *canvas, Box box, MapGrid grid)
{
    const MapOver over = grid.over;
    Ticks ticks;

    canvas_outline(canvas, box, canvas->theme->rule);
    axis_ticks_across(&ticks, box, grid.abscissa, grid.across);
    axis_draw_bottom(canvas, box, &ticks, axis_title(grid.abscissa, grid.across));
    if (over == MAP_OVER_M && grid.whole_orders)
        ticks_whole(&ticks, grid.up, 10);
    else
        axis_ticks_up(&ticks, box, (Ordinate){.range = grid.up});
    axis_draw_left(canvas, box, &ticks, over == MAP_OVER_M ? "<i>m</i>" : "<i>τ</i>");
}

static void draw_bar(const Canvas *canvas, Box box, const Colouring *colouring,
                     const Subject *subject)
{
    const Box bar = {box.x + box.width + BAR_GAP, box.y, BAR_WIDTH, box.height};
    const Range decades = colouring->decades;
    const double at = bar_fraction(colouring, colouring->tolerance);
    const double y = bar.y + (1 - at) * bar.height;
    const int step = (int)ceil(1.3 * LABEL_ROOM * (decades.to - decades.from) / bar.height);
    const Colour warning = canvas->theme->warning;
    g_autofree char *title = g_markup_escape_text(map_words_check(subject), -1);
    Ticks ticks = {0};

    for (int power = (int)decades.from; power <= decades.to; power++) {
        Tick *tick = &ticks.tick[ticks.n++];
        tick->fraction = (power - decades.from) / (decades.to - decades.from);
        if (power % step == 0 && fabs(tick->fraction - at) * bar.height > LABEL_ROOM)
            tick->label = power ? typeset_power(power) : typeset("1");
    }
    if (decades.to == 0)
        ticks.tick[ticks.n - 1].label = (Markup){"≥ 1"};
    bar_draw(canvas, bar, &colouring->palette, &ticks, title);

    g_autofree char *label =
        g_strdup_printf("<b>%s</b>", typeset_number(colouring->tolerance, 2).text);
    canvas_fill(canvas, (Box){bar.x - 5, y - 1, bar.width + 10, 2}, warning);
    text_draw(canvas, (Position){bar.x + bar.width + 7, y},
              (TextStyle){TEXT_TICK, warning, ALIGN_START, .max_width = 52}, label);
}

/* Returns where the next key may start. */
static double draw_key(const Canvas *canvas, Position at, const Colouring *colouring, int shade,
                       const char *name)
{
    const Box swatch = {at.x, at.y - SWATCH / 2.0, 1.5 * SWATCH, SWATCH};
    const Position anchor = {at.x + swatch.width + 6, at.y};
    const TextStyle style = {TEXT_TICK, canvas->theme->muted, ALIGN_START};
    cairo_surface_t *image = image_new(canvas, swatch);

    for (int y = 0; y < cairo_image_surface_get_height(image); y++)
        for (int x = 0; x < cairo_image_surface_get_width(image); x++)
            image_row(image, y)[x] = pixel_of(colouring, shade, x, y);
    image_paint(canvas, image, (Position){swatch.x, swatch.y});
    cairo_surface_destroy(image);
    canvas_outline(canvas, swatch, canvas->theme->rule);
    return anchor.x + text_printf(canvas, anchor, style, "%s", name) + MARGIN;
}

static void draw_footer(const Canvas *canvas, Box box, const Map *map, MapSummary summary,
                        const Colouring *colouring)
{
    Position at = {box.x, box.y + box.height + AXIS_BOTTOM + SWATCH / 2.0};
    const double right = canvas->width - MARGIN;
    g_autofree char *state = map_words_state(map);

    if (summary.n_not_finite > 0)
        at.x = draw_key(canvas, at, colouring, NOT_FINITE,
                        map_subject(map)->program ? _("no finite value") : _("not finite"));
    if (summary.n_undefined > 0)
        at.x = draw_key(canvas, at, colouring, UNDEFINED, _("undefined"));
    text_draw(canvas, (Position){right, at.y},
              (TextStyle){TEXT_TICK, canvas->theme->muted, ALIGN_END, false, right - at.x}, state);
}

static void draw_heading(const Canvas *canvas, const Map *map, MapSummary summary)
{
    g_autofree char *title = map_words_title(map);
    g_autofree char *parameter = map_words_parameter(map);
    g_autofree char *sentence = map_words_verdict(map, summary);

    heading_draw(canvas, title, parameter);
    subheading_draw(canvas, TEXT_BODY, sentence);
}

Box map_plot_draw(const Canvas *canvas, const Map *map)
{
    const Subject *subject = map_subject(map);
    const MapSummary summary = map_summarise(map);
    const Colouring colouring = colouring_for(canvas, subject->scene.tolerance, summary.worst);
    const double top = subject->scene.show_title ? HEADING_HEIGHT : MARGIN;
    const Box box = {
        AXIS_LEFT,
        top,
        fmax(canvas->width - AXIS_LEFT - BAR_ROOM - MARGIN / 2.0, 1),
        fmax(canvas->height - top - AXIS_BOTTOM - FOOTER_HEIGHT, 1),
    };

    if (subject->scene.show_title)
        draw_heading(canvas, map, summary);
    draw_cells(canvas, box, map, &colouring);
    draw_axes(canvas, box, map_grid(map));
    draw_bar(canvas, box, &colouring, subject);
    draw_footer(canvas, box, map, summary, &colouring);
    return box;
}

#include "ui/plot/figure-size.h"

#include "core/model/error.h"
#include "core/model/number/choice.h"
#include "core/model/number/number.h"
#include "ui/plot/text.h"

#include <glib/gi18n.h>
#include <math.h>

enum { POINTS_PER_INCH = 72, SMALLEST_TEXT = 4 };
enum { SMALLEST_SIDE = 200, LARGEST_SIDE = 16000, MOST_MEGAPIXELS = 100 };
/* The least canvas on which every page can lay itself out, in units. */
enum { LEAST_WIDTH = 300, LEAST_HEIGHT = 200 };
/* What SVG and PDF hold as an image has at least these pixels in a unit, to bear some enlarging. */
enum { VECTOR_PIXELS = 2 };

const FigureSize FIGURE_SIZES[] = {
    [SIZE_ONE_COLUMN] = {85, 60, 1, UNIT_MM, USUAL_TEXT_POINTS},
    [SIZE_TWO_COLUMNS] = {170, 120, 1, UNIT_MM, USUAL_TEXT_POINTS},
    [SIZE_SLIDE] = {254, 143, 1, UNIT_MM, 14},
    [SIZE_A4] = {297, 210, 1, UNIT_MM, 10},
    [SIZE_SCREEN] = {1000, 700, 1, UNIT_PX},
};

static const char *const PRESET_NAMES[] = {"one-column", "two-columns", "slide", "a4", NULL};
static const char *const UNIT_NAMES[] = {"px", "mm", "cm", "in", "pt", NULL};

double length_unit_points(LengthUnit unit)
{
    static const double PER_INCH[] = {POINTS_PER_INCH, 25.4, 2.54, 1, POINTS_PER_INCH};
    return POINTS_PER_INCH / PER_INCH[unit];
}

double figure_size_pixels_per_point(FigureSize size)
{
    const double dpi = size.dpi > 0 ? size.dpi : USUAL_DPI;
    return size.unit == UNIT_PX ? size.scale : size.scale * dpi / POINTS_PER_INCH;
}

static bool parse_side(const char *text, LengthUnit unit, double *side)
{
    return number_parse(text, side, NULL) && *side > 0 && (unit != UNIT_PX || fmod(*side, 1) == 0);
}

/* The unit may follow the width too, if it is the height's. */
static bool parse_sides(const char *text, FigureSize *size)
{
    static const char PATTERN[] = "^(.+?) *(px|mm|cm|in|pt|) *[x×] *(.+?) *(px|mm|cm|in|pt|)$";
    g_auto(GStrv) parts = g_regex_split_simple(PATTERN, text, G_REGEX_CASELESS, 0);
    int unit = UNIT_PX;

    if (g_strv_length(parts) < 5 || (*parts[2] && g_ascii_strcasecmp(parts[2], parts[4]) != 0) ||
        (*parts[4] && !choice_parse(UNIT_NAMES, parts[4], &unit, NULL)))
        return false;
    *size = (FigureSize){.scale = 1, .unit = unit};
    return parse_side(parts[1], unit, &size->width) && parse_side(parts[3], unit, &size->height);
}

gboolean figure_size_parse(const char *text, FigureSize *size, GError **error)
{
    g_autofree char *valid = g_strstrip(g_utf8_make_valid(text, -1));
    int preset;

    if (choice_parse(PRESET_NAMES, valid, &preset, NULL)) {
        *size = FIGURE_SIZES[preset];
        return TRUE;
    }
    if (parse_sides(valid, size))
        return TRUE;
    g_autofree char *shown = error_excerpt(text);
    return error_refuse(error, _("“%s” is not a size such as 1000x700, 85x60mm or one-column"),
                        shown);
}

static bool has_window_text(FigureSize size)
{
    return size.unit == UNIT_PX && size.text == 0;
}

/* The largest text, to a tenth of a point, that leaves the plots their room. */
static double largest_text(FigureSize size)
{
    const double zoom =
        length_unit_points(size.unit) * fmin(size.width / LEAST_WIDTH, size.height / LEAST_HEIGHT);
    return floor(10 * TEXT_TICK * zoom) / 10;
}

static double text_points(FigureSize size)
{
    return size.text != 0 ? size.text : fmin(USUAL_TEXT_POINTS, largest_text(size));
}

static bool is_too_large(double width, double height)
{
    return fmax(width, height) > LARGEST_SIDE || width * height > MOST_MEGAPIXELS * 1e6;
}

static gboolean check_pixels(double width, double height, GError **error)
{
    if (!(fmin(width, height) >= SMALLEST_SIDE) || fmax(width, height) > LARGEST_SIDE)
        return error_refuse(error, _("Size and scale must give sides of %d to %d pixels"),
                            SMALLEST_SIDE, LARGEST_SIDE);
    if (is_too_large(width, height))
        return error_refuse(error, _("Size and scale give more than %d million pixels"),
                            MOST_MEGAPIXELS);
    return TRUE;
}

static gboolean check_text(FigureSize size, GError **error)
{
    const double points = length_unit_points(size.unit), text = text_points(size);
    const double units = points * TEXT_TICK / text;

    if (!(largest_text(size) >= SMALLEST_TEXT))
        return error_refuse(error, _("This size is too small for text that can be read"));
    if (text < SMALLEST_TEXT)
        return error_refuse(error, _("Text must be at least %d pt"), SMALLEST_TEXT);
    if (text > largest_text(size))
        return error_refuse(error, _("This size has room for text of at most %s pt"),
                            number_format(largest_text(size)).text);
    if (is_too_large(size.width * units, size.height * units) ||
        fmax(size.width, size.height) * points > LARGEST_SIDE)
        return error_refuse(error, _("This size is too large to draw"));
    return TRUE;
}

gboolean figure_size_check(FigureSize size, bool in_pixels, GError **error)
{
    const double pixels = length_unit_points(size.unit) * figure_size_pixels_per_point(size);

    if (!has_window_text(size) && !check_text(size, error))
        return FALSE;
    if (size.unit != UNIT_PX && !in_pixels)
        return TRUE;
    if (size.unit == UNIT_PX && (fmin(size.width, size.height) < SMALLEST_SIDE ||
                                 fmax(size.width, size.height) > LARGEST_SIDE))
        return check_pixels(size.width, size.height, error);
    return check_pixels(size.width * pixels, size.height * pixels, error);
}

/* A whole number, so that thin lines are one unit wide, and fewer on a poster. */
static double vector_pixels(const Canvas *canvas)
{
    const double wanted = fmax(ceil(canvas->zoom * USUAL_DPI / POINTS_PER_INCH), VECTOR_PIXELS);
    const double most = floor(LARGEST_SIDE / 2.0 / fmax(canvas->width, canvas->height));

    return fmax(fmin(wanted, most), 1);
}

Canvas figure_size_canvas(FigureSize size, bool in_pixels)
{
    if (has_window_text(size))
        return canvas_for(size.width, size.height, 1, in_pixels ? size.scale : VECTOR_PIXELS,
                          &THEME_LIGHT);

    const double zoom = text_points(size) / TEXT_TICK, units = length_unit_points(size.unit) / zoom;
    Canvas canvas = {.width = size.width * units,
                     .height = size.height * units,
                     .theme = &THEME_LIGHT,
                     .zoom = zoom,
                     .even_text = true};

    canvas.pixels = in_pixels ? zoom * figure_size_pixels_per_point(size) : vector_pixels(&canvas);
    return canvas;
}

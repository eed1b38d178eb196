#include "ui/plot/heat-map.h"

#include <math.h>

enum { HEADING_Y = 22, SUBHEADING_Y = 47, TICK_LENGTH = 4 };

void heading_draw(const Canvas *canvas, const char *title, const char *parameters)
{
    const Colour ink = canvas->theme->ink;
    const double room = canvas->width - 2 * MARGIN;
    const double taken = text_draw(canvas, (Position){canvas->width - MARGIN, HEADING_Y},
                                   (TextStyle){TEXT_TITLE, ink, ALIGN_END}, parameters);

    text_printf(canvas, (Position){MARGIN, HEADING_Y},
                (TextStyle){TEXT_TITLE, ink, ALIGN_START, .max_width = room - taken - MARGIN},
                "<span weight='600'>%s</span>", title);
}

void subheading_draw(const Canvas *canvas, TextSize size, const char *markup)
{
    const TextStyle style = {size, canvas->theme->ink, .max_width = canvas->width - 2 * MARGIN};
    text_draw(canvas, (Position){MARGIN, SUBHEADING_Y}, style, markup);
}

char *markup_sentence(const char *format, ...)
{
    g_autofree char *escaped = g_markup_escape_text(format, -1);
    va_list args;

    va_start(args, format);
    /* Escaping leaves the conversions that the compiler checked as they were. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
    char *markup = g_strdup_vprintf(escaped, args);
#pragma GCC diagnostic pop
    va_end(args);
    return markup;
}

cairo_surface_t *image_new(const Canvas *canvas, Box box)
{
    const double pixels = canvas->pixels;
    const long width = lround((box.x + box.width) * pixels) - lround(box.x * pixels);
    const long height = lround((box.y + box.height) * pixels) - lround(box.y * pixels);

    return cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)MAX(width, 1), (int)MAX(height, 1));
}

Pixel *image_row(cairo_surface_t *image, int row)
{
    return (Pixel *)(cairo_image_surface_get_data(image) +
                     (ptrdiff_t)row * cairo_image_surface_get_stride(image));
}

void image_paint(const Canvas *canvas, cairo_surface_t *image, Position corner)
{
    cairo_t *cr = canvas->cr;

    cairo_surface_mark_dirty(image);
    cairo_save(cr);
    cairo_scale(cr, 1 / canvas->pixels, 1 / canvas->pixels);
    cairo_set_source_surface(cr, image, round(corner.x * canvas->pixels),
                             round(corner.y * canvas->pixels));
    /* Rounding leaves the scale a hair off 1, which would make cairo filter the image. */
    if (cairo_surface_get_type(cairo_get_target(cr)) == CAIRO_SURFACE_TYPE_IMAGE)
        cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_paint(cr);
    cairo_restore(cr);
}

static void paint_shades(const Canvas *canvas, Box bar, const Palette *palette)
{
    cairo_surface_t *image = image_new(canvas, bar);
    const int width = cairo_image_surface_get_width(image);
    const int height = cairo_image_surface_get_height(image);

    for (int row = 0; row < height; row++) {
        Pixel *pixels = image_row(image, height - 1 - row);
        for (int column = 0; column < width; column++)
            pixels[column] = palette->shades[(int)((row + 0.5) / height * N_SHADES)];
    }
    image_paint(canvas, image, (Position){bar.x, bar.y});
    cairo_surface_destroy(image);
}

void bar_draw(const Canvas *canvas, Box bar, const Palette *palette, const Ticks *ticks,
              const char *title)
{
    const Theme *theme = canvas->theme;
    const TextStyle label = {TEXT_TICK, theme->muted, ALIGN_START, .max_width = 50};
    const double right = bar.x + bar.width;

    paint_shades(canvas, bar, palette);
    canvas_outline(canvas, bar, theme->rule);
    for (const Tick *tick = ticks->tick; tick < ticks->tick + ticks->n; tick++) {
        const double y = bar.y + (1 - tick->fraction) * bar.height;
        const bool named = tick->label.text[0] != '\0';
        canvas_rule(canvas, (Position){right, y},
                    (Position){right + (named ? TICK_LENGTH : TICK_LENGTH / 2.0), y}, theme->rule);
        if (named)
            text_draw(canvas, (Position){right + 7, y}, label, tick->label.text);
    }
    text_draw(canvas, (Position){bar.x - BAR_GAP + BAR_ROOM - 8, bar.y + bar.height / 2},
              (TextStyle){TEXT_BODY, theme->ink, ALIGN_CENTRE, true, bar.height + 24}, title);
}

/* A canvas on an image, for tests and benchmarks. */
#pragma once

#include "ui/plot/heat-map.h"

/* The size is in units. */
static inline Canvas sheet_on(cairo_surface_t *surface, double width, double height, double pixels,
                              const Theme *theme)
{
    const Canvas canvas = {cairo_create(surface), width, height, pixels, theme};

    cairo_surface_destroy(surface);
    canvas_set_colour(&canvas, theme->paper);
    cairo_paint(canvas.cr);
    if (cairo_surface_get_type(cairo_get_target(canvas.cr)) == CAIRO_SURFACE_TYPE_IMAGE)
        cairo_scale(canvas.cr, pixels, pixels);
    return canvas;
}

static inline Canvas sheet_new(double width, double height, double pixels, const Theme *theme)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)(width * pixels),
                                                        (int)(height * pixels));
    return sheet_on(image, width, height, pixels, theme);
}

static inline void sheet_clear(const Canvas *canvas)
{
    g_assert_cmpint(cairo_status(canvas->cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(canvas->cr);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Canvas, sheet_clear)

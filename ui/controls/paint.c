#include "ui/controls/paint.h"

#include <math.h>

static void release_image(gpointer image)
{
    cairo_surface_destroy(image);
}

GdkTexture *paint_texture_new(cairo_surface_t *image)
{
    const int height = cairo_image_surface_get_height(image);
    const gsize stride = cairo_image_surface_get_stride(image);
    g_autoptr(GBytes) bytes =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(image), stride * height,
                                   release_image, cairo_surface_reference(image));

    return gdk_memory_texture_new(cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT,
                                  bytes, stride);
}

static GdkRGBA rgba_from_colour(Colour colour)
{
    return (GdkRGBA){(float)colour.red, (float)colour.green, (float)colour.blue,
                     (float)colour.alpha};
}

static graphene_rect_t rect_from_box(Box box)
{
    return GRAPHENE_RECT_INIT((float)round(box.x), (float)round(box.y), (float)round(box.width),
                              (float)round(box.height));
}

static cairo_surface_t *lend(G_GNUC_UNUSED cairo_pattern_t *pattern, void *image,
                             G_GNUC_UNUSED cairo_surface_t *target,
                             G_GNUC_UNUSED const cairo_rectangle_int_t *extents)
{
    return image;
}

static cairo_status_t hold(G_GNUC_UNUSED cairo_pattern_t *pattern, void *image,
                           G_GNUC_UNUSED const cairo_pattern_t *original)
{
    cairo_surface_reference(image);
    return CAIRO_STATUS_SUCCESS;
}

static void let_go(G_GNUC_UNUSED cairo_pattern_t *pattern, void *image)
{
    cairo_surface_destroy(image);
}

/* GTK records what is drawn, and a recording copies a plain image's pixels. This it only refers to.
 */
static cairo_pattern_t *pattern_of(cairo_surface_t *image)
{
    cairo_pattern_t *pattern = cairo_pattern_create_raster_source(
        cairo_surface_reference(image), CAIRO_CONTENT_COLOR_ALPHA,
        cairo_image_surface_get_width(image), cairo_image_surface_get_height(image));

    cairo_raster_source_pattern_set_acquire(pattern, lend, NULL);
    cairo_raster_source_pattern_set_copy(pattern, hold);
    cairo_raster_source_pattern_set_finish(pattern, let_go);
    return pattern;
}

/* Without a graphics card, GTK 4.8 would convert a whole texture, pixel by pixel through floats,
 * each time the crosshair moves. */
void paint_image(GtkSnapshot *snapshot, GtkWidget *widget, cairo_surface_t *image, Box box)
{
    const graphene_rect_t rect = rect_from_box(box);

    if (!GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(gtk_widget_get_native(widget)))) {
        g_autoptr(GdkTexture) texture = paint_texture_new(image);
        gtk_snapshot_append_texture(snapshot, texture, &rect);
        return;
    }
    cairo_pattern_t *pattern = pattern_of(image);
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &rect);
    cairo_translate(cr, rect.origin.x, rect.origin.y);
    cairo_scale(cr, (double)rect.size.width / cairo_image_surface_get_width(image),
                (double)rect.size.height / cairo_image_surface_get_height(image));
    cairo_set_source(cr, pattern);
    cairo_pattern_destroy(pattern);
    cairo_paint(cr);
    cairo_destroy(cr);
}

void paint_box(GtkSnapshot *snapshot, Box box, Colour colour)
{
    const GdkRGBA rgba = rgba_from_colour(colour);
    const graphene_rect_t rect = rect_from_box(box);

    gtk_snapshot_append_color(snapshot, &rgba, &rect);
}

void paint_disc(GtkSnapshot *snapshot, Position centre, double radius, Colour colour)
{
    const GdkRGBA rgba = rgba_from_colour(colour);
    const graphene_rect_t rect =
        GRAPHENE_RECT_INIT((float)(centre.x - radius), (float)(centre.y - radius),
                           (float)(2 * radius), (float)(2 * radius));
    GskRoundedRect disc;

    gtk_snapshot_push_rounded_clip(snapshot,
                                   gsk_rounded_rect_init_from_rect(&disc, &rect, (float)radius));
    gtk_snapshot_append_color(snapshot, &rgba, &rect);
    gtk_snapshot_pop(snapshot);
}

void paint_icon(GtkSnapshot *snapshot, GtkWidget *widget, const char *name, Box box, Colour colour)
{
    const GdkRGBA rgba = rgba_from_colour(colour);
    const graphene_rect_t rect = rect_from_box(box);
    g_autoptr(GtkIconPaintable) icon = gtk_icon_theme_lookup_icon(
        gtk_icon_theme_get_for_display(gtk_widget_get_display(widget)), name, NULL, (int)box.width,
        gtk_widget_get_scale_factor(widget), GTK_TEXT_DIR_NONE, 0);

    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &rect.origin);
    gtk_symbolic_paintable_snapshot_symbolic(GTK_SYMBOLIC_PAINTABLE(icon), snapshot, box.width,
                                             box.height, &rgba, 1);
    gtk_snapshot_restore(snapshot);
}

void paint_layout(GtkSnapshot *snapshot, PangoLayout *layout, Position corner, Colour colour)
{
    const GdkRGBA rgba = rgba_from_colour(colour);

    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot,
                           &GRAPHENE_POINT_INIT((float)round(corner.x), (float)round(corner.y)));
    gtk_snapshot_append_layout(snapshot, layout, &rgba);
    gtk_snapshot_restore(snapshot);
}

/* The only use of GtkStyleContext, which later versions of GTK replace. */
Colour paint_ink(GtkWidget *widget)
{
    GdkRGBA ink;

    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &ink);
    return (Colour){ink.red, ink.green, ink.blue, ink.alpha};
}

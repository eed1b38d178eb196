#include "ui/plot/text.h"

#include <math.h>
#include <pango/pangocairo.h>
#include <pthread.h>

#define FONT "Inter, Cantarell, sans-serif"

enum { MOST_LAYOUTS = 1024 };
static const double HALF_DIGIT_HEIGHT = 0.36, SMALLEST_SHRINK = 0.85;

/* Shaping costs more than drawing, and most labels recur from frame to frame, so layouts are kept.
 * Pango's objects are not thread-safe, and its default font map is one to a thread, each loading
 * the fonts anew: hence one map for all workers, under a lock that ThreadSanitizer can see. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static PangoContext *context;
static GHashTable *layouts;

static void start_pango(void)
{
    g_autoptr(PangoFontMap) fonts = pango_cairo_font_map_new();
    cairo_font_options_t *options = cairo_font_options_create();

    /* Without hinting, one layout serves every scale and every kind of surface. */
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    context = pango_font_map_create_context(fonts);
    pango_cairo_context_set_font_options(context, options);
    pango_context_set_round_glyph_positions(context, FALSE);
    cairo_font_options_destroy(options);
    layouts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
}

static void lock_pango(void)
{
    pthread_mutex_lock(&lock);
    if (!context)
        start_pango();
}

static PangoLayout *layout_new(double size)
{
    g_autoptr(PangoFontDescription) font = pango_font_description_from_string(FONT);
    PangoLayout *layout = pango_layout_new(context);

    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    return layout;
}

/* The cache's own layout, good until the next call. A width of 0 is no limit. */
static PangoLayout *lay_out(double size, int width, const char *markup)
{
    g_autofree char *key = g_strdup_printf("%d %d %s", (int)(size * 100), width, markup);
    PangoLayout *layout = g_hash_table_lookup(layouts, key);
    if (layout)
        return layout;

    layout = layout_new(size);
    pango_layout_set_markup(layout, markup, -1);
    if (width > 0) {
        pango_layout_set_width(layout, width * PANGO_SCALE);
        pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    }
    if (g_hash_table_size(layouts) >= MOST_LAYOUTS)
        g_hash_table_remove_all(layouts);
    g_hash_table_insert(layouts, g_steal_pointer(&key), layout);
    return layout;
}

static double width_of(PangoLayout *layout)
{
    int width;
    pango_layout_get_size(layout, &width, NULL);
    return pango_units_to_double(width);
}

double text_width(TextSize size, const char *markup)
{
    lock_pango();
    const double width = width_of(lay_out(size, 0, markup));
    pthread_mutex_unlock(&lock);
    return width;
}

GStrv text_wrap(TextSize size, double width, const char *text)
{
    g_autoptr(GStrvBuilder) lines = g_strv_builder_new();

    lock_pango();
    PangoLayout *layout = layout_new(size);
    pango_layout_set_text(layout, text, -1);
    pango_layout_set_width(layout, pango_units_from_double(width));
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    for (const GSList *item = pango_layout_get_lines_readonly(layout); item; item = item->next) {
        const PangoLayoutLine *line = item->data;
        g_autofree char *part = g_strndup(text + line->start_index, line->length);
        g_strv_builder_add(lines, part);
    }
    g_object_unref(layout);
    pthread_mutex_unlock(&lock);
    return g_strv_builder_end(lines);
}

double text_draw(const Canvas *canvas, Position anchor, TextStyle style, const char *markup)
{
    cairo_t *cr = canvas->cr;
    double size = canvas->even_text && style.size < TEXT_TITLE ? TEXT_TICK : style.size;

    lock_pango();
    PangoLayout *layout = lay_out(size, 0, markup);
    if (style.max_width != 0 && width_of(layout) > style.max_width) {
        size *= SMALLEST_SHRINK;
        layout = lay_out(size, (int)fmax(style.max_width, 1), markup);
    }

    const double width = width_of(layout);
    cairo_save(cr);
    cairo_translate(cr, canvas_snap(canvas, anchor.x), canvas_snap(canvas, anchor.y));
    if (style.upward)
        cairo_transform(cr, &(cairo_matrix_t){.yx = -1, .xy = 1});
    cairo_move_to(cr, canvas_snap(canvas, -style.align * width),
                  canvas_snap(canvas, HALF_DIGIT_HEIGHT * size));
    canvas_set_colour(canvas, style.colour);
    pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(layout, 0));
    cairo_new_path(cr);
    cairo_restore(cr);
    pthread_mutex_unlock(&lock);
    return width;
}

double text_printf(const Canvas *canvas, Position anchor, TextStyle style, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *markup = g_markup_vprintf_escaped(format, args);
    va_end(args);
    return text_draw(canvas, anchor, style, markup);
}

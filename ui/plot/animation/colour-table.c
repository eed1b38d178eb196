/* Colours are chosen greedily: the next is the farthest from those in the table, weighted by how
 * often it occurs. None is an average, so the paper, the ink and the curves keep their exact
 * colours, and nothing needs dithering, which would flicker. */
#include "ui/plot/animation/colour-table.h"

#include "ui/plot/heat-map.h"

#include <math.h>

enum { CACHE_BITS = 16 };

typedef struct {
    Pixel pixel;
    guint8 index;
} Match;

struct ColourTable {
    GHashTable *counts; /* from a pixel to how often it occurs */
    Pixel colours[TABLE_COLOURS];
    Match cache[1 << CACHE_BITS]; /* starts as zeros, which no opaque pixel is */
};

ColourTable *colour_table_new(void)
{
    ColourTable *table = g_new0(ColourTable, 1);

    table->counts = g_hash_table_new(NULL, NULL);
    return table;
}

void colour_table_free(ColourTable *table)
{
    g_hash_table_unref(table->counts);
    g_free(table);
}

void colour_table_count(ColourTable *table, cairo_surface_t *image)
{
    const int width = cairo_image_surface_get_width(image);

    for (int y = 0; y < cairo_image_surface_get_height(image); y++) {
        const Pixel *row = image_row(image, y);
        for (int x = 0, run = 1; x < width; x++, run++) {
            if (x + 1 < width && row[x + 1] == row[x])
                continue;
            gpointer key = GUINT_TO_POINTER(row[x]);
            const guint count = GPOINTER_TO_UINT(g_hash_table_lookup(table->counts, key));
            g_hash_table_insert(table->counts, key, GUINT_TO_POINTER(count + run));
            run = 0;
        }
    }
}

/* Squared, with green counting most and blue least, as they do for the eye. */
static int distance(Pixel a, Pixel b)
{
    const int red = (int)(a >> 16 & 255) - (int)(b >> 16 & 255);
    const int green = (int)(a >> 8 & 255) - (int)(b >> 8 & 255);
    const int blue = (int)(a & 255) - (int)(b & 255);

    return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

typedef struct {
    Pixel pixel;
    double weight;
    int distance; /* from the nearest colour chosen */
} Candidate;

const Pixel *colour_table_choose(ColourTable *table)
{
    const guint n = g_hash_table_size(table->counts);
    g_autofree Candidate *candidates = g_new0(Candidate, n);
    GHashTableIter counts;
    gpointer pixel, count;

    g_hash_table_iter_init(&counts, table->counts);
    for (guint i = 0; g_hash_table_iter_next(&counts, &pixel, &count); i++)
        candidates[i] =
            (Candidate){GPOINTER_TO_UINT(pixel), sqrt(GPOINTER_TO_UINT(count)), G_MAXINT};

    for (int k = 0; k < TABLE_COLOURS; k++) {
        double worst = -1;
        for (Candidate *candidate = candidates; candidate < candidates + n; candidate++) {
            if (k > 0)
                candidate->distance =
                    MIN(candidate->distance, distance(candidate->pixel, table->colours[k - 1]));
            if (candidate->weight * candidate->distance > worst) {
                worst = candidate->weight * candidate->distance;
                table->colours[k] = candidate->pixel;
            }
        }
    }
    return table->colours;
}

static guint8 find_nearest(const ColourTable *table, Pixel pixel)
{
    int nearest = 0, least = G_MAXINT;

    for (int k = 0; k < TABLE_COLOURS; k++) {
        const int apart = distance(pixel, table->colours[k]);
        if (apart < least) {
            least = apart;
            nearest = k;
        }
    }
    return (guint8)nearest;
}

guint8 colour_table_index(ColourTable *table, Pixel pixel)
{
    /* Multiplying by 2³² over the golden ratio spreads like colours over the cache. */
    Match *match = &table->cache[pixel * 2654435769U >> (32 - CACHE_BITS)];

    if (match->pixel != pixel)
        *match = (Match){pixel, find_nearest(table, pixel)};
    return match->index;
}

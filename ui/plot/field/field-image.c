/* All that depends on r alone or on θ alone is tabulated, and the symmetries give the rest, so a
 * pixel costs a root, a division and a few look-ups. */
#include "ui/plot/field/field-image.h"

#include "ui/plot/field/field-scale.h"
#include "ui/plot/heat-map.h"

#include <math.h>
#include <string.h>

enum { N_STRENGTHS = 2048, N_SLOPES = 2048, BLOCK = 32, NEUTRAL = N_SHADES / 2 };

/* A value this many decades below the colour scale's logarithmic part is drawn as zero. */
static const double FAINTEST = 3;

/* What a pixel needs to know of its r. Lengths are in pixels. */
typedef struct {
    float level;     /* log₁₀ of the radial factor, less that of the field's largest value */
    float amplitude; /* the sign, softened at nodes and where waves are too fine */
    float circle;    /* how much of it a nodal circle covers */
    float ray_ink;   /* how strong the nodal rays are here */
} Ring;

typedef struct {
    const Profile *angular;
    Ring *rings;
    int n_rings;
    float inner, outer, wall;      /* the wall is the θ of a cone, and else infinite */
    float first_ring, first_theta; /* where the two tables start */
    float rings_per_pixel, entries_per_radian, strengths_per_decade;
    float half_line;
    float strengths[N_STRENGTHS]; /* in shades from neutral, by falling level */
    float angles[N_SLOPES + 2];   /* θ by y/(x + |y|), from 1 down to −1; quicker than atan2 */
    const Pixel *shades;
    Pixel ink;
    int mirror_sign;
    int left, right; /* the image's columns, counted from r = 0 */
} Tables;

static float saturate(float value)
{
    return CLAMP(value, 0.0F, 1.0F);
}

/* 1 for half waves of `clear` pixels or more, and 0 for those of `lost` or less. */
static float visibility(double radians_per_pixel, double lost, double clear)
{
    const float share = saturate((float)((G_PI / radians_per_pixel - lost) / (clear - lost)));
    return share * share * (3 - 2 * share);
}

/* Returns whether waves had to fade. Nodal lines fade sooner than the colours, which they would
 * hide. */
static bool fill_rings(Tables *tables, const Scene *scene, const Profile *radial, double top,
                       FieldStyle style)
{
    const double step = (radial->span.to - radial->span.from) / (radial->n - 1);
    const double line = style.line_width;
    /* Within this radius rays fade no further, so that a few of them can meet at the centre. */
    const double hub = 18 * line * style.pixel;
    bool faded = false;

    for (int i = 0; i < radial->n; i++) {
        const ProfileEntry entry = radial->entries[i];
        const double r = radial->span.from + i * step;
        const Wavenumbers k = field_wavenumbers(scene, r);
        const double along = k.along * style.pixel, across = k.across * style.pixel;
        const float to_node = (float)MIN(entry.to_node / style.pixel, 1e6);
        const float contrast = visibility(along, 1.2, 3) * visibility(across, 1.2, 3);

        tables->rings[i] = (Ring){
            .level = (float)(entry.level + radial->top + tables->angular->top - top),
            .amplitude = entry.sign * saturate(to_node) * contrast,
            .circle = saturate(tables->half_line - to_node) * visibility(along, 3 * line, 8 * line),
            .ray_ink = visibility(across * fmin(r / hub, 1), 3 * line, 8 * line),
        };
        faded |= contrast < 0.5 && entry.level > -1.5;
    }
    return faded;
}

static void fill_scales(Tables *tables, double decades)
{
    tables->strengths_per_decade = (float)((N_STRENGTHS - 1) / (decades + FAINTEST));
    for (int i = 0; i < N_STRENGTHS; i++)
        tables->strengths[i] =
            (float)(NEUTRAL * field_scale_strength(-i / tables->strengths_per_decade, decades));
    for (int i = 0; i < N_SLOPES + 2; i++) {
        const double y = 1 - 2.0 * MIN(i, N_SLOPES) / N_SLOPES;
        tables->angles[i] = (float)atan2(1 - fabs(y), y);
    }
}

static int nearest(float place, int count)
{
    const float below_end = MIN(place + 0.5F, count - 1.0F);
    return (int)MAX(below_end, 0.0F);
}

static inline Pixel compose_pixel(const Tables *tables, Pixel pixel, float line, float cover)
{
    if (line > 0)
        pixel = pixel_mix(pixel, tables->ink, (guint32)(line * NODAL_OPACITY * 256));
    return cover < 1 ? pixel_mix(0, pixel, (guint32)(cover * 256)) : pixel;
}

/* The pixels of a row, counted from its middle, that the region may touch. */
static Range row_extent(const Tables *tables, double y)
{
    const double inner = tables->inner - 1, outer = tables->outer + 1, wall = tables->wall;
    Range x = {inner > fabs(y) ? sqrt(inner * inner - y * y) : 0,
               sqrt(fmax(outer * outer - y * y, 0))};

    /* Within the wall, and a pixel beyond: x cos θ − y sin θ < 1. */
    if (wall < G_PI_2)
        x.to = fmin(x.to, (y * sin(wall) + 1) / cos(wall) + 1);
    else if (wall < G_PI && y < 0)
        x.from = fmax(x.from, (y * sin(wall) + 1) / cos(wall) - 1);
    return x;
}

/* Where some pixels side by side lie in the tables, and how much of each the region covers. */
typedef struct {
    float r[BLOCK], cover[BLOCK];
    int ring[BLOCK], ray[BLOCK];
} Block;

/* The look-ups have a loop of their own, so that the other two are vectorised. */
static void locate(const Tables *tables, int first, float y, Block *restrict block)
{
    float slope_part[BLOCK], theta[BLOCK];
    int slope[BLOCK];

    for (int i = 0; i < BLOCK; i++) {
        const float x = first + i + 0.5F;
        const float place = (1 - y / (x + fabsf(y))) * (0.5F * N_SLOPES);
        block->r[i] = sqrtf(x * x + y * y);
        slope[i] = (int)place;
        slope_part[i] = place - (int)place;
    }
    for (int i = 0; i < BLOCK; i++) {
        const float *angle = &tables->angles[slope[i]];
        theta[i] = angle[0] + slope_part[i] * (angle[1] - angle[0]);
    }
    for (int i = 0; i < BLOCK; i++) {
        const float r = block->r[i];
        const float to_outside = MIN(tables->outer - r, (tables->wall - theta[i]) * r);
        block->cover[i] = 0.5F + MIN(r - tables->inner, to_outside);
        block->ring[i] =
            nearest((r - tables->first_ring) * tables->rings_per_pixel, tables->n_rings);
        block->ray[i] = nearest((theta[i] - tables->first_theta) * tables->entries_per_radian,
                                tables->angular->n);
    }
}

static void fill_block(const Tables *tables, int first, int n, float y, Pixel *restrict row)
{
    Block block;

    locate(tables, first, y, &block);
    for (int i = 0; i < n; i++) {
        const float r = block.r[i], cover = block.cover[i];
        if (cover <= 0)
            continue;

        const Ring *ring = &tables->rings[block.ring[i]];
        const ProfileEntry *ray = &tables->angular->entries[block.ray[i]];
        const float to_ray = ray->to_node * r, fall = -(ring->level + ray->level);
        float shade = tables->strengths[nearest(fall * tables->strengths_per_decade, N_STRENGTHS)] *
                      ring->amplitude * ray->sign;
        float line = ring->circle;

        if (to_ray < tables->half_line) {
            shade *= MIN(to_ray, 1.0F);
            line = MAX(line, saturate(tables->half_line - to_ray) * ring->ray_ink);
        }
        const int column = first + i, mirrored = -1 - column;
        Pixel own = tables->shades[NEUTRAL + (int)shade];
        Pixel mirror = tables->shades[NEUTRAL + (int)shade * tables->mirror_sign];
        if (line > 0 || cover < 1) {
            own = compose_pixel(tables, own, line, cover);
            mirror = compose_pixel(tables, mirror, line, cover);
        }
        if (column < tables->right)
            row[column - tables->left] = own;
        if (mirrored >= tables->left)
            row[mirrored - tables->left] = mirror;
    }
}

/* One row at height y, from the vertical through r = 0 outward to both sides. */
static void fill_row(const Tables *tables, float y, Pixel *row)
{
    const Range extent = row_extent(tables, y);
    const int start = MAX(MAX(tables->left, -tables->right), 0);
    const int end = (int)CLAMP(extent.to + 1, 0, MAX(tables->right, -tables->left));

    for (int first = (int)fmin(fmax(extent.from, start), end); first < end; first += BLOCK)
        fill_block(tables, first, MIN(end - first, BLOCK), y, row);
}

static void fill_image(const FieldImage *image, const Tables *tables, bool mirrored_below)
{
    for (int row = 0; row < cairo_image_surface_get_height(image->surface); row++) {
        const int mirror_row = 2 * image->origin_y - 1 - row;
        const float y = image->origin_y - row - 0.5F;
        Pixel *pixels = image_row(image->surface, row);

        if (mirrored_below && mirror_row >= 0 && mirror_row < row)
            memcpy(pixels, image_row(image->surface, mirror_row),
                   sizeof(Pixel) * (tables->right - tables->left));
        else
            fill_row(tables, mirrored_below ? fabsf(y) : y, pixels);
    }
}

/* The whole pixels, counted from r = 0, that cover the intersection of a and b, and one more at
 * each end. */
static Range pixels_of(Range a, Range b, double pixel)
{
    const double from = floor(CLAMP(a.from, b.from, b.to) / pixel) - 1;
    return (Range){from, ceil(CLAMP(a.to, b.from, b.to) / pixel) + 1};
}

/* The profile's entries in a length of `unit`. */
static float density(const Profile *profile, double unit)
{
    return (float)((profile->n - 1) / fmax((profile->span.to - profile->span.from) / unit, 1e-9));
}

FieldImage field_image_new(const Scene *scene, Rectangle visible, FieldStyle style)
{
    const Region region = field_region(scene);
    const Rectangle bounds = field_bounds(region);
    const double pixel = style.pixel, zoom = field_view(scene).zoom;
    const Range columns = pixels_of(visible.across, bounds.across, pixel);
    const Range rows = pixels_of(visible.up, bounds.up, pixel);
    const Sector sector =
        field_fold(region, field_sector((Rectangle){{columns.from * pixel, columns.to * pixel},
                                                    {rows.from * pixel, rows.to * pixel}}));

    /* The whole region sets the colour scale. A zoom tabulates its own part anew. */
    g_auto(Profiles) whole = profiles_new(scene, (Sector){region.r, region.theta}, pixel * zoom);
    g_auto(Profiles) zoomed = zoom > 1 ? profiles_new(scene, sector, pixel) : (Profiles){0};
    const Profiles shown = zoomed.radial ? zoomed : whole;
    g_autofree Ring *rings = g_new(Ring, shown.radial->n);
    Tables tables = {
        .angular = shown.angular,
        .rings = rings,
        .n_rings = shown.radial->n,
        .inner = (float)(region.r.from / pixel),
        .outer = (float)(region.r.to / pixel),
        .wall = region.mirrored_below ? INFINITY : (float)region.theta.to,
        .first_ring = (float)(shown.radial->span.from / pixel),
        .first_theta = (float)shown.angular->span.from,
        .rings_per_pixel = density(shown.radial, pixel),
        .entries_per_radian = density(shown.angular, 1),
        .half_line = (float)(style.line_width + 1) / 2,
        .shades = style.palette->shades,
        .ink = style.ink,
        .mirror_sign = (int)scene->m % 2 ? -1 : 1,
        .left = (int)columns.from,
        .right = (int)columns.to,
    };
    FieldImage image = {
        .surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, tables.right - tables.left,
                                              (int)(rows.to - rows.from)),
        .origin_x = -tables.left,
        .origin_y = (int)rows.to,
        .decades = field_scale_decades(scene, whole.radial, whole.angular),
    };

    image.faded =
        fill_rings(&tables, scene, shown.radial, whole.radial->top + whole.angular->top, style);
    fill_scales(&tables, image.decades);
    fill_image(&image, &tables, region.mirrored_below);
    return image;
}

void field_image_clear(FieldImage *image)
{
    g_clear_pointer(&image->surface, cairo_surface_destroy);
}

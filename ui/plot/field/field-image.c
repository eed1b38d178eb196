/* All that depends on r alone or on θ alone is tabulated, and the symmetries give the rest, so a
 * pixel costs a root, a division and a few look-ups. */
#include "ui/plot/field/field-image.h"

#include "core/model/field/profile.h"
#include "ui/plot/heat-map.h"

#include <math.h>
#include <string.h>

enum { N_STRENGTHS = 2048, N_SLOPES = 512, BLOCK = 32, NEUTRAL = N_SHADES / 2 };

/* So many decades below the colour scale's own, a value is as good as zero. */
static const double FAINTEST = 3;

/* What a pixel needs to know of its r. Lengths are in pixels. */
typedef struct {
    float level;
    float swing;   /* the sign, softened at nodes and where waves are too fine */
    float circle;  /* how much of it a nodal circle covers */
    float ray_ink; /* how strong the nodal rays are here */
} Ring;

typedef struct {
    const Profile *angular;
    Ring *rings;
    int n_rings;
    float inner, outer, wall; /* the wall is the θ of a cone, and else infinite */
    float rings_a_pixel, entries_a_radian, strengths_a_decade;
    float half_line;
    float strengths[N_STRENGTHS]; /* in shades from neutral, by falling level */
    float angles[N_SLOPES + 2];   /* θ by y/(x + |y|), from 1 down to −1; quicker than atan2 */
    const Pixel *shades;
    Pixel ink;
    int mirror_sign;
} Tables;

/* asinh(10^power), where the power of ten may overflow. */
static double asinh_exp10(double power)
{
    return power > 8 ? power * G_LN10 + G_LN2 : asinh(pow(10, power));
}

double field_image_strength(double level, double decades)
{
    if (decades < 1e-6)
        return pow(10, level);
    /* The gain is 10^decades − 1, so that the scale passes smoothly into the linear one. */
    const double gain = decades + log10(1 - pow(10, -decades));
    return asinh_exp10(level + gain) / asinh_exp10(gain);
}

static double decades_to_show(const Scene *scene, const Profile *radial, const Profile *angular)
{
    /* From the wall most of the way to the axis, and out to the far sphere. */
    if (scene->shape == SHAPE_CONE)
        return -angular->entries[angular->n / 8].level + 0.5 * log10(scene->cone_radius);

    /* None, until the crests in the outer third fall below a fifth of the highest. */
    float crest = -1.4F;
    for (int i = 2 * radial->n / 3; i < radial->n; i++)
        crest = MAX(crest, radial->entries[i].level);
    return 3 * fmax(log10(0.2) - crest, 0);
}

static float ramp(float value)
{
    return CLAMP(value, 0.0F, 1.0F);
}

/* 1 for half waves of `clear` pixels or more, and 0 for those of `lost` or less. */
static float visibility(double radians_a_pixel, double lost, double clear)
{
    const float share = ramp((float)((G_PI / radians_a_pixel - lost) / (clear - lost)));
    return share * share * (3 - 2 * share);
}

/* Returns whether waves had to fade. Nodal lines go first, before they would hide the colours. */
static bool fill_rings(Tables *tables, const Scene *scene, const Profile *radial, FieldStyle style)
{
    const double step = (radial->span.to - radial->span.from) / (radial->n - 1);
    const double line = style.line_width;
    /* A few rays may as well meet at the centre: there they count as spaced at this radius. */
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
            .level = entry.level,
            .swing = entry.sign * ramp(to_node) * contrast,
            .circle = ramp(tables->half_line - to_node) * visibility(along, 3 * line, 8 * line),
            .ray_ink = visibility(across * fmin(r / hub, 1), 3 * line, 8 * line),
        };
        faded |= contrast < 0.5 && entry.level > -1.5;
    }
    return faded;
}

static void fill_scales(Tables *tables, double decades)
{
    tables->strengths_a_decade = (float)((N_STRENGTHS - 1) / (decades + FAINTEST));
    for (int i = 0; i < N_STRENGTHS; i++)
        tables->strengths[i] =
            (float)(NEUTRAL * field_image_strength(-i / tables->strengths_a_decade, decades));
    for (int i = 0; i < N_SLOPES + 2; i++) {
        const double y = 1 - 2.0 * MIN(i, N_SLOPES) / N_SLOPES;
        tables->angles[i] = (float)atan2(1 - fabs(y), y);
    }
}

static int nearest(float place, int count)
{
    const int index = (int)MIN(place + 0.5F, count - 1.0F);
    return MAX(index, 0);
}

static inline Pixel finish(const Tables *tables, int shade, float line, float cover)
{
    Pixel pixel = tables->shades[NEUTRAL + shade];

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

/* Where some pixels side by side lie in the tables. Free of look-ups, the loop is vectorised. */
typedef struct {
    float r[BLOCK], slope_part[BLOCK];
    int slope[BLOCK], ring[BLOCK];
} Block;

static void locate(const Tables *tables, int first, float y, Block *restrict block)
{
    for (int i = 0; i < BLOCK; i++) {
        const float x = first + i + 0.5F;
        const float place = (1 - y / (x + fabsf(y))) * (0.5F * N_SLOPES);
        block->r[i] = sqrtf(x * x + y * y);
        block->slope[i] = (int)place;
        block->slope_part[i] = place - (int)place;
        block->ring[i] =
            nearest((block->r[i] - tables->inner) * tables->rings_a_pixel, tables->n_rings);
    }
}

static void fill_block(const Tables *tables, int first, int n, float y, Pixel *restrict middle)
{
    Block block;

    locate(tables, first, y, &block);
    for (int i = 0; i < n; i++) {
        const float *angle = &tables->angles[block.slope[i]];
        const float r = block.r[i], theta = angle[0] + block.slope_part[i] * (angle[1] - angle[0]);
        const float to_outside = MIN(tables->outer - r, (tables->wall - theta) * r);
        const float cover = 0.5F + MIN(r - tables->inner, to_outside);
        if (cover <= 0)
            continue;

        const Ring *ring = &tables->rings[block.ring[i]];
        const ProfileEntry *ray =
            &tables->angular
                 ->entries[nearest(theta * tables->entries_a_radian, tables->angular->n)];
        const float to_ray = ray->to_node * r, fall = -(ring->level + ray->level);
        float shade = tables->strengths[nearest(fall * tables->strengths_a_decade, N_STRENGTHS)] *
                      ring->swing * ray->sign;
        float line = ring->circle;

        if (to_ray < tables->half_line) {
            shade *= MIN(to_ray, 1.0F);
            line = MAX(line, ramp(tables->half_line - to_ray) * ring->ray_ink);
        }
        middle[first + i] = finish(tables, (int)shade, line, cover);
        middle[-1 - first - i] = finish(tables, (int)shade * tables->mirror_sign, line, cover);
    }
}

/* One row at height y, from its middle outward to both sides. */
static void fill_row(const Tables *tables, float y, Pixel *middle, int half_width)
{
    const Range extent = row_extent(tables, y);
    const int end = (int)CLAMP(extent.to + 1, 0, half_width);

    for (int first = (int)fmin(extent.from, end); first < end; first += BLOCK)
        fill_block(tables, first, MIN(end - first, BLOCK), y, middle);
}

static void fill_image(const FieldImage *image, const Tables *tables, bool mirrored_below)
{
    const int half = image->origin_x;

    for (int row = 0; row < cairo_image_surface_get_height(image->surface); row++) {
        Pixel *pixels = image_row(image->surface, row);
        if (mirrored_below && row >= image->origin_y)
            memcpy(pixels, image_row(image->surface, 2 * image->origin_y - 1 - row),
                   sizeof(Pixel) * 2 * half);
        else
            fill_row(tables, image->origin_y - row - 0.5F, pixels + half, half);
    }
}

Reach field_reach(Region region)
{
    const double outer = region.r.to, wall = region.theta.to;

    if (region.mirrored_below)
        return (Reach){outer, outer, outer};
    return (Reach){outer * sin(MIN(wall, G_PI_2)), outer,
                   -cos(wall) * (wall > G_PI_2 ? outer : region.r.from)};
}

FieldImage field_image_new(const Scene *scene, FieldStyle style)
{
    const Region region = field_region(scene);
    const Reach reach = field_reach(region);
    g_autofree Profile *radial = profile_radial(scene, style.pixel);
    g_autofree Profile *angular = profile_angular(scene, style.pixel);
    g_autofree Ring *rings = g_new(Ring, radial->n);
    Tables tables = {
        .angular = angular,
        .rings = rings,
        .n_rings = radial->n,
        .inner = region.r.from > 0 ? (float)(region.r.from / style.pixel) : 0,
        .outer = (float)(region.r.to / style.pixel),
        .wall = region.mirrored_below ? INFINITY : (float)region.theta.to,
        .entries_a_radian = (float)((angular->n - 1) / region.theta.to),
        .half_line = (float)(style.line_width + 1) / 2,
        .shades = style.palette->shades,
        .ink = style.ink,
        .mirror_sign = (int)scene->m % 2 ? -1 : 1,
    };
    FieldImage image = {
        .origin_x = (int)(reach.right / style.pixel) + 2,
        .origin_y = (int)(reach.up / style.pixel) + 2,
        .decades = decades_to_show(scene, radial, angular),
    };

    tables.rings_a_pixel = (radial->n - 1) / MAX(tables.outer - tables.inner, 1e-3F);
    image.faded = fill_rings(&tables, scene, radial, style);
    fill_scales(&tables, image.decades);
    image.surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 2 * image.origin_x,
                                   image.origin_y + (int)floor(reach.down / style.pixel) + 2);
    fill_image(&image, &tables, region.mirrored_below);
    return image;
}

void field_image_clear(FieldImage *image)
{
    g_clear_pointer(&image->surface, cairo_surface_destroy);
}

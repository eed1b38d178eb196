#include "core/model/field/field-view.h"

#include <math.h>

/* A region smaller than this share of the Poincaré disc is shown enlarged, without the rim. */
static const double SMALLEST_IN_DISC = 0.5;
/* A thinner shell than this is shown without the cone's apex. */
static const double THINNEST_WITH_APEX = 2;

static double width_of(Range range)
{
    return range.to - range.from;
}

static double middle_of(Range range)
{
    return (range.from + range.to) / 2;
}

Rectangle field_bounds(Region region)
{
    const double outer = region.r.to, wall = region.theta.to;

    if (region.mirrored_below)
        return (Rectangle){{-outer, outer}, {-outer, outer}};

    const double right = outer * sin(MIN(wall, G_PI_2));
    return (Rectangle){{-right, right},
                       {cos(wall) * (wall > G_PI_2 ? outer : region.r.from), outer}};
}

bool field_shows_rim(Region region)
{
    return region.mirrored_below && region.r.to >= SMALLEST_IN_DISC;
}

Rectangle field_picture(Region region)
{
    Rectangle picture =
        field_shows_rim(region) ? (Rectangle){{-1, 1}, {-1, 1}} : field_bounds(region);

    if (region.r.to >= THINNEST_WITH_APEX)
        picture.up.from = fmin(picture.up.from, 0);
    return picture;
}

FieldView field_view(const Scene *scene)
{
    const Rectangle picture = field_picture(field_region(scene));
    const double share = fmax(width_of(scene->field_across), width_of(scene->field_up));

    return (FieldView){picture.across.from +
                           middle_of(scene->field_across) * width_of(picture.across),
                       picture.up.from + middle_of(scene->field_up) * width_of(picture.up),
                       fmin(1 / share, FIELD_MAX_ZOOM)};
}

/* Rounded to far less than a pixel, so that a scene file stays readable. */
static Range fractions_about(Range whole, double middle, double share)
{
    const double start = (middle - whole.from) / width_of(whole) - share / 2;
    const double from = CLAMP(start, 0, 1 - share);

    return (Range){round(from * 1e8) / 1e8, round((from + share) * 1e8) / 1e8};
}

void field_set_view(Scene *scene, FieldView view)
{
    const Rectangle picture = field_picture(field_region(scene));
    const double share = 1 / CLAMP(view.zoom, 1, FIELD_MAX_ZOOM);

    scene->field_across = fractions_about(picture.across, view.across, share);
    scene->field_up = fractions_about(picture.up, view.up, share);
}

static Range part_of(Range whole, Range fractions)
{
    return (Range){whole.from + fractions.from * width_of(whole),
                   whole.to - (1 - fractions.to) * width_of(whole)};
}

Rectangle field_shown(const Scene *scene)
{
    const Rectangle picture = field_picture(field_region(scene));

    return (Rectangle){part_of(picture.across, scene->field_across),
                       part_of(picture.up, scene->field_up)};
}

Sector field_sector(Rectangle rectangle)
{
    const Range across = rectangle.across, up = rectangle.up;
    const Range r = {hypot(CLAMP(0, across.from, across.to), CLAMP(0, up.from, up.to)),
                     hypot(fmax(-across.from, across.to), fmax(-up.from, up.to))};

    if (r.from == 0)
        return (Sector){r, {-G_PI, G_PI}};

    const double middle = atan2(middle_of(across), middle_of(up));
    Range theta = {middle, middle};
    for (int corner = 0; corner < 4; corner++) {
        const double angle =
            atan2(corner & 1 ? across.to : across.from, corner & 2 ? up.to : up.from);
        const double near_middle = middle + remainder(angle - middle, 2 * G_PI);
        theta = (Range){fmin(theta.from, near_middle), fmax(theta.to, near_middle)};
    }
    return (Sector){r, theta};
}

static Range clamp_range(Range range, Range limits)
{
    return (Range){CLAMP(range.from, limits.from, limits.to),
                   CLAMP(range.to, limits.from, limits.to)};
}

Sector field_fold(Region region, Sector sector)
{
    /* The folded θ rises and falls between 0 and half the period, so it is least and greatest at
     * the sector's ends and at the multiples of that half between them. */
    const double period = region.mirrored_below ? G_PI : 2 * G_PI, half = period / 2;
    const double a = fabs(remainder(sector.theta.from, period));
    const double b = fabs(remainder(sector.theta.to, period));
    Range theta = {fmin(a, b), fmax(a, b)};

    for (int k = (int)ceil(sector.theta.from / half); k * half <= sector.theta.to; k++)
        *(k % 2 ? &theta.to : &theta.from) = k % 2 ? half : 0;
    return (Sector){clamp_range(sector.r, region.r), clamp_range(theta, region.theta)};
}

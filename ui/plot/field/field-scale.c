#include "ui/plot/field/field-scale.h"

#include "core/model/number/scaled.h"

#include <math.h>

/* The least distance from a label to the next, and from a minor tick to any other, in units. */
enum { LABEL_ROOM = 22, TICK_ROOM = 4 };

double field_scale_decades(const Scene *scene, const Profile *radial, const Profile *angular)
{
    /* The decades by which the field falls from the wall to near the axis, and out to the far
     * sphere. */
    if (scene->shape == SHAPE_CONE)
        return -angular->entries[angular->n / 8].level + 0.5 * log10(scene->cone_radius);

    /* The scale is linear until the crests in the outer third fall below a fifth of the highest. */
    float crest = -1.4F;
    for (int i = 2 * radial->n / 3; i < radial->n; i++)
        crest = MAX(crest, radial->entries[i].level);
    return 3 * fmax(log10(0.2) - crest, 0);
}

/* asinh(10^power), where the power of ten may overflow. */
static double asinh_exp10(double power)
{
    return power > 8 ? power * G_LN10 + G_LN2 : asinh(pow(10, power));
}

double field_scale_strength(double level, double decades)
{
    if (decades < 1e-6)
        return pow(10, level);
    const double gain = decades + log10(1 - pow(10, -decades));
    return asinh_exp10(level + gain) / asinh_exp10(gain);
}

typedef struct {
    Ticks *ticks;
    double decades, length;
} Bar;

/* Adds ticks at ±digit × 10^power, if they have room. Labelled ticks must be tried first. */
static void try_add_ticks(const Bar *bar, int digit, int power, bool labelled)
{
    const double level = log10(digit) + power;
    const double offset = field_scale_strength(level, bar->decades) / 2;
    Ticks *ticks = bar->ticks;

    if (ticks->n + 2 > MAX_TICKS)
        return;
    for (int i = 0; i < ticks->n; i++)
        if (fabs(ticks->tick[i].fraction - 0.5 - offset) * bar->length <
            (labelled ? LABEL_ROOM : TICK_ROOM))
            return;
    for (int sign = -1; sign <= 1; sign += 2) {
        const ConicalScaled value = scaled_times(scaled_exp10(power), sign * digit);
        ticks->tick[ticks->n++] =
            (Tick){0.5 + sign * offset, labelled ? typeset_scaled(value, 1) : (Markup){""}};
    }
}

/* The least of 1, 2, 5, 10, 20, … decades that has room for a label. */
static int label_stride(const Bar *bar)
{
    const double units = bar->length / 2 * (1 - field_scale_strength(-1, bar->decades));

    for (int power = 1; power < G_MAXINT / 100; power *= 10)
        for (int digit = 1; digit <= 5; digit += digit == 1 ? 1 : 3)
            if (digit * power * units >= LABEL_ROOM)
                return digit * power;
    return G_MAXINT / 100;
}

void field_scale_ticks(Ticks *ticks, double decades, double length)
{
    const Bar bar = {ticks, decades, length};
    const int stride = label_stride(&bar), last = decades > 0 ? (int)ceil(decades) + 1 : 0;

    *ticks = (Ticks){1, {{0.5, typeset("0")}}};
    for (int power = 0; power <= last; power += stride)
        try_add_ticks(&bar, 1, -power, true);
    if (decades < 2) {
        for (int power = 1; power <= MAX(last, 1); power++)
            try_add_ticks(&bar, 5, -power, true);
        for (int power = 1; power <= last; power++)
            try_add_ticks(&bar, 2, -power, true);
    }

    /* Minor ticks: each digit of a decade where all have room, and else the decades. */
    const double narrowest = length / 2 * (1 - field_scale_strength(log10(0.9), decades));
    if (narrowest >= TICK_ROOM) {
        for (int power = 1; power <= MAX(last, 1); power++)
            for (int digit = 1; digit <= 9; digit++)
                try_add_ticks(&bar, digit, -power, false);
    } else {
        const int step = stride % 5 == 0 ? stride / 5 : MAX(stride / 2, 1);
        for (int power = 0; power <= last; power += step)
            try_add_ticks(&bar, 1, -power, false);
    }
}

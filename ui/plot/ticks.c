#include "ui/plot/ticks.h"

#include "core/model/number/number.h"
#include "core/model/number/scaled.h"

#include <math.h>

/* Labels longer than this many digits give their common part to the axis's title. */
enum { MOST_DIGITS = 5 };

/* factor × 10^power, with a factor of 1, 2 or 5. */
typedef struct {
    int factor, power;
} Stride;

static Stride stride_of_at_least(double size)
{
    const double exponent = log10(fmax(size, 1e-305)) - 1e-9;
    const int power = (int)floor(exponent);
    const double factor = pow(10, exponent - power);

    return factor > 5 ? (Stride){1, power + 1} : (Stride){factor > 2 ? 5 : 2, power};
}

static double stride_size(Stride stride)
{
    return stride.factor * pow(10, stride.power);
}

static void add(Ticks *ticks, double fraction, Markup label)
{
    if (ticks->n < MAX_TICKS && fraction >= -1e-9 && fraction <= 1 + 1e-9)
        ticks->tick[ticks->n++] = (Tick){fraction, label};
}

static Markup fixed_point(double value, int decimals)
{
    char format[16], text[G_ASCII_DTOSTR_BUF_SIZE];
    g_snprintf(format, sizeof format, "%%.%df", MAX(decimals, 0));
    return typeset(value == 0 ? "0" : g_ascii_formatd(text, sizeof text, format, value));
}

/* The double nearest to the decimal with the fewest digits in the range, or just below it. */
static double roundest_in(Range range)
{
    const double width = range.to - range.from;

    for (int digits = 1; digits < 17; digits++) {
        const NumberText text = number_format_digits(scaled_from_double(range.from), digits);
        const double value = g_ascii_strtod(text.text, NULL);
        if (fabs(value - range.from) <= width)
            return value;
    }
    return range.from;
}

/* For values of range × 10^decade. `folded` labels negative places by their magnitude. */
static void linear(Ticks *ticks, Range range, int decade, Stride stride, bool folded)
{
    const double step = stride_size(stride), width = range.to - range.from;

    *ticks = (Ticks){0};
    if (fmax(fabs(range.from), fabs(range.to)) / pow(10, stride.power) >= pow(10, MOST_DIGITS)) {
        ticks->offset = roundest_in(range);
        ticks->offset_decade = decade;
        range = (Range){range.from - ticks->offset, range.to - ticks->offset};
    }

    const int lead = (int)floor(log10(fmax(fabs(range.from), fabs(range.to)))) + decade;
    const int last = stride.power + decade;
    if (lead >= MOST_DIGITS || last <= -MOST_DIGITS)
        ticks->decade = lead;

    const int first = (int)ceil(range.from / step - 1e-9);
    for (int k = first; k <= floor(range.to / step + 1e-9); k++) {
        const double label = (folded ? ABS(k) : k) * stride.factor * pow(10, last - ticks->decade);
        add(ticks, k * (step / width) - range.from / width,
            fixed_point(label, ticks->decade - last));
    }
}

static Stride stride_for(Range range, int most)
{
    return stride_of_at_least((range.to - range.from) / CLAMP(most, 2, 16));
}

static Stride whole_stride(Range range, int most)
{
    const Stride stride = stride_for(range, most);
    return stride.power < 0 ? (Stride){1, 0} : stride;
}

void ticks_whole(Ticks *ticks, Range range, int most)
{
    linear(ticks, range, 0, whole_stride(range, most), false);
}

/* Powers of ten over a range of exponents; over few decades, their multiples too. */
static void logarithmic(Ticks *ticks, Range range, int most)
{
    const double width = range.to - range.from;
    const int step = (int)stride_size(whole_stride(range, most));
    const bool multiples = step == 1 && width * 1.5 <= MIN(most, 12);

    *ticks = (Ticks){0};
    for (int power = (int)floor(range.from / step) * step; power <= range.to; power += step) {
        add(ticks, (power - range.from) / width,
            power == 0 || power == 1 ? typeset(power ? "10" : "1") : typeset_power(power));
        for (int k = 1; step <= 5 && k < step; k++)
            add(ticks, (power + k - range.from) / width, (Markup){""});
        for (int k = 2; multiples && k < 10; k++) {
            const bool named = width < 2 && (k == 2 || k == 5);
            add(ticks, (power + log10(k) - range.from) / width,
                named ? typeset_scaled(scaled_exp10(power + log10(k)), 1) : (Markup){""});
        }
    }
}

/* Under a decade, a logarithmic axis takes the ticks of a linear one, at its own places. */
static void short_logarithmic(Ticks *ticks, Range range, int most)
{
    const int decade = (int)floor(range.from);
    const Range values = {pow(10, range.from - decade), pow(10, range.to - decade)};

    linear(ticks, values, decade, stride_for(values, most), false);
    for (int i = 0; i < ticks->n; i++) {
        const double growth = ticks->tick[i].fraction * (values.to / values.from - 1);
        ticks->tick[i].fraction = log1p(growth) / log(values.to / values.from);
    }
}

void ticks_for_ordinate(Ticks *ticks, Ordinate ordinate, int most)
{
    if (ordinate.log)
        logarithmic(ticks, ordinate.range, most);
    else
        linear(ticks, ordinate.range, ordinate.decade, stride_for(ordinate.range, most), false);
}

/* Wide steps divide a right angle. */
static void in_degrees(Ticks *ticks, Range range, int most)
{
    const double least = (range.to - range.from) / CLAMP(most, 2, 16);
    const Stride wide = {least <= 15 ? 15 : least <= 30 ? 30 : least <= 45 ? 45 : 90, 0};

    linear(ticks, range, 0, least > 10 ? wide : stride_for(range, most), false);
    for (int i = 0; i < ticks->n; i++)
        g_strlcat(ticks->tick[i].label.text, "°", sizeof ticks->tick[i].label.text);
}

void ticks_insert(Ticks *ticks, Tick tick, double room)
{
    Ticks merged = *ticks;
    int i = 0;

    merged.n = 0;
    for (; i < ticks->n && ticks->tick[i].fraction < tick.fraction + room; i++)
        if (ticks->tick[i].fraction <= tick.fraction - room)
            merged.tick[merged.n++] = ticks->tick[i];
    add(&merged, tick.fraction, tick.label);
    for (; i < ticks->n; i++)
        add(&merged, ticks->tick[i].fraction, ticks->tick[i].label);
    *ticks = merged;
}

void ticks_for_abscissa(Ticks *ticks, Abscissa abscissa, Range range, int most)
{
    if (abscissa == ABSCISSA_DEGREES) {
        in_degrees(ticks, range, most);
        return;
    }
    if (abscissa_is_linear(abscissa, range)) {
        linear(ticks, range, 0, stride_for(range, most), false);
        return;
    }

    const Range ends = {abscissa_coordinate(abscissa, range.from),
                        abscissa_coordinate(abscissa, range.to)};
    if (abscissa == ABSCISSA_LOG && ends.to - ends.from >= 1) {
        logarithmic(ticks, ends, most);
    } else if (abscissa == ABSCISSA_LOG) {
        short_logarithmic(ticks, ends, most);
    } else {
        /* The angle inside (−1, 1) grows to the left. */
        linear(ticks, ends, 0, stride_for(ends, most), true);
        if (ticks->offset < 0) {
            linear(ticks, (Range){-ends.to, -ends.from}, 0, stride_for(ends, most), false);
            for (int i = 0, j = ticks->n - 1; i <= j; i++, j--) {
                const Tick left = ticks->tick[i], right = ticks->tick[j];
                ticks->tick[i] = (Tick){1 - right.fraction, right.label};
                ticks->tick[j] = (Tick){1 - left.fraction, left.label};
            }
        }
    }
}

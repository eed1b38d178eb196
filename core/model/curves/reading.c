#include "core/model/curves/reading.h"

#include "core/model/check/against-library.h"
#include "core/model/curves/wave.h"
#include "core/model/number/scaled.h"

#include <math.h>
#include <string.h>

/* A landmark known to lie between two values of the axis. */
typedef struct {
    Landmark landmark;
    Range bracket;
    double distance; /* from the wanted position, by a rough guess */
} Candidate;

static Sample sample_along(const Scene *scene, double value)
{
    return source_sample(scene_source(scene),
                         abscissa_point(scene->abscissa, scene_point(scene), value));
}

static ConicalScaled quantity_along(const Scene *scene, Quantity quantity, double value)
{
    return sample_along(scene, value).values.f[quantity];
}

/* A multiple of the derivative in τ, by differences of fourth order. The step is a thousandth of
 * the distance over which the functions change. */
static ConicalScaled slope_in_tau(const Scene *scene, Quantity quantity, double tau)
{
    const double step = 1e-3 / (1 + acosh(fmax(scene->fixed_x, 1)));
    ConicalScaled differences[2];

    for (int k = 1; k <= 2; k++)
        differences[k - 1] = scaled_sub(quantity_along(scene, quantity, tau + k * step),
                                        quantity_along(scene, quantity, tau - k * step));
    return scaled_sub(scaled_times(differences[0], 8), differences[1]);
}

/* What changes sign at the landmark. */
static ConicalScaled indicator(const Scene *scene, Landmark landmark, double value)
{
    if (landmark.kind == LANDMARK_ZERO)
        return quantity_along(scene, landmark.quantity, value);
    if (scene->abscissa == ABSCISSA_TAU)
        return slope_in_tau(scene, landmark.quantity, value);
    const Sample sample = sample_along(scene, value);
    return wave_slope(&sample, landmark.quantity);
}

/* Bisection down to neighbouring doubles. NaN if the sign does not change after all, as where the
 * last digit's noise made a peak. */
static double refine(const Scene *scene, Landmark landmark, Range bracket)
{
    ConicalScaled from = indicator(scene, landmark, bracket.from);
    ConicalScaled to = indicator(scene, landmark, bracket.to);

    if (!(from.mantissa * to.mantissa <= 0))
        return NAN;
    /* The limit ends the search for a landmark at 0, where doubles crowd. */
    for (int halvings = 0; halvings < 128; halvings++) {
        const double middle = bracket.from + (bracket.to - bracket.from) / 2;
        if (middle <= bracket.from || middle >= bracket.to || from.mantissa == 0)
            break;
        const ConicalScaled value = indicator(scene, landmark, middle);
        if (value.mantissa == 0 || (value.mantissa < 0) == (from.mantissa < 0)) {
            bracket.from = middle;
            from = value;
        } else {
            bracket.to = middle;
            to = value;
        }
    }
    return fabs(scaled_ratio(from, to)) <= 1 ? bracket.from : bracket.to;
}

/* The zero that follows sample i, or the extremum about it. */
static Candidate candidate_at(const Curves *curves, Quantity quantity, size_t i)
{
    const Trace *trace = curves_readable_trace(curves);
    const Sample *sample = &trace->samples[i];
    const Node *node = &trace->nodes[i];
    const ConicalScaled here = sample->values.f[quantity], next = sample[1].values.f[quantity];

    if (node->band)
        return (Candidate){0};
    /* A change of sign across x = 1 is no zero. */
    if (here.mantissa * next.mantissa < 0 &&
        point_is_above_1(sample->point) == point_is_above_1(sample[1].point))
        return (Candidate){{LANDMARK_ZERO, quantity}, {node->value, node[1].value}};
    if (i == 0 || node[-1].band)
        return (Candidate){0};

    const double rise = scaled_sub(here, sample[-1].values.f[quantity]).mantissa;
    const double fall = scaled_sub(here, next).mantissa;
    if (rise == 0 || !(rise * fall >= 0))
        return (Candidate){0};
    return (Candidate){{rise > 0 ? LANDMARK_MAXIMUM : LANDMARK_MINIMUM, quantity},
                       {node[-1].value, node[1].value}};
}

static GArray *find_candidates(const Curves *curves, Panel panel, double position, Range within)
{
    GArray *candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    const Node *nodes = curves->trace.nodes;

    for (size_t i = 0; i + 1 < curves->trace.n; i++) {
        const Range span = {nodes[i ? i - 1 : 0].position, nodes[i + 1].position};
        if (span.to < within.from || span.from > within.to)
            continue;
        for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++) {
            if (!scene_shows(&curves->scene, panel, quantity))
                continue;
            Candidate candidate = candidate_at(curves, quantity, i);
            candidate.distance = fmax(fmax(span.from - position, position - span.to), 0);
            if (candidate.landmark.kind != LANDMARK_NONE)
                g_array_append_val(candidates, candidate);
        }
    }
    return candidates;
}

static int compare_distances(gconstpointer a, gconstpointer b)
{
    const double first = ((const Candidate *)a)->distance,
                 second = ((const Candidate *)b)->distance;
    return (first > second) - (first < second);
}

/* How far the value lies from the position; infinite if it is not within the limits. */
static double distance_to(const Scene *scene, double value, double position, Range within)
{
    const double place = abscissa_fraction(scene->abscissa, scene_range(scene), value);
    return place >= fmax(within.from, 0) && place <= fmin(within.to, 1) ? fabs(place - position)
                                                                        : INFINITY;
}

Landmark landmark_nearest(const Curves *curves, Panel panel, double position, Range within)
{
    enum { MOST_TRIES = 16 };
    const Scene *scene = &curves->scene;
    g_autoptr(GArray) candidates = find_candidates(curves, panel, position, within);

    Landmark best = {.kind = LANDMARK_TURNING_POINT};
    best.value = wave_turning_point(scene->abscissa, scene_point(scene));
    double nearest = scene->m != 0 ? distance_to(scene, best.value, position, within) : INFINITY;

    g_array_sort(candidates, compare_distances);
    for (guint i = 0; i < MIN(candidates->len, MOST_TRIES); i++) {
        Candidate candidate = g_array_index(candidates, Candidate, i);
        if (candidate.distance >= nearest)
            break;
        candidate.landmark.value = refine(scene, candidate.landmark, candidate.bracket);
        const double distance = distance_to(scene, candidate.landmark.value, position, within);
        if (distance < nearest) {
            nearest = distance;
            best = candidate.landmark;
        }
    }
    return isfinite(nearest) ? best : (Landmark){.value = NAN};
}

Reading reading_at(const Scene *scene, Landmark landmark)
{
    const Sample sample = sample_along(scene, landmark.value);
    Reading reading = {landmark, sample, checked_at(scene, &sample), .n_pins = scene->n_pins};

    if (landmark.kind == LANDMARK_ZERO && scene->method.expansion == CONICAL_AUTOMATIC)
        reading.zero_number = wave_zero_number(scene, sample.point, landmark.quantity);
    for (int pin = 0; pin < scene->n_pins; pin++)
        reading.pins[pin] =
            source_sample(source_truth(scene_source(scene)),
                          abscissa_point(scene->abscissa, scene->pins[pin], landmark.value));
    return reading;
}

void reading_run_program(Reading *reading, Source source, GCancellable *cancellable)
{
    Errors errors;

    reading->of_program = (Sample){reading->sample.point};
    reading->has_program = source_evaluate_all(source, &reading->of_program, 1, cancellable);
    if (!reading->has_program)
        return;
    check_against_library(source, &reading->of_program, 1, &errors);
    memcpy(reading->check.values, errors.of, sizeof errors.of);
}

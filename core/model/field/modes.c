/* With k = (π/2) tanh πτ, the point (R, kP) circles the origin as x grows, from angle 0 at x = 1.
 * The solution that vanishes at the inner edge vanishes again after each half turn, so by Sturm's
 * theorem the nth mode is the one τ at which the angle grows by nπ from edge to edge. Each mode is
 * sought by its number, and none can be skipped. docs/field.md has the derivation. */
#include "core/model/field/modes.h"

#include "core/model/field/field.h"
#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"

#include <math.h>

/* So many modes are sought together, so that the library can sweep over their τ. */
enum { BATCH = 64 };

typedef struct {
    double cos, sin;
} Direction;

/* The direction of the point (R, kP) from the origin, at each τ. */
static void directions_at(double x, double m, const double *tau, size_t n, Direction *directions)
{
    ConicalPoint points[BATCH] = {0};
    ConicalScaled p[BATCH], r[BATCH];

    for (size_t i = 0; i < n; i++) {
        points[i] = (ConicalPoint){x, m, tau[i]};
        directions[i] = (Direction){1, 0};
    }
    if (x == 1)
        return;
    conical_eval_scaled(points, n, CONICAL_X, CONICAL_PAPER, p, NULL, r, NULL);
    for (size_t i = 0; i < n; i++) {
        const ConicalScaled kp = scaled_times(p[i], G_PI_2 * tanh(G_PI * tau[i]));
        const ConicalScaled length = scaled_hypot(kp, r[i]);
        directions[i] = (Direction){scaled_ratio(r[i], length), scaled_ratio(kp, length)};
    }
}

/* An angle of half_turns × π + rest, in two parts so that a mode's number costs it no digits. */
typedef struct {
    double half_turns, rest;
} Phase;

/* The angle by which the point turns from edge to edge, at each τ. */
static void phases_across(double m, Range x, const double *tau, size_t n, Phase *phases)
{
    Direction inner[BATCH], outer[BATCH];

    directions_at(x.from, m, tau, n, inner);
    directions_at(x.to, m, tau, n, outer);
    for (size_t i = 0; i < n; i++) {
        const Direction a = inner[i], b = outer[i];
        const double cross = a.cos * b.sin - a.sin * b.cos, dot = a.cos * b.cos + a.sin * b.sin;
        const double rest = atan(cross / dot), odd = signbit(dot) ? 1 : 0;
        /* The true angle is at most about π/4 ahead of the WKB phase, and counting the whole turns
         * needs it only to within π. */
        const double rough =
            equation_phase((Point){x.to, m, tau[i]}) - equation_phase((Point){x.from, m, tau[i]});
        phases[i] = (Phase){odd + 2 * round(((rough - rest) / G_PI - odd) / 2), rest};
    }
}

static Phase phase_across(double m, Range x, double tau)
{
    Phase phase;

    phases_across(m, x, &tau, 1, &phase);
    return phase;
}

/* Negative below the nth mode and positive above it. */
static double excess(Phase phase, double n)
{
    return (phase.half_turns - n) * G_PI + phase.rest;
}

/* The search for one mode, by false position in its Illinois form. */
typedef struct {
    double n;
    double low, at_low, weight_low;
    double high, at_high, weight_high;
} Bracket;

/* The search ends at two neighbouring doubles. */
static bool is_open(const Bracket *bracket)
{
    return bracket->at_high > 0 && nextafter(bracket->low, bracket->high) < bracket->high;
}

static double next_trial(const Bracket *bracket)
{
    const double low = bracket->low, high = bracket->high;
    const double below = bracket->weight_low * bracket->at_low;
    const double share = below / (below - bracket->weight_high * bracket->at_high);

    return CLAMP(low + share * (high - low), nextafter(low, high), nextafter(high, low));
}

/* An end that is kept twice in a row has its weight halved, so that it moves soon. */
static void narrow(Bracket *bracket, double tau, double at_tau)
{
    if (at_tau < 0) {
        bracket->weight_high /= bracket->weight_low == 1 ? 2 : 1;
        bracket->low = tau;
        bracket->at_low = at_tau;
        bracket->weight_low = 1;
    } else {
        bracket->weight_low /= bracket->weight_high == 1 ? 2 : 1;
        bracket->high = tau;
        bracket->at_high = at_tau;
        bracket->weight_high = 1;
    }
}

/* One step of each search that is still open. False if there was none. */
static bool narrow_all(double m, Range x, Bracket *brackets, size_t count)
{
    Bracket *open[BATCH];
    double trials[BATCH] = {0};
    Phase phases[BATCH];
    size_t n = 0;

    for (Bracket *bracket = brackets; bracket < brackets + count; bracket++) {
        if (is_open(bracket)) {
            open[n] = bracket;
            trials[n++] = next_trial(bracket);
        }
    }
    phases_across(m, x, trials, n, phases);
    for (size_t i = 0; i < n; i++)
        narrow(open[i], trials[i], excess(phases[i], open[i]->n));
    return n > 0;
}

/* Up to BATCH modes, from the one numbered `first`. Returns how many there are. */
static size_t find_batch(double m, Range x, size_t first, size_t count, double *tau)
{
    const Phase highest = phase_across(m, x, CONICAL_MAX_TAU);
    Bracket brackets[BATCH];
    size_t found = 0;

    for (; found < count && excess(highest, (double)(first + found)) >= 0; found++) {
        const double n = (double)(first + found);
        brackets[found] = (Bracket){n, 0, -n * G_PI, 1, CONICAL_MAX_TAU, excess(highest, n), 1};
    }
    while (narrow_all(m, x, brackets, found))
        continue;
    for (size_t i = 0; i < found; i++)
        tau[i] = -brackets[i].at_low < brackets[i].at_high ? brackets[i].low : brackets[i].high;
    return found;
}

double modes_nth(double m, Range x, size_t n)
{
    double tau;
    return find_batch(fabs(m), x, n, 1, &tau) ? tau : NAN;
}

size_t modes_find(double m, Range x, size_t first, size_t count, double *tau)
{
    for (size_t done = 0; done < count; done += BATCH) {
        const size_t wanted = MIN(count - done, BATCH);
        const size_t found = find_batch(fabs(m), x, first + done, wanted, tau + done);
        if (found < wanted)
            return done + found;
    }
    return count;
}

double modes_half_waves(const Scene *scene)
{
    if (scene->shape == SHAPE_CONE)
        return fabs(scene->tau) * log(scene->cone_radius) / G_PI;
    return fmax(
        excess(phase_across(fabs(scene->m), field_edges(scene), fabs(scene->tau)), 0) / G_PI, 0);
}

int modes_number(const Scene *scene)
{
    const double half_waves = modes_half_waves(scene), n = round(half_waves);
    return fabs(half_waves - n) < 1e-5 ? (int)n : 0;
}

static double mode_of(const Scene *scene, int n)
{
    if (scene->shape != SHAPE_CONE)
        return modes_nth(scene->m, field_edges(scene), n);
    const double tau = n * G_PI / log(scene->cone_radius);
    return tau <= CONICAL_MAX_TAU ? tau : NAN;
}

double modes_next(const Scene *scene, int direction)
{
    /* The modes are even in τ. From below zero they are met in mirror image. */
    const int side = scene->tau < 0 ? -1 : 1, outward = direction * side;
    const int here = modes_number(scene);
    const int n = here ? here + outward : (int)modes_half_waves(scene) + (outward > 0);

    if (n == 0)
        return side < 0 ? mode_of(scene, 1) : NAN;
    return side * mode_of(scene, n);
}

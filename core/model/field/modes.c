/* With k = (π/2) tanh πτ, the point (R, kP) circles the origin as x grows, from angle 0 at x = 1.
 * The solution that vanishes at the inner edge vanishes again after each half turn, so by Sturm's
 * theorem the nth mode is the one τ at which the angle grows by nπ from edge to edge. Each mode is
 * sought by its number, and none can be skipped. */
#include "core/model/field/modes.h"

#include "core/model/field/field.h"
#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"

#include <math.h>

/* An angle of half_turns × π + rest, in two parts so that a mode's number costs it no digits. */
typedef struct {
    double half_turns, rest;
} Phase;

typedef struct {
    double cos, sin;
} Direction;

static Direction direction_at(double x, double m, double tau)
{
    if (x == 1)
        return (Direction){1, 0};
    ConicalScaled p, r;
    conical_eval_scaled(&(ConicalPoint){x, m, tau}, 1, CONICAL_X, CONICAL_PAPER, &p, NULL, &r,
                        NULL);
    p = scaled_times(p, G_PI_2 * tanh(G_PI * tau));
    const ConicalScaled length = scaled_hypot(p, r);
    return (Direction){scaled_ratio(r, length), scaled_ratio(p, length)};
}

static Phase phase_across(double m, Range x, double tau)
{
    const Direction a = direction_at(x.from, m, tau), b = direction_at(x.to, m, tau);
    const double cross = a.cos * b.sin - a.sin * b.cos, dot = a.cos * b.cos + a.sin * b.sin;
    const double rest = atan(cross / dot), odd = signbit(dot) ? 1 : 0;
    /* The true angle is at most about π/4 ahead of the WKB phase, and counting the whole turns
     * needs it only to within π. */
    const double rough =
        equation_phase((Point){x.to, m, tau}) - equation_phase((Point){x.from, m, tau});

    return (Phase){odd + 2 * round(((rough - rest) / G_PI - odd) / 2), rest};
}

/* Negative below the nth mode and positive above it. */
static double excess(double m, Range x, double n, double tau)
{
    const Phase phase = phase_across(m, x, tau);
    return (phase.half_turns - n) * G_PI + phase.rest;
}

/* The nth mode, by false position in its Illinois form, down to two neighbouring doubles. */
static double find_mode(double m, Range x, double n)
{
    double low = 0, at_low = -n * G_PI;
    double high = CONICAL_MAX_TAU, at_high = excess(m, x, n, high);
    double weight_low = 1, weight_high = 1;

    if (!(at_high >= 0))
        return NAN;
    while (at_high > 0 && nextafter(low, high) < high) {
        const double share = weight_low * at_low / (weight_low * at_low - weight_high * at_high);
        const double tau =
            CLAMP(low + share * (high - low), nextafter(low, high), nextafter(high, low));
        const double at_tau = excess(m, x, n, tau);
        if (at_tau < 0) {
            weight_high = weight_low == 1 ? weight_high / 2 : weight_high;
            low = tau, at_low = at_tau, weight_low = 1;
        } else {
            weight_low = weight_high == 1 ? weight_low / 2 : weight_low;
            high = tau, at_high = at_tau, weight_high = 1;
        }
    }
    return -at_low < at_high ? low : high;
}

double modes_nth(double m, Range x, size_t n)
{
    return find_mode(fabs(m), x, (double)n);
}

size_t modes_find(double m, Range x, size_t count, double *tau)
{
    for (size_t i = 0; i < count; i++) {
        const double mode = modes_nth(m, x, i + 1);
        if (isnan(mode))
            return i;
        tau[i] = mode;
    }
    return count;
}

double modes_half_waves(const Scene *scene)
{
    if (scene->shape == SHAPE_CONE)
        return fabs(scene->tau) * log(scene->cone_radius) / G_PI;
    return fmax(excess(fabs(scene->m), field_edges(scene), 0, fabs(scene->tau)) / G_PI, 0);
}

int modes_number(const Scene *scene)
{
    const double half_waves = modes_half_waves(scene), n = round(half_waves);
    return fabs(half_waves - n) < 1e-5 ? (int)n : 0;
}

static double mode_of(const Scene *scene, int n)
{
    if (scene->shape != SHAPE_CONE)
        return find_mode(fabs(scene->m), field_edges(scene), n);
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

#include "core/model/field/field.h"

#include "core/model/number/scaled.h"

#include <math.h>

static double radius_at(double x)
{
    return sqrt((x - 1) / (x + 1));
}

Range field_edges(const Scene *scene)
{
    return scene->shape == SHAPE_RING ? scene->ring : (Range){1, scene->disc};
}

Region field_region(const Scene *scene)
{
    if (scene->shape == SHAPE_CONE)
        return (Region){{1, scene->cone_radius}, {0, scene->cone_angle * G_PI / 180}, false};
    const Range edges = field_edges(scene);
    return (Region){{radius_at(edges.from), radius_at(edges.to)}, {0, G_PI_2}, true};
}

/* The edges are met exactly, so that the field is as near zero there as its τ allows. */
static double x_at(Range edges, Range radii, double r)
{
    if (r <= radii.from)
        return edges.from;
    return r >= radii.to ? edges.to : 1 + 2 * r * r / ((1 - r) * (1 + r));
}

static void cone_radial(double tau, const double *r, size_t n, ConicalScaled *values)
{
    for (size_t i = 0; i < n; i++) {
        const double t = log(r[i]);
        /* A sine this small is its argument, which may be too small for a double. */
        values[i] = fabs(tau) < 1e-100
                        ? scaled_times(scaled_from_double(t / sqrt(r[i])), tau == 0 ? 1 : tau)
                        : scaled_from_double(sin(tau * t) / sqrt(r[i]));
    }
}

static void ring_radial(const Scene *scene, const double *x, size_t n, ConicalScaled *values)
{
    const double a = scene->ring.from;
    g_autofree ConicalScaled *r = g_new(ConicalScaled, n);
    ConicalScaled *p = values, p_a, r_a;

    conical_pr_scaled(a, (int)scene->m, scene->tau, &p_a, NULL, &r_a, NULL);
    conical_curve_scaled(x, n, (int)scene->m, scene->tau, p, NULL, r, NULL);
    /* The array form may round otherwise than the single point, yet the edge is to be zero. */
    for (size_t i = 0; i < n; i++)
        values[i] = x[i] == a ? scaled_from_double(0)
                              : scaled_sub(scaled_mul(p[i], r_a), scaled_mul(r[i], p_a));
}

void field_radial(const Scene *scene, const double *r, size_t n, ConicalScaled *values)
{
    if (scene->shape == SHAPE_CONE) {
        cone_radial(scene->tau, r, n, values);
        return;
    }
    const Range edges = field_edges(scene), radii = field_region(scene).r;
    g_autofree double *x = g_new(double, n);

    for (size_t i = 0; i < n; i++)
        x[i] = x_at(edges, radii, r[i]);
    if (scene->shape == SHAPE_RING)
        ring_radial(scene, x, n, values);
    else
        conical_curve_scaled(x, n, (int)scene->m, scene->tau, values, NULL, NULL, NULL);
}

/* cos m(π/2 − θ), with the quarter turns taken out so that a node at θ = 0 is exactly zero. */
static double cos_m_phi(int m, double theta)
{
    const double wave = m % 2 ? sin(m * theta) : cos(m * theta);
    return m % 4 < 2 ? wave : -wave;
}

void field_angular(const Scene *scene, const double *theta, size_t n, ConicalScaled *values)
{
    if (scene->shape != SHAPE_CONE) {
        for (size_t i = 0; i < n; i++)
            values[i] = scaled_from_double(cos_m_phi(abs((int)scene->m), theta[i]));
        return;
    }
    g_autofree double *x = g_new(double, n);
    for (size_t i = 0; i < n; i++)
        x[i] = cos(theta[i]);
    conical_curve_scaled(x, n, (int)scene->m, scene->tau, values, NULL, NULL, NULL);
}

Wavenumbers field_wavenumbers(const Scene *scene, double r)
{
    if (scene->shape == SHAPE_CONE)
        return (Wavenumbers){fabs(scene->tau) / r, 0};

    /* The plane's metric stretches the picture by 2/(1 − r²). */
    const double whole = 2 * scene->tau / ((1 - r) * (1 + r));
    const double across = fabs(scene->m) / fmax(r, 1e-100);
    return (Wavenumbers){sqrt(fmax(whole * whole - across * across, 0)), across};
}

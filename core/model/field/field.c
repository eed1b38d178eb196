#include "core/model/field/field.h"

#include "core/model/number/number.h"
#include "core/model/number/scaled.h"

#include <math.h>

static double radius_at(double x)
{
    return sqrt((x - 1) / (x + 1));
}

bool field_exists(const Scene *scene)
{
    return point_has_whole_order(scene_point(scene));
}

Range field_edges(const Scene *scene)
{
    return scene->shape == SHAPE_RING ? scene->ring : (Range){1, scene->disc};
}

Region field_region(const Scene *scene)
{
    if (scene->shape == SHAPE_CONE)
        return (Region){{1, scene->cone_radius}, {0, number_radians(scene->cone_angle)}, false};
    const Range edges = field_edges(scene);
    return (Region){{radius_at(edges.from), radius_at(edges.to)}, {0, G_PI_2}, true};
}

/* At an edge this gives the scene's own x, without rounding, so that the field is as near zero
 * there as its τ allows. */
static double x_minus_1(const Scene *scene, double r)
{
    const Range edges = field_edges(scene);

    if (r <= radius_at(edges.from))
        return edges.from - 1;
    return r >= radius_at(edges.to) ? edges.to - 1 : 2 * r * r / ((1 - r) * (1 + r));
}

double field_x(const Scene *scene, double r)
{
    return 1 + x_minus_1(scene, r);
}

double field_phi(const Scene *scene, double theta)
{
    if (scene->shape == SHAPE_CONE)
        return theta < 0 ? G_PI : 0;
    return G_PI_2 - theta;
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

static void ring_radial(const Scene *scene, const ConicalPoint *points, size_t n,
                        ConicalScaled *values)
{
    const ConicalPoint a = {scene->ring.from - 1, scene->m, scene->tau};
    g_autofree ConicalScaled *r = g_new(ConicalScaled, n);
    ConicalScaled *p = values, p_a, r_a;

    conical_eval_scaled(&a, 1, CONICAL_X_MINUS_1, scene->convention, &p_a, NULL, &r_a, NULL);
    conical_eval_scaled(points, n, CONICAL_X_MINUS_1, scene->convention, p, NULL, r, NULL);
    /* An array may round differently from a single point, so the edge is set to zero. */
    for (size_t i = 0; i < n; i++)
        values[i] = points[i].at == a.at ? scaled_from_double(0)
                                         : scaled_sub(scaled_mul(p[i], r_a), scaled_mul(r[i], p_a));
}

void field_radial(const Scene *scene, const double *r, size_t n, ConicalScaled *values)
{
    if (scene->shape == SHAPE_CONE) {
        cone_radial(scene->tau, r, n, values);
        return;
    }
    g_autofree ConicalPoint *points = g_new(ConicalPoint, n);

    for (size_t i = 0; i < n; i++)
        points[i] = (ConicalPoint){x_minus_1(scene, r[i]), scene->m, scene->tau};
    if (scene->shape == SHAPE_RING)
        ring_radial(scene, points, n, values);
    else
        conical_eval_scaled(points, n, CONICAL_X_MINUS_1, scene->convention, values, NULL, NULL,
                            NULL);
}

/* cos m(π/2 − θ), with the quarter turns taken out so that a node at θ = 0 is exactly zero. */
static double cos_m_phi(int m, double theta)
{
    const double wave = m % 2 ? sin(m * theta) : cos(m * theta);
    return m % 4 < 2 ? wave : -wave;
}

/* The left half of the section is φ = π, where cos mφ is (−1)^m. */
static void cone_angular(const Scene *scene, const double *theta, size_t n, ConicalScaled *values)
{
    g_autofree ConicalPoint *points = g_new(ConicalPoint, n);

    for (size_t i = 0; i < n; i++)
        points[i] = (ConicalPoint){fabs(theta[i]), scene->m, scene->tau};
    conical_eval_scaled(points, n, CONICAL_THETA, scene->convention, values, NULL, NULL, NULL);
    for (size_t i = 0; i < n; i++)
        if (theta[i] < 0 && (int)scene->m % 2)
            values[i].mantissa *= -1;
}

void field_angular(const Scene *scene, const double *theta, size_t n, ConicalScaled *values)
{
    g_assert(field_exists(scene));
    if (scene->shape == SHAPE_CONE) {
        cone_angular(scene, theta, n, values);
        return;
    }
    for (size_t i = 0; i < n; i++)
        values[i] = scaled_from_double(cos_m_phi(abs((int)scene->m), theta[i]));
}

ConicalScaled field_value(const Scene *scene, double r, double theta)
{
    ConicalScaled radial, angular;

    field_radial(scene, &r, 1, &radial);
    field_angular(scene, &theta, 1, &angular);
    return scaled_mul(radial, angular);
}

Wavenumbers field_wavenumbers(const Scene *scene, double r)
{
    if (scene->shape == SHAPE_CONE)
        return (Wavenumbers){fabs(scene->tau) / r, 0};

    /* The wavenumber is about τ in the plane's own metric, which stretches the picture by
     * 2/(1 − r²). Of that, m/r lies across the radius. */
    const double whole = 2 * scene->tau / ((1 - r) * (1 + r));
    const double across = fabs(scene->m) / fmax(r, 1e-100);
    return (Wavenumbers){sqrt(fmax(whole * whole - across * across, 0)), across};
}

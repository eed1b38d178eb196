/* The solution that the functions build on the scene's shape, as radial(r) × angular(θ):
 *
 *   cone   sin(τ ln r) / √r          × P(cos θ)   in a section through the axis
 *   disc   P(x)                      × cos mφ     with x = (1 + r²)/(1 − r²)
 *   ring   P(x) R(a) − R(x) P(a)     × cos mφ     likewise
 *
 * docs/field.md derives them. P is in the scene's convention. r and θ are polar coordinates of the
 * picture, with θ from the upward vertical, and negative on the left. */
#pragma once

#include "core/model/scene/scene.h"

/* False unless the order is whole, as cos mφ needs. The radial factor and the modes do not. */
bool field_exists(const Scene *scene);

/* The right half of the picture. The left half is (−1)^m times its mirror image. */
typedef struct {
    Range r;
    Range theta;
    bool mirrored_below; /* θ ends at π/2, and the lower half is the mirror image of the upper */
} Region;

Region field_region(const Scene *scene);
/* Of a disc or a ring, in x. A disc's inner edge is its centre, x = 1. */
Range field_edges(const Scene *scene);

/* x at a radius of a disc or a ring, and φ at a θ of any shape. */
double field_x(const Scene *scene, double r);
double field_phi(const Scene *scene, double theta);

/* The factors at n points of the field. At τ = 0, where the cone's sine vanishes everywhere, ln r
 * replaces it: the limit of sin(τ ln r)/τ. */
void field_radial(const Scene *scene, const double *r, size_t n, ConicalScaled *values);
void field_angular(const Scene *scene, const double *theta, size_t n, ConicalScaled *values);
ConicalScaled field_value(const Scene *scene, double r, double theta);

/* Radians of phase in a unit of the picture's length, along the radius and across it. */
typedef struct {
    double along, across;
} Wavenumbers;

Wavenumbers field_wavenumbers(const Scene *scene, double r);

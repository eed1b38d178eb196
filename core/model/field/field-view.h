/* The part of a field's picture that is shown. Lengths are in units of r, from r = 0. */
#pragma once

#include "core/model/field/field.h"

typedef struct {
    Range across, up;
} Rectangle;

/* The smallest rectangle that holds the region. */
Rectangle field_bounds(Region region);
/* A disc or a ring that is not too small is shown within the rim of the whole hyperbolic plane. */
bool field_shows_rim(Region region);
/* All that is shown without a zoom: the region, with the rim or the cone's apex. */
Rectangle field_picture(Region region);

/* Pixels are placed in single precision, which is good to a fraction of one up to this zoom. */
enum { FIELD_MAX_ZOOM = 1000 };

typedef struct {
    double across, up; /* the middle */
    double zoom;       /* from 1 */
} FieldView;

FieldView field_view(const Scene *scene);
/* Sets the scene's view, or the nearest one that lies within the picture. */
void field_set_view(Scene *scene, FieldView view);
Rectangle field_shown(const Scene *scene);

/* θ is negative on the left, and passes ±π where a sector lies across the downward vertical. */
typedef struct {
    Range r, theta;
} Sector;

/* The smallest sector that holds the rectangle. */
Sector field_sector(Rectangle rectangle);
/* The part of the region that the symmetries map the sector to. Never empty: where the sector
 * misses the region, it is the nearest edge. */
Sector field_fold(Region region, Sector sector);

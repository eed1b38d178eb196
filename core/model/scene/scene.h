/* A scene is all that the user chose: a plain value, copied by assignment. */
#pragma once

#include "core/model/check/check.h"
#include "core/model/scene/abscissa.h"
#include "core/model/scene/ordinate.h"
#include "core/model/scene/page.h"

#include <glib.h>

typedef enum { SCALE_AUTOMATIC, SCALE_LINEAR, SCALE_LOG, SCALE_NORMALISED } Scale;
typedef enum { PANEL_VALUES, PANEL_DERIVATIVES, PANEL_CHECK, PANEL_WRONSKIAN, N_PANELS } Panel;
typedef enum { MAP_OVER_TAU, MAP_OVER_M } MapOver;
typedef enum { ERRORS_BY_LINE, ERRORS_BY_X, ERRORS_BY_M, ERRORS_BY_TAU } ErrorsBy;
typedef enum { SHAPE_CONE, SHAPE_DISC, SHAPE_RING } Shape;

enum { MAX_PINS = 8 };

/* Each member needs a key in scene-keys.c, or a change to it would be neither drawn nor saved. A
 * test checks that. */
typedef struct {
    PageId page;
    double m, tau;
    bool
        real_orders; /* m need not be whole: its slider glides, and maps and hunts take any order */
    ConicalConvention convention;

    Abscissa abscissa;
    Range x, theta, degrees, xi; /* each for the axis of its name */
    Range tau_range;             /* of that axis, and of the map over τ */
    double fixed_x;              /* while τ runs along the axis */
    Scale scale;
    bool envelope;
    bool show_quantity[N_QUANTITIES];
    bool show_panel[N_PANELS];
    bool show_title, show_shading, show_methods;
    bool locked[N_PANELS];
    Ordinate ordinate[N_PANELS]; /* where locked */
    int n_pins;
    Point pins[MAX_PINS]; /* curves kept for comparison, as from scene_point() */

    ConicalMethod method;
    Check check;
    double tolerance;
    MapOver map_over;
    Range m_range;      /* of the map over m */
    ErrorsBy errors_by; /* what the errors of a file's rows are plotted against */

    Shape shape;
    double cone_angle;  /* from the axis to the wall, in degrees: 1 to 179 */
    double cone_radius; /* of the outer sphere, the inner being 1: 1.1 to 100 */
    Range ring;         /* 1 < from < to ≤ 1e6, in x */
    double disc;        /* its edge, in x: 1 < disc ≤ 1e6 */
    /* The part of the field's picture that is shown, as fractions of it from bottom left. */
    Range field_across, field_up;
} Scene;

/* The opening view. */
Scene scene_default(void);

Source scene_source(const Scene *scene);

/* The range that an axis of this kind shows, and the range along the curves' axis. */
Range scene_range_along(const Scene *scene, Abscissa abscissa);
Range scene_range(const Scene *scene);
void scene_set_range(Scene *scene, Abscissa abscissa, Range range);
/* For the map, where nothing can take the place of x. */
Abscissa scene_x_abscissa(const Scene *scene);

/* Its parameters: m, τ and the fixed x. Of the last two, one runs along the axis instead. */
Point scene_point(const Scene *scene);
bool scene_is_pinned(const Scene *scene, Point pin);
/* True if the two differ in nothing but what runs along the scene's axis. */
bool scene_same_curves(const Scene *scene, Point a, Point b);

/* True if the quantity belongs in the panel and neither is hidden. */
bool scene_shows(const Scene *scene, Panel panel, Quantity quantity);

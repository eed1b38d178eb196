/* A scene is all that the user chose: a plain value, copied by assignment. */
#pragma once

#include "core/model/check/check.h"
#include "core/model/scene/abscissa.h"

#include <glib.h>

typedef enum { PAGE_CURVES, PAGE_MAP, PAGE_FIELD } Page;
typedef enum { SCALE_AUTOMATIC, SCALE_LINEAR, SCALE_LOG, SCALE_NORMALISED } Scale;
typedef enum { PANEL_VALUES, PANEL_DERIVATIVES, PANEL_CHECK } Panel;
typedef enum { MAP_OVER_TAU, MAP_OVER_M } MapOver;
typedef enum { SHAPE_CONE, SHAPE_DISC, SHAPE_RING } Shape;

enum { N_PANELS = PANEL_CHECK + 1, MAX_PINS = 8 };

/* A vertical axis: powers of ten over `range` if logarithmic, else range × 10^decade. */
typedef struct {
    bool log;
    int decade;
    Range range;
} Ordinate;

/* Bounds an ordinate's ends and its decade. No function value comes near 10 to this power. */
enum { ORDINATE_LIMIT = 1000000 };

typedef struct {
    Page page;
    double m, tau;
    Range x;

    Abscissa abscissa;
    double fixed_x;  /* while τ runs along the axis */
    Range tau_range; /* of that axis, and of the map over τ */
    Scale scale;
    bool envelope;
    bool show_quantity[N_QUANTITIES];
    bool show_panel[N_PANELS];
    bool locked[N_PANELS];
    Ordinate ordinate[N_PANELS]; /* where locked */
    int n_pins;
    Point pins[MAX_PINS]; /* curves kept for comparison, as from scene_point() */

    ConicalMethod method;
    Check check;
    double tolerance;
    MapOver map_over;
    Range m_range; /* of the map over m: whole numbers */

    Shape shape;
    double cone_angle;  /* from the axis to the wall, in degrees: 1 to 179 */
    double cone_radius; /* of the outer sphere, the inner being 1: 1.1 to 100 */
    Range ring;         /* 1 < from < to ≤ 1e6, in x */
    double disc;        /* its edge, in x: 1 < disc ≤ 1e6 */
} Scene;

/* The opening view. */
Scene scene_default(void);

Source scene_source(const Scene *scene);

/* The range of x that an axis of this kind shows, and the range along the curves' axis. */
Range scene_x_range(const Scene *scene, Abscissa abscissa);
Range scene_range(const Scene *scene);
/* For the map, where τ cannot take the place of x. */
Abscissa scene_x_abscissa(const Scene *scene);
/* Shows the whole decades of x − 1 about an x > 1. */
void scene_surround(Scene *scene, double x);
/* Widens the range, if need be, to take in a value along the axis. */
void scene_bring_into_view(Scene *scene, double value);

/* Its parameters: m, τ and the fixed x. Of the last two, one runs along the axis instead. */
Point scene_point(const Scene *scene);
bool scene_is_pinned(const Scene *scene, Point pin);
/* True if the two differ in nothing but what runs along the scene's axis. */
bool scene_same_curves(const Scene *scene, Point a, Point b);

/* True if the function belongs in the panel and neither is hidden. */
bool scene_shows(const Scene *scene, Panel panel, Quantity quantity);

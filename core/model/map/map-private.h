/* What the files of Map share. */
#pragma once

#include "core/model/map/map.h"

struct Map {
    Subject subject;
    MapGrid grid;
    GArray *order;     /* from grid_order(); shared by a map and its refinements */
    guint n_done;      /* of the cells in that order */
    guint n_estimated; /* these have at least an estimate, against Automatic */
    double values[];   /* by the cells' indices; MAP_PENDING until computed */
};

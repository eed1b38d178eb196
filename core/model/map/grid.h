/* The cells of a map, and the order in which they are computed. */
#pragma once

#include "core/model/scene/subject.h"

enum { GRID_MAX_COLUMNS = 384, GRID_COARSEST_STRIDE = 512 };

/* The cells fill the axes evenly, and each is computed at its centre. A cell's index counts along
 * the rows, from bottom left. */
typedef struct {
    Abscissa abscissa;
    Range across; /* in x */
    Range up;     /* in τ; or in m, reaching half a row beyond the first and the last */
    int columns, rows;
    MapOver over;
    Point parameters;  /* what does not run up the map is taken from here */
    bool whole_orders; /* up the map */
    /* Not 0 if the columns are computed whole: then rows this far apart differ by 1 in m. */
    int rung;
    double x[GRID_MAX_COLUMNS]; /* of each column */
} MapGrid;

MapGrid grid_new(const Subject *subject);
Point grid_point(const MapGrid *grid, int index);

/* The index of every cell, as an int, coarse to fine. The cells come in ever finer lattices, each
 * with half the stride of the last. Neighbours in the array can share their work. */
GArray *grid_order(const MapGrid *grid);
/* The stride of the coarsest lattice that has the cell. */
int grid_stride(const MapGrid *grid, int index);

/* Reading a map. A cell that is not yet computed shows the nearest one that is. */
#include "core/model/map/map-private.h"

#include <math.h>

double map_progress(const Map *map)
{
    return (double)map->n_done / map->order->len;
}

const Subject *map_subject(const Map *map)
{
    return &map->subject;
}

bool map_is_estimate(const Map *map)
{
    return map->n_done < map->n_estimated;
}

MapGrid map_grid(const Map *map)
{
    return map->grid;
}

static int finest_stride(const Map *map)
{
    const guint n_shown = MAX(MAX(map->n_done, map->n_estimated), 1);
    return grid_stride(&map->grid, g_array_index(map->order, int, n_shown - 1));
}

/* Strides are powers of two. */
static int nearest_multiple(int index, int stride, int count)
{
    return MIN(index + stride / 2, count - 1) & -stride;
}

/* The nearest cell on the lattice of a stride. */
static int nearest_cell(const MapGrid *grid, int column, int row, int stride)
{
    return nearest_multiple(row, grid->rung ? 1 : stride, grid->rows) * grid->columns +
           nearest_multiple(column, stride, grid->columns);
}

/* The index of the cell that is shown at a place. */
static int shown_at(const Map *map, int column, int row, int finest)
{
    for (int stride = finest;; stride *= 2) {
        const int index = nearest_cell(&map->grid, column, row, stride);
        if (map->values[index] != MAP_PENDING || stride == GRID_COARSEST_STRIDE)
            return index;
    }
}

static int index_at(double fraction, int count)
{
    return (int)fmin(fmax(fraction * count, 0), count - 1);
}

static MapCell cell_at(const Map *map, int index)
{
    return (MapCell){grid_point(&map->grid, index), map->values[index]};
}

MapCell map_cell(const Map *map, double across, double up)
{
    return cell_at(map, shown_at(map, index_at(across, map->grid.columns),
                                 index_at(up, map->grid.rows), finest_stride(map)));
}

MapCell map_worst(const Map *map)
{
    int worst = 0;

    for (int index = 0; index < map->grid.columns * map->grid.rows; index++) {
        const double value = map->values[index];
        if (value != MAP_PENDING && (value > map->values[worst] || isnan(map->values[worst])))
            worst = index;
    }
    return cell_at(map, worst);
}

void map_row(const Map *map, int row, double *values)
{
    const int finest = finest_stride(map);

    for (int column = 0; column < map->grid.columns; column++)
        values[column] = map->values[shown_at(map, column, row, finest)];
}

MapSummary map_summarise(const Map *map)
{
    MapSummary summary = {.worst = NAN};
    double values[GRID_MAX_COLUMNS];
    int n_beyond = 0;

    for (int row = 0; row < map->grid.rows; row++) {
        map_row(map, row, values);
        for (int column = 0; column < map->grid.columns; column++) {
            const double value = values[column];
            if (value == MAP_PENDING)
                continue;
            n_beyond += value > map->subject.scene.tolerance;
            summary.n_undefined += isnan(value) != 0;
            summary.n_defined += !isnan(value);
            summary.n_not_finite += isinf(value) != 0;
            if (isfinite(value) && !(value <= summary.worst))
                summary.worst = value;
        }
    }
    summary.beyond = (double)n_beyond / MAX(summary.n_defined, 1);
    return summary;
}

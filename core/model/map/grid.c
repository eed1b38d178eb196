#include "core/model/map/grid.h"

#include "core/model/check/reference/reference.h"

#include <math.h>

enum { ROWS = 256, FINEST_ORDER_STEP = -40 };

/* Real orders lie a power of two apart. They then include the whole and half orders, and rows that
 * differ by exactly 1. */
static void place_orders(MapGrid *grid, Range orders)
{
    const double even = (orders.to - orders.from) / (grid->rows - 1);
    const double step = grid->whole_orders ? 1 : exp2(fmax(ceil(log2(even)), FINEST_ORDER_STEP));
    const double first = ceil(orders.from / step), last = fmax(floor(orders.to / step), first);

    grid->up = (Range){(first - 0.5) * step, (last + 0.5) * step};
    if (last - first + 1 > grid->rows)
        return;
    grid->rows = (int)(last - first + 1);
    if (step <= 1 && 1 / step < grid->rows)
        grid->rung = (int)(1 / step);
}

MapGrid grid_new(const Subject *subject)
{
    const Scene *scene = &subject->scene;
    const Source source = subject_source(subject);
    const bool is_method = !source.program && !source_is_library(source);
    /* Arb and users' programs are far slower than the rest. */
    const bool is_slow = source.program || (scene->check == CHECK_ERROR && reference_is_arb());
    MapGrid grid = {
        .abscissa = scene_x_abscissa(scene),
        .across = scene_range_along(scene, scene_x_abscissa(scene)),
        .up = scene->tau_range,
        .columns = is_slow ? GRID_MAX_COLUMNS / 2 : GRID_MAX_COLUMNS,
        .rows = is_slow ? ROWS / 2 : ROWS,
        .over = scene->map_over,
        .parameters = {.m = scene->m, .tau = scene->tau},
        .whole_orders = !scene->real_orders || is_method,
    };

    if (grid.over == MAP_OVER_M && grid.whole_orders)
        place_orders(&grid, (Range){floor(scene->m_range.from), ceil(scene->m_range.to)});
    else if (grid.over == MAP_OVER_M)
        place_orders(&grid, scene->m_range);
    /* Only the library computes orders that are 1 apart in one run of the recurrence. */
    if (is_slow || is_method)
        grid.rung = 0;
    for (int column = 0; column < grid.columns; column++)
        grid.x[column] = abscissa_at(grid.abscissa, grid.across, (column + 0.5) / grid.columns);
    return grid;
}

Point grid_point(const MapGrid *grid, int index)
{
    const int row = index / grid->columns, column = index % grid->columns;
    const double up = grid->up.from + (grid->up.to - grid->up.from) * (row + 0.5) / grid->rows;
    Point point = grid->parameters;

    point.x = grid->x[column];
    if (grid->over == MAP_OVER_TAU)
        point.tau = up;
    else
        point.m = (grid->whole_orders ? round(up) : up) + 0.0;
    return point;
}

static int stride_at(const MapGrid *grid, int column, int row)
{
    const int bits = (grid->rung ? 0 : row) | column | GRID_COARSEST_STRIDE;
    return bits & -bits;
}

int grid_stride(const MapGrid *grid, int index)
{
    return stride_at(grid, index % grid->columns, index / grid->columns);
}

/* Each of these three writes from `next` on, and returns where it stopped. */
static int *add_if_new(int *next, const MapGrid *grid, int column, int row, int stride)
{
    if (stride_at(grid, column, row) == stride)
        *next++ = row * grid->columns + column;
    return next;
}

/* A row is a curve. Its close points share more work than a column would as a sweep over τ. */
static int *add_rows(int *next, const MapGrid *grid, int stride)
{
    for (int row = 0; row < grid->rows; row += stride) {
        for (int column = 0; column < grid->columns; column += stride)
            next = add_if_new(next, grid, column, row, stride);
    }
    return next;
}

static int *add_ladders(int *next, const MapGrid *grid, int stride)
{
    for (int column = 0; column < grid->columns; column += stride) {
        for (int first_row = 0; first_row < grid->rung; first_row++) {
            for (int row = first_row; row < grid->rows; row += grid->rung)
                next = add_if_new(next, grid, column, row, stride);
        }
    }
    return next;
}

GArray *grid_order(const MapGrid *grid)
{
    GArray *order = g_array_new(FALSE, FALSE, sizeof(int));
    int *next = &g_array_index(g_array_set_size(order, grid->columns * grid->rows), int, 0);

    for (int stride = GRID_COARSEST_STRIDE; stride >= 1; stride /= 2)
        next = (grid->rung ? add_ladders : add_rows)(next, grid, stride);
    return order;
}

/* Peaks of the error are found by a watershed algorithm. The cells are taken from the worst down,
 * and each joins the highest peak among its neighbours. Where two peaks meet, the lower is absorbed
 * unless it stands well above that saddle. Each kind of trouble has a grid of its own. */
#include "core/model/hunt/terrain.h"

#include <math.h>

enum { SIDE = 10, LAYER = SIDE * SIDE * SIDE, N_CELLS = N_TROUBLES * LAYER, NO_PEAK = -1 };

/* How many times its saddle's error a peak needs, to count as a spot of its own. */
static const double PROMINENCE = 1e3;
/* Peaks this close in one direction, as a fraction of the region, lie on one thin ridge. */
static const double RIDGE_WIDTH = 0.01, FACE_WIDTH = 1e-5;

typedef struct {
    bool visited;
    TroubleSpot spot;
    Climb climb;
} Cell;

struct Terrain {
    const HuntPlan *plan;
    Cell cells[N_CELLS];
};

/* The visited cells from the worst down, and the peak that each belongs to. */
typedef struct {
    int order[N_CELLS], count;
    int peak[N_CELLS];
} Relief;

Terrain *terrain_new(const HuntPlan *plan)
{
    Terrain *terrain = g_new0(Terrain, 1);

    terrain->plan = plan;
    return terrain;
}

static Cell *cell_of(Terrain *terrain, Trouble trouble, Point point)
{
    return &terrain->cells[trouble * LAYER + region_cell(&terrain->plan->region, point, SIDE)];
}

static void add_failures(TroubleSpot *spot, const TroubleSpot *other)
{
    if (other->failures == 0)
        return;
    spot->extent = spot->failures > 0 ? region_union(spot->extent, other->extent) : other->extent;
    spot->failures += other->failures;
}

void terrain_add(Terrain *terrain, TroubleSpot found)
{
    Cell *cell = cell_of(terrain, found.trouble, found.point);

    found.failures = found.error > terrain->plan->tolerance;
    found.extent = region_at(found.point);
    if (cell->visited && found.error <= cell->spot.error) {
        add_failures(&cell->spot, &found);
        return;
    }
    add_failures(&found, &cell->spot);
    *cell = (Cell){true, found, climb_start(terrain->plan, found.point, found.error)};
}

void terrain_keep_climb(Terrain *terrain, const Climb *climb)
{
    Cell *cell = cell_of(terrain, TROUBLE_WRONG, climb->point);

    if (cell->spot.error == climb->error)
        cell->climb = *climb;
}

/* Among equal errors a crash comes before a NaN, and otherwise the grid's order holds. */
static int compare_cells(gconstpointer a, gconstpointer b, gpointer data)
{
    const Cell *cells = data;
    const TroubleSpot *first = &cells[*(const int *)a].spot, *second = &cells[*(const int *)b].spot;

    if (first->error == second->error)
        return (int)second->trouble - (int)first->trouble;
    return first->error < second->error ? 1 : -1;
}

static int peak_of(const Relief *relief, int cell)
{
    while (relief->peak[cell] != cell)
        cell = relief->peak[cell];
    return cell;
}

/* The cell at one of the 27 offsets, or NO_PEAK beyond the grid. */
static int neighbour(int cell, int offset)
{
    for (int stride = 1; stride < LAYER; stride *= SIDE, offset /= 3) {
        const int step = offset % 3 - 1, place = cell / stride % SIDE + step;
        if (place < 0 || place >= SIDE)
            return NO_PEAK;
        cell += step * stride;
    }
    return cell;
}

static void merge_peaks(const Terrain *terrain, Relief *relief, int first, int second,
                        double saddle)
{
    const bool first_is_higher =
        terrain->cells[first].spot.error >= terrain->cells[second].spot.error;
    const int lower = first_is_higher ? second : first, higher = first_is_higher ? first : second;
    const double error = terrain->cells[lower].spot.error, tolerance = terrain->plan->tolerance;

    if (error <= PROMINENCE * saddle && (saddle > tolerance || error <= tolerance))
        relief->peak[lower] = higher;
}

static void join_neighbours(const Terrain *terrain, Relief *relief, int cell)
{
    relief->peak[cell] = cell;
    for (int offset = 0; offset < 27; offset++) {
        const int other = neighbour(cell, offset);

        if (other != NO_PEAK && relief->peak[other] != NO_PEAK)
            merge_peaks(terrain, relief, peak_of(relief, other), peak_of(relief, cell),
                        terrain->cells[cell].spot.error);
    }
}

/* The faces of the region do not count, because separate faults often climb to the same face. That
 * leaves faults that lie only on the face, such as one at τ = 0. */
static bool share_ridge(const Region *region, const TroubleSpot *a, const TroubleSpot *b,
                        Direction direction)
{
    const double first = region_fraction(region, a->point, direction);
    const double second = region_fraction(region, b->point, direction);
    const Region both = region_union(a->extent, b->extent);
    const Range extent = region_range(&both, direction), all = region_range(region, direction);

    if (a->trouble != b->trouble || all.from == all.to)
        return false;
    return extent.from == extent.to ||
           (fabs(first - second) < RIDGE_WIDTH && fabs(first - 0.5) < 0.5 - FACE_WIDTH);
}

static void join_ridges(const Terrain *terrain, Relief *relief)
{
    const Region *region = &terrain->plan->region;

    for (int i = 0; i < relief->count; i++) {
        const int cell = relief->order[i];

        for (int j = 0; j < i && relief->peak[cell] == cell; j++) {
            const int higher = relief->order[j];
            const TroubleSpot *a = &terrain->cells[higher].spot, *b = &terrain->cells[cell].spot;

            for (Direction direction = 0; direction < N_DIRECTIONS; direction++) {
                if (relief->peak[higher] == higher && share_ridge(region, a, b, direction))
                    relief->peak[cell] = higher;
            }
        }
    }
}

static Relief *find_relief(const Terrain *terrain)
{
    Relief *relief = g_new0(Relief, 1);

    for (int cell = 0; cell < N_CELLS; cell++) {
        relief->peak[cell] = NO_PEAK;
        if (terrain->cells[cell].visited)
            relief->order[relief->count++] = cell;
    }
    g_qsort_with_data(relief->order, relief->count, sizeof(int), compare_cells,
                      (gpointer)terrain->cells);
    for (int i = 0; i < relief->count; i++)
        join_neighbours(terrain, relief, relief->order[i]);
    join_ridges(terrain, relief);
    return relief;
}

static TroubleSpot spot_around(const Terrain *terrain, const Relief *relief, int peak)
{
    TroubleSpot spot = terrain->cells[peak].spot;

    for (int i = 0; i < relief->count; i++) {
        const int cell = relief->order[i];
        if (cell != peak && peak_of(relief, cell) == peak)
            add_failures(&spot, &terrain->cells[cell].spot);
    }
    return spot;
}

int terrain_spots(const Terrain *terrain, TroubleSpot *spots, int most)
{
    g_autofree Relief *relief = find_relief(terrain);
    int count = 0, n_infinite = 0;

    for (int i = 0; i < relief->count && count < most; i++) {
        const int cell = relief->order[i];
        const TroubleSpot *spot = &terrain->cells[cell].spot;

        /* Scattered crashes must not crowd the wrong values out of the list. */
        if (relief->peak[cell] != cell || (isinf(spot->error) && ++n_infinite > most / 2))
            continue;
        if (count == 0 || spot->error > terrain->plan->tolerance)
            spots[count++] = spot_around(terrain, relief, cell);
    }
    return count;
}

int terrain_climbs(const Terrain *terrain, Climb *climbs, int most)
{
    g_autofree Relief *relief = find_relief(terrain);
    int count = 0;

    for (int peaks = 1; peaks >= 0; peaks--) {
        for (int i = 0; i < relief->count && count < most; i++) {
            const int cell = relief->order[i];
            if ((relief->peak[cell] == cell) == peaks &&
                !climb_is_done(&terrain->cells[cell].climb))
                climbs[count++] = terrain->cells[cell].climb;
        }
    }
    return count;
}

void terrain_free(Terrain *terrain)
{
    g_free(terrain);
}

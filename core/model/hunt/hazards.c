/* A place is a cell of a fine or of a coarse grid, or one exact value such as τ = 0. A place that
 * is closed is not tried again. */
#include "core/model/hunt/hazards.h"

enum {
    FINE_SIDE = 6,
    COARSE_SIDE = 2,
    /* A fine cell is closed by so many crashes, or by one hang. */
    CRASHES_IN_A_CELL = 4,
    /* These are closed only if no point there has ever had a value. */
    LOSSES_IN_A_REGION = 12,
    LOSSES_AT_A_VALUE = 3,
};

typedef struct {
    int losses;
    bool answered;
} Tally;

typedef struct {
    double value; /* first, as the key */
    Tally tally;
} ValueTally;

struct Hazards {
    const Region *region;
    bool any;
    int crashes[FINE_SIDE * FINE_SIDE * FINE_SIDE];
    Tally regions[COARSE_SIDE * COARSE_SIDE * COARSE_SIDE];
    GHashTable *values[N_DIRECTIONS]; /* of ValueTally, for each value at which a point was lost */
};

Hazards *hazards_new(const Region *region)
{
    Hazards *hazards = g_new0(Hazards, 1);

    hazards->region = region;
    for (Direction direction = 0; direction < N_DIRECTIONS; direction++)
        hazards->values[direction] =
            g_hash_table_new_full(g_double_hash, g_double_equal, g_free, NULL);
    return hazards;
}

static void count(Tally *tally, Loss loss)
{
    tally->losses += loss != LOSS_NONE;
    tally->answered |= loss == LOSS_NONE;
}

/* Only a cell's first loss counts against a value, so a small corner cannot close a whole order. */
static void note_value(GHashTable *values, double value, Loss loss, bool in_new_cell)
{
    ValueTally *entry = g_hash_table_lookup(values, &value);

    if (!entry && loss) {
        entry = g_memdup2(&(ValueTally){value}, sizeof *entry);
        g_hash_table_add(values, entry);
    }
    if (entry && (!loss || in_new_cell))
        count(&entry->tally, loss);
}

void hazards_note(Hazards *hazards, Point point, Loss loss)
{
    int *crashes = &hazards->crashes[region_cell(hazards->region, point, FINE_SIDE)];

    hazards->any |= loss != LOSS_NONE;
    count(&hazards->regions[region_cell(hazards->region, point, COARSE_SIDE)], loss);
    for (Direction direction = 0; hazards->any && direction < N_DIRECTIONS; direction++) {
        const Range range = region_range(hazards->region, direction);
        if (range.from < range.to)
            note_value(hazards->values[direction], *point_coordinate(&point, direction), loss,
                       *crashes == 0);
    }
    if (loss)
        *crashes += loss == LOSS_HANG ? CRASHES_IN_A_CELL : 1;
}

static bool is_closed(Tally tally, int losses)
{
    return !tally.answered && tally.losses >= losses;
}

bool hazards_forbid(const Hazards *hazards, Point point)
{
    if (!hazards->any)
        return false;
    for (Direction direction = 0; direction < N_DIRECTIONS; direction++) {
        const ValueTally *entry =
            g_hash_table_lookup(hazards->values[direction], point_coordinate(&point, direction));
        if (entry && is_closed(entry->tally, LOSSES_AT_A_VALUE))
            return true;
    }
    return hazards->crashes[region_cell(hazards->region, point, FINE_SIDE)] >= CRASHES_IN_A_CELL ||
           is_closed(hazards->regions[region_cell(hazards->region, point, COARSE_SIDE)],
                     LOSSES_IN_A_REGION);
}

void hazards_free(Hazards *hazards)
{
    for (Direction direction = 0; direction < N_DIRECTIONS; direction++)
        g_hash_table_unref(hazards->values[direction]);
    g_free(hazards);
}

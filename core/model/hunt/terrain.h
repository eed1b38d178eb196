/* What a hunt has found: the worst point in each cell of a grid, and the peaks that these form. */
#pragma once

#include "core/model/hunt/climb.h"
#include "core/model/quantity.h"

typedef enum { TROUBLE_WRONG, TROUBLE_NOT_FINITE, TROUBLE_LOST, N_TROUBLES } Trouble;

typedef struct {
    Point point; /* its worst */
    double error;
    Quantity quantity;
    Trouble trouble;
    size_t failures; /* how many of the points tried there are beyond the tolerance */
    Region extent;   /* of those */
} TroubleSpot;

typedef struct Terrain Terrain;

/* The plan must outlive it. */
Terrain *terrain_new(const HuntPlan *plan);

/* Adds one point. Of the spot, only the point, its error, quantity and trouble are read. */
void terrain_add(Terrain *terrain, TroubleSpot found);
/* Keeps the state of a climb with its point, which has been added. */
void terrain_keep_climb(Terrain *terrain, const Climb *climb);

/* Each fills in at most `most`, the worst first, and returns how many. */
int terrain_spots(const Terrain *terrain, TroubleSpot *spots, int most);
/* The climbs most worth a step: those of the peaks, and then those of the other cells. */
int terrain_climbs(const Terrain *terrain, Climb *climbs, int most);

void terrain_free(Terrain *terrain);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Terrain, terrain_free)

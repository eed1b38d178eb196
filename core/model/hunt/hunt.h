/* A search of some ranges for the points where a source is most wrong. docs/programs.md describes
 * it. Which points are tried, and in which order, follows from the seed alone. The clock can only
 * cut that sequence short. */
#pragma once

#include "core/model/hunt/terrain.h"
#include "core/model/progress.h"
#include "core/model/source/source.h"
#include "core/model/table/csv.h"

#define HUNT_SECONDS 10.0

enum { HUNT_MAX_SPOTS = 8 };

typedef struct {
    HuntPlan plan;
    Source source; /* with a reference to its program */
    size_t tried, judged;
    bool out_of_time;
    /* Distinct places beyond the tolerance, the worst first. If there is none, the worst point. */
    TroubleSpot spots[HUNT_MAX_SPOTS];
    int n_spots;
} Hunt;

/* For a worker. A plan that cannot be followed, or that finds nothing to judge, is an INPUT_ERROR.
 * Progress may be NULL. */
Hunt *hunt_run(Source source, const HuntPlan *plan, Progress *progress, GError **error);

bool hunt_is_clean(const Hunt *hunt);
/* Translated plain text: how much was tried, and the verdict. */
char *hunt_describe(const Hunt *hunt);
/* Translated plain text: what happens at a spot's worst point, and a sentence on where it lies. */
char *hunt_describe_error(const Hunt *hunt, const TroubleSpot *spot);
char *hunt_describe_place(const Hunt *hunt, const TroubleSpot *spot);
/* Writes a row for each spot, with the columns of a comparison. */
gboolean hunt_write(const Hunt *hunt, Csv *csv, GError **error);

void hunt_free(Hunt *hunt);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Hunt, hunt_free)

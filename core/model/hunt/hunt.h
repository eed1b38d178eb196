/* A search of some ranges for the points where a source is most wrong. docs/programs.md describes
 * it. Which points are tried, and in which order, follows from the seed alone. The clock can only
 * cut that sequence short. */
#pragma once

#include "core/model/number/range.h"
#include "core/model/progress.h"
#include "core/model/source/source.h"
#include "core/model/table/csv.h"

#define HUNT_SECONDS 10.0

/* Both ends of each range are included, and may be the same. */
typedef struct {
    Range x, m, tau;
} Region;

typedef struct {
    Region region;
    bool real_orders;
    double tolerance;
    guint32 seed;
    double seconds;
    size_t
        points; /* how many to try; 0 for as many as a quick source manages well within the time */
} HuntPlan;

typedef enum { TROUBLE_WRONG, TROUBLE_NOT_FINITE, TROUBLE_LOST, N_TROUBLES } Trouble;

typedef struct {
    Point point; /* its worst */
    double error;
    Quantity quantity;
    Trouble trouble;
    size_t failures; /* how many of the points tried there are beyond the tolerance */
    Region extent;   /* of those */
} TroubleSpot;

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

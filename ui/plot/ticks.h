/* Round places along an axis, with short labels that all differ. */
#pragma once

#include "core/model/scene/scene.h"
#include "ui/plot/typeset.h"

enum { MAX_TICKS = 96 };

typedef struct {
    double fraction; /* of the way along the axis */
    Markup label;    /* empty for a minor tick */
} Tick;

/* A label L stands for (offset × 10^offset_decade + L × 10^decade), which the axis's title must
 * say. */
typedef struct {
    int n;
    Tick tick[MAX_TICKS];
    double offset;
    int offset_decade, decade;
} Ticks;

/* Each gives about `most` labels at most, from 2 to 16, in rising order. */
void ticks_for_abscissa(Ticks *ticks, Abscissa abscissa, Range range, int most);
void ticks_for_ordinate(Ticks *ticks, Ordinate ordinate, int most);
/* Only at whole numbers. */
void ticks_whole(Ticks *ticks, Range range, int most);

/* Adds a tick, in place of any that is nearer to it than `room`, a fraction of the axis. */
void ticks_insert(Ticks *ticks, Tick tick, double room);

/* The command line's progress. Once a command has run for a second, a line on standard error gives
 * the share that is done and the time left, if standard error is a terminal. The line makes way for
 * whatever else is printed there, and is erased at the end. */
#pragma once

#include "core/model/progress.h"

typedef struct Meter Meter;

/* There is one at a time, for the main thread. */
Meter *meter_new(void);
/* A job that cannot tell how far it is reports 0. */
Progress *meter_progress(Meter *meter);
void meter_free(Meter *meter);

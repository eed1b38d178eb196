/* What the library's benchmarks share. Times are of the processor, on one thread. */
#pragma once

#include <math.h>
#include <time.h>

/* In nanoseconds. */
static inline double processor_time(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

/* Work that can be done in two ways, numbered 0 and 1. The benchmark defines struct Task. */
typedef struct Task Task;
typedef void (*Contest)(const Task *task, int way);

typedef struct {
    double time[2];
} BestTimes;

/* The least time of each way. They take turns, so that a change in the machine's load meets both.
 */
static inline BestTimes time_in_turns(Contest contest, const Task *task, int rounds)
{
    BestTimes best = {{INFINITY, INFINITY}};
    for (int turn = 0; turn < 2 * rounds; turn++) {
        const double start = processor_time();
        contest(task, turn % 2);
        best.time[turn % 2] = fmin(best.time[turn % 2], processor_time() - start);
    }
    return best;
}

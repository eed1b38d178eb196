/* Prints the exact bits of the library's values at fixed points all over the domain, so that two
 * builds can be compared. Its own arithmetic is exact, and so the same everywhere. */
#include <conical.h>
#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>

enum { RUNS = 160, RUN_LENGTH = 24, OUTPUTS = 4 };
typedef enum { SCATTERED, CURVE, SWEEP, LADDER, RUN_KINDS } RunKind;

/* 20 random bits in [0, 1), by Marsaglia's xorshift. */
static double uniform(void)
{
    static uint32_t state = 1;

    state ^= state << 13;
    state ^= state >> 17;
    state ^= state << 5;
    return ldexp(state >> 12, -20);
}

/* Below 2^high, and about as likely in each octave down to 2^low. */
static double magnitude(int low, int high)
{
    const int exponent = low + (int)(uniform() * (high - low + 1));
    return ldexp(uniform(), exponent);
}

static ConicalPoint random_point(ConicalArgument argument)
{
    ConicalPoint point;

    point.at = magnitude(-6, argument == CONICAL_THETA ? 2 : 7);
    if (argument == CONICAL_X)
        point.at -= 1;
    point.m = magnitude(0, 10) - 8;
    if (uniform() < 0.5)
        point.m = floor(point.m);
    point.tau = magnitude(-2, 10);
    return point;
}

static void print_run(ConicalArgument argument, RunKind kind)
{
    const ConicalPoint first = random_point(argument);
    ConicalPoint points[RUN_LENGTH];
    ConicalScaled values[OUTPUTS][RUN_LENGTH];

    for (int i = 0; i < RUN_LENGTH; i++) {
        points[i] = kind == SCATTERED ? random_point(argument) : first;
        points[i].at += kind == CURVE ? i / 512.0 : 0;
        points[i].tau += kind == SWEEP ? i / 8.0 : 0;
        points[i].m += kind == LADDER ? i : 0;
    }
    conical_eval_scaled(points, RUN_LENGTH, argument,
                        uniform() < 0.5 ? CONICAL_PAPER : CONICAL_DLMF, values[0], values[1],
                        values[2], values[3]);
    for (int i = 0; i < RUN_LENGTH; i++) {
        printf("%d %.17g %.17g %.17g:", (int)argument, points[i].at, points[i].m, points[i].tau);
        for (int k = 0; k < OUTPUTS; k++) {
            /* Processors differ in the sign that they give to NaN. */
            const double mantissa = values[k][i].mantissa;
            printf(" %a %d", isnan(mantissa) ? fabs(mantissa) : mantissa, values[k][i].exponent);
        }
        putchar('\n');
    }
}

int main(void)
{
    /* A library linked with -Ofast would make the whole process flush this to zero. */
    const volatile double least_normal = DBL_MIN;
    printf("%a\n", least_normal / 4);

    for (ConicalArgument argument = CONICAL_X; argument <= CONICAL_X_PLUS_1; argument++)
        for (int run = 0; run < RUNS; run++)
            print_run(argument, run % RUN_KINDS);
    return 0;
}

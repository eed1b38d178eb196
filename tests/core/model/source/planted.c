/* A user's program for the tests: the library's values, with a fault planted in a box.
 *
 *     planted [--all] [--dlmf] [FAULT X0 X1 M0 M1 TAU0 TAU1]...
 *
 * It prints P, or with --all the four values. Its output is buffered, as a C program's is. */
#include <conical.h>
#include <math.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { WORDS_OF_A_FAULT = 7 };

static bool is(const char *word, const char *name)
{
    return strcmp(word, name) == 0;
}

static bool is_in_box(const double box[6], ConicalPoint point)
{
    return point.at >= box[0] && point.at <= box[1] && point.m >= box[2] && point.m <= box[3] &&
           point.tau >= box[4] && point.tau <= box[5];
}

/* Its top is 1e-3 high and as wide in x as the box, and its flanks fall off as 1/distance. */
static double ridge(const double box[6], double x)
{
    return 1e-3 / hypot(1, (2 * x - box[0] - box[1]) / (box[1] - box[0]));
}

/* Returns the factor by which the values are wrong, or 0 if there is to be no line. */
static double commit_fault(char **words, ConicalPoint point)
{
    const char *fault = words[0];
    double box[6];

    for (int i = 0; i < 6; i++)
        box[i] = strtod(words[1 + i], NULL);
    if (is(fault, "ridge"))
        return 1 + ridge(box, point.at);
    if (!is_in_box(box, point))
        return 1;
    if (is(fault, "crash")) {
        /* AddressSanitizer would catch the signal, and exit. */
        signal(SIGSEGV, SIG_DFL);
        raise(SIGSEGV);
    }
    if (is(fault, "exit"))
        exit(3);
    while (is(fault, "hang"))
        pause();
    while (is(fault, "flood"))
        puts("1");
    if (is(fault, "warn")) {
        puts("Warning: 3 terms were <not> enough");
        fputs("slow convergence\n", stderr);
        return 1;
    }
    return is(fault, "skip") ? 0 : 1 + strtod(fault, NULL);
}

int main(int argc, char **argv)
{
    int first = 1;
    const bool all = first < argc && is(argv[first], "--all") && ++first;
    const bool dlmf = first < argc && is(argv[first], "--dlmf") && ++first;

    for (char line[256], *end; fgets(line, sizeof line, stdin);) {
        ConicalPoint point = {.at = strtod(line, &end)};
        double f[4], factor = 1;

        point.m = strtod(end, &end);
        point.tau = strtod(end, NULL);
        for (int i = first; i + WORDS_OF_A_FAULT <= argc; i += WORDS_OF_A_FAULT)
            factor *= commit_fault(argv + i, point);
        conical_eval(&point, 1, CONICAL_X, dlmf ? CONICAL_DLMF : CONICAL_PAPER, &f[0], &f[1], &f[2],
                     &f[3]);
        if (factor != 0 && all)
            printf("%.17g %.17g %.17g %.17g\n", f[0], f[1], f[2] * factor, f[3]);
        else if (factor != 0)
            printf("%.17g\n", f[0] * factor);
    }
    return EXIT_SUCCESS;
}

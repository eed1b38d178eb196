/* Writes the tables of true values in this folder, from Arb's balls, to 20 digits:
 *
 *     ninja -C build/main tests/core/model/check/reference/make-tables
 *     build/main/tests/core/model/check/reference/make-tables tests/data
 */
#include "core/model/check/reference/ball.h"
#include "core/model/check/reference/reference.h"
#include "core/model/number/number.h"
#include "tests/core/conical/places.h"

#include <math.h>

enum { DIGITS = 20, SEED = 2016 };

/* Round numbers that reach every method, with values that fit a double. */
static const ConicalPoint STORED[] = {
    {1.001, 0, 0},   {1.001, 3, 100}, {1.01, 2, 8},   {1.05, 1, 15},  {1.05, 5, 90},
    {1.2, 10, 2.5},  {1.3, 40, 30},   {1.5, 0, 1},    {2, 1, 0.5},    {2, 60, 4},
    {5, 20, 8},      {10, 40, 0},     {25, 7, 50},    {100, 0, 100},  {100, 90, 0.25},
    {1000, 12, 700}, {1e6, -3, 1.5},  {1e100, 2, 12}, {1.75, 130, 3}, {3, -25, 60},
};

static void append_value(GString *table, ConicalScaled nearest, ConicalScaled rest)
{
    REAL(sum);
    REAL(part);
    arb_set_d(sum, nearest.mantissa);
    arb_mul_2exp_si(sum, sum, nearest.exponent);
    arb_set_d(part, rest.mantissa);
    arb_mul_2exp_si(part, part, rest.exponent);
    arb_add(sum, sum, part, ARF_PREC_EXACT);

    char *text = arb_get_str(sum, DIGITS, ARB_STR_NO_RADIUS);
    g_string_append(table, text);
    flint_free(text);
}

static void append_row(GString *table, ConicalPoint at)
{
    const Truth truth = reference_evaluate((ReferenceQuery){at});
    g_string_append_printf(table, "%s,%s,%s", number_format(at.at).text, number_format(at.m).text,
                           number_format(at.tau).text);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        g_string_append_c(table, ',');
        if (at.at > 1 || f < CONICAL_R)
            append_value(table, truth.nearest.f[f], truth.rest.f[f]);
    }
    g_string_append_c(table, '\n');
}

static void write_table(const char *folder, const char *name, const ConicalPoint *points, int n)
{
    g_autoptr(GString) table = g_string_new("x,m,tau,P,dP,R,dR\n");
    for (int i = 0; i < n; i++)
        append_row(table, points[i]);

    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autoptr(GError) error = NULL;
    if (!g_file_set_contents(path, table->str, -1, &error)) {
        g_printerr("make-tables: %s\n", error->message);
        exit(EXIT_FAILURE);
    }
}

/* n points, drawn in turn from the regions `first` to `last`, at whole or real orders. */
static void write_random(const char *folder, const char *name, int n, int first, int last,
                         bool real)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    g_autofree ConicalPoint *points = g_new(ConicalPoint, n);
    for (int i = 0; i < n; i++) {
        const Place place = regions[first + i % (last - first + 1)].draw(random);
        const double m =
            real ? fmin(fabs(abs(place.m) + draw_fraction(random)), CONICAL_MAX_M) : place.m;
        points[i] = (ConicalPoint){place.x, m, place.tau};
    }
    write_table(folder, name, points, n);
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        g_printerr("usage: make-tables FOLDER\n");
        return 2;
    }
    write_table(argv[1], "stored.csv", STORED, G_N_ELEMENTS(STORED));
    write_random(argv[1], "paper.csv", 400, REGION_PAPER_OUTSIDE, REGION_PAPER_OUTSIDE, false);
    write_random(argv[1], "inside.csv", 200, REGION_PAPER_INSIDE, REGION_PAPER_INSIDE, false);
    write_random(argv[1], "wide.csv", 400, REGION_WIDE_OUTSIDE, REGION_WIDE_INSIDE, false);
    write_random(argv[1], "edges.csv", 500, REGION_EDGES, REGION_ZEROS, false);
    write_random(argv[1], "real.csv", 400, REGION_PAPER_OUTSIDE, REGION_EDGES, true);
    return EXIT_SUCCESS;
}

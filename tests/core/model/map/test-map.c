#include "core/model/check/check.h"
#include "core/model/map/map.h"
#include "tests/planted.h"

#include <glib/gstdio.h>
#include <math.h>

static Scene preset(MapPreset which)
{
    Scene scene = scene_default();
    map_apply_preset(&scene, which);
    return scene;
}

/* A map of so few rows is quick under any check. */
static Scene over_m(Check check, int from, int to)
{
    Scene scene = preset(PRESET_SERIES);

    scene.check = check;
    scene.map_over = MAP_OVER_M;
    scene.m_range = (Range){from, to};
    scene.tau = 60;
    return scene;
}

static void assert_cells_are_checks(const Map *map)
{
    const Scene *scene = &map_subject(map)->scene;

    for (int i = 0; i <= 20; i++) {
        const MapCell cell = map_cell(map, i / 20.0, i * 8 % 21 / 20.0);
        const Sample sample = source_sample(scene_source(scene), cell.point);
        g_assert_cmpfloat(cell.value, ==, check_sample(scene->check, &sample, scene_source(scene)));
    }
}

static void test_refining(void)
{
    const Scene scene = preset(PRESET_KUMMER_5);
    g_autoptr(Map) first = map_new(&(Subject){scene});
    g_autoptr(Map) map = map_carry_over(first, &(Subject){scene});
    g_autoptr(Map) whole = map_compute(&(Subject){scene}, 1, NULL, NULL);
    const double first_progress = map_progress(first);

    while (map_progress(map) < 1) {
        Map *finer = map_refine(map, NULL);
        g_assert_cmpfloat(map_progress(finer), >, map_progress(map));
        assert_cells_are_checks(finer);
        map_unref(map);
        map = finer;
    }
    g_assert_cmpfloat(map_progress(first), ==, first_progress);
    assert_cells_are_checks(first);

    const MapGrid grid = map_grid(map);
    g_autofree double *a = g_new(double, grid.columns), *b = g_new(double, grid.columns);
    for (int row = 0; row < grid.rows; row++) {
        map_row(map, row, a);
        map_row(whole, row, b);
        g_assert_cmpmem(a, sizeof *a * grid.columns, b, sizeof *b * grid.columns);
    }
}

static void test_cells_lie_where_shown(void)
{
    Scene scene = over_m(CHECK_RESIDUAL, -2, 2);
    scene.abscissa = ABSCISSA_LOG;
    scene.x = (Range){1.0001, 2};
    g_autoptr(Map) map = map_compute(&(Subject){scene}, MAP_ALL_CORES, NULL, NULL);

    g_assert_cmpint(map_grid(map).rows, ==, 5);
    for (int i = 0; i <= 10; i++) {
        const MapCell cell = map_cell(map, i / 10.0, (i + 0.5) / 10);
        g_assert_cmpfloat_with_epsilon(log10(cell.point.x - 1), -4 + 0.4 * i,
                                       4.0 / map_grid(map).columns);
        g_assert_cmpfloat(cell.point.m, ==, MIN(i / 2 - 2, 2));
        g_assert_cmpfloat(cell.point.tau, ==, 60);
    }
}

static void test_estimates_are_replaced(void)
{
    const Scene scene = over_m(CHECK_ERROR, 0, 1);
    g_autoptr(Map) map = map_compute(&(Subject){scene}, MAP_ALL_CORES, NULL, NULL);

    g_assert_false(map_is_estimate(map));
    assert_cells_are_checks(map);
}

static void test_summary(void)
{
    /* At this order the Kummer expansion's Y overflows. It is not used inside (−1, 1). */
    Scene scene = over_m(CHECK_RESIDUAL, 500, 500);
    scene.method.expansion = CONICAL_KUMMER;
    scene.tau = 1;
    scene.x = (Range){-0.5, 1.5};
    g_autoptr(Map) map = map_compute(&(Subject){scene}, MAP_ALL_CORES, NULL, NULL);
    const MapSummary summary = map_summarise(map);

    g_assert_cmpfloat(summary.beyond, ==, 0.25);
    g_assert_cmpint(summary.n_not_finite, ==, map_grid(map).columns / 4);
    g_assert_cmpint(summary.n_undefined, ==, 0);
    g_assert_cmpfloat(summary.worst, <, 1e-14);
    g_assert_true(isinf(map_worst(map).value) && map_worst(map).point.x > 1);
}

static MapSummary measure(MapPreset which)
{
    const Scene scene = preset(which);
    g_autoptr(Map) map = map_compute(&(Subject){scene}, MAP_ALL_CORES, NULL, NULL);
    return map_summarise(map);
}

/* What the paper's text says of its figures. */
static void test_presets(void)
{
    g_assert_cmpfloat(measure(PRESET_KUMMER_5).beyond, >, measure(PRESET_KUMMER_1).beyond);
    g_assert_cmpfloat(measure(PRESET_LARGE_X).worst, <, 5e-12);

    const MapSummary series = measure(PRESET_SERIES);
    g_assert_true(series.beyond > 0 && series.beyond < 1);
}

static void test_save_and_cancel(void)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "map.csv", NULL);
    g_autofree char *text = NULL, *after = NULL;
    g_autoptr(GError) error = NULL;
    const Scene scene = over_m(CHECK_RECURRENCE, 3, 4);
    g_autoptr(Map) map = map_new(&(Subject){scene});

    g_assert_true(map_save(&(Subject){scene}, (CsvStyle){0}, path, NULL, NULL));
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_assert_cmpstr(lines[0], ==, "x,m,tau,recurrence");
    g_assert_cmpuint(g_strv_length(lines), ==, 2 * map_grid(map).columns + 2);

    g_auto(GStrv) cells = g_strsplit(lines[g_strv_length(lines) - 2], ",", -1);
    const Sample last =
        source_sample(scene_source(&scene), (Point){g_ascii_strtod(cells[0], NULL), 4, 60});
    g_assert_cmpstr(cells[1], ==, "4");
    g_assert_cmpstr(cells[2], ==, "60");
    g_assert_cmpfloat(g_ascii_strtod(cells[3], NULL), ==,
                      check_sample(scene.check, &last, scene_source(&scene)));

    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_assert_null(map_refine(map, cancellable));
    g_assert_false(
        map_save(&(Subject){scene}, (CsvStyle){true}, path, &(Progress){cancellable}, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_true(g_file_get_contents(path, &after, NULL, NULL));
    g_assert_cmpstr(after, ==, text);

    g_assert_no_errno(g_remove(path));
    g_assert_no_errno(g_rmdir(folder));
}

static void test_carry_over(void)
{
    Scene scene = preset(PRESET_SERIES);
    g_autoptr(Map) map = map_compute(&(Subject){scene}, MAP_ALL_CORES, NULL, NULL);

    scene.tolerance = 1;
    g_autoptr(Map) lenient = map_carry_over(map, &(Subject){scene});
    g_assert_cmpfloat(map_progress(lenient), ==, 1);
    g_assert_true(map_summarise(map).beyond > 0 && map_summarise(lenient).beyond == 0);
    scene.m++;
    g_assert_null(map_carry_over(map, &(Subject){scene}));
}

static void test_real_orders(void)
{
    Scene scene = over_m(CHECK_RESIDUAL, 0, 20);

    scene.real_orders = true;
    scene.m_range.from = 0.3;
    g_autoptr(Map) by_method = map_new(&(Subject){scene});
    g_assert_cmpint(map_grid(by_method).rows, ==, 21);

    scene.method.expansion = CONICAL_AUTOMATIC;
    g_autoptr(Map) map = map_compute(&(Subject){scene}, MAP_ALL_CORES, NULL, NULL);
    const MapGrid grid = map_grid(map);
    g_assert_cmpint(grid.rows, ==, 158);
    for (int row = 0; row < grid.rows; row++)
        g_assert_cmpfloat(map_cell(map, 0.5, (row + 0.5) / grid.rows).point.m, ==, (3 + row) / 8.0);
    g_assert_cmpint(map_summarise(map).n_defined, ==, (gint64)grid.rows * grid.columns);
    g_assert_cmpfloat(map_summarise(map).worst, <, 1e-14);

    /* Neighbours in the order of computing form ladders. */
    g_autoptr(GArray) order = grid_order(&grid);
    const Point first = grid_point(&grid, g_array_index(order, int, 0));
    const Point second = grid_point(&grid, g_array_index(order, int, 1));
    g_assert_true(second.x == first.x && second.m == first.m + 1);
}

static void test_program_fills_in(void)
{
    g_auto(Subject) subject = {scene_default(),
                               .program = planted_program("1e-6 1 5.505 0 9 0 30")};
    g_autoptr(Map) map = map_new(&subject);

    g_assert_cmpfloat(map_progress(map), <, 1);
    while (map_progress(map) < 1) {
        g_autoptr(Map) coarser = map;
        map = map_refine(coarser, NULL);
        /* However coarse, it covers the whole picture. */
        g_assert_cmpfloat(map_cell(map, 0.05, 0.95).value, >, 1e-12);
        g_assert_cmpfloat(fabs(map_cell(map, 0.95, 0.95).value), <, 1e-12);
    }
    g_assert_cmpfloat(map_summarise(map).beyond, ==, 0.5);
    g_assert_null(map_carry_over(map, &(Subject){subject.scene}));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/map/refining", test_refining);
    g_test_add_func("/map/cells-lie-where-shown", test_cells_lie_where_shown);
    g_test_add_func("/map/estimates-are-replaced", test_estimates_are_replaced);
    g_test_add_func("/map/summary", test_summary);
    g_test_add_func("/map/presets", test_presets);
    g_test_add_func("/map/save-and-cancel", test_save_and_cancel);
    g_test_add_func("/map/carry-over", test_carry_over);
    g_test_add_func("/map/real-orders", test_real_orders);
    g_test_add_func("/map/program-fills-in", test_program_fills_in);
    return g_test_run();
}

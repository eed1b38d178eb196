#include "core/model/curves/heights.h"
#include "tests/random-scene.h"
#include "ui/plot/ticks.h"

#include <pango/pango.h>

static char *labels_of(const Ticks *ticks)
{
    GString *all = g_string_new(NULL);

    for (int i = 0; i < ticks->n; i++) {
        g_autofree char *plain = NULL;
        g_assert_true(
            pango_parse_markup(ticks->tick[i].label.text, -1, 0, NULL, &plain, NULL, NULL));
        if (*plain)
            g_string_append_printf(all, "%s%s", all->len ? " " : "", plain);
    }
    return g_string_free(all, FALSE);
}

static void test_round_numbers(void)
{
    static const struct {
        Abscissa abscissa;
        Range range;
        const char *labels;
        double offset;
        int decade;
    } CASES[] = {
        {ABSCISSA_X, {1.01, 10}, "2 4 6 8 10"},
        {ABSCISSA_X, {-0.9, 1.2}, "−0.5 0 0.5 1.0"},
        {ABSCISSA_X, {1e299, 1e300}, "0.2 0.4 0.6 0.8 1.0", 0, 300},
        {ABSCISSA_X, {2.5, 2.5 + 4.1e-12}, "0 1 2 3 4", 2.5, -12},
        {ABSCISSA_ANGLE, {-0.5, 4}, "2 1 0 1 2"},
        {ABSCISSA_LOG, {1.009, 102}, "10−2 10−1 1 10 102"},
        {ABSCISSA_LOG, {3, 7}, "2 3 4 5 6"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        Ticks ticks;
        ticks_for_abscissa(&ticks, CASES[i].abscissa, CASES[i].range, 5);
        g_autofree char *labels = labels_of(&ticks);
        g_assert_cmpstr(labels, ==, CASES[i].labels);
        g_assert_cmpfloat(ticks.offset, ==, CASES[i].offset);
        g_assert_cmpint(ticks.decade, ==, CASES[i].decade);
    }
}

static void assert_readable(const Ticks *ticks)
{
    g_autofree char *labels = labels_of(ticks);
    g_auto(GStrv) words = g_strsplit(labels, " ", -1);

    g_assert_cmpuint(g_strv_length(words), >=, 2);
    for (char **word = words; *word; word++) {
        g_assert_cmpint(g_utf8_strlen(*word, -1), <=, 10);
        g_assert_cmpstr(word[0], !=, word[1]);
    }
    for (int i = 1; i < ticks->n; i++)
        g_assert_cmpfloat(ticks->tick[i].fraction, >, ticks->tick[i - 1].fraction);
}

static double number_of(const Markup *label)
{
    return g_str_has_prefix(label->text, "−") ? -g_ascii_strtod(label->text + strlen("−"), NULL)
                                              : g_ascii_strtod(label->text, NULL);
}

static void test_any_range(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);

    for (int i = 0; i < 5000; i++) {
        const Scene scene = random_scene(rand);
        const Range range = scene_range(&scene);
        Ticks ticks;
        g_test_message("%d: %.17g to %.17g", scene.abscissa, range.from, range.to);
        ticks_for_abscissa(&ticks, scene.abscissa, range, 6 + pick(rand, 10));
        assert_readable(&ticks);

        /* Each label, read as the axis's title says, is the value at its place. */
        for (int k = 0; abscissa_is_linear(scene.abscissa, range) && k < ticks.n; k++) {
            const double beyond = number_of(&ticks.tick[k].label) * pow(10, ticks.decade);
            g_assert_cmpfloat_with_epsilon((ticks.offset - range.from + beyond) /
                                               (range.to - range.from),
                                           ticks.tick[k].fraction, 1e-6);
        }
    }
}

static void test_zoomed_ordinate(void)
{
    for (int log = 0; log <= 1; log++) {
        Ordinate ordinate = {log, log ? 0 : 2550, {-3, 4}};
        for (int i = 0; i < 600; i++) {
            Ticks ticks;
            ordinate =
                ordinate_reframe(ordinate, i < 200 ? (Range){0.17, 0.97} : (Range){-0.1, 1.2});
            ticks_for_ordinate(&ticks, ordinate, 6);
            assert_readable(&ticks);
        }
    }
}

/* From −87967.71 to −87967.70, in units of 10⁴. */
static void test_ordinate_offset(void)
{
    Ticks ticks;

    ticks_for_ordinate(&ticks, (Ordinate){false, 4, {-8.7967711, -8.7967699}}, 6);
    for (int k = 0; k < ticks.n; k++) {
        const double told = ticks.offset * pow(10, ticks.offset_decade) +
                            number_of(&ticks.tick[k].label) * pow(10, ticks.decade);
        g_assert_cmpfloat_with_epsilon(told, -87967.711 + 0.012 * ticks.tick[k].fraction, 1e-8);
    }
    g_assert_true(g_str_has_prefix(typeset_shifted(8.79677, 4).text, "8.79677×10"));
    g_assert_true(g_str_has_suffix(typeset_shifted(2e-30, 4).text, ">−26</span>"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/ticks/round-numbers", test_round_numbers);
    g_test_add_func("/ticks/any-range", test_any_range);
    g_test_add_func("/ticks/zoomed-ordinate", test_zoomed_ordinate);
    g_test_add_func("/ticks/ordinate-offset", test_ordinate_offset);
    return g_test_run();
}

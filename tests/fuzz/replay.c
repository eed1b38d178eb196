/* Runs a harness on each of its seeds, without libFuzzer. The argument names the harness. */
#include "tests/fuzz/harness.h"

#include <glib.h>

static void replay(gconstpointer path)
{
    g_autofree char *bytes = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &bytes, &size, NULL));
    LLVMFuzzerTestOneInput((const uint8_t *)bytes, size);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_assert_cmpint(argc, ==, 2);
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "fuzz", "seeds", argv[1], NULL);
    g_autoptr(GDir) seeds = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(seeds);

    for (const char *seed; (seed = g_dir_read_name(seeds));) {
        g_autofree char *name = g_strdup_printf("/fuzz/%s/%s", argv[1], seed);
        g_test_add_data_func_full(name, g_build_filename(folder, seed, NULL), replay, g_free);
    }
    return g_test_run();
}

/* Time and memory of the real program as the rows grow tenfold. The argument is its path. */
#define _DEFAULT_SOURCE /* wait4() */

#include <glib.h>
#include <glib/gstdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>

typedef struct {
    double seconds, megabytes;
} Cost;

/* Runs the program with these arguments and throws its output away. */
static Cost measure(const char *program, const char *arguments)
{
    g_autofree char *quoted = g_shell_quote(program);
    g_autofree char *line = g_strjoin(" ", quoted, arguments, NULL);
    g_auto(GStrv) argv = NULL;
    const GSpawnFlags flags =
        G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL | G_SPAWN_STDERR_TO_DEV_NULL;
    GPid pid = 0;
    int status = 0;
    struct rusage usage = {0};

    if (!g_shell_parse_argv(line, NULL, &argv, NULL) ||
        !g_spawn_async(NULL, argv, NULL, flags, NULL, NULL, &pid, NULL) ||
        wait4(pid, &status, 0, &usage) != pid || status != 0)
        g_error("failed: %s", line);
    return (Cost){(double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                      1e-6 * (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec),
                  (double)usage.ru_maxrss * 1024 / 1e6};
}

static Cost table(const char *program, int rows, const char *output)
{
    g_autofree char *arguments =
        g_strdup_printf("table --m 2 --tau 8 --x 1.01:10 --points %d --output '%s'", rows, output);
    return measure(program, arguments);
}

static Cost read_table(const char *program, const char *command, const char *path)
{
    g_autofree char *arguments = g_strdup_printf("%s '%s'", command, path);
    return measure(program, arguments);
}

static void report(const char *command, int rows, Cost few, Cost many)
{
    g_print("%-8s %8d rows: %5.2f s, %4.1f MB; ten times as many: %5.2f s (ratio %.1f), %4.1f MB\n",
            command, rows, few.seconds, few.megabytes, many.seconds, many.seconds / few.seconds,
            many.megabytes);
}

/* What the C library would take for the six numbers of each row, and nothing else. */
static double printf_seconds(int rows)
{
    char text[32];
    const clock_t start = clock();
    for (int i = 0; i < 6 * rows; i++)
        g_snprintf(text, sizeof text, "%.17g", 1.01 + i * (G_PI / rows));
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

int main(int argc, char **argv)
{
    enum { MILLION = 1000000 };
    g_assert_cmpint(argc, ==, 2);
    const char *const program = argv[1];

    const Cost million = table(program, MILLION, "-");
    report("table", MILLION, million, table(program, 10 * MILLION, "-"));
    g_print("printf(\"%%.17g\") alone takes %.1f times as long as the whole table\n",
            printf_seconds(MILLION) / million.seconds);

    g_autofree char *folder = g_dir_make_tmp("conical-XXXXXX", NULL);
    g_autofree char *few = g_build_filename(folder, "few.csv", NULL);
    g_autofree char *many = g_build_filename(folder, "many.csv", NULL);
    table(program, MILLION / 10, few);
    table(program, MILLION, many);
    const char *const commands[] = {"eval", "compare"};
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        report(commands[i], MILLION / 10, read_table(program, commands[i], few),
               read_table(program, commands[i], many));
    return g_remove(few) || g_remove(many) || g_remove(folder);
}

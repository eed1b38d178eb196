#include "ui/program/examples.h"

#include "core/model/error.h"
#include "core/model/source/command.h"
#include "core/model/source/process.h"
#include "core/model/table/output.h"

#include <glib/gi18n.h>

enum { MAX_TOOLS = 3 };

static const ProcessLimits TOOL_LIMITS = {120, 1 << 20};

static const struct {
    const char *file;
    const char *tools[MAX_TOOLS]; /* tried in turn */
    /* Linker flags, for the end of the command. NULL for a script. */
    const char *libraries;
    const char *needs;
    double m, tau;
    Range x, m_range, tau_range;
} EXAMPLES[N_EXAMPLES] = {
    [EXAMPLE_GSL] = {"with-gsl.c",
                     {"cc", "gcc", "clang"},
                     "-lgsl -lgslcblas -lm",
                     N_("This example needs a C compiler and GSL. On Debian and Ubuntu, install "
                        "gcc and libgsl-dev."),
                     0,
                     21,
                     {1 + 1e-10, 100},
                     {0, 20},
                     {0, 100}},
    [EXAMPLE_MPMATH] = {"with-mpmath.py",
                        {"python3", "/usr/bin/python3"},
                        NULL,
                        N_("This example needs Python 3 and mpmath. On Debian and Ubuntu, install "
                           "python3-mpmath."),
                        1,
                        8,
                        {1.01, 10},
                        {0, 10},
                        {0, 30}},
    [EXAMPLE_SERIES] = {"by-series.f90",
                        {"gfortran", "flang"},
                        "-lm",
                        N_("This example needs a Fortran compiler. On Debian and Ubuntu, install "
                           "gfortran."),
                        2,
                        30,
                        {1.001, 2.5},
                        {0, 10},
                        {0, 50}},
};

static gboolean copy_out(const char *file, const char *path, GError **error)
{
    g_autofree char *resource = g_strconcat(RESOURCES "/examples/", file, NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(resource, 0, error);
    g_autofree char *folder = g_path_get_dirname(path);

    /* If this fails, opening the file says why. */
    g_mkdir_with_parents(folder, 0700);
    g_autoptr(Output) output = bytes ? output_open(path, error) : NULL;
    return output &&
           output_write(output, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error) &&
           output_commit(output, error);
}

static bool run_tool(const char *command, GString *log, GCancellable *cancellable)
{
    g_auto(GStrv) words = command_split(command, NULL);
    g_autoptr(GString) no_input = g_string_new(NULL);
    g_autoptr(Process) process = process_run(words, no_input, TOOL_LIMITS, cancellable);
    g_autofree char *printed = g_utf8_make_valid(process->errors->str, -1);

    if (*printed)
        g_string_assign(log, printed);
    return process->end == PROCESS_EXITED && process->code == 0;
}

/* Returns the command that runs the source, or NULL if the tool cannot make it run. */
static char *try_tool(const char *tool, const char *path, const char *libraries, GString *log,
                      GCancellable *cancellable)
{
    g_autofree char *stem = g_strndup(path, strrchr(path, '.') - path);
    g_autofree char *source = command_quote(path), *program = command_quote(stem);
    g_autofree char *command =
        libraries ? g_strjoin(" ", tool, "-O2", source, "-o", program, libraries, NULL)
                  : g_strconcat(tool, " -c 'import mpmath'", NULL);

    if (!run_tool(command, log, cancellable))
        return NULL;
    g_string_truncate(log, 0);
    return libraries ? g_steal_pointer(&program) : g_strconcat(tool, " ", source, NULL);
}

char *example_prepare(Example example, GString *log, GCancellable *cancellable, GError **error)
{
    const char *file = EXAMPLES[example].file;
    g_autofree char *path =
        g_build_filename(g_get_user_data_dir(), GETTEXT_PACKAGE, "examples", file, NULL);
    char *command = NULL;

    if (!g_file_test(path, G_FILE_TEST_EXISTS) && !copy_out(file, path, error))
        return NULL;
    for (int i = 0; i < MAX_TOOLS && EXAMPLES[example].tools[i] && !command; i++)
        command = try_tool(EXAMPLES[example].tools[i], path, EXAMPLES[example].libraries, log,
                           cancellable);
    if (!command)
        error_refuse(error, "%s", _(EXAMPLES[example].needs));
    return command;
}

void example_set_view(Example example, Scene *scene)
{
    const Scene usual = scene_default();

    scene->m = EXAMPLES[example].m;
    scene->tau = EXAMPLES[example].tau;
    scene->x = EXAMPLES[example].x;
    scene->m_range = EXAMPLES[example].m_range;
    scene->tau_range = EXAMPLES[example].tau_range;
    scene->abscissa = ABSCISSA_LOG;
    scene->map_over = MAP_OVER_TAU;
    scene->real_orders = false;
    scene->tolerance = usual.tolerance;
}

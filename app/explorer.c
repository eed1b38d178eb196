#include "core/model/error.h"
#include "core/model/language.h"
#include "core/model/scene/preferences.h"
#include "core/model/scene/scene-keys.h"
#include "ui/window/window.h"
#include "ui/worker.h"

#include <glib-unix.h>
#include <glib/gi18n.h>

enum { EXIT_BAD_INPUT = 2 };

static const char *const SCENE_OPTIONS[] = {"m", "tau", "x"};

/* What the command line asked for. */
typedef struct {
    char *settings[G_N_ELEMENTS(SCENE_OPTIONS)];
    char **files;
    gboolean version;
} Request;

static void request_clear(Request *request)
{
    for (size_t i = 0; i < G_N_ELEMENTS(SCENE_OPTIONS); i++)
        g_free(request->settings[i]);
    g_strfreev(request->files);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Request, request_clear)

static gboolean apply_options(const Request *request, Scene *scene, GError **error)
{
    for (size_t i = 0; i < G_N_ELEMENTS(SCENE_OPTIONS); i++) {
        if (request->settings[i] &&
            !scene_set(scene, SCENE_OPTIONS[i], request->settings[i], error)) {
            g_prefix_error(error, "--%s: ", SCENE_OPTIONS[i]);
            return FALSE;
        }
    }
    return TRUE;
}

static gboolean parse(Request *request, int argc, char **argv, GError **error)
{
    const GOptionEntry entries[] = {
        {"m", 0, 0, G_OPTION_ARG_STRING, &request->settings[0], N_("The order, whole or not"), "M"},
        {"tau", 0, 0, G_OPTION_ARG_STRING, &request->settings[1], N_("τ of the degree −½ + iτ"),
         "T"},
        {"x", 0, 0, G_OPTION_ARG_STRING, &request->settings[2], N_("The range of x"), "A:B"},
        {"version", 0, 0, G_OPTION_ARG_NONE, &request->version, N_("Print the version"), NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &request->files, NULL,
         N_("[SCENE]")},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    Scene trial = scene_default();

    g_option_context_set_summary(context, _("Explore the conical functions P and R"));
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    if (!g_option_context_parse(context, &argc, &argv, error))
        return FALSE;
    if (request->files && g_strv_length(request->files) > 1)
        return error_refuse(error, _("Only one scene can be opened at a time"));
    return apply_options(request, &trial, error);
}

static bool has_options(const Request *request)
{
    return request->settings[0] || request->settings[1] || request->settings[2];
}

/* The last scene, in the lesson that was open. */
static ExplorerWindow *resume(GtkApplication *application, GError **error)
{
    const Scene last = preferences_load_scene(error);
    g_auto(Bookmark) bookmark = preferences_load_bookmark(error && !*error ? error : NULL);
    ExplorerWindow *window = explorer_window_new(application, &last);

    explorer_window_start_at(window, &bookmark);
    return window;
}

/* Options change the named scene, or else the opening view. With neither, the last scene comes
 * back. */
static ExplorerWindow *open_request(GtkApplication *application, const Request *request,
                                    GError **error)
{
    LessonFile *file = request->files ? lesson_file_open(request->files[0], error) : NULL;
    g_auto(Bookmark) bookmark = file ? bookmark_new(file) : (Bookmark){0};
    Scene scene = file ? bookmark_step(&bookmark)->scene : scene_default();

    if (!file && !has_options(request))
        return resume(application, *error ? NULL : error);
    apply_options(request, &scene, NULL);

    ExplorerWindow *window = explorer_window_new(application, &scene);
    explorer_window_start_at(window, &bookmark);
    return window;
}

/* Gives each lesson with unsaved changes a window. True if one of them meets the request. */
static bool recover(GtkApplication *application, const Request *request)
{
    g_autofree char *path =
        request->files ? g_canonicalize_filename(request->files[0], NULL) : NULL;
    bool met = false;

    for (ExplorerWindow *window; (window = explorer_window_recover(application));) {
        met |= !path || g_strcmp0(path, explorer_window_bookmark(window)->file->path) == 0;
        gtk_window_present(GTK_WINDOW(window));
    }
    return met && !has_options(request);
}

/* A file that cannot be read does not stop the start, which may have come from a desktop where
 * nobody sees standard error. */
static void on_activate(GtkApplication *application, const Request *request)
{
    g_autoptr(GError) error = NULL;

    if (recover(application, request))
        return;

    ExplorerWindow *window = open_request(application, request, &error);
    if (error) {
        g_printerr("conical-explorer: %s\n", error->message);
        explorer_window_complain(window, _("The scene was not opened."), error);
    }
    gtk_window_present(GTK_WINDOW(window));
}

/* Nobody may be there to answer a question. */
static gboolean on_signal(gpointer application)
{
    for (GList *windows; (windows = gtk_application_get_windows(application));)
        explorer_window_end(windows->data);
    return G_SOURCE_REMOVE;
}

/* Without a graphics card GTK would emulate OpenGL, at a tenth of the speed of plain copying. Only
 * on Linux do these files tell whether there is one. */
static void choose_renderer(void)
{
#ifdef __linux__
    if (!g_file_test("/dev/dri/renderD128", G_FILE_TEST_EXISTS) &&
        !g_file_test("/dev/nvidia0", G_FILE_TEST_EXISTS))
        g_setenv("GSK_RENDERER", "cairo", FALSE);
#endif
}

int main(int argc, char **argv)
{
    g_auto(Request) request = {0};
    g_autoptr(GError) error = NULL;

    choose_renderer();
    language_init();
    if (!parse(&request, argc, argv, &error)) {
        g_printerr("conical-explorer: %s\n", error->message);
        return EXIT_BAD_INPUT;
    }
    if (request.version) {
        g_print("conical-explorer %s\n", VERSION);
        return EXIT_SUCCESS;
    }
    g_set_application_name(_("Conical Explorer"));
    /* language_init() has done that, and more carefully. */
    gtk_disable_setlocale();
    if (!gtk_init_check()) {
        g_printerr("conical-explorer: %s\n",
                   _("There is no display; “conical plot” draws without one"));
        return EXIT_FAILURE;
    }

    /* Each launch has its own window, for its own arguments. */
    g_autoptr(GtkApplication) application = gtk_application_new(APP_ID, G_APPLICATION_NON_UNIQUE);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), &request);
    /* A limit on the size of files is then a failed write like any other. */
    signal(SIGXFSZ, SIG_IGN);
    g_unix_signal_add(SIGINT, on_signal, application);
    g_unix_signal_add(SIGTERM, on_signal, application);
    const int status = g_application_run(G_APPLICATION(application), 0, NULL);
    gdk_display_flush(gdk_display_get_default());
    workers_drain();
    return status;
}

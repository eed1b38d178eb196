#include "ui/window/export.h"

#include "ui/controls/notice.h"
#include "ui/controls/paint.h"
#include "ui/plot/pages.h"
#include "ui/window/actions.h"

#include <glib/gi18n.h>

typedef struct {
    Task task;
    ExplorerWindow *window;
    Subject subject;
    char *path;
    TableOptions options;
    FigureSize size;
    cairo_surface_t *image;
} ExportTask;

char *export_suggest_name(ExplorerWindow *window, const char *suffix)
{
    const Subject subject = editor_subject(window->editor);
    g_autofree char *name = page_figure_class(&subject)->name(&subject.scene);

    return g_strconcat("conical-", name, suffix, NULL);
}

char *export_say_saved(const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    return g_strdup_printf(_("Saved “%s”."), name);
}

static void clear(Task *task)
{
    ExportTask *self = (ExportTask *)task;

    subject_clear(&self->subject);
    g_free(self->path);
    g_clear_pointer(&self->image, cairo_surface_destroy);
}

static void start(ExplorerWindow *window, const char *path, const char *doing, ExportTask task)
{
    const Subject subject = editor_subject(window->editor);

    task.task.clear = clear;
    task.window = window;
    task.subject = subject_copy(&subject);
    task.path = g_strdup(path);
    notice_run(window->notices, doing, g_memdup2(&task, sizeof task));
}

static char *exported(Task *task)
{
    const ExportTask *self = (const ExportTask *)task;

    if (self->path)
        return export_say_saved(self->path);
    g_autoptr(GdkTexture) texture = paint_texture_new(self->image);
    gdk_clipboard_set_texture(gtk_widget_get_clipboard(GTK_WIDGET(self->window)), texture);
    return g_strdup(_("Copied the figure."));
}

static Task export_task(gboolean (*run)(Task *, Progress *, GError **))
{
    return (Task){.run = run,
                  .succeed = exported,
                  .writes_file = true,
                  .failure = _("The export failed. No file was changed."),
                  .cancelled = _("The export was cancelled. No file was changed.")};
}

static gboolean write_table(Task *task, Progress *progress, GError **error)
{
    const ExportTask *self = (const ExportTask *)task;

    return page_figure_class(&self->subject)
        ->save_table(&self->subject, self->options, self->path, progress, error);
}

void export_table(ExplorerWindow *window, const char *path, TableOptions options)
{
    start(window, path, _("Exporting the numbers…"),
          (ExportTask){export_task(write_table), .options = options});
}

static gboolean draw_figure(Task *task, Progress *progress, GError **error)
{
    ExportTask *self = (ExportTask *)task;

    if (self->path)
        return figure_save(&self->subject, self->size, self->path, progress, error);
    self->image = figure_image(&self->subject, self->size, progress, error);
    return self->image != NULL;
}

void export_figure(ExplorerWindow *window, const char *path, FigureSize size)
{
    start(window, path, _("Drawing the figure…"),
          (ExportTask){export_task(draw_figure), .size = size});
}

static void ask_table(ExplorerWindow *window)
{
    save_dialog_ask(window, SAVE_TABLE);
}

static void ask_figure(ExplorerWindow *window)
{
    save_dialog_ask(window, SAVE_FIGURE);
}

static void copy_figure(ExplorerWindow *window)
{
    FigureSize size = FIGURE_SIZE_DEFAULT;

    size.scale = 2;
    export_figure(window, NULL, size);
}

static bool has_table(ExplorerWindow *window)
{
    const Subject subject = editor_subject(window->editor);
    return page_figure_class(&subject)->save_table != NULL;
}

const Action EXPORT_ACTIONS[] = {
    {"export-table", ask_table, .enabled = has_table},
    {"export-figure", ask_figure},
    {"copy-figure", copy_figure},
    {NULL},
};

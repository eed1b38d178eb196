#include "ui/window/files.h"

#include "core/model/curves/table.h"
#include "core/model/map/map.h"
#include "ui/view/paint.h"
#include "ui/window/notice.h"
#include "ui/window/window-private.h"

#include <glib/gi18n.h>

typedef struct {
    Task task;
    ExplorerWindow *window;
    Subject subject;
    char *path;
    size_t points;
    CsvStyle style;
    FigureSize size;
    cairo_surface_t *image;
    Comparison *comparison;
    guint serial;
} FileTask;

static char *say_saved(const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    return g_strdup_printf(_("Saved “%s”."), name);
}

void files_open(ExplorerWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    Lesson *lesson = lesson_load(path, &error);

    if (!lesson) {
        notice_complain(window->notices, _("The scene was not opened."), error);
        return;
    }
    notice_dismiss_all(window->notices);
    lesson_bar_open(window->lesson_bar, lesson);
}

void files_save_scene(ExplorerWindow *window, const char *path)
{
    files_save_step(window, path, NULL, false);
}

void files_save_step(ExplorerWindow *window, const char *path, const char *caption, bool append)
{
    g_autofree char *news = say_saved(path);
    g_autoptr(GError) error = NULL;

    if ((append ? lesson_append : lesson_save)(editor_scene(window->editor), caption, path, &error))
        notice_tell(window->notices, news);
    else
        notice_complain(window->notices, _("Nothing was saved."), error);
}

static void clear(Task *task)
{
    FileTask *self = (FileTask *)task;

    subject_clear(&self->subject);
    g_free(self->path);
    g_clear_pointer(&self->image, cairo_surface_destroy);
    g_clear_pointer(&self->comparison, comparison_unref);
}

static void start(ExplorerWindow *window, const char *path, const char *doing, FileTask task)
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
    const FileTask *self = (const FileTask *)task;

    if (self->path)
        return say_saved(self->path);
    g_autoptr(GdkTexture) texture = texture_from_image(self->image);
    gdk_clipboard_set_texture(gtk_widget_get_clipboard(GTK_WIDGET(self->window)), texture);
    return g_strdup(_("Copied the figure."));
}

static Task export_task(gboolean (*run)(Task *, Progress *, GError **))
{
    return (Task){run, exported, .failure = _("The export failed. No file was changed."),
                  .cancelled = _("The export was cancelled. No file was changed.")};
}

static gboolean write_table(Task *task, Progress *progress, GError **error)
{
    const FileTask *self = (const FileTask *)task;
    const Scene *scene = &self->subject.scene;

    return scene->page == PAGE_MAP
               ? map_save(scene, self->style, self->path, progress, error)
               : table_save(scene, self->points, self->style, self->path, progress, error);
}

void files_export_table(ExplorerWindow *window, const char *path, size_t points, CsvStyle style)
{
    start(window, path, _("Exporting the numbers…"),
          (FileTask){export_task(write_table), .points = points, .style = style});
}

static gboolean draw_figure(Task *task, Progress *progress, GError **error)
{
    FileTask *self = (FileTask *)task;

    if (self->path)
        return figure_save(&self->subject, self->size, self->path, progress, error);
    self->image = figure_image(&self->subject, self->size, progress, error);
    return self->image != NULL;
}

void files_export_figure(ExplorerWindow *window, const char *path, FigureSize size)
{
    start(window, path, _("Drawing the figure…"),
          (FileTask){export_task(draw_figure), .size = size});
}

static gboolean load_comparison(Task *task, Progress *progress, GError **error)
{
    FileTask *self = (FileTask *)task;

    self->comparison = self->path ? comparison_load(self->path, false, progress, error)
                                  : comparison_swap_sign(self->subject.comparison, progress, error);
    return self->comparison != NULL;
}

static char *compared(Task *task)
{
    const FileTask *self = (const FileTask *)task;

    /* Another file may have been asked for meanwhile, or this one closed. */
    if (self->serial == self->window->n_comparisons &&
        (self->path || editor_subject(self->window->editor).comparison)) {
        lesson_bar_close(self->window->lesson_bar);
        editor_set_comparison(self->window->editor, self->comparison);
    }
    return NULL;
}

void files_compare(ExplorerWindow *window, const char *path)
{
    start(window, path, _("Checking your numbers…"),
          (FileTask){{load_comparison, compared, .failure = _("The file was not checked."),
                      .cancelled = _("The check was cancelled.")},
                     .serial = ++window->n_comparisons});
}

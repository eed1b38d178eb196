#include "ui/export/tasks.h"

#include "ui/controls/notice.h"
#include "ui/controls/paint.h"
#include "ui/plot/figure-file.h"
#include "ui/plot/handout.h"
#include "ui/plot/pages.h"

#include <glib/gi18n.h>

/* Each kind of export uses the members that it needs. */
typedef struct {
    Task task;
    Subject subject;
    char *path;
    TableOptions options;
    FigureSize size;
    Animation animation;
    Lesson *lesson;
    GdkClipboard *clipboard;
    cairo_surface_t *image;
} Export;

char *export_name_for(const Subject *subject, const char *suffix)
{
    g_autofree char *name = page_figure_class(subject)->name(&subject->scene);
    return g_strconcat("conical-", name, suffix, NULL);
}

char *export_say_saved(const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    return g_strdup_printf(_("Saved “%s”."), name);
}

static void clear(Task *task)
{
    Export *self = (Export *)task;

    subject_clear(&self->subject);
    g_free(self->path);
    g_clear_pointer(&self->lesson, lesson_unref);
    g_clear_pointer(&self->image, cairo_surface_destroy);
}

static char *succeed(Task *task)
{
    const Export *self = (const Export *)task;

    if (self->path)
        return export_say_saved(self->path);
    g_autoptr(GdkTexture) texture = paint_texture_new(self->image);
    gdk_clipboard_set_texture(self->clipboard, texture);
    return g_strdup(_("Copied the figure."));
}

static void start(GtkBox *notices, const char *doing, const char *path, Export export)
{
    export.task.succeed = succeed;
    export.task.clear = clear;
    export.task.failure = _("The export failed. No file was changed.");
    export.task.cancelled = _("The export was cancelled. No file was changed.");
    export.task.writes_file = path != NULL;
    export.path = g_strdup(path);
    export.clipboard = gtk_widget_get_clipboard(GTK_WIDGET(notices));
    notice_run(notices, doing, g_memdup2(&export, sizeof export));
}

static gboolean write_table(Task *task, Progress *progress, GError **error)
{
    const Export *self = (const Export *)task;

    return page_figure_class(&self->subject)
        ->save_table(&self->subject, self->options, self->path, progress, error);
}

void export_start_table(GtkBox *notices, const Subject *subject, TableOptions options,
                        const char *path)
{
    start(notices, _("Exporting the numbers…"), path,
          (Export){{.run = write_table}, subject_copy(subject), .options = options});
}

static gboolean draw_figure(Task *task, Progress *progress, GError **error)
{
    Export *self = (Export *)task;

    if (self->path)
        return figure_save(&self->subject, self->size, self->path, progress, error);
    self->image = figure_image(&self->subject, self->size, progress, error);
    return self->image != NULL;
}

void export_start_figure(GtkBox *notices, const Subject *subject, FigureSize size, const char *path)
{
    start(notices, _("Drawing the figure…"), path,
          (Export){{.run = draw_figure}, subject_copy(subject), .size = size});
}

static gboolean draw_animation(Task *task, Progress *progress, GError **error)
{
    const Export *self = (const Export *)task;
    return animation_save(&self->subject, self->animation, self->size, self->path, progress, error);
}

void export_start_animation(GtkBox *notices, const Subject *subject, Animation animation,
                            FigureSize size, const char *path)
{
    start(
        notices, _("Drawing the animation…"), path,
        (Export){
            {.run = draw_animation}, subject_copy(subject), .size = size, .animation = animation});
}

static gboolean draw_handout(Task *task, Progress *progress, GError **error)
{
    const Export *self = (const Export *)task;
    return handout_save(handout_of(self->lesson), FIGURE_SIZES[SIZE_A4], self->path, progress,
                        error);
}

void export_start_handout(GtkBox *notices, Lesson *lesson, const char *path)
{
    start(notices, _("Drawing the handout…"), path,
          (Export){{.run = draw_handout}, .lesson = lesson_ref(lesson)});
}

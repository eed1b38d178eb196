#include "ui/window/files.h"

#include "ui/controls/notice.h"
#include "ui/window/export.h"
#include "ui/window/window-private.h"

#include <glib/gi18n.h>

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

void files_save_step(ExplorerWindow *window, const char *path, const char *caption, bool append)
{
    g_autofree char *news = export_say_saved(path);
    g_autoptr(GError) error = NULL;

    if ((append ? lesson_append : lesson_save)(editor_scene(window->editor), caption, path, &error))
        notice_tell(window->notices, news);
    else
        notice_complain(window->notices, _("Nothing was saved."), error);
}

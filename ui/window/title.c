#include "ui/window/title.h"

#include "core/model/number/number.h"
#include "core/model/scene/scene-keys.h"
#include "ui/window/window-private.h"

#include <glib/gi18n.h>

static void add_name(GString *names, const char *mark, const char *name)
{
    g_string_append_printf(names, "%s%s%s", names->len ? ", " : "", mark, name);
}

static void add_file(GString *names, const Bookmark *bookmark, const Scene *scene)
{
    g_autofree char *name = bookmark_name(bookmark);
    const bool unsaved = bookmark->file->is_scene
                             ? !scene_equal(scene, &bookmark_step(bookmark)->scene)
                             : bookmark_is_unsaved(bookmark);

    add_name(names, unsaved ? "• " : "", name);
}

/* Of the files, and of whatever else of the user's is open. */
static GString *names_of(Editor *editor)
{
    const Subject subject = editor_subject(editor);
    const Bookmark *bookmark = editor_bookmark(editor);
    GString *names = g_string_new(NULL);

    if (bookmark->file && !(bookmark->file->is_scene && bookmark->aside))
        add_file(names, bookmark, &subject.scene);
    if (subject.comparison)
        add_name(names, "", comparison_name(subject.comparison));
    if (subject.program)
        add_name(names, "", program_name(subject.program));
    return names;
}

/* "Curves, m = 2, τ = 8" */
static void add_scene(GString *names, const Page *page)
{
    const Scene *scene = page_scene(page);
    const MainSliderSet sliders = page_class(page)->sliders(scene);

    add_name(names, "", _(page_class(page)->title));
    if (sliders & SLIDER_M)
        add_name(names, "m = ", number_format(scene->m).text);
    if (sliders & SLIDER_TAU)
        add_name(names, "τ = ", number_format(scene->tau).text);
    if (sliders & SLIDER_X)
        add_name(names, "x = ", number_format(scene->fixed_x).text);
}

void title_update(ExplorerWindow *window)
{
    g_autoptr(GString) title = names_of(window->editor);

    gtk_label_set_text(window->file_name, title->str);
    if (title->len == 0)
        add_scene(title, pages_shown(&window->pages));
    g_string_append_printf(title, " – %s", _("Conical Explorer"));
    if (g_strcmp0(gtk_window_get_title(GTK_WINDOW(window)), title->str) != 0)
        gtk_window_set_title(GTK_WINDOW(window), title->str);
}

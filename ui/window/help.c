#include "ui/window/help.h"

#include "ui/window/shortcuts.h"

#include <glib/gi18n.h>

static void show(ExplorerWindow *parent, GtkWindow *window)
{
    shortcuts_close_on_escape(window);
    g_object_set(window, "transient-for", parent, "destroy-with-parent", TRUE, "modal", TRUE, NULL);
    gtk_window_present(window);
}

void help_show_primer(ExplorerWindow *parent)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(RESOURCES "/window/help-primer.ui");
    show(parent, GTK_WINDOW(gtk_builder_get_object(builder, "window")));
}

void help_show_shortcuts(ExplorerWindow *parent)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(RESOURCES "/window/help-shortcuts.ui");

    gtk_box_append(GTK_BOX(gtk_builder_get_object(builder, "page")), shortcuts_list_new());
    show(parent, GTK_WINDOW(gtk_builder_get_object(builder, "window")));
}

void help_show_about(ExplorerWindow *parent)
{
    show(parent,
         g_object_new(GTK_TYPE_ABOUT_DIALOG, "program-name", _("Conical Explorer"), "version",
                      VERSION, "logo-icon-name", APP_ID, "license-type", GTK_LICENSE_MIT_X11,
                      "comments",
                      _("The conical (Mehler) functions, drawn as you drag. The methods follow "
                        "T. M. Dunster, A. Gil, J. Segura and N. M. Temme."),
                      NULL));
}

#include "ui/window/question.h"

#include "ui/window/shortcuts.h"
#include "ui/window/window-private.h"

#include <glib/gi18n.h>

void question_withdraw(ExplorerWindow *window)
{
    if (window->question)
        gtk_window_destroy(g_steal_pointer(&window->question));
}

static gboolean on_close(ExplorerWindow *window)
{
    question_withdraw(window);
    return GDK_EVENT_STOP;
}

static void on_clicked(ExplorerWindow *window, GObject *button)
{
    const Answer *answer = g_object_get_data(button, "answer");

    question_withdraw(window);
    if (answer->run)
        answer->run(window);
}

static GtkWidget *label_new(const char *text)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                        PANGO_WRAP_WORD_CHAR, "width-chars", 44, "max-width-chars", 44, NULL);
}

static void add_answer(ExplorerWindow *window, GtkBox *row, const Answer *answer)
{
    GtkWidget *button = gtk_button_new_with_mnemonic(_(answer->label));

    g_object_set_data(G_OBJECT(button), "answer", (gpointer)answer);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_clicked), window);
    gtk_box_append(row, button);
    if (answer->kind != ANSWER_PLAIN)
        gtk_widget_add_css_class(button, answer->kind == ANSWER_SUGGESTED ? "suggested-action"
                                                                          : "destructive-action");
    if (!answer->run || answer->kind == ANSWER_SUGGESTED)
        gtk_window_set_focus(window->question, button);
}

void question_ask(ExplorerWindow *window, const char *heading, const char *detail,
                  const Answer *answers)
{
    static const Answer CANCEL = {N_("_Cancel")};
    GtkBox *page =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 12, NULL);
    GtkBox *row =
        g_object_new(GTK_TYPE_BOX, "spacing", 8, "halign", GTK_ALIGN_END, "margin-top", 8, NULL);
    GtkWidget *first = label_new(heading);

    gtk_widget_add_css_class(GTK_WIDGET(page), "page");
    gtk_widget_add_css_class(first, "question-heading");
    gtk_box_append(page, first);
    gtk_box_append(page, label_new(detail));
    gtk_box_append(page, GTK_WIDGET(row));

    question_withdraw(window);
    editor_halt(window->editor);
    window->question =
        g_object_new(GTK_TYPE_WINDOW, "accessible-role", GTK_ACCESSIBLE_ROLE_ALERT_DIALOG, "title",
                     _("Conical Explorer"), "transient-for", window, "modal", TRUE, "resizable",
                     FALSE, "child", page, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(window->question), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   heading, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, detail, -1);
    add_answer(window, row, &CANCEL);
    for (const Answer *answer = answers; answer->label; answer++)
        add_answer(window, row, answer);

    shortcuts_close_on_escape(window->question);
    g_signal_connect_swapped(window->question, "close-request", G_CALLBACK(on_close), window);
    gtk_window_present(window->question);
}

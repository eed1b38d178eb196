/* What the tests of lessons in the window share. */
#pragma once

#include "tests/scratch.h"
#include "tests/ui/rig.h"
#include "ui/window/files.h"

#define TWO_STEPS                                                                    \
    "# Mine\n[Conical Explorer]\nversion=1\ntitle=Two\n\n[Scene 1]\ncaption=Alpha\n" \
    "caption[fr]=Alphe\nm=1\n\n[Scene 2]\ncaption=Beta\nm=3\n"

#define LESSON (editor_lesson(window->editor))
#define TITLE (gtk_window_get_title(GTK_WINDOW(window)))

/* The button with this label or tooltip. */
static inline void click(gpointer root, const char *text)
{
    g_autoptr(GPtrArray) buttons = rig_find_all(root, GTK_TYPE_BUTTON);

    for (guint i = 0; i < buttons->len; i++) {
        GtkWidget *button = buttons->pdata[i];
        if (rig_says(button, text) || g_strcmp0(gtk_widget_get_tooltip_text(button), text) == 0) {
            WAIT_UNTIL(gtk_widget_get_width(button) > 0);
            rig_point_along(button, 0.5);
            xdo("click 1");
            return;
        }
    }
    g_error("there is no button “%s”", text);
}

/* Waits for a question that says the text, and clicks an answer. It may close the window. */
static inline void answer(ExplorerWindow *window, const char *text, const char *label)
{
    WAIT_UNTIL(window->question && gtk_window_is_active(window->question));
    g_autoptr(GtkWindow) question = g_object_ref(window->question);

    g_assert_true(rig_says(GTK_WIDGET(question), text));
    click(question, label);
    WAIT_UNTIL(!gtk_widget_get_visible(GTK_WIDGET(question)));
}

static inline void answer_and_stay(ExplorerWindow *window, const char *text, const char *label)
{
    answer(window, text, label);
    WAIT_UNTIL(gtk_window_is_active(GTK_WINDOW(window)));
}

static inline ExplorerWindow *open_lesson(const char *path)
{
    ExplorerWindow *window = rig_open_default();

    files_open(window, path);
    return window;
}

/* The captions, with a bar between each two. */
static inline bool has_captions(const Lesson *lesson, const char *expected)
{
    g_autoptr(GString) all = g_string_new(NULL);

    for (guint i = 0; i < lesson->steps->len; i++) {
        const char *caption = lesson_step(lesson, i)->caption;
        g_string_append_printf(all, "%s%s", i ? "|" : "", caption ? caption : "");
    }
    return g_str_equal(all->str, expected);
}

static inline bool file_has_captions(const char *path, const char *expected)
{
    g_autoptr(Lesson) lesson = lesson_load(path, NULL);
    return lesson && has_captions(lesson, expected);
}

/* Turns the first caption of TWO_STEPS into "Gamma". */
static inline void recaption(ExplorerWindow *window)
{
    xdo("key F2 key ctrl+a type Gamma");
    WAIT_UNTIL(has_captions(LESSON, "Gamma|Beta"));
}

/* The real window in the test's own process, so that its state can be read, driven by real pointer
 * and key events from xdotool. */
#pragma once

#include "core/model/scene/scene-keys.h"
#include "ui/pages/curves/curves-page.h"
#include "ui/plot/curves/curves-figure.h"
#include "ui/window/window-private.h"

void rig_init(int *argc, char ***argv);
int rig_run(void);

/* Shown, with the keyboard's focus and its first frame. */
ExplorerWindow *rig_open(const Scene *scene);
ExplorerWindow *rig_open_default(void);
/* Fails unless the window is freed. */
void rig_close(ExplorerWindow *window);

/* Runs the main loop until the condition holds. The limit only turns a hang into a failure. */
#define WAIT_UNTIL(condition)                                        \
    for (const gint64 since = g_get_monotonic_time(); !(condition);) \
    rig_turn(since, #condition)
void rig_turn(gint64 since, const char *condition);

/* True if the frame on the screen is of the editor's subject, at the plot's size. */
bool rig_frame_matches(ExplorerWindow *window);
const Frame *rig_frame(ExplorerWindow *window);
/* Waits for the matching frame, and for all its refinement. */
void rig_settle(ExplorerWindow *window);

/* Runs xdotool with the words of the text, and lets GTK take in the events. */
void xdo(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* To a point of the widget, in its own coordinates. */
void rig_point(GtkWidget *widget, double x, double y);
/* To fractions of a panel's box, from bottom left. */
void rig_point_in_panel(ExplorerWindow *window, Panel panel, double across, double up);

/* Every visible widget of the type within another, in order. */
GPtrArray *rig_find_all(GtkWidget *root, GType type);
/* The nth one within the visible control of a scene's key. */
GtkWidget *rig_control(ExplorerWindow *window, const char *key, GType type, guint nth);
/* True if a visible label within the widget has this in its text. */
bool rig_says(GtkWidget *root, const char *text);

/* These two need a variable `window`. */
#define SAYS(text) rig_says(GTK_WIDGET(window), text)
#define SCENE (editor_scene(window->editor))

void rig_point_along(GtkWidget *widget, double fraction);
/* Replaces the text of the nth entry of a key's control, and presses Enter. */
void rig_type_into(ExplorerWindow *window, const char *key, guint nth, const char *text);

bool rig_dialog_is_active(GType type);
/* Answers the file chooser that is opening. */
void rig_choose_file(ExplorerWindow *window, const char *path);

/* While the curves are on the screen. */
const Curves *rig_curves(ExplorerWindow *window);
Crosshair *rig_crosshair(ExplorerWindow *window);
/* Starts to check a file of values. */
void rig_compare(ExplorerWindow *window, const char *path);

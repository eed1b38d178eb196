/* Puts the user's program into a window's subject, and does so again whenever its file changes.
 * This is the only place where the window starts a command. Emits "changed" when its state has. */
#pragma once

#include "ui/editor.h"
#include "ui/program/examples.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(Launcher, launcher, UI, LAUNCHER, GObject)

/* Turns the scene to a page on which a program that was just asked for can be seen. */
typedef void (*PageChooser)(Scene *scene, bool is_example);

/* Borrows the box, for notices about the runs that no dialog is waiting for. */
Launcher *launcher_new(Editor *editor, GtkBox *notices, PageChooser choose_page);

void launcher_start(Launcher *self, const char *command, double point_seconds);
void launcher_start_example(Launcher *self, Example example, double point_seconds);
/* Starts the last command again. False if there has been none. */
bool launcher_restart(Launcher *self);
/* Abandons a start that is under way. A program that is still in use is followed as before. */
void launcher_cancel(Launcher *self);
/* The same, but no files are followed any more. */
void launcher_stop(Launcher *self);

/* True while the subject has the program of the last start. */
bool launcher_is_in_use(Launcher *self);
bool launcher_is_busy(Launcher *self);
/* These are of the last start, and NULL if there is none. */
const char *launcher_command(Launcher *self);
const GError *launcher_failure(Launcher *self);
/* What the program, or an example's compiler, has printed besides values. Never NULL. */
char *launcher_log(Launcher *self);

/* The exports. Each runs as a task in the box of notices, with progress and a way to cancel, and
 * keeps its own copy of what it is given. */
#pragma once

#include "core/model/scene/lesson.h"
#include "ui/plot/animation/animation.h"

#include <gtk/gtk.h>

void export_start_table(GtkBox *notices, const Subject *subject, TableOptions options,
                        const char *path);
/* To the clipboard if there is no path. */
void export_start_figure(GtkBox *notices, const Subject *subject, FigureSize size,
                         const char *path);
void export_start_animation(GtkBox *notices, const Subject *subject, Animation animation,
                            FigureSize size, const char *path);
void export_start_handout(GtkBox *notices, Lesson *lesson, const char *path);

/* "conical-m2-tau8.csv", and "Saved “…”." The caller frees each. */
char *export_name_for(const Subject *subject, const char *suffix);
char *export_say_saved(const char *path);

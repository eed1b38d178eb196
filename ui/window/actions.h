/* All that a window can be told to do, by menus, buttons and keys alike. */
#pragma once

#include "ui/window/window-private.h"

/* An action has `run` or `run_with`. Its state, if it has one, is the number that is chosen, or for
 * one that takes no number, on or off. */
typedef struct {
    const char *name;
    void (*run)(ExplorerWindow *window);
    void (*run_with)(ExplorerWindow *window, int number);
    bool (*enabled)(ExplorerWindow *window);
    int (*state)(ExplorerWindow *window);
} Action;

/* Each ends in an action without a name. */
extern const Action SCENE_ACTIONS[], EXPORT_ACTIONS[], LESSON_ACTIONS[], WINDOW_ACTIONS[];

/* Adds them and the pages' own to the window, and keeps their states in step with its editor. */
void actions_install(ExplorerWindow *window);
/* For a change that the editor does not announce. */
void actions_update(ExplorerWindow *window);

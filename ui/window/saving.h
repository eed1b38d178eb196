/* Saving a lesson or a scene. Whatever would be lost from the file is asked about first. */
#pragma once

#include "ui/window/window-private.h"

/* To its own file, if it has one. The sequel runs only once it is saved. */
void saving_save_lesson(ExplorerWindow *window, Sequel sequel);
void saving_save_lesson_as(ExplorerWindow *window);

/* The present view alone, under a name that is asked for, or to a path that was chosen. */
void saving_save_scene(ExplorerWindow *window);
void saving_save_scene_to(ExplorerWindow *window, const char *path);

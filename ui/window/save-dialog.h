/* The few things to ask before a table, a figure or a lesson's step is written. It remembers the
 * answers for as long as the window lives. */
#pragma once

#include "ui/window/window.h"

G_DECLARE_FINAL_TYPE(SaveDialog, save_dialog, UI, SAVE_DIALOG, GtkWindow)

typedef enum { SAVE_TABLE, SAVE_FIGURE, SAVE_STEP } SaveKind;

void save_dialog_ask(ExplorerWindow *window, SaveKind kind);

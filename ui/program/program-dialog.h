/* Check My Program: takes a command or an example, and shows what the program prints. */
#pragma once

#include "ui/controls/chooser.h"
#include "ui/program/launcher.h"

G_DECLARE_FINAL_TYPE(ProgramDialog, program_dialog, UI, PROGRAM_DIALOG, GtkWindow)

/* It hides when it is closed, and the caller destroys it. It borrows the chooser. */
ProgramDialog *program_dialog_new(GtkWindow *parent, Launcher *launcher, Chooser *chooser);

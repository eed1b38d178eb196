/* Asks for a figure's format, size and parts, and previews each change. */
#pragma once

#include "ui/export/export-dialog.h"

G_DECLARE_FINAL_TYPE(FigureDialog, figure_dialog, UI, FIGURE_DIALOG, ExportDialog)

void figure_dialog_open(PageHost host);

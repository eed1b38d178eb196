/* What stands under the plot of errors: the summary, with what it suggests, over the worst rows or
 * the choosers of the columns. Its height is fixed, so that the plot holds still. */
#pragma once

#include "ui/pages/errors/file-check.h"

G_DECLARE_FINAL_TYPE(ErrorsPanel, errors_panel, UI, ERRORS_PANEL, GtkBox)

GtkWidget *errors_panel_new(Editor *editor, FileCheck *check);

/* The first rows of the file, with a chooser over each column, and entries for an m or a τ that has
 * no column. Each choice is applied at once. */
#pragma once

#include "ui/pages/errors/file-check.h"

G_DECLARE_FINAL_TYPE(ColumnChooser, column_chooser, UI, COLUMN_CHOOSER, GtkBox)

void column_chooser_set_check(ColumnChooser *self, FileCheck *check);
/* The comparison must have a preview. */
void column_chooser_show(ColumnChooser *self, Comparison *comparison);

/* A comparison's worst rows, each with the user's value beside the true one. Activating one runs
 * the action page.show-row with its rank. */
#pragma once

#include "core/model/check/comparison.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(RowList, row_list, UI, ROW_LIST, GtkBox)

void row_list_show(RowList *self, const Comparison *comparison);

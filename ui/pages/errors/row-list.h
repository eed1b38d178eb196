/* A comparison's summary and its worst rows. Activating one opens the curves there. */
#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(RowList, row_list, UI, ROW_LIST, GtkBox)

GtkWidget *row_list_new(Editor *editor);

/* A comparison's summary and its worst rows. Activating one opens the curves there. */
#pragma once

#include "ui/view/plot-area.h"

G_DECLARE_FINAL_TYPE(RowList, row_list, UI, ROW_LIST, GtkBox)

void row_list_bind(RowList *self, Editor *editor, PlotArea *plot);

/* The numbers under the plot, and the entry that puts the crosshair at a typed place. */
#pragma once

#include "ui/view/plot-area.h"

G_DECLARE_FINAL_TYPE(Readout, readout, UI, READOUT, GtkBox)

void readout_bind(Readout *self, Editor *editor, PlotArea *plot);
void readout_focus_entry(Readout *self);

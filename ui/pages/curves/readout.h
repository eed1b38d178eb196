/* The numbers under the plot, and the entry that puts the crosshair at a typed place. */
#pragma once

#include "ui/pages/curves/crosshair.h"
#include "ui/pages/page.h"

G_DECLARE_FINAL_TYPE(Readout, readout, UI, READOUT, GtkBox)

GtkWidget *readout_new(Page *page, Crosshair *crosshair);
void readout_focus_entry(Readout *self);

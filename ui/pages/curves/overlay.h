/* What is painted over the curves' frame, on the main thread, and is in no exported figure. */
#pragma once

#include "ui/pages/curves/crosshair.h"

/* The crosshair, the locks, and the offer to fit an axis that the curves have left. */
void overlay_paint(GtkSnapshot *snapshot, GtkWidget *plot, const Frame *frame,
                   Crosshair *crosshair);

/* True if the position is on such an offer. */
bool overlay_offers_fit(GtkWidget *plot, const Frame *frame, Position position);

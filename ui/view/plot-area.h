/* The picture of an editor's subject, and the pointer's ways of moving through it. */
#pragma once

#include "ui/editor.h"
#include "ui/view/crosshair.h"
#include "ui/view/frame-view.h"

G_DECLARE_FINAL_TYPE(PlotArea, plot_area, UI, PLOT_AREA, GtkWidget)

void plot_area_bind(PlotArea *self, Editor *editor);

FrameView *plot_area_get_view(PlotArea *self);
Crosshair *plot_area_get_crosshair(PlotArea *self);

/* For keys: shows what lies between two fractions of the horizontal axis, or of the vertical one in
 * the crosshair's panel. */
void plot_area_reframe(PlotArea *self, Range fractions, bool vertical);

/* Goes to the curves through a point, with the crosshair on it. */
void plot_area_open_point(PlotArea *self, double x, double m, double tau);
/* The same for a row, if it is in the domain, and for the map's cell under the crosshair, if any.
 */
void plot_area_open_row(PlotArea *self, const ComparedRow *compared);
void plot_area_open_cell(PlotArea *self);

/* The picture of an editor's subject. It turns the pointer's events into calls to the page. */
#pragma once

#include "ui/controls/frame-view.h"
#include "ui/pages/pages.h"

G_DECLARE_FINAL_TYPE(PlotArea, plot_area, UI, PLOT_AREA, GtkWidget)

void plot_area_bind(PlotArea *self, Editor *editor, Pages pages);
FrameView *plot_area_get_view(PlotArea *self);

/* For keys, across or up the panel in the page's focus. A factor below 1 zooms in, and a shift is a
 * fraction of the axis. */
void plot_area_zoom(PlotArea *self, double factor, bool vertical);
void plot_area_pan(PlotArea *self, double shift, bool vertical);

/* The controls beside the plot: those of the page that is shown. */
#pragma once

#include "ui/controls/main-sliders.h"

G_DECLARE_FINAL_TYPE(Sidebar, sidebar, UI, SIDEBAR, GtkBox)

void sidebar_bind(Sidebar *self, Editor *editor);
MainSliders *sidebar_get_sliders(Sidebar *self);

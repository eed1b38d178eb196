/* What stands under the map: an offer of faults to see while Automatic is shown, and the trouble
 * spots of the last hunt. */
#pragma once

#include "ui/pages/page.h"

G_DECLARE_FINAL_TYPE(MapBar, map_bar, UI, MAP_BAR, GtkBox)

/* The menu is of the paper's figures. */
MapBar *map_bar_new(PageHost host, GMenuModel *presets);
/* Hunts in the scene's ranges of x, m and τ, with a new seed each time. */
void map_bar_hunt(MapBar *self);

/* The panel of P and R, and that of their derivatives. */
#pragma once

#include "core/model/curves/curves.h"
#include "ui/plot/legend.h"
#include "ui/plot/plot.h"

void function_panel_draw(const Plot *plot, const Curves *curves, Panel panel);

Legend function_panel_legend(const Theme *theme, const Curves *curves, Panel panel, bool imported);
/* The vertical axis's title. The caller frees it. */
char *function_panel_title(const Curves *curves, Panel panel);

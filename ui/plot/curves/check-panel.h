/* The panel of the residual or the error. */
#pragma once

#include "core/model/curves/curves.h"
#include "ui/plot/curves/lines.h"
#include "ui/plot/legend.h"

/* Returns the key to the marks that it drew. */
Legend check_panel_draw(const Plot *plot, const Curves *curves);

/* The check's name and its worst value, in markup; where that is too wide, the value alone. The
 * caller frees it. */
char *check_panel_heading(const Curves *curves, double width);

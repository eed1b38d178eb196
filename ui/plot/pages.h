/* Which page a subject is shown on, and how that page makes its figures. */
#pragma once

#include "ui/plot/figure.h"

bool page_can_show(PageId page, const Subject *subject);
/* The scene's page, or the first page if that one has nothing to show. */
PageId page_of(const Subject *subject);
const FigureClass *page_figure_class(const Subject *subject);

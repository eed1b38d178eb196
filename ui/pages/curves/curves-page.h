#pragma once

#include "ui/pages/curves/crosshair.h"
#include "ui/pages/page.h"

G_DECLARE_FINAL_TYPE(CurvesPage, curves_page, UI, CURVES_PAGE, Page)

Crosshair *curves_page_get_crosshair(CurvesPage *self);

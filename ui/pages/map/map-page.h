#pragma once

#include "ui/pages/page.h"

G_DECLARE_FINAL_TYPE(MapPage, map_page, UI, MAP_PAGE, Page)

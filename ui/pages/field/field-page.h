#pragma once

#include "ui/pages/page.h"

G_DECLARE_FINAL_TYPE(FieldPage, field_page, UI, FIELD_PAGE, Page)

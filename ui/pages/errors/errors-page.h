#pragma once

#include "ui/pages/page.h"

G_DECLARE_FINAL_TYPE(ErrorsPage, errors_page, UI, ERRORS_PAGE, Page)

/* Starts to check the file's values, and turns to this page when that is done. */
void errors_page_open(ErrorsPage *self, const char *path);

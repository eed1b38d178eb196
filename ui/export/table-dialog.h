/* Asks how the page's numbers are to be written as CSV. */
#pragma once

#include "ui/export/export-dialog.h"

G_DECLARE_FINAL_TYPE(TableDialog, table_dialog, UI, TABLE_DIALOG, ExportDialog)

void table_dialog_open(PageHost host);

/* The two ends of one of the scene's ranges. The widget's name is its key. */
#pragma once

#include "ui/editor.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(RangeEntry, range_entry, UI, RANGE_ENTRY, GtkBox)

void range_entry_bind(RangeEntry *self, Editor *editor);

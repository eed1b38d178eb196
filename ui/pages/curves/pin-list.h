/* The pinned curves, each with its value at the crosshair, and the entry for a whole family. */
#pragma once

#include "ui/pages/curves/crosshair.h"
#include "ui/pages/page.h"

G_DECLARE_FINAL_TYPE(PinList, pin_list, UI, PIN_LIST, GtkBox)

/* The page owns the list. */
void pin_list_bind(PinList *self, Page *page, Crosshair *crosshair);

/* What the field is at the crosshair. */
#pragma once

#include "ui/pages/cursor.h"

/* Evaluates the page's frame there on the worker, and then shows the result in the page's readout.
 * The worker must be cancelled before the page goes. */
void field_readout_update(Page *page, Worker *worker, const Cursor *cursor);

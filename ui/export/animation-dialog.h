/* Asks which slider is to run, from where to where, and for how long. */
#pragma once

#include "ui/export/export-dialog.h"

G_DECLARE_FINAL_TYPE(AnimationDialog, animation_dialog, UI, ANIMATION_DIALOG, ExportDialog)

/* Offers the sliders that the page shows, and starts from the one that is playing, if any. */
void animation_dialog_open(PageHost host, MainSliderSet shown, MainSliderSet playing);

/* A figure as it will be exported, scaled to fit. It is drawn on a worker. */
#pragma once

#include "ui/plot/figure-size.h"
#include "ui/plot/frame.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(FigurePreview, figure_preview, UI, FIGURE_PREVIEW, GtkWidget)

/* The size must have passed figure_size_check(). */
void figure_preview_show(FigurePreview *self, const Subject *subject, FigureSize size);
/* Borrowed; NULL before the first, and while the preview is not on the screen. */
const Frame *figure_preview_get_frame(FigurePreview *self);

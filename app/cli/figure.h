/* The options of the commands that draw, and the figure that they ask for. */
#pragma once

#include "app/cli/call.h"
#include "core/model/scene/subject.h"
#include "ui/plot/figure-size.h"

extern const Option FIGURE_OPTIONS[];

/* Changes the usual size as the options say, and checks it. */
gboolean figure_read_size(const Call *call, FigureSize *size, bool in_pixels, GError **error);
/* Hides what the options leave off. */
void figure_hide_parts(const Call *call, Scene *scene);

/* Draws into --output. */
gboolean figure_save_subject(const Call *call, const Subject *subject, GError **error);

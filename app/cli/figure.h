/* The options of the commands that draw, and the figure that they ask for. */
#pragma once

#include "app/cli/call.h"
#include "core/model/scene/scene.h"

extern const Option FIGURE_OPTIONS[];

/* Draws the scene into --output. */
gboolean figure_save_for_call(const Call *call, const Scene *scene, GError **error);

/* The groups of options that several commands share, and what they come to. */
#pragma once

#include "app/cli/call.h"
#include "core/model/scene/scene.h"
#include "core/model/table/csv.h"

#define METHOD_OPTIONS "method terms recur check"
#define CURVE_OPTIONS "m tau x theta xi axis fixed-x tau-range convention " METHOD_OPTIONS

/* The scene in the file that the operand names, at its --step; without one, the opening view. */
gboolean settings_load_scene(const Call *call, Scene *scene, GError **error);
/* Applies the options that are named like the scene's keys, and then each --set. */
gboolean settings_change_scene(const Call *call, Scene *scene, GError **error);
/* Refuses --terms and --recur where the method has no use for them. */
gboolean settings_check_method(const Call *call, ConicalMethod method, GError **error);
/* The same, without the named options, to which the command gives a meaning of its own. */
gboolean settings_change_scene_but(const Call *call, const char *options, Scene *scene,
                                   GError **error);
/* Applies --m M or --m A:B, and gives how many orders follow the scene's, by ones. */
gboolean settings_orders(const Call *call, Scene *scene, int *more_orders, GError **error);

gboolean settings_csv_style(const Call *call, CsvStyle *style, GError **error);

/* The experiments of Dunster, Gil, Segura and Temme's three figures. */
#include "core/model/map/map.h"

static const struct {
    ConicalExpansion expansion;
    Check check;
    int m;
    Range x, tau;
} PRESETS[] = {
    [PRESET_KUMMER_1] = {CONICAL_KUMMER, CHECK_RECURRENCE, 1, {1.001, 1.05}, {15, 100}},
    [PRESET_KUMMER_5] = {CONICAL_KUMMER, CHECK_RECURRENCE, 5, {1.001, 1.05}, {15, 100}},
    [PRESET_LARGE_X] = {CONICAL_LARGE_X, CHECK_RECURRENCE, 1, {1.2, 100}, {0, 100}},
    /* The paper's Wronskian of orders 0 and 1 is the one at m = 0. Its text gives no ranges for
     * this figure: these show where the Kummer expansion has to take over. */
    [PRESET_SERIES] = {CONICAL_SERIES, CHECK_RESIDUAL, 0, {1.001, 1.05}, {0, 100}},
};

void map_show(Scene *scene)
{
    scene->page = PAGE_MAP;
}

void map_apply_preset(Scene *scene, MapPreset preset)
{
    map_show(scene);
    scene->abscissa = ABSCISSA_X;
    scene->map_over = MAP_OVER_TAU;
    scene->tolerance = 1e-12;
    scene->method = (ConicalMethod){.expansion = PRESETS[preset].expansion, .terms = 7};
    scene->check = PRESETS[preset].check;
    scene->m = PRESETS[preset].m;
    scene->x = PRESETS[preset].x;
    scene->tau_range = PRESETS[preset].tau;
}

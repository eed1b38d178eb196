/* What is written on a map. The caller frees each string that is not const. */
#pragma once

#include "core/model/map/map.h"

/* Plain text: the name of the check, and that name with the source's. */
const char *map_words_check(const Subject *subject);
char *map_words_title(const Map *map);

/* Markup: the m or τ that is fixed; how much is beyond the tolerance; how far the work is. */
char *map_words_parameter(const Map *map);
char *map_words_verdict(const Map *map, MapSummary summary);
char *map_words_state(const Map *map);

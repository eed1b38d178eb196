/* A reading in words. The caller frees each string. */
#pragma once

#include "core/model/curves/reading.h"

/* Markup such as "P′ = −1.25". */
char *reading_value_markup(const Scene *scene, const Sample *sample, Quantity quantity, int digits);
/* The same for each quantity that a panel shows, a line each; for the values if it shows none.
 * Without a sample the lines are as many, but have no numbers. */
char *reading_panel_markup(const Scene *scene, const Sample *sample, Panel panel, int digits);
/* Such as "zero 3 of R". A place that is no landmark is told by whose values these are. */
char *reading_place_markup(const Scene *scene, const Reading *reading);

/* Plain lines of "name = value" with every digit, alike in every locale. */
char *reading_text(const Scene *scene, const Reading *reading);

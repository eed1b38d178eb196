/* A reading in words. The caller frees each string. */
#pragma once

#include "core/model/check/compared-row.h"
#include "core/model/curves/reading.h"

/* Markup such as "P′ = −1.25" and "zero of R". A place that is no landmark is
 * told by the library's method there. */
char *reading_value_markup(const Reading *reading, Quantity quantity, int digits);
char *reading_place_markup(const Scene *scene, const Reading *reading);
char *imported_error_markup(const ComparedRow *compared);

/* Plain lines of "name = value" with every digit, alike in every locale. */
char *reading_text(const Scene *scene, const Reading *reading);

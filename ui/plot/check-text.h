/* What plots and readouts call a check and its value. */
#pragma once

#include "core/model/check/check.h"

/* One translated word, as on an axis. */
const char *check_word(Check check);
/* Markup such as "residual = 2×10⁻¹⁶". The caller frees it. */
char *check_value_markup(Check check, double value);

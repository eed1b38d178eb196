/* A table whose columns nothing names: x, m, tau, and then P or all four values. */
#pragma once

#include "core/model/table/gap.h"

/* The layout by position, if the next record begins with a point; else NULL. */
Layout *position_find_layout(const Gap *gap, Records *records);
/* Refuses that layout where the rows themselves speak against it. */
gboolean position_check(const Layout *layout, const Gap *gap, Records *records, GError **error);

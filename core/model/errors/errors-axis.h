/* The horizontal axis along which the errors of a file's rows are plotted. */
#pragma once

#include "core/model/scene/subject.h"

typedef struct {
    ErrorsBy by;
    Abscissa abscissa;
    Range range;
} ErrorsAxis;

/* Fitted to the rows that have an error. The comparison must have rows. */
ErrorsAxis errors_axis_fit(const Subject *subject);
double errors_axis_fraction(const ErrorsAxis *axis, const Row *row);

#include "core/model/errors/errors-axis.h"

#include <float.h>
#include <math.h>

static double value_of(ErrorsBy by, const Row *row)
{
    return by == ERRORS_BY_X     ? row->point.x
           : by == ERRORS_BY_M   ? row->point.m
           : by == ERRORS_BY_TAU ? row->point.tau
                                 : (double)row->line;
}

/* The wider margin on the right is for the tolerance's label. */
ErrorsAxis errors_axis_fit(const Subject *subject)
{
    const ErrorsBy by = subject->scene.errors_by;
    Range range = {INFINITY, -INFINITY};

    for (size_t i = 0; i < comparison_size(subject->comparison); i++) {
        const ComparedRow *compared = comparison_row(subject->comparison, i);
        const double value = value_of(by, &compared->row);
        if (!isnan(compared->error))
            range = (Range){fmin(range.from, value), fmax(range.to, value)};
    }
    if (!isfinite(range.to - range.from))
        range = (Range){0, 1};

    if (by == ERRORS_BY_X && range.from > 1 && range.to - 1 > 100 * (range.from - 1))
        return (ErrorsAxis){by, ABSCISSA_LOG,
                            abscissa_reframe(ABSCISSA_LOG, range, (Range){-0.02, 1.08},
                                             abscissa_limits(ABSCISSA_LOG))};
    const double margin =
        range.to > range.from ? 0.02 * (range.to - range.from) : fmax(1, 0.01 * range.to);
    return (ErrorsAxis){
        by, ABSCISSA_X, {range.from - margin, fmin(range.to + 4 * margin, DBL_MAX / 1.0001)}};
}

double errors_axis_fraction(const ErrorsAxis *axis, const Row *row)
{
    return abscissa_fraction(axis->abscissa, axis->range, value_of(axis->by, row));
}

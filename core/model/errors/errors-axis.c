#include "core/model/errors/errors-axis.h"

#include <float.h>
#include <math.h>

static double value_of(const ErrorsAxis *axis, const Row *row)
{
    switch (axis->by) {
    case ERRORS_BY_X:
        return abscissa_value(axis->abscissa, row->point);
    case ERRORS_BY_M:
        return row->point.m;
    case ERRORS_BY_TAU:
        return row->point.tau;
    default:
        return (double)row->line;
    }
}

/* A file of angles is plotted against them. */
static Abscissa abscissa_of(const Subject *subject)
{
    const ConicalArgument argument = comparison_row(subject->comparison, 0)->row.point.argument;

    for (size_t i = 0; i < comparison_size(subject->comparison); i++) {
        if (comparison_row(subject->comparison, i)->row.point.argument != argument)
            return ABSCISSA_X;
    }
    return argument == CONICAL_THETA ? ABSCISSA_THETA
           : argument == CONICAL_XI  ? ABSCISSA_XI
                                     : ABSCISSA_X;
}

ErrorsAxis errors_axis_fit(const Subject *subject)
{
    const ErrorsBy by = subject->scene.errors_by;
    const ErrorsAxis axis = {by, by == ERRORS_BY_X ? abscissa_of(subject) : ABSCISSA_X};
    Range range = {INFINITY, -INFINITY};

    for (size_t i = 0; i < comparison_size(subject->comparison); i++) {
        const ComparedRow *compared = comparison_row(subject->comparison, i);
        const double value = value_of(&axis, &compared->row);
        if (!isnan(compared->error))
            range = (Range){fmin(range.from, value), fmax(range.to, value)};
    }
    if (!isfinite(range.to - range.from))
        range = (Range){0, 1};

    if (by == ERRORS_BY_X && axis.abscissa == ABSCISSA_X && range.from > 1 &&
        range.to - 1 > 100 * (range.from - 1))
        return (ErrorsAxis){by, ABSCISSA_LOG,
                            abscissa_reframe(ABSCISSA_LOG, range, (Range){-0.02, 1.02},
                                             abscissa_limits(ABSCISSA_LOG))};
    const double margin =
        range.to > range.from ? 0.02 * (range.to - range.from) : fmax(1, 0.01 * range.to);
    return (ErrorsAxis){
        by, axis.abscissa, {range.from - margin, fmin(range.to + margin, DBL_MAX / 1.0001)}};
}

double errors_axis_fraction(const ErrorsAxis *axis, const Row *row)
{
    return abscissa_fraction(axis->abscissa, axis->range, value_of(axis, row));
}

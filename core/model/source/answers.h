/* What a user's program printed, read as a row of values for each point. Cells, names and numbers
 * are read as in any table. Unlike a file, the output has no x, m and τ by which to recognise a
 * row, and may have warnings anywhere. */
#pragma once

#include "core/model/table/reader.h"

typedef struct {
    GArray *rows; /* of Row, without their points */
    ColumnDigits digits[N_QUANTITIES];
    GString *remarks; /* the lines that hold no values */
    GError *error;    /* about a line that cannot be read; the rows end before it */
} Answers;

/* Of the options only the columns count. */
Answers *answers_read(const GString *output, const ReadOptions *options);

void answers_free(Answers *answers);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Answers, answers_free)

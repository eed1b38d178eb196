/* Someone's values judged against ours, row by row. */
#pragma once

#include "core/model/table/reader.h"

#define TOLERANCE_DEFAULT 1e-12

/* How a file's values are meant. */
typedef struct {
    ConicalConvention convention;
    bool as_printed; /* an error counts only beyond what the file's rounded digits explain */
} Meant;

typedef struct {
    Row row; /* at a whole order, with the values in the paper's convention */
    bool in_domain;
    /* NaN where nothing was given or the function is undefined; infinite for a value that is not
     * finite where it should be. */
    double errors[N_QUANTITIES];
    double error; /* the largest of them; NaN if there is none */

    /* The column with that error, its value as in the file, and the true one. */
    Meaning worst;
    ConicalScaled value, truth;

    /* What the error would be if the file were meant otherwise. */
    double error_as_printed, error_in_other_convention, error_in_both;
    signed char convention_vote; /* +1 if P is near only as read, −1 if only in the other one */
} ComparedRow;

/* The rounding of a row whose error is at most `good_enough` is not looked into, to save time. */
void compared_rows_measure(const ParsedRow *rows, size_t n, Meant meant, double good_enough,
                           ComparedRow *compared);

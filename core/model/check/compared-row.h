/* Someone's values judged against ours, row by row and in sum. */
#pragma once

#include "core/model/table/reader.h"

#define TOLERANCE_DEFAULT 1e-12

typedef struct {
    Row row; /* with the values in our sign */
    /* NaN where nothing was given or the function is undefined; infinite for a value that is not
     * finite where it should be. */
    double errors[N_QUANTITIES];
    double error;            /* the largest of them; NaN if there is none */
    double other_sign_error; /* what that would be under the other sign */
    bool in_domain;
    signed char sign_vote; /* +1 if P and P′ match only as read, −1 if only under the other sign */
} ComparedRow;

/* Judges rows that were read from a file in our sign, or in DLMF's. */
void compared_rows_measure(const Row *rows, size_t n, bool dlmf_sign, ComparedRow *compared_rows);

/* Starts as zeros but for the first two. */
typedef struct {
    double tolerance;
    bool dlmf_sign;
    size_t rows, compared, outside, failed;
    size_t failed_in_other_sign;
    size_t votes_for, votes_against; /* the sign as read */
    bool quantity_compared[N_QUANTITIES];
    ComparedRow worst; /* once a row has been compared */
} Summary;

void summary_add(Summary *summary, const ComparedRow *compared);
/* True if the file seems to be in the other sign than it was read in. */
bool summary_suggests_other_sign(const Summary *summary);
/* Translated plain text, a sentence a line, with no line end after the last. */
char *summary_describe(const Summary *summary);

/* What a comparison comes to, in numbers and in words. */
#pragma once

#include "core/model/check/compared-row.h"

/* Starts as zeros but for the first two. */
typedef struct {
    double tolerance;
    Meant meant;
    size_t rows, compared, outside, failed;
    size_t failed_as_printed, failed_in_other_convention, failed_in_both;
    size_t votes_for, votes_against; /* the convention as read */
    size_t real_orders;              /* rows whose m is not whole */
    bool quantity_compared[N_QUANTITIES];
    ComparedRow worst; /* once a row has been compared */
} Summary;

void summary_add(Summary *summary, const ComparedRow *compared);

/* True if the file seems to be in the other convention than it was read in. */
bool summary_suggests_other_sign(const Summary *summary);
/* True if the digits that the file was printed with could explain some of its failures. */
bool summary_suggests_as_printed(const Summary *summary);

/* Translated plain text, a sentence a line, with no line end after the last. */
char *summary_describe(const Summary *summary);

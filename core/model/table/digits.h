/* How far the numbers of a column may be from what they were before they were printed. One cell
 * cannot tell: 1.5 is exact beside 2 and 2.5, but has 15 digits beside 1.50136824190442. */
#pragma once

#include "core/model/number/numeral.h"

/* Starts as all zeros. */
typedef struct {
    size_t count;
    int most_digits, finest_place;
    double first_value;
    bool varies;
    bool ragged;      /* the numbers do not all end at the same decimal place */
    bool has_padding; /* some end in a zero that only a format would print */
    /* Some number looks cut off: in any format, or in one of fixed decimals. */
    bool has_long, has_longish;
} ColumnDigits;

void digits_note(ColumnDigits *column, const Numeral *numeral);

/* Half a unit of the last place that the column's format kept of this value. */
ConicalScaled digits_rounding(const ColumnDigits *column, ConicalScaled value);
/* The same for a coordinate of the point, but 0 in a column of short numbers, which someone chose,
 * and in one with all the digits of a double. */
double digits_coordinate_rounding(const ColumnDigits *column, double value);

/* One number as programs and people spell it: 1.5e3, 1,5E3, 1.5D+03, 1.5*^3, −.5, 0x1.8p+0, NaN. */
#pragma once

#include <conical.h>
#include <stdbool.h>

typedef struct {
    double value;         /* the nearest double */
    ConicalScaled scaled; /* the same, but whole beyond a double's range */
    char mark;            /* the decimal mark, or 0 if there is none */
    bool like_thousands;  /* as 12,345 or 1.000, where the mark might be grouping digits */
    bool has_exponent;
    /* How many significant digits were printed: all, those up to the last that is not 0, and those
     * that are neither 0 nor 9. None for what is exact however it is printed, as 0x1.8p+0 is. */
    int digits, digits_unpadded, digits_irregular;
    int last_place; /* the last digit's power of ten */
} Numeral;

/* What a sign straight after the digits means. */
typedef enum {
    NUMERAL_TYPED, /* the end of the number: 1+1e-8 is a sum */
    NUMERAL_FILE,  /* Fortran's three-digit exponent: 1.0+100 is 1e100 */
    NUMERAL_LIST,  /* the same, where a comma ends the number */
} NumeralDialect;

/* Reads the number at the start of the text. Returns where it ends, or NULL if there is none. */
const char *numeral_scan(const char *text, NumeralDialect dialect, Numeral *numeral);

/* Past white space, the no-break kinds included. */
const char *skip_spaces(const char *text);

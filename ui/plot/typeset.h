/* Numbers as a book prints them, in Pango markup: a true minus, the locale's decimal mark, and
 * powers of ten raised. */
#pragma once

#include <conical.h>

typedef struct {
    char text[112];
} Markup;

/* Any number in C's notation, such as -1.5e-08. */
Markup typeset(const char *number);

/* Plain text with such numbers in it. The caller frees it. */
char *typeset_sentence(const char *text);

/* Rounded to so many significant digits. */
Markup typeset_number(double value, int digits);
Markup typeset_scaled(ConicalScaled value, int digits);
/* With every digit that the double needs; just above 1, as 1 + 10⁻⁸. */
Markup typeset_exact(double value);
/* The same digits, for value × 10^decade. */
Markup typeset_shifted(double value, int decade);
Markup typeset_power(int exponent);

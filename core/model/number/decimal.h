/* Between binary values and decimal digits, within a double's range and far beyond it. */
#pragma once

#include <conical.h>
#include <stdint.h>

enum { DECIMAL_MAX_DIGITS = 17, DECIMAL_MAX_EXPONENT = 100000000 };

/* digits × 10^exponent */
typedef struct {
    uint64_t digits;
    int exponent;
} Decimal;

/* The fewest digits that read back to this positive, finite double; they may end in zeros. */
Decimal decimal_shortest(double value);
/* A positive, finite value rounded to 1 to DECIMAL_MAX_DIGITS digits. Beyond a double's range, the
 * rounding is decided on some 25 digits. */
Decimal decimal_round(ConicalScaled value, int digits);
/* 0.DIGITS × 10^exponent, rounded likewise. The first digit is not 0, and the exponent is within
 * ±DECIMAL_MAX_EXPONENT. */
ConicalScaled decimal_to_scaled(const char *digits, size_t count, int exponent);

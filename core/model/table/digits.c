#include "core/model/table/digits.h"

#include "core/model/number/decimal.h"
#include "core/model/number/scaled.h"

#include <glib.h>
#include <math.h>

/* %g keeps six digits. Four can only be told from a choice such as 1.234 by a fixed format. */
enum { LONG_DIGITS = 6, LONGISH_DIGITS = 4, ROWS_FOR_A_FORMAT = 4 };

/* True for such as 1.03125 or 125000, which have no further digits to lose. */
static bool is_binary_fraction(const Numeral *numeral)
{
    const int decimals = numeral->digits_unpadded - numeral->digits - numeral->last_place;
    const double shifted = ldexp(numeral->value, CLAMP(decimals, 0, 20));
    return decimals > 0 ? shifted == round(shifted) : !numeral->has_exponent;
}

void digits_note(ColumnDigits *column, const Numeral *numeral)
{
    if (numeral->digits == 0 && !(numeral->value == 0 && numeral->mark && !numeral->has_exponent))
        return;
    if (column->count++ == 0) {
        column->finest_place = numeral->last_place;
        column->first_value = numeral->value;
    }
    column->ragged |= numeral->last_place != column->finest_place;
    column->has_padding |= numeral->last_place < -1 && numeral->digits > numeral->digits_unpadded;
    column->varies |= numeral->value != column->first_value;
    column->finest_place = MIN(column->finest_place, numeral->last_place);
    column->most_digits = MAX(column->most_digits, numeral->digits);

    /* 1.00000001 and 0.999999 are long, but chosen. */
    if (column->has_long || numeral->digits_irregular < 3 || is_binary_fraction(numeral))
        return;
    column->has_long = numeral->digits_unpadded >= LONG_DIGITS;
    column->has_longish |= numeral->digits_irregular >= LONGISH_DIGITS;
}

/* A format keeps so many digits or so many decimals, and the column shows how many at least. */
ConicalScaled digits_rounding(const ColumnDigits *column, ConicalScaled value)
{
    double place = column->finest_place;

    if (column->most_digits == 0 || (column->most_digits >= DECIMAL_MAX_DIGITS && column->ragged) ||
        !isfinite(value.mantissa) || (value.mantissa == 0 && (column->ragged || place >= 0)))
        return (ConicalScaled){0};
    if (value.mantissa != 0)
        place = fmax(place, floor(scaled_log10(value) + 1e-15) + 1 - column->most_digits);
    return scaled_times(scaled_exp10(place), 0.5);
}

double digits_coordinate_rounding(const ColumnDigits *column, double value)
{
    const bool has_format = column->count >= ROWS_FOR_A_FORMAT && column->varies;
    const bool is_fixed = !column->ragged || column->has_padding;

    if (column->most_digits >= DECIMAL_MAX_DIGITS ||
        !(column->has_long || (column->has_longish && has_format && is_fixed)))
        return 0;
    return scaled_to_double(digits_rounding(column, scaled_from_double(value)));
}

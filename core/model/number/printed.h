/* One value as programs print it: a numeral, a fraction, a complex number or a ball. */
#pragma once

#include "core/model/number/numeral.h"

typedef struct {
    Numeral real;            /* the real part, or the midpoint */
    ConicalScaled imaginary; /* 0 if there is none */
    ConicalScaled radius;    /* likewise */
} Printed;

/* Reads the value at the start of the text. Returns where it ends, or NULL if there is none. */
const char *printed_scan(const char *text, NumeralDialect dialect, Printed *printed);

/* NA, None and the other ways to say that there is no value. A NaN is a value. */
bool printed_is_missing(const char *text);

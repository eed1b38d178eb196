/* Holds the reference against Arb's own Legendre functions, which share no code with its series. */
#pragma once

#include "core/model/check/reference/reference.h"

/* The largest error of the reference's values, by the usual measure; 0 at x = 1, where Arb has no
 * limits to offer. NaN if Arb's functions need more than `max_precision` bits. */
double legendre_disagreement(ReferenceQuery query, int max_precision);

/* What reference.h promises. */
#define LEGENDRE_BOUND 0x1p-70

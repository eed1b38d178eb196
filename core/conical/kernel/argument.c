/* Every kind of argument gives its distance from the nearer of ±1 without cancellation. All else
 * follows from that one number, so that x² − s² = 1 holds to the last bit of a double-double.
 *
 * Error: 2^-100 in that distance, times the larger of 1 and ξ. */
#include "core/conical/kernel/argument.h"

#include "core/conical/arithmetic/elementary.h"
#include "core/conical/arithmetic/tables.h"

/* The range of s that needs no shift. */
static const double LEAST_S = 0x1p-64, GREATEST_S = 0x1p66;

/* From here on, every value is too small even for a ConicalScaled. */
static const double GREATEST_XI = 0x1p32;

static inline void set_s(Argument *argument, Dd s)
{
    argument->s = s;
    argument->inverse_s = dd_inverse(s);
    argument->c = dd_mul(argument->inverse_s, dd_scale(argument->x, argument->side));
}

static inline void set_moderate(Argument *argument, Dd x, Dd x_minus_1, Dd x_plus_1)
{
    argument->x = x;
    argument->x_minus_1 = x_minus_1;
    argument->x_plus_1 = x_plus_1;
    argument->side = copysign(1, x_minus_1.hi);
    argument->shift = 0;
    set_s(argument, dd_sqrt(dd_scale(dd_mul(x_minus_1, x_plus_1), argument->side)));
}

/* x is brought down to about 2^64. */
static void set_large(Argument *argument, Wide x)
{
    const int64_t shift = (exponent_of(x.value.hi) + x.exponent - 64) / 2 * 2;
    const Dd scaled = wide_in_units(x, shift);
    set_moderate(argument, scaled, dd_plus(scaled, -1), dd_plus(scaled, 1));
    argument->shift = shift;
}

/* x is at or next to the singularity `end`, which is ±1. */
static void set_small(Argument *argument, double end, double side, Wide s)
{
    *argument = (Argument){dd(end), dd(end - 1), dd(end + 1), side, .shift = s.exponent};
    if (s.value.hi != 0)
        set_s(argument, s.value);
}

/* x = end + distance, for an `end` of ±1 and a distance other than 0. */
static void set_by_distance(Argument *argument, double end, double distance)
{
    if (fabs(distance) >= 0.5 * LEAST_S * LEAST_S) {
        set_moderate(argument, dd_sum(distance, end), dd_sum(distance, end - 1),
                     dd_sum(distance, end + 1));
    } else {
        /* s² = 2 |distance| */
        const Wide s = {dd_sqrt(dd(fabs(distance) * 0x1p601)), -300};
        set_small(argument, end, copysign(1, end * distance), wide_normalise(s));
    }
}

/* cos t − 1 = −2 sin²(t/2) for a `side` of −1, and cosh t − 1 = 2 sinh²(t/2) for +1. */
static Dd cosine_minus_one(Dd t, double side)
{
    const Dd v = dd_scale(dd_mul(t, t), 0.25 * side), sinhc = dd_sinhc(v);
    return dd_normalise(dd_mul(dd_scale(v, 2), dd_mul(sinhc, sinhc)));
}

static void set_by_angle(Argument *argument, double angle, double side)
{
    if (angle < LEAST_S) {
        set_small(argument, 1, side, wide(angle));
    } else if (angle <= M_PI_2) {
        const Dd distance = cosine_minus_one(dd(angle), side);
        set_moderate(argument, dd_plus(distance, 1), distance, dd_plus(distance, 2));
    } else if (side < 0) {
        /* π − θ can be as small as the low part of π, so it takes a third part. */
        const Dd pi = conical_tables.pi;
        const Dd rest = dd_add(dd_sum(pi.hi - angle, pi.lo), conical_tables.pi_rest);
        const Dd distance = dd_neg(cosine_minus_one(rest, side));
        set_moderate(argument, dd_plus(distance, -1), dd_plus(distance, -2), distance);
    } else {
        const Wide growth = dd_exp_precise(dd(fmin(angle, GREATEST_XI)));
        Wide x = wide_add(growth, wide_inverse(growth));
        x.exponent--;
        const Dd plain = wide_in_units(x, 0);
        if (plain.hi >= GREATEST_S)
            set_large(argument, x);
        else
            set_moderate(argument, plain, dd_plus(plain, -1), dd_plus(plain, 1));
    }
}

void argument_init(Argument *argument, double at, ConicalArgument kind)
{
    if (is_angle(kind))
        set_by_angle(argument, at, kind == CONICAL_XI ? 1 : -1);
    else if (at >= GREATEST_S)
        set_large(argument, (Wide){{at, argument_offset(kind)}, 0});
    else if (at == 1 - argument_offset(kind))
        set_small(argument, 1, -1, wide(0));
    else if (kind == CONICAL_X)
        set_moderate(argument, dd(at), dd_sum(at, -1), dd_sum(at, 1));
    else
        set_by_distance(argument, argument_offset(kind), at);
}

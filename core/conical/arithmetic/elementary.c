/* Each function reduces its argument to the nearest entry of a table, and takes the remainder by a
 * Taylor series, of which only the leading terms need more than a double. */
#include "core/conical/arithmetic/elementary.h"

#include "core/conical/arithmetic/tables.h"

/* a − n step, with the whole number n that makes it smallest. */
static Dd reduce(Dd a, Dd step, int64_t *n)
{
    const double steps = round_to(a.hi * (1 / step.hi), 1);
    const Dd whole = dd_times(step, steps);
    *n = (int64_t)steps;
    return dd_sum(a.hi - whole.hi, a.lo - whole.lo);
}

/* ln(2^exponent c), for a c in the table. */
static Dd table_log(int64_t exponent, double c)
{
    return dd_accumulate(dd_times(conical_tables.ln2, (double)exponent),
                         conical_tables.log[(int)((c - 1) * LOG_STEPS)]);
}

/* ln f = ln c + ln(1 + r) + f.lo / f.hi, where r = (f.hi − c) / c and |r| ≤ 2^-7. */
Dd dd_log(Wide a)
{
    a = wide_normalise(a);
    const double c = round_to(a.value.hi, 1.0 / LOG_STEPS);
    const Dd r = dd_div(dd(a.value.hi - c), dd(c)), r2 = dd_product(r.hi, r.hi);
    const double t = r.hi, v = r2.hi;

    const double far = (1.0 / 7 - t * (1.0 / 8)) + v * (1.0 / 9 - t * (1.0 / 10));
    const double near = (1.0 / 3 - t * (1.0 / 4)) + v * (1.0 / 5 - t * (1.0 / 6));
    const double low_parts = mul_add(r.lo, 1 - t, a.value.lo / a.value.hi - 0.5 * r2.lo);
    const Dd sum = dd_accumulate(table_log(a.exponent, c), dd_ordered_sum(t, -0.5 * v));
    return dd_sum(sum.hi, mul_add(t * v, mul_add(v * v, far, near), sum.lo + low_parts));
}

/* ln f = ln c + 2 artanh u, where u = (f − c) / (f + c) and |u| ≤ 2^-8. */
Dd dd_log_precise(Wide a)
{
    a = wide_normalise(a);
    const double c = round_to(a.value.hi, 1.0 / LOG_STEPS);
    const Dd u = dd_div(dd_sum(a.value.hi - c, a.value.lo), dd_plus(a.value, c));
    const Dd u2 = dd_mul(u, u), u3 = dd_mul(u2, u);
    const double v = u2.hi;

    const double tail = v * (1.0 / 7 + v * (1.0 / 9 + v * (1.0 / 11 + v * (1.0 / 13))));
    const Dd from_fifth = dd_mul(dd_mul(u3, u2), dd_plus(conical_tables.fifth, tail));
    const Dd artanh = dd_accumulate(dd_accumulate(u, dd_mul(u3, conical_tables.third)), from_fifth);
    return dd_add(table_log(a.exponent, c), dd_scale(artanh, 2));
}

/* e^a = 2^(n / EXP_STEPS) e^r */
Wide dd_exp(Dd a)
{
    int64_t n;
    const Dd r = reduce(a, dd_scale(conical_tables.ln2, 1.0 / EXP_STEPS), &n);
    const double v = r.hi, v2 = v * v;
    const double high = 1.0 / 24 + v * (1.0 / 120) + v2 * (1.0 / 720 + v * (1.0 / 5040));
    const double tail = v2 * (0.5 + (v * (1.0 / 6) + v2 * high));

    const Dd linear = dd_ordered_sum(1, v);
    const Dd series = dd_ordered_sum(linear.hi, tail + (linear.lo + mul_add(r.lo, v, r.lo)));
    const int j = (int)((uint64_t)n % EXP_STEPS);
    return (Wide){dd_mul(conical_tables.exp[j], series), (n - j) / EXP_STEPS};
}

Dd dd_sinhc(Dd v)
{
    enum { LEADING_TERMS = 10 }; /* the rest are below 2^-60 */
    return dd_polynomial(conical_tables.sinhc, SINHC_TERMS, LEADING_TERMS, dd_normalise(v));
}

/* e^a = 2^n (sinh r + √(1 + sinh² r)) */
Wide dd_exp_precise(Dd a)
{
    int64_t n;
    const Dd r = reduce(a, conical_tables.ln2, &n);
    const Dd sinh = dd_mul(r, dd_sinhc(dd_mul(r, r)));
    return (Wide){dd_add(sinh, dd_sqrt(dd_plus(dd_mul(sinh, sinh), 1))), n};
}

Wide dd_cosh_factor(double tau)
{
    Wide sum = dd_exp(dd_times(conical_tables.pi, tau));
    if (sum.exponent < DBL_MANT_DIG) /* past that, e^-πτ is too small to count */
        sum.value =
            dd_add(sum.value, dd_scale(dd_inverse(sum.value), power_of_two(-2 * sum.exponent)));
    return (Wide){dd_mul(sum.value, conical_tables.two_over_pi), sum.exponent - 1};
}

/* sin(π/2 · n / SINE_STEPS) */
static Dd table_sine(uint64_t n)
{
    const uint64_t quadrant = n / SINE_STEPS, j = n % SINE_STEPS;
    return dd_scale(conical_tables.sine[quadrant & 1 ? SINE_STEPS - j : j], quadrant & 2 ? -1 : 1);
}

/* e^ia = e^(iπn / 2 SINE_STEPS) e^ir */
DdComplex dd_cis(Dd a)
{
    int64_t n;
    const Dd r = reduce(a, dd_scale(conical_tables.pi, 0.5 / SINE_STEPS), &n);
    const Dd r2 = dd_mul(r, r);
    const double v = dd_round(r2);

    const double sine_tail = -1.0 / 6 + v * (1.0 / 120 + v * (-1.0 / 5040 + v * (1.0 / 362880)));
    const double cosine_tail = 1.0 / 24 + v * (-1.0 / 720 + v * (1.0 / 40320));
    const Dd parabola = dd_ordered_sum(1, -0.5 * r2.hi);
    const DdComplex rest = {
        dd_ordered_sum(parabola.hi, v * v * cosine_tail + (parabola.lo - 0.5 * r2.lo)),
        dd_ordered_sum(r.hi, mul_add(r.hi * v, sine_tail, r.lo)),
    };
    return ddc_mul((DdComplex){table_sine(n + SINE_STEPS), table_sine(n)}, rest);
}

/* arctan(y/x) = arctan c + arctan t, where t = (y − cx) / (x + cy) and |t| ≤ 2^-7. */
static Dd arctan_of_ratio(Dd y, Dd x)
{
    const double c = round_to(y.hi / x.hi, 1.0 / ARCTAN_STEPS);
    const Dd t = dd_div(dd_sub(y, dd_times(x, c)), dd_accumulate(x, dd_times(y, c)));
    const double plain = dd_round(t), v = plain * plain;
    const double tail = v * (-1.0 / 3 + v * (1.0 / 5 + v * (-1.0 / 7 + v * (1.0 / 9))));
    return dd_accumulate(conical_tables.arctan[(int)(c * ARCTAN_STEPS)],
                         (Dd){t.hi, mul_add(plain, tail, t.lo)});
}

/* The angle is measured from the nearest axis. */
Dd dd_angle(Dd x, Dd y)
{
    const double sign = copysign(1, x.hi);
    const Dd across = dd_scale(x, sign);
    const bool steep = y.hi > across.hi;
    const Dd angle = arctan_of_ratio(steep ? across : y, steep ? y : across);
    const Dd axis = dd_scale(conical_tables.pi, steep ? 0.5 : 0.5 - 0.5 * sign);
    return dd_add(axis, dd_scale(angle, steep ? -sign : sign));
}

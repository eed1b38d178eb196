/* Each solution is computed in full at one end of the ladder. The paper's recurrence (8),
 *
 *     f^(m+1) = 2 m c f^m − side · ((m − ½)² + τ²) f^(m−1),
 *
 * carries it to the other end in the direction in which it is stable: downward for P where x > 0,
 * and upward for P where x ≤ 0 and for R. */
#include "core/conical/kernel/ladder.h"

#include "core/conical/kernel/recurrence.h"
#include "core/conical/kernel/store.h"

/* A longer ladder is cut into sections of this many orders, which are kept on the stack. */
enum { MAX_RUNGS = 128 };

/* The values at orders bottom, bottom + 1, … */
typedef struct {
    Values rung[MAX_RUNGS];
    int n;
    double bottom;
    bool with_derivatives;
} Section;

/* One step changes a value by less than 2^76, so it is rescaled long before it can overflow. */
static inline Orders rescaled(Orders f)
{
    const double size = fabs(f.lower.hi) + fabs(f.upper.hi);
    if (size > 0x1p-200 && size < 0x1p200)
        return f;
    const int shift = exponent_of(size);
    const double factor = power_of_two(-shift);
    return (Orders){dd_scale(f.lower, factor), dd_scale(f.upper, factor), f.exponent + shift};
}

/* Orders m and m + 1 of P or R. By the paper's (4), f^(m+1) = m c f − s f′. */
static Orders starting_orders(ConicalFunction f, const Argument *argument, double m, double tau)
{
    Parameters parameters;
    parameters_init(&parameters, m, tau);
    Values values;
    point_evaluate(&values, argument, &parameters, (Wanted){f == CONICAL_P, f == CONICAL_R});

    const Wide value = values.f[f];
    const Wide s_slope = wide_mul(values.f[f + 1], (Wide){argument->s, argument->shift});
    const Dd upper = dd_sub(dd_mul(value.value, dd_times(argument->c, m)),
                            wide_in_units(s_slope, value.exponent));
    return rescaled((Orders){dd_normalise(value.value), upper, value.exponent});
}

/* One step from f^m and f^(m+1), to the pair above or the pair below. The sums are left
 * unnormalised, so that the next step's high part does not wait for this one's low part. */
static inline Orders step(Orders f, double m, bool downward, const Argument *argument, Dd tau2)
{
    /* The middle order is at least 1, so ½ less than it is exact. */
    const double middle = downward ? m : m + 1;
    const Dd a = dd_times(argument->c, 2 * middle);
    const Dd b = dd_accumulate(dd_product(middle - 0.5, middle - 0.5), tau2);
    if (downward) {
        const Dd sum = dd_accumulate(dd_mul(f.lower, a), dd_neg(f.upper));
        return (Orders){dd_mul(sum, dd_inverse(dd_scale(b, argument->side))), f.lower, f.exponent};
    }
    const Dd sum = dd_accumulate(dd_mul(f.upper, a), dd_mul(f.lower, dd_scale(b, -argument->side)));
    return (Orders){f.upper, sum, f.exponent};
}

/* Fills places `to` and to + 1 of every rung with solution f and its derivative. */
static void carry(Section *section, ConicalFunction to, ConicalFunction f, const Argument *argument,
                  const Parameters *parameters)
{
    const bool downward = f == CONICAL_P && argument->x.hi > 0;
    const int last = downward ? 0 : section->n - 1;
    int i = section->n - 1 - last;
    Orders orders = starting_orders(f, argument, section->bottom + i, parameters->tau);
    for (;; i += downward ? -1 : 1) {
        const double m = section->bottom + i;
        if (section->with_derivatives)
            differentiate(&section->rung[i].f[to], orders, argument, m);
        else
            section->rung[i].f[to] = (Wide){orders.lower, orders.exponent};
        if (i == last)
            break;
        orders = rescaled(step(orders, m, downward, argument, parameters->tau2));
    }
}

static void fill_section(Section *section, const Argument *argument, const Parameters *parameters,
                         Wanted wanted)
{
    if (wanted.p)
        carry(section, CONICAL_P, CONICAL_P, argument, parameters);
    if (wanted.r && argument->side > 0) {
        carry(section, CONICAL_R, CONICAL_R, argument, parameters);
    } else if (wanted.r) {
        const Argument mirrored = argument_mirrored(argument);
        carry(section, CONICAL_R, CONICAL_P, &mirrored, parameters);
        for (int i = 0; i < section->n; i++)
            section->rung[i].f[CONICAL_DR] = wide_neg(section->rung[i].f[CONICAL_DR]);
    }
}

/* From |m| to |m| + 1. What depends on μ and τ alone stays known, and Π takes one more factor. */
static void raise_order(Parameters *parameters)
{
    parameters->m++;
    parameters->whole++;
    parameters->known.rising = parameters->known.debye = false;
    if (parameters->known.whole_product) {
        const Dd factor = product_factor(parameters, parameters->whole);
        parameters->whole_product = wide_normalise(wide_times(parameters->whole_product, factor));
    }
}

static void evaluate_section(Section *section, const Request *request, const Argument *argument,
                             ConicalPoint lowest)
{
    Parameters parameters;
    parameters_init(&parameters, lowest.m, lowest.tau);
    section->bottom = parameters.m;
    const Wanted wanted = request_wanted(request, argument, &parameters);
    const bool converts = request_converts(request, &parameters);

    /* Places that the recurrence does not fill are NaN, if they will be read. */
    if (converts || (request->asked.r && !wanted.r)) {
        for (int i = 0; i < section->n; i++)
            section->rung[i] = values_undefined();
    }
    fill_section(section, argument, &parameters, wanted);
    for (int i = 0; converts && i < section->n; i++, raise_order(&parameters))
        request_convert(&section->rung[i], request, argument, &parameters);
}

/* Function f of the rungs goes to elements lowest, lowest + direction, … */
static ConicalStatus store_section(const ConicalOutputs *outputs, int f, const Section *section,
                                   size_t lowest, int direction)
{
    ConicalStatus status = CONICAL_OK;
    for (int i = 0; i < section->n; i++) {
        const Wide *value = &section->rung[i].f[f];
        status = worse(status, store_value(outputs, f, lowest + (size_t)(direction * i),
                                           dd_round(value->value), value->exponent));
    }
    return status;
}

ConicalStatus ladder_evaluate(const Request *request, const Argument *argument,
                              const ConicalPoint *points, size_t begin, size_t end)
{
    const ConicalOutputs *outputs = request->outputs;
    const int direction = fabs(points[begin + 1].m) > fabs(points[begin].m) ? 1 : -1;
    ConicalStatus status = CONICAL_OK;
    Section section = {.with_derivatives =
                           asks_for(outputs, CONICAL_DP) || asks_for(outputs, CONICAL_DR)};
    for (; begin < end; begin += section.n) {
        section.n = end - begin < MAX_RUNGS ? (int)(end - begin) : MAX_RUNGS;
        const size_t lowest = direction > 0 ? begin : begin + section.n - 1;
        evaluate_section(&section, request, argument, points[lowest]);
        for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
            if (asks_for(outputs, f))
                status = worse(status, store_section(outputs, f, &section, lowest, direction));
        }
    }
    return status;
}

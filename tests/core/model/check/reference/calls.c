#include "tests/core/model/check/reference/calls.h"

#include "core/conical/path.h"
#include "core/model/number/scaled.h"
#include "tests/core/conical/places.h"
#include "tests/core/model/check/reference/query.h"

#include <math.h>

enum { MAX_POINTS = 256, ALL_FUNCTIONS = (1 << CONICAL_N_FUNCTIONS) - 1 };

Call call_draw(GRand *random, ReferenceQuery query, Shape shape, bool portable)
{
    Call call = {query, shape, .n = 1, .wanted = ALL_FUNCTIONS, .portable = portable};
    const double direction = g_rand_boolean(random) ? 1 : -1;

    if (shape != SHAPE_SINGLE)
        call.n = (int)draw_log(random, shape == SHAPE_SWEEP ? 16 : 2, MAX_POINTS);
    /* The ends of an array are where a shared series reaches farthest. */
    call.index = g_rand_boolean(random) ? g_rand_int_range(random, 0, call.n)
                                        : g_rand_boolean(random) * (call.n - 1);
    if (shape == SHAPE_CURVE)
        call.step = direction * query_length(query) * draw_log(random, 0.1, 4) / call.n;
    else if (shape == SHAPE_SWEEP)
        call.step = direction * query_tau_length(query) * draw_log(random, 0.1, 10) / call.n;
    else
        call.step = direction;

    if (query.form == REFERENCE_AS_INSPECT)
        return call;
    if (g_rand_boolean(random))
        call.wanted =
            g_rand_boolean(random) ? 1 << CONICAL_P : g_rand_int_range(random, 1, ALL_FUNCTIONS);
    call.plain = g_rand_boolean(random);
    call.through_curve = shape <= SHAPE_CURVE && query.argument == CONICAL_X &&
                         query.convention == CONICAL_PAPER &&
                         query.point.m == round(query.point.m) && g_rand_boolean(random);
    return call;
}

static void lay_out(const Call *call, ConicalPoint *points)
{
    for (int i = 0; i < call->n; i++) {
        ConicalPoint *point = &points[i];
        const double offset = (i - call->index) * call->step;

        *point = call->query.point;
        if (call->shape == SHAPE_CURVE)
            point->at += offset;
        else if (call->shape == SHAPE_SWEEP)
            point->tau += offset;
        else
            point->m += offset;
    }
}

static void run_curve(const Call *call, const ConicalPoint *points, const ConicalOutputs *outputs)
{
    const int m = (int)points[0].m;
    const double tau = points[0].tau;
    double *const *plain = outputs->plain, x[MAX_POINTS];
    ConicalScaled *const *scaled = outputs->scaled;

    for (int i = 0; i < call->n; i++)
        x[i] = points[i].at;
    if (call->portable)
        conical_portable_path.curve(x, call->n, m, tau, outputs);
    else if (call->plain)
        conical_curve(x, call->n, m, tau, plain[0], plain[1], plain[2], plain[3]);
    else
        conical_curve_scaled(x, call->n, m, tau, scaled[0], scaled[1], scaled[2], scaled[3]);
}

static void run_eval(const Call *call, const ConicalPoint *points, const ConicalOutputs *outputs)
{
    const ReferenceQuery query = call->query;
    double *const *plain = outputs->plain;
    ConicalScaled *const *scaled = outputs->scaled;

    if (call->portable)
        conical_portable_path.eval(points, call->n, query.argument, query.convention, outputs);
    else if (call->plain)
        conical_eval(points, call->n, query.argument, query.convention, plain[0], plain[1],
                     plain[2], plain[3]);
    else
        conical_eval_scaled(points, call->n, query.argument, query.convention, scaled[0], scaled[1],
                            scaled[2], scaled[3]);
}

static ConicalValues run(const Call *call)
{
    ConicalPoint points[MAX_POINTS];
    lay_out(call, points);

    if (call->query.form == REFERENCE_AS_INSPECT) {
        ConicalValues values[MAX_POINTS];
        (call->portable ? conical_portable_path.inspect : conical_inspect)(
            points, call->n, call->query.argument, call->query.convention, values, NULL);
        return values[call->index];
    }

    double plain[CONICAL_N_FUNCTIONS][MAX_POINTS];
    ConicalScaled scaled[CONICAL_N_FUNCTIONS][MAX_POINTS];
    ConicalOutputs outputs = {0};
    ConicalValues values = {0};

    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        if (call->wanted >> f & 1) {
            outputs.plain[f] = call->plain ? plain[f] : NULL;
            outputs.scaled[f] = call->plain ? NULL : scaled[f];
        }
    }
    (call->through_curve ? run_curve : run_eval)(call, points, &outputs);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        if (outputs.plain[f])
            values.f[f] = scaled_from_double(outputs.plain[f][call->index]);
        else if (outputs.scaled[f])
            values.f[f] = outputs.scaled[f][call->index];
    }
    return values;
}

double call_error(const Call *call, const Truth *truth)
{
    const ConicalValues values = run(call);
    double errors[CONICAL_N_FUNCTIONS], largest = 0;

    reference_compare(call->query, truth, &values, errors);
    for (int f = 0; f < CONICAL_N_FUNCTIONS; f++) {
        const ConicalScaled expected = truth->nearest.f[f], value = values.f[f];

        if (!(call->wanted >> f & 1))
            continue;
        if (isnan(expected.mantissa) != isnan(value.mantissa))
            return INFINITY;
        if (!call->plain || scaled_fits_double(expected))
            largest = fmax(largest, errors[f]);
    }
    return largest;
}

char *call_describe(const Call *call)
{
    static const char *const SHAPES[N_SHAPES] = {"alone", "in a curve", "in a sweep over tau",
                                                 "in a ladder"};
    g_autofree char *query = query_describe(call->query);
    const char *name = call->query.form == REFERENCE_AS_INSPECT ? "inspect"
                       : call->through_curve                    ? "curve"
                                                                : "eval";

    return g_strdup_printf("%s\n    %s (index %d of %d, step %.17g), %s, %s, outputs %#x, %s path",
                           query, SHAPES[call->shape], call->index, call->n, call->step, name,
                           call->plain ? "plain" : "scaled", call->wanted,
                           call->portable ? "portable" : conical_best_path()->name);
}

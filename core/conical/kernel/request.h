/* What a call asks for, and the steps from the library's own pair of solutions to that. */
#pragma once

#include "core/conical/kernel/point.h"

typedef struct {
    const ConicalOutputs *outputs;
    Wanted asked; /* by the outputs */
    ConicalArgument argument;
    ConicalConvention convention;
    bool derivatives_in_angle; /* or else in x */
    bool mirror;        /* on (−1, 1), P(−x) is given in place of R, which is undefined */
    bool for_residuals; /* a negative order that is not whole stands for |m| */
} Request;

/* DLMF's P is then a sum of both of our solutions. */
static inline bool request_mixes(const Request *request, const Parameters *parameters)
{
    return request->convention == CONICAL_DLMF && !parameters->negative && parameters->mu != 0;
}

/* Which of the library's own solutions the request needs at this point. */
static inline Wanted request_wanted(const Request *request, const Argument *argument,
                                    const Parameters *parameters)
{
    const Wanted asked = request->asked;
    const bool r_exists =
        argument->side > 0 ? !parameters->negative || parameters->mu == 0 || request->for_residuals
                           : request->mirror;
    return (Wanted){asked.p,
                    (asked.r && r_exists) || (asked.p && request_mixes(request, parameters))};
}

/* request_convert_solutions(), for a negative order or DLMF's convention. */
#define request_change_solutions ON_PATH(request_change_solutions)
void request_change_solutions(Values *values, const Request *request, const Argument *argument,
                              Parameters *parameters);

/* From the pair that point.h gives to the solutions asked for. Derivatives stay in x. */
static inline void request_convert_solutions(Values *values, const Request *request,
                                             const Argument *argument, Parameters *parameters)
{
    if (parameters->negative || request->convention == CONICAL_DLMF)
        request_change_solutions(values, request, argument, parameters);
}

/* Whether request_convert() has anything to do. */
static inline bool request_converts(const Request *request, const Parameters *parameters)
{
    return parameters->negative || request->convention == CONICAL_DLMF ||
           request->derivatives_in_angle;
}

/* request_convert_solutions(), and from derivatives in x to those asked for. */
static inline void request_convert(Values *values, const Request *request, const Argument *argument,
                                   Parameters *parameters)
{
    request_convert_solutions(values, request, argument, parameters);
    if (request->derivatives_in_angle) {
        values->f[CONICAL_DP] = wide_mul(values->f[CONICAL_DP], argument_dx_dangle(argument));
        values->f[CONICAL_DR] = wide_mul(values->f[CONICAL_DR], argument_dx_dangle(argument));
    }
}

/* The values asked for at one point of the domain. */
static inline void request_evaluate(Values *values, const Request *request,
                                    const Argument *argument, Parameters *parameters)
{
    if (argument_is_one(argument)) {
        point_evaluate_at_one(values, parameters, request->derivatives_in_angle);
        request_convert_solutions(values, request, argument, parameters);
    } else {
        point_evaluate(values, argument, parameters, request_wanted(request, argument, parameters));
        request_convert(values, request, argument, parameters);
    }
}

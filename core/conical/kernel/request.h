/* What a call asks for, and the steps from the library's own pair of solutions to that. */
#pragma once

#include "core/conical/kernel/argument.h"
#include "core/conical/kernel/parameters.h"
#include "core/conical/kernel/values.h"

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

/* From the pair that point.h gives to the solutions asked for. Derivatives stay as they are. */
#define request_convert_solutions ON_PATH(request_convert_solutions)
void request_convert_solutions(Values *values, const Request *request, const Argument *argument,
                               Parameters *parameters);

/* The same, and from derivatives in x to those asked for. */
#define request_convert ON_PATH(request_convert)
void request_convert(Values *values, const Request *request, const Argument *argument,
                     Parameters *parameters);

/* The values asked for at one point of the domain. */
#define request_evaluate ON_PATH(request_evaluate)
void request_evaluate(Values *values, const Request *request, const Argument *argument,
                      Parameters *parameters);

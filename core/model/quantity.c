#include "core/model/quantity.h"

const QuantityInfo QUANTITIES[N_QUANTITIES] = {
    [QUANTITY_P] = {{"P", "P"}, {"<i>P</i>", "<i>P</i>"}, QUANTITY_P, false, CONICAL_P},
    [QUANTITY_DP] = {{"dP", "dP"}, {"<i>P</i>′", "<i>P</i>′"}, QUANTITY_P, true, CONICAL_DP},
    [QUANTITY_R] =
        {{"R", "P(-x)"}, {"<i>R</i>", "<i>P</i>(−<i>x</i>)"}, QUANTITY_R, false, CONICAL_R},
    [QUANTITY_DR] =
        {{"dR", "-dP(-x)"}, {"<i>R</i>′", "−<i>P</i>′(−<i>x</i>)"}, QUANTITY_R, true, CONICAL_DR},
};

Values values_from_library(const ConicalValues *outputs)
{
    Values values;

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        values.f[quantity] = outputs->f[QUANTITIES[quantity].output];
    return values;
}

ConicalValues values_for_library(const Values *values)
{
    ConicalValues outputs;

    for (Quantity quantity = 0; quantity < N_QUANTITIES; quantity++)
        outputs.f[QUANTITIES[quantity].output] = values->f[quantity];
    return outputs;
}

#include "core/conical/kernel/chooser.h"
#include "core/conical/kernel/curve.h"
#include "core/conical/kernel/wronskian.h"

const ConicalPath ON_PATH(path) = {
    .name = PATH_NAME,
    .curve = curve_evaluate,
    .route = choose_route,
    .direction = choose_direction,
    .product = wronskian_product,
    .residuals = wronskian_residuals,
};

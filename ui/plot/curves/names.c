#include "ui/plot/curves/names.h"

#include "ui/plot/typeset.h"

#include <glib/gi18n.h>

#define THETA "<i>θ</i>"
#define IN_X "/d<i>x</i>"

static bool is_theta(Abscissa abscissa)
{
    return abscissa == ABSCISSA_THETA || abscissa == ABSCISSA_DEGREES;
}

/* Along an angle, a prime could be taken for the derivative in that angle. */
const char *names_quantity(const Scene *scene, Quantity quantity, bool inside)
{
    static const char *const ALONG_THETA[N_QUANTITIES] = {
        [QUANTITY_P] = "<i>P</i>(cos " THETA ")",
        [QUANTITY_DP] = "d<i>P</i>" IN_X,
        [QUANTITY_R] = "<i>P</i>(−cos " THETA ")",
        [QUANTITY_DR] = "d<i>P</i>(−<i>x</i>)" IN_X,
    };

    if (is_theta(scene->abscissa))
        return ALONG_THETA[quantity];
    if (scene->abscissa == ABSCISSA_XI && QUANTITIES[quantity].is_derivative)
        return quantity == QUANTITY_DP ? "d<i>P</i>" IN_X : "d<i>R</i>" IN_X;
    return QUANTITIES[quantity].markup[inside && scene->abscissa != ABSCISSA_XI];
}

const char *names_variable(Abscissa abscissa)
{
    if (abscissa_is_x(abscissa))
        return "<i>x</i>";
    return is_theta(abscissa) ? THETA : abscissa == ABSCISSA_XI ? "<i>ξ</i>" : "<i>τ</i>";
}

char *names_place(Abscissa abscissa, double value)
{
    return g_strdup_printf("%s = %s%s", names_variable(abscissa), typeset_exact(value).text,
                           abscissa == ABSCISSA_DEGREES ? "°" : "");
}

char *names_parameters(const Scene *scene, Point member, ParameterSet set)
{
    g_autofree char *m = g_strconcat("<i>m</i> = ", typeset_exact(member.m).text, NULL);
    g_autofree char *other =
        names_place(scene->abscissa == ABSCISSA_TAU ? ABSCISSA_X : ABSCISSA_TAU,
                    family_other_parameter(scene, member));

    return g_strconcat(set & PARAMETER_M ? m : "", set == PARAMETERS_BOTH ? ",  " : "",
                       set & PARAMETER_OTHER ? other : "", NULL);
}

const char *names_route(ConicalRoute route)
{
    switch (route) {
    case CONICAL_ROUTE_INSIDE:
        return _("series inside (−1, 1)");
    case CONICAL_ROUTE_SERIES:
        return _("series near 1");
    case CONICAL_ROUTE_LARGE_X:
        return _("large-x series");
    case CONICAL_ROUTE_DEBYE:
        return _("Debye expansion");
    case CONICAL_ROUTE_NONE:
        break;
    }
    return "";
}

#include "ui/plot/curves/names.h"

#include "ui/plot/typeset.h"

#include <glib/gi18n.h>

const char *variable_markup(Abscissa abscissa)
{
    return abscissa == ABSCISSA_TAU ? "<i>τ</i>" : "<i>x</i>";
}

char *pin_markup(Abscissa abscissa, Point pin)
{
    const bool along_tau = abscissa == ABSCISSA_TAU;
    return g_strdup_printf("<i>m</i> = %s,  %s = %s", typeset_exact(pin.m).text,
                           variable_markup(along_tau ? ABSCISSA_X : ABSCISSA_TAU),
                           typeset_exact(along_tau ? pin.x : pin.tau).text);
}

const char *route_name(ConicalRoute route)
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

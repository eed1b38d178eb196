#include "app/cli/options.h"

#include <glib/gi18n.h>

static const Option OPTIONS[] = {
    {"m", "M", N_("The order, from -1000 to 1000")},
    {"tau", "T", N_("τ, from -1000 to 1000")},
    {"x", "A:B", N_("The range of x")},
    {"theta", "A:B", N_("In place of --x, the range of θ in x = cos θ; 170deg is in degrees")},
    {"xi", "A:B", N_("In place of --x, the range of ξ in x = cosh ξ")},
    {"axis", "AXIS",
     N_("What runs along the axis: x, angle, log (of x − 1), tau, theta, degrees or xi")},
    {"fixed-x", "X", N_("x, while τ runs along the axis")},
    {"tau-range", "A:B", N_("The range of τ, on the axis or up the map")},
    {"method", "METHOD", N_("automatic, series, kummer or large-x")},
    {"terms", "N", N_("How many terms of the Kummer expansion")},
    {"recur", NULL, N_("Take the method to orders 0 and 1, and recur upward")},
    {"check", "CHECK", N_("residual, recurrence or error")},
    {"tolerance", "E", N_("The value of the check that is marked"), "threshold"},
    {"map-over", "WHAT", N_("What runs up the map: tau or m")},
    {"m-range", "A:B", N_("The range of m up the map")},
    {"page", "PAGE", N_("curves, map or field")},
    {"scale", "SCALE", N_("The vertical scale: automatic, linear, log or normalised")},
    {"envelope", NULL, N_("Draw the envelope")},
    {"set", "KEY=VALUE", N_("Set any key of a scene file; may be repeated")},
    {"step", "N", N_("Which step of a lesson, from 1")},
    {"convention", "NAME", N_("Whose P is meant: paper or dlmf"), "sign"},
    {"semicolons", NULL, N_("Write semicolons and decimal commas")},
    {"output", "FILE", N_("The file to write")},
};

bool option_is_named(const Option *option, const char *name)
{
    return g_str_equal(option->name, name) || g_strcmp0(option->old_name, name) == 0;
}

const Option *option_common(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(OPTIONS); i++) {
        if (option_is_named(&OPTIONS[i], name))
            return &OPTIONS[i];
    }
    g_error("There is no common option --%s", name);
}

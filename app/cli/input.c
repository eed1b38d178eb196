#include "app/cli/input.h"

#include "core/model/error.h"

#include <glib/gi18n.h>
#include <math.h>

const Option INPUT_OPTIONS[] = {
    {"columns", "LIST", N_("What the columns are, as in x,tau,P,-; overrides any header")},
    {"m", "M", N_("The order, for a file without a column of it")},
    {"tau", "T", N_("τ, for a file without a column of it")},
    {"degrees", NULL, N_("The column theta is in degrees")},
    {0},
};

static gboolean read_constant(const Call *call, const char *option, double limit,
                              Constant *constant, GError **error)
{
    constant->known = call_text(call, option);
    return call_number(call, option, &constant->value, error) &&
           (fabs(constant->value) <= limit ||
            error_refuse(error, _("--%s must be from -%g to %g"), option, limit, limit));
}

Reader *input_open(const Call *call, ReadMode mode, GError **error)
{
    const char *columns = call_text(call, "columns");
    ReadOptions options = {.degrees = call_text(call, "degrees")};

    if (columns && !read_options_set_columns(&options, columns, error)) {
        call_blame("columns", error);
        return NULL;
    }
    if (!read_constant(call, "m", CONICAL_MAX_M, &options.constants[ROLE_M], error) ||
        !read_constant(call, "tau", CONICAL_MAX_TAU, &options.constants[ROLE_TAU], error))
        return NULL;
    return reader_open(call_input(call), mode, &options, NULL, error);
}

void input_print_account(const Reader *reader)
{
    g_autofree char *account = account_describe(reader_account(reader));
    g_printerr("%s\n", account);
}

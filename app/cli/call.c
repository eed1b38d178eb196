#include "app/cli/call.h"

#include "core/model/error.h"
#include "core/model/number/choice.h"
#include "core/model/number/number.h"
#include "core/model/number/numeral.h"

#include <glib/gi18n.h>

typedef struct {
    const char *name;
    const char *argument; /* NULL for a flag */
    const char *description;
} Option;

/* Those that are named like a key of the scene set that key. */
static const Option OPTIONS[] = {
    {"m", "M", N_("The order: a whole number from -1000 to 1000")},
    {"tau", "T", N_("τ, from -1000 to 1000")},
    {"x", "A:B", N_("The range of x")},
    {"axis", "AXIS", N_("What runs along the axis: x, angle, log (of x − 1) or tau")},
    {"fixed-x", "X", N_("x, while τ runs along the axis")},
    {"tau-range", "A:B", N_("The range of τ, on the axis or up the map")},
    {"method", "METHOD", N_("automatic, series, kummer or large-x")},
    {"terms", "N", N_("How many terms of the Kummer expansion")},
    {"recur", NULL, N_("Take the method to orders 0 and 1, and recur upward")},
    {"check", "CHECK", N_("residual, recurrence or error")},
    {"threshold", "E", N_("The value of the check that is marked")},
    {"map-over", "WHAT", N_("What runs up the map: tau or m")},
    {"m-range", "A:B", N_("The range of m up the map")},
    {"page", "PAGE", N_("curves, map or field")},
    {"scale", "SCALE", N_("The vertical scale: automatic, linear, log or normalised")},
    {"envelope", NULL, N_("Draw the envelope")},
    {"set", "KEY=VALUE", N_("Set any key of a scene file; may be repeated")},
    {"step", "N", N_("Which step of a lesson, from 1")},
    {"preset", "NAME", N_("A figure of the paper: kummer-1, kummer-5, large-x or series")},
    {"points", "N", N_("How many rows: 2 to 10000000 (1000)")},
    {"count", "N", N_("How many modes")},
    {"tolerance", "E", N_("The largest error that passes (1e-12)")},
    {"size", "WxH", N_("The size of a figure, in pixels or points (1000x700)")},
    {"png-scale", "FACTOR", N_("Enlarge a PNG, lines and text alike")},
    {"sign", "SIGN", N_("The sign of P for x > 1: paper or dlmf")},
    {"semicolons", NULL, N_("Write semicolons and decimal commas")},
    {"output", "FILE", N_("The file to write")},
};

enum { N_OPTIONS = G_N_ELEMENTS(OPTIONS) };

struct Call {
    char **texts[N_OPTIONS]; /* each time that the option was given */
    gboolean flags[N_OPTIONS];
    char **operands;
};

/* N_OPTIONS if there is none. */
static size_t find(const char *name)
{
    size_t index = 0;
    while (index < N_OPTIONS && !g_str_equal(OPTIONS[index].name, name))
        index++;
    return index;
}

/* Arguments are taken as file names are, byte for byte, so that no locale can refuse them. */
static GOptionEntry entry_for(Call *call, const char *name)
{
    const size_t index = find(name);
    g_assert(index < N_OPTIONS);
    const Option *option = &OPTIONS[index];
    GOptionEntry entry = {.long_name = option->name,
                          .description = _(option->description),
                          .arg = G_OPTION_ARG_NONE,
                          .arg_data = &call->flags[index]};

    if (option->argument) {
        entry.arg = G_OPTION_ARG_FILENAME_ARRAY;
        entry.arg_data = &call->texts[index];
        entry.arg_description = option->argument;
    }
    return entry;
}

static gboolean check_operands(const Command *command, const Call *call, GError **error)
{
    const guint allowed = command->operand ? 1 : 0;
    if (!call->operands || g_strv_length(call->operands) <= allowed)
        return TRUE;
    g_autofree char *shown = error_excerpt(call->operands[allowed]);
    return error_refuse(error, _("Unexpected argument “%s”"), shown);
}

Call *call_parse(const Command *command, char **arguments, GError **error)
{
    g_autoptr(Call) call = g_new0(Call, 1);
    g_auto(GStrv) names = g_strsplit(command->options, " ", -1);
    GOptionEntry entries[N_OPTIONS + 2] = {
        {G_OPTION_REMAINING, .arg = G_OPTION_ARG_FILENAME_ARRAY, .arg_data = &call->operands}};
    for (size_t i = 0; names[i]; i++)
        entries[i + 1] = entry_for(call, names[i]);

    g_autoptr(GOptionContext) context = g_option_context_new(command->operand);
    g_option_context_set_summary(context, _(command->summary));
    g_option_context_set_description(context, _(command->details));
    g_option_context_add_main_entries(context, entries, NULL);

    g_auto(GStrv) copy = g_strdupv(arguments);
    g_autoptr(GError) cause = NULL;
    if (!g_option_context_parse_strv(context, &copy, &cause)) {
        error_refuse(error, "%s", cause->message);
        return NULL;
    }
    return check_operands(command, call, error) ? g_steal_pointer(&call) : NULL;
}

void call_free(Call *call)
{
    for (size_t i = 0; i < N_OPTIONS; i++)
        g_strfreev(call->texts[i]);
    g_strfreev(call->operands);
    g_free(call);
}

const char *call_text(const Call *call, const char *option)
{
    const size_t index = find(option);
    if (index == N_OPTIONS)
        return NULL;
    if (call->texts[index])
        return call->texts[index][g_strv_length(call->texts[index]) - 1];
    return call->flags[index] ? "true" : NULL;
}

const char *const *call_settings(const Call *call)
{
    static const char *const NONE[] = {NULL};
    char **const settings = call->texts[find("set")];
    return settings ? (const char *const *)settings : NONE;
}

const char *call_operand(const Call *call)
{
    return call->operands ? call->operands[0] : NULL;
}

static const char *as_path(const char *text)
{
    return g_strcmp0(text, "-") == 0 ? NULL : text;
}

const char *call_input(const Call *call)
{
    return as_path(call_operand(call));
}

const char *call_output(const Call *call)
{
    return as_path(call_text(call, "output"));
}

gboolean call_require(const Call *call, const char *options, GError **error)
{
    g_auto(GStrv) names = g_strsplit(options, " ", -1);
    for (char **name = names; *name; name++) {
        if (!call_text(call, *name))
            return error_refuse(error, _("--%s is needed"), *name);
    }
    return TRUE;
}

gboolean call_blame(const char *option, GError **error)
{
    g_prefix_error(error, "--%s: ", option);
    return FALSE;
}

gboolean call_number(const Call *call, const char *option, double *value, GError **error)
{
    const char *text = call_text(call, option);
    return !text || number_parse(text, value, error) || call_blame(option, error);
}

gboolean call_int(const Call *call, const char *option, int min, int max, int *value,
                  GError **error)
{
    const char *text = call_text(call, option);
    return !text || number_parse_int(text, min, max, value, error) || call_blame(option, error);
}

gboolean call_choice(const Call *call, const char *option, const char *const *words, int *index,
                     GError **error)
{
    const char *text = call_text(call, option);
    return !text || choice_parse(words, text, index, error) || call_blame(option, error);
}

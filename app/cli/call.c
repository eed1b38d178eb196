#include "app/cli/call.h"

#include "app/cli/meter.h"
#include "core/model/error.h"
#include "core/model/number/choice.h"
#include "core/model/number/number.h"

#include <glib/gi18n.h>

/* An option of the command, and what was given for it. */
typedef struct {
    const Option *option;
    char **texts; /* each time that it was given */
    gboolean flag;
} Given;

struct Call {
    GArray *given; /* of Given */
    char **operands;
    Meter *meter;
};

/* NULL if the command has no such option. */
static Given *find(const Call *call, const char *name)
{
    for (guint i = 0; i < call->given->len; i++) {
        Given *given = &g_array_index(call->given, Given, i);
        if (option_is_named(given->option, name))
            return given;
    }
    return NULL;
}

/* A command's own option takes the place of a common one of the same name. */
static void declare(Call *call, const Option *option)
{
    Given *earlier = find(call, option->name);
    if (earlier)
        earlier->option = option;
    else
        g_array_append_vals(call->given, &(Given){option}, 1);
}

static Call *call_new(const Command *command)
{
    Call *call = g_new(Call, 1);
    *call = (Call){.given = g_array_new(FALSE, FALSE, sizeof(Given)), .meter = meter_new()};

    g_auto(GStrv) names = g_strsplit(command->options, " ", -1);
    for (char **name = names; *name; name++)
        declare(call, option_common(*name));
    for (size_t i = 0; i < MAX_OPTION_TABLES; i++) {
        for (const Option *option = command->own_options[i]; option && option->name; option++)
            declare(call, option);
    }
    return call;
}

/* Arguments are taken as file names are, byte for byte, so that no locale can refuse them. */
static void add_entries(GOptionContext *context, Given *given)
{
    const Option *option = given->option;
    GOptionEntry entries[3] = {{.long_name = option->name,
                                .description = _(option->description),
                                .arg = G_OPTION_ARG_NONE,
                                .arg_data = &given->flag}};

    if (option->argument) {
        entries[0].arg = G_OPTION_ARG_FILENAME_ARRAY;
        entries[0].arg_data = &given->texts;
        entries[0].arg_description = option->argument;
    }
    entries[1] = entries[0];
    entries[1].long_name = option->old_name;
    entries[1].flags = G_OPTION_FLAG_HIDDEN;
    g_option_context_add_main_entries(context, entries, NULL);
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
    g_autoptr(Call) call = call_new(command);
    const GOptionEntry operands[2] = {
        {G_OPTION_REMAINING, .arg = G_OPTION_ARG_FILENAME_ARRAY, .arg_data = &call->operands}};

    g_autoptr(GOptionContext) context = g_option_context_new(command->operand);
    g_option_context_set_summary(context, _(command->summary));
    g_option_context_set_description(context, _(command->details));
    g_option_context_add_main_entries(context, operands, NULL);
    for (guint i = 0; i < call->given->len; i++)
        add_entries(context, &g_array_index(call->given, Given, i));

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
    for (guint i = 0; i < call->given->len; i++)
        g_strfreev(g_array_index(call->given, Given, i).texts);
    g_array_unref(call->given);
    meter_free(call->meter);
    g_strfreev(call->operands);
    g_free(call);
}

const char *call_text(const Call *call, const char *option)
{
    const Given *given = find(call, option);
    if (given && given->texts)
        return given->texts[g_strv_length(given->texts) - 1];
    return given && given->flag ? "true" : NULL;
}

const char *const *call_texts(const Call *call, const char *option)
{
    static const char *const NONE[] = {NULL};
    const Given *given = find(call, option);
    return given && given->texts ? (const char *const *)given->texts : NONE;
}

Progress *call_progress(const Call *call)
{
    return meter_progress(call->meter);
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

void call_note_comma(const Call *call, const char *option)
{
    g_autofree char *note = number_comma_note(call_text(call, option));
    if (note)
        g_printerr("conical: --%s: %s\n", option, note);
}

gboolean call_number(const Call *call, const char *option, double *value, GError **error)
{
    const char *text = call_text(call, option);
    if (!text)
        return TRUE;
    if (!number_parse(text, value, error))
        return call_blame(option, error);
    call_note_comma(call, option);
    return TRUE;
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

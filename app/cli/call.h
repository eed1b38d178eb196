/* What a command was called with. */
#pragma once

#include "app/cli/options.h"
#include "core/model/progress.h"

typedef struct Call Call;

enum { MAX_OPTION_TABLES = 3 };

typedef struct {
    const char *name;
    const char *operand; /* as the usage line shows it, or NULL if the command takes none */
    const char *summary; /* one line, and what --help says below the options; both untranslated */
    const char *details;
    const char *options; /* the names of those that it takes from options.c, with spaces between */
    /* Further options, declared beside the code that reads them. Each table ends in {0}. */
    const Option *own_options[MAX_OPTION_TABLES];
    /* FALSE without an error means that it has told the user why. */
    gboolean (*run)(const Call *call, GError **error);
} Command;

/* The arguments start with the command's name. Prints the help and exits if that is asked for. */
Call *call_parse(const Command *command, char **arguments, GError **error);
void call_free(Call *call);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Call, call_free)

/* NULL if it was not given. A flag that was given is "true". */
const char *call_text(const Call *call, const char *option);
const char *call_operand(const Call *call);
/* The same two as paths: NULL for "-" as well, which is the standard stream. */
const char *call_input(const Call *call);
const char *call_output(const Call *call);

/* Refuses a call that lacks one of the options, which have spaces between them. */
gboolean call_require(const Call *call, const char *options, GError **error);
/* Puts the option's name before the error's message, and returns FALSE. */
gboolean call_blame(const char *option, GError **error);

/* These leave the result as it is if the option was not given. */
gboolean call_number(const Call *call, const char *option, double *value, GError **error);
gboolean call_int(const Call *call, const char *option, int min, int max, int *value,
                  GError **error);
/* Gives the index of one of the words, which end in NULL. */
gboolean call_choice(const Call *call, const char *option, const char *const *words, int *index,
                     GError **error);
/* The text of each time that the option was given, and then NULL. */
const char *const *call_texts(const Call *call, const char *option);
/* Says how the option was read if it has a number such as 1,000, whose comma is a decimal one. */
void call_note_comma(const Call *call, const char *option);

/* For any job that may be long: see meter.h. The call owns it. */
Progress *call_progress(const Call *call);

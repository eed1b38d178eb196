/* Options, and those that several commands have in common. */
#pragma once

#include <stdbool.h>

/* An option that is named like a key of the scene sets that key. */
typedef struct {
    const char *name;
    const char *argument;    /* as the help shows it; NULL for a flag */
    const char *description; /* untranslated */
    const char *old_name;    /* still taken, on the command line and by the functions below */
} Option;

bool option_is_named(const Option *option, const char *name);
/* The name must be that of a common option. */
const Option *option_common(const char *name);

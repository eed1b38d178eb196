/* Each is defined in the file of its name. */
#pragma once

#include "app/cli/call.h"

extern const Command TABLE_COMMAND, EVAL_COMMAND, PLOT_COMMAND, COMPARE_COMMAND, MODES_COMMAND,
    MAP_COMMAND, HUNT_COMMAND;

/* --run, which takes a command's values from a user's program. */
#pragma once

#include "app/cli/call.h"
#include "core/model/source/program.h"

extern const Option RUN_OPTIONS[];

/* Sets the program, probed and ready, or leaves it NULL if --run was not given. */
gboolean run_open(const Call *call, Program **program, GError **error);

/* After the work: tells on standard error what else the program printed, and where it gave no
 * value. Returns FALSE if there was such a point. The program may be NULL. */
gboolean run_report(Program *program);

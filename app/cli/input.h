/* The file that a command reads, and the options that say how. */
#pragma once

#include "app/cli/call.h"
#include "core/model/table/reader.h"

extern const Option INPUT_OPTIONS[];

/* Of the operand, or of standard input. */
Reader *input_open(const Call *call, ReadMode mode, GError **error);
/* Tells on standard error which columns were read as what, and which lines were passed over. */
void input_print_account(const Reader *reader);

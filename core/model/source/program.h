/* A user's program as a source of values, by the protocol of docs/programs.md. It is started anew
 * for each batch of points. Any thread may call these functions, and several at once. */
#pragma once

#include "core/model/source/sample.h"

#include <gio/gio.h>

/* How long a program may take over one point, its start included, unless the user says otherwise.
 */
#define PROGRAM_POINT_SECONDS 5.0

typedef struct Program Program;

/* An INPUT_ERROR unless that limit is above 0 and at most a day. */
gboolean program_check_seconds(double point_seconds, GError **error);

/* Runs nothing yet. A command that cannot be split into words is an INPUT_ERROR. */
Program *program_new(const char *command, double point_seconds, GError **error);
/* Before the probe: names its columns, as in "x,m,tau,P", over any header line. */
gboolean program_set_columns(Program *program, const char *list, GError **error);
/* Before it is shared: an error is to count only beyond what its printed digits explain. */
void program_set_as_printed(Program *program);
/* For a worker, once, before the program is shared or evaluated. Runs it at a few mild points, to
 * learn which quantities it gives, in which convention, and how quickly. A program that gives no
 * value at any of them is an INPUT_ERROR, and program_log() may then say more. */
gboolean program_probe(Program *program, GCancellable *cancellable, GError **error);
/* Overrules what the probe found. Like it, this comes before the program is shared. */
void program_set_convention(Program *program, ConicalConvention convention);

/* An INPUT_ERROR if a file that the command names has changed since the probe, unless the program
 * writes it itself. Call it after computing values and before keeping them: they may be of two
 * builds, or lost to a half-written one. The program may be NULL. */
gboolean program_check_unchanged(const Program *program, GError **error);
/* Text that changes whenever one of those files does. */
char *program_stamp(const Program *program);

/* Short plain text, as from command_name(). */
const char *program_name(const Program *program);
bool program_gives(const Program *program, Quantity quantity);
ConicalConvention program_convention(const Program *program);
/* The significant digits that it prints, if they are too few for a double; else 0. */
int program_short_digits(const Program *program);
/* How far printing may have moved one of its values, if that is to be allowed for; else 0. */
ConicalScaled program_rounding(const Program *program, Quantity quantity, ConicalScaled value);

/* How long n points are likely to take, by the runs so far. */
double program_estimate(Program *program, size_t n);
/* How many points take about a tenth of a second, or a few start-up times if that is longer. */
size_t program_batch_size(Program *program);

/* Fills in the values, in the program's own convention, at each sample's x. What it does not give
 * is NaN. A point that kills it is marked as lost, and the others are still computed.
 *
 * Returns how many samples, from the first, are done. That is fewer than n if cancelled, and also
 * when lost or slow points have taken a while, so that the caller can show what there is. */
size_t program_evaluate(Program *program, Sample *samples, size_t n, GCancellable *cancellable);

/* The same in one start and within a time, for a frame that cannot wait. It does all the samples
 * or, if anything goes wrong, none. */
bool program_try(Program *program, Sample *samples, size_t n, double seconds);

/* Translated plain text on why a point was lost: "crashed (Segmentation fault)". NULL for any
 * other point. */
char *program_describe_loss(Program *program, Point point);
/* Translated plain text that names the first point lost, and counts the others. NULL if there is
 * none so far. */
char *program_describe_losses(Program *program);
/* Its standard error so far, and what else it printed besides values: valid, printable, and cut to
 * the latest few pages. What it prints at every start appears only once. */
char *program_log(Program *program);

Program *program_ref(Program *program);
void program_unref(Program *program);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Program, program_unref)

/* A message over the plot, and the progress of a long task there. Each adds itself to a box and
 * leaves it when dismissed. All text is plain. */
#pragma once

#include "core/model/progress.h"
#include "ui/worker.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE(Notice, notice, UI, NOTICE, GtkBox)

/* Goes away by itself, or when the next message comes. */
void notice_tell(GtkBox *box, const char *text);
/* Stays until it is dismissed or withdrawn, or another comes with the same `what`. */
void notice_complain(GtkBox *box, const char *what, const GError *error);
/* Removes the complaint with this `what`, which no longer holds. */
void notice_withdraw(GtkBox *box, const char *what);

/* A job that the user can watch and cancel, and that says how it ended. It is the first member of
 * a struct, from g_new(), that holds its inputs and its result. */
typedef struct Task Task;
struct Task {
    Job job; /* filled in by notice_run(), like the last group */

    gboolean (*run)(Task *task, Progress *progress, GError **error); /* on a worker */
    char *(*succeed)(Task *task); /* on the main thread; returns what to tell, or NULL */
    void (*clear)(Task *task);
    const char *failure; /* what to say before the cause */
    const char *cancelled;
    bool writes_file; /* so that the window asks before it closes */

    Progress progress;
    int thousandths; /* atomic */
    Notice *notice;
    GError *error;
};

/* Takes the task. It is cancelled if the window closes. It withdraws the failure of an earlier one
 * of its kind, unless that was to write a file. */
void notice_run(GtkBox *box, const char *doing, Task *task);

/* Dismisses the messages, but not the tasks. False if there were none. */
gboolean notice_dismiss_all(GtkBox *box);
/* Cancels the tasks. False if there were none. */
gboolean notice_cancel_all(GtkBox *box);
/* What a task that writes a file says it is doing, borrowed; NULL if there is none. */
const char *notice_find_writing(GtkBox *box);
bool notice_has_complaint(GtkBox *box);

/* What the files of Program share. */
#pragma once

#include "core/model/source/answers.h"
#include "core/model/source/process.h"
#include "core/model/source/program.h"

/* A file that the command names. */
typedef struct {
    char *path;
    char *stamp;         /* from just before the last probe */
    bool changed_before; /* during the probe before that one */
    bool is_output;      /* the program itself writes it, so its changes do not count */
} NamedFile;

GArray *named_files_new(char *const *paths);
/* These two go before and after a second probe. A file that changed during both is an output. */
void named_files_restamp(GArray *files);
void named_files_find_outputs(GArray *files);

struct Program {
    char *name;
    char **words;
    GArray *files; /* of NamedFile */
    double point_seconds;
    ReadOptions options;
    bool as_printed;
    ColumnDigits digits[N_QUANTITIES];
    bool gives[N_QUANTITIES];
    ConicalConvention convention;

    GMutex lock;        /* over all that follows */
    double start, each; /* the seconds that a run takes, and each point of it; 0 until measured */
    size_t largest_run; /* in points, of those that went well */
    GString *log;
    GHashTable *losses; /* from a point, as its line of input, to its LostPoint */
    char *first_loss;   /* translated, with the point */
};

/* One start of the program, and what came of it. */
typedef struct {
    ProcessEnd end;
    Answers *answers;
    char *failure; /* translated, as "crashed (Aborted)"; NULL if each point got its row */
} Attempt;

Attempt *attempt_run(Program *program, const Sample *samples, size_t n, double seconds,
                     GCancellable *cancellable);
void attempt_free(Attempt *attempt);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Attempt, attempt_free)

/* Appends the point's line of input. */
void program_write_point(GString *input, Point point);
void program_note_time(Program *program, size_t n, double seconds);
void program_note_text(Program *program, const GString *text);
void program_note_loss(Program *program, Point point, Loss loss, const char *reason);
/* What has been noted at the point. */
Loss program_loss_at(Program *program, Point point);

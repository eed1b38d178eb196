/* One start of a program: points in, rows out, and what went wrong if they do not match. */
#include "core/model/source/program-private.h"

#include "core/model/error.h"
#include "core/model/number/number.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <string.h>

/* Output beyond this is taken to be endless. It leaves room for long numbers and for warnings. */
enum { BYTES_FOR_A_RUN = 65536, BYTES_FOR_A_POINT = 1024 };

/* Translators: this and the messages after it follow the name of the user's program. */
static char *describe_start_failure(int cause)
{
    if (cause == ENOEXEC)
        return g_strdup(_("is not a program: compile it, or put its interpreter before it"));
    return g_strdup_printf(_("could not be started (%s)"), g_strerror(cause));
}

static char *describe_silence(const GString *remarks)
{
    if (remarks->len == 0)
        return g_strdup(_("printed no value"));

    g_autofree char *line = g_strstrip(g_strndup(remarks->str, strcspn(remarks->str, "\n")));
    g_autofree char *shown = error_excerpt(line);
    return g_strdup_printf(_("printed “%s” in place of a value"), shown);
}

static char *describe_failure(const Process *process, double seconds, const Answers *answers,
                              size_t n)
{
    if (process->end == PROCESS_NOT_STARTED)
        return describe_start_failure(process->code);
    if (process->end == PROCESS_FLOODED)
        return g_strdup(_("printed without end"));
    if (process->end == PROCESS_KILLED)
        return g_strdup_printf(_("crashed (%s)"), g_strsignal(process->code));
    if (process->end != PROCESS_EXITED)
        return g_strdup_printf(_("took longer than %s s"), number_format(seconds).text);
    if (answers->error)
        return g_strdup_printf(_("printed what cannot be read (%s)"), answers->error->message);
    if (answers->rows->len > n)
        return g_strdup(_("printed more than one line of values for a point"));
    if (process->code != 0)
        return g_strdup_printf(_("stopped with exit status %d"), process->code);
    return describe_silence(answers->remarks);
}

/* A program that was stopped may have been in the middle of a number. */
static void drop_unfinished_line(GString *output)
{
    size_t length = output->len;

    while (length > 0 && output->str[length - 1] != '\n')
        length--;
    g_string_truncate(output, length);
}

Attempt *attempt_run(Program *program, const Sample *samples, size_t n, double seconds,
                     GCancellable *cancellable)
{
    const ProcessLimits limits = {seconds, BYTES_FOR_A_RUN + n * BYTES_FOR_A_POINT};
    g_autoptr(GString) input = g_string_new(NULL);

    for (size_t i = 0; i < n; i++)
        program_write_point(input, samples[i].point);
    g_autoptr(Process) process = process_run(program->words, input, limits, cancellable);
    if (process->end != PROCESS_EXITED)
        drop_unfinished_line(process->output);

    Attempt *attempt = g_new0(Attempt, 1);
    attempt->end = process->end;
    const Answers *answers = attempt->answers = answers_read(process->output, &program->options);
    program_note_text(program, answers->remarks);
    program_note_text(program, process->errors);

    /* How it ends after its last row does not matter: a Fortran loop ends in a failed read. */
    if (answers->rows->len != n || answers->error || process->end == PROCESS_FLOODED)
        attempt->failure = describe_failure(process, seconds, answers, n);
    else if (process->end == PROCESS_EXITED)
        program_note_time(program, n, process->seconds);
    return attempt;
}

void attempt_free(Attempt *attempt)
{
    answers_free(attempt->answers);
    g_free(attempt->failure);
    g_free(attempt);
}

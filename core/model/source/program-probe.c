/* The first runs of a program, which show whether it works at all, and what it gives. */
#include "core/model/source/program-private.h"

#include "core/model/error.h"
#include "core/model/number/scaled.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* The conventions differ at an odd order beyond x = 1, and at a half order. The last point is for a
 * program that knows no whole orders, and is tried only if all the others fail. */
static const Sample PROBES[] = {
    {{1.25, 1, 2.25}}, {{1.0625, 3, 1.5}}, {{3.5, 1, 0.75}},
    {{1.5, 0, 1.25}},  {{0.25, 0, 1.75}},  {{1.25, 0.5, 2.25}},
};

enum { N_WHOLE = G_N_ELEMENTS(PROBES) - 1, MOST_HANGS = 2, TIMED_POINTS = 128 };
/* Longer than a tick of the clock that dates files. */
enum { TICK_MICROSECONDS = 20000 };

/* The relative difference within which a value matches a convention. It is loose because the
 * program may be inaccurate. */
static const double ROUGH_MATCH = 0.1;
/* A program that starts more slowly than this is slow, whatever its points take. */
static const double QUICK_START = 0.05;

typedef struct {
    int rows;
    int echoes; /* rows that begin with their own point */
    int dlmf_votes;
    char *failure; /* the first */
} Findings;

static bool matches(Point point, const Row *row, ConicalConvention convention)
{
    const Quantity f = row->given[QUANTITY_P] ? QUANTITY_P : QUANTITY_DP;
    const ConicalPoint at = point_for_library(point);
    ConicalValues outputs;

    conical_inspect(&at, 1, CONICAL_X, convention, &outputs, NULL);
    return fabs(scaled_ratio(row->values.f[f], values_from_library(&outputs).f[f]) - 1) <
           ROUGH_MATCH;
}

static void note_row(Program *program, Findings *findings, Point point, const Row *row)
{
    const ConicalScaled *values = row->values.f;

    findings->rows++;
    findings->echoes +=
        scaled_to_double(values[0]) == point.x && scaled_to_double(values[1]) == point.m;
    findings->dlmf_votes += matches(point, row, CONICAL_DLMF) - matches(point, row, CONICAL_PAPER);
    for (Quantity f = 0; f < N_QUANTITIES; f++)
        program->gives[f] |= row->given[f];
}

static ProcessEnd run_probes(Program *program, Findings *findings, const Sample *probes, size_t n,
                             GCancellable *cancellable)
{
    g_autoptr(Attempt) attempt =
        attempt_run(program, probes, n, program->point_seconds, cancellable);

    for (size_t i = 0; i < n && !attempt->failure; i++)
        note_row(program, findings, probes[i].point,
                 &g_array_index(attempt->answers->rows, Row, i));
    for (Quantity f = 0; f < N_QUANTITIES && !attempt->failure; f++) {
        if (attempt->answers->digits[f].most_digits > program->digits[f].most_digits)
            program->digits[f] = attempt->answers->digits[f];
    }
    if (attempt->failure && n == 1 && !findings->failure)
        findings->failure = g_steal_pointer(&attempt->failure);
    return attempt->end;
}

static void run_probes_singly(Program *program, Findings *findings, GCancellable *cancellable)
{
    int hangs = 0;

    for (int i = 0; i < N_WHOLE + (findings->rows == 0) && hangs < MOST_HANGS; i++) {
        const ProcessEnd end = run_probes(program, findings, &PROBES[i], 1, cancellable);
        if (end == PROCESS_CANCELLED || end == PROCESS_NOT_STARTED)
            return;
        hangs += end == PROCESS_TIMED_OUT;
    }
}

/* A longer run separates the time for each point from the start-up time. */
static void measure_speed(Program *program, GCancellable *cancellable)
{
    Sample samples[TIMED_POINTS];

    for (int i = 0; i < TIMED_POINTS; i++)
        samples[i] = PROBES[i % N_WHOLE];
    attempt_free(attempt_run(program, samples, TIMED_POINTS, 4 * QUICK_START, cancellable));
}

static gboolean refuse_program(const Program *program, const char *failure, GError **error)
{
    const char *word = program->words[0];
    g_autofree char *found = g_find_program_in_path(word);
    g_autofree char *shown = error_excerpt(word);

    if (!found && !strchr(word, '/') && g_file_test(word, G_FILE_TEST_IS_REGULAR))
        return error_refuse(error, _("“%s” is not in PATH: write “./%s” for the file here"), shown,
                            shown);
    if (!found && !g_file_test(word, G_FILE_TEST_EXISTS))
        return error_refuse(
            error, _("There is no program “%s” (a command is not given to a shell)"), shown);
    /* Translators: the program's name, and what it did: "crashed (Aborted)". */
    return error_refuse(error, _("“%s” %s"), program->name, failure);
}

static gboolean probe(Program *program, GCancellable *cancellable, GError **error)
{
    Findings findings = {0};

    run_probes(program, &findings, PROBES, N_WHOLE, cancellable);
    if (findings.rows == 0)
        run_probes_singly(program, &findings, cancellable);
    else if (program_estimate(program, 0) < QUICK_START)
        measure_speed(program, cancellable);

    g_autofree char *failure = findings.failure;
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return FALSE;
    if (findings.rows == 0)
        return refuse_program(program, failure, error);
    if (!memchr(program->gives, true, sizeof program->gives))
        return refuse_program(program, _("printed no value"), error);
    if (findings.echoes == findings.rows)
        return error_refuse(error,
                            _("“%s” prints the point before its values, so it must first print a "
                              "header line such as “x m tau P”"),
                            program->name);
    program->convention = findings.dlmf_votes > 0 ? CONICAL_DLMF : CONICAL_PAPER;
    return TRUE;
}

static void forget_findings(Program *program)
{
    memset(program->gives, 0, sizeof program->gives);
    memset(program->digits, 0, sizeof program->digits);
    program->start = program->each = 0;
    g_string_truncate(program->log, 0);
}

/* A file that changes during the probe was either saved just then, or is written by the program.
 * A second probe tells which. */
gboolean program_probe(Program *program, GCancellable *cancellable, GError **error)
{
    gboolean works = probe(program, cancellable, error);

    if (program_check_unchanged(program, NULL))
        return works;
    g_clear_error(error);
    forget_findings(program);
    g_usleep(TICK_MICROSECONDS);
    named_files_restamp(program->files);
    works = probe(program, cancellable, error);
    named_files_find_outputs(program->files);
    return works;
}

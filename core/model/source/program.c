/* A program's state: what is known of it, and what its runs have shown so far. */
#include "core/model/source/program-private.h"

#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/source/command.h"

#include <float.h>
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

enum {
    LOG_BYTES = 32768,
    SECONDS_OF_A_DAY = 86400,
    FIRST_BATCH = 32,
    LARGEST_BATCH = 16384,
    /* The time of a few points says little about that of many. */
    FASTEST_GROWTH = 16,
};
static const double BATCH_SECONDS = 0.1, BATCH_STARTS = 3;

#define LOCK_UNTIL_RETURN(program) \
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&(program)->lock)

typedef struct {
    Loss loss;
    char reason[];
} LostPoint;

gboolean program_check_seconds(double point_seconds, GError **error)
{
    return (point_seconds > 0 && point_seconds <= SECONDS_OF_A_DAY) ||
           error_refuse(error, _("The time for a point must be above 0, and at most a day"));
}

Program *program_new(const char *command, double point_seconds, GError **error)
{
    char **words = command_split(command, error);
    if (!words)
        return NULL;

    g_auto(GStrv) paths = command_files(command);
    Program *program = g_atomic_rc_box_new0(Program);
    program->name = command_name(command);
    program->words = words;
    program->files = named_files_new(paths);
    program->point_seconds = point_seconds;
    program->log = g_string_new(NULL);
    program->losses = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_mutex_init(&program->lock);
    return program;
}

gboolean program_set_columns(Program *program, const char *list, GError **error)
{
    return read_options_set_columns(&program->options, list, error);
}

void program_set_as_printed(Program *program)
{
    program->as_printed = true;
}

void program_set_convention(Program *program, ConicalConvention convention)
{
    program->convention = convention;
}

const char *program_name(const Program *program)
{
    return program->name;
}

bool program_gives(const Program *program, Quantity quantity)
{
    return program->gives[quantity];
}

ConicalConvention program_convention(const Program *program)
{
    return program->convention;
}

int program_short_digits(const Program *program)
{
    int digits = 0;

    for (Quantity f = 0; f < N_QUANTITIES; f++)
        digits = MAX(digits, program->digits[f].most_digits);
    return digits < DBL_DIG ? digits : 0;
}

ConicalScaled program_rounding(const Program *program, Quantity quantity, ConicalScaled value)
{
    return program->as_printed ? digits_rounding(&program->digits[quantity], value)
                               : (ConicalScaled){0};
}

/* Each new measurement counts as much as all those before it. */
static double blend(double old, double measured)
{
    return old > 0 ? (old + measured) / 2 : measured;
}

void program_note_time(Program *program, size_t n, double seconds)
{
    LOCK_UNTIL_RETURN(program);

    if (n < FIRST_BATCH / 2) {
        program->start =
            blend(program->start, fmax(seconds - n * program->each, seconds / MAX(n, 1)));
    } else {
        program->start = fmin(program->start, seconds);
        program->each = blend(program->each, fmax(seconds - program->start, seconds / 8) / n);
    }
    program->largest_run = MAX(program->largest_run, n);
}

double program_estimate(Program *program, size_t n)
{
    LOCK_UNTIL_RETURN(program);
    const double each = program->each > 0 ? program->each : program->start / FIRST_BATCH;

    return program->start + n * each;
}

size_t program_batch_size(Program *program)
{
    LOCK_UNTIL_RETURN(program);
    if (program->each == 0)
        return FIRST_BATCH;

    const double wanted = fmax(BATCH_SECONDS, BATCH_STARTS * program->start) / program->each;
    const size_t most = MIN(FASTEST_GROWTH * program->largest_run, LARGEST_BATCH);
    return (size_t)fmax(fmin(wanted, most), FIRST_BATCH / 2.0);
}

static char *printable(const GString *text)
{
    char *valid = g_utf8_make_valid(text->str, (gssize)text->len);

    for (char *c = valid; *c; c++) {
        if (g_ascii_iscntrl(*c) && *c != '\n' && *c != '\t')
            *c = ' ';
    }
    return g_strchomp(valid);
}

void program_note_text(Program *program, const GString *text)
{
    g_autofree char *shown = printable(text);
    LOCK_UNTIL_RETURN(program);
    GString *log = program->log;

    if (strstr(log->str, shown))
        return;
    g_string_append_printf(log, "%s\n", shown);
    if (log->len > LOG_BYTES)
        g_string_erase(log, 0, strchr(log->str + log->len - LOG_BYTES, '\n') + 1 - log->str);
}

char *program_log(Program *program)
{
    LOCK_UNTIL_RETURN(program);
    return g_strdup(program->log->str);
}

void program_write_point(GString *input, Point point)
{
    /* Adding 0 turns −0 into 0. */
    const double numbers[] = {point.x, point.m + 0.0, point.tau};

    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++) {
        g_string_append(input, number_format(numbers[i]).text);
        g_string_append_c(input, i + 1 < G_N_ELEMENTS(numbers) ? ' ' : '\n');
    }
}

static char *key_of(Point point)
{
    GString *line = g_string_new(NULL);

    program_write_point(line, point);
    return g_string_free(line, FALSE);
}

void program_note_loss(Program *program, Point point, Loss loss, const char *reason)
{
    LostPoint *lost = g_malloc(sizeof *lost + strlen(reason) + 1);
    LOCK_UNTIL_RETURN(program);

    lost->loss = loss;
    g_stpcpy(lost->reason, reason);
    g_hash_table_replace(program->losses, key_of(point), lost);
    if (program->first_loss)
        return;
    /* Translators: the point, the program's name, and what it did: "crashed (Aborted)". */
    program->first_loss = g_strdup_printf(_("At x = %s, m = %s, τ = %s, “%s” %s."),
                                          number_format(point.x).text, number_format(point.m).text,
                                          number_format(point.tau).text, program->name, reason);
}

/* With the lock held. */
static const LostPoint *find_loss(Program *program, Point point)
{
    g_autofree char *key = program->first_loss ? key_of(point) : NULL;
    return key ? g_hash_table_lookup(program->losses, key) : NULL;
}

Loss program_loss_at(Program *program, Point point)
{
    LOCK_UNTIL_RETURN(program);
    const LostPoint *lost = find_loss(program, point);
    return lost ? lost->loss : LOSS_NONE;
}

char *program_describe_loss(Program *program, Point point)
{
    LOCK_UNTIL_RETURN(program);
    const LostPoint *lost = find_loss(program, point);
    return lost ? g_strdup(lost->reason) : NULL;
}

char *program_describe_losses(Program *program)
{
    LOCK_UNTIL_RETURN(program);
    const guint count = g_hash_table_size(program->losses);
    if (count <= 1)
        return g_strdup(program->first_loss);

    g_autofree char *others =
        g_strdup_printf(ngettext("It gave no value at %u other point.",
                                 "It gave no value at %u other points.", count - 1),
                        count - 1);
    return g_strconcat(program->first_loss, " ", others, NULL);
}

Program *program_ref(Program *program)
{
    return g_atomic_rc_box_acquire(program);
}

static void program_clear(gpointer data)
{
    Program *program = data;

    g_free(program->name);
    g_strfreev(program->words);
    g_array_unref(program->files);
    g_string_free(program->log, TRUE);
    g_hash_table_unref(program->losses);
    g_free(program->first_loss);
    g_mutex_clear(&program->lock);
}

void program_unref(Program *program)
{
    g_atomic_rc_box_release_full(program, program_clear);
}

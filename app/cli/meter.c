#include "app/cli/meter.h"

#include "core/model/table/output.h"

#include <glib/gi18n.h>
#include <math.h>
#include <stdbool.h>
#include <unistd.h>

/* In seconds. */
static const double FIRST_SHOWN = 1, REDRAWN = 0.2;

struct Meter {
    Progress progress;
    GTimer *timer;
    double next_drawing;
};

/* Of the line that is on the terminal; 0 if there is none. */
static int shown_width;

static void erase(void)
{
    g_set_print_handler(NULL);
    g_set_printerr_handler(NULL);
    output_on_terminal_write(NULL);
    if (shown_width > 0)
        g_printerr("\r%*s\r", shown_width, "");
    shown_width = 0;
}

static void erase_and_print(const char *text)
{
    erase();
    g_print("%s", text);
}

static void erase_and_printerr(const char *text)
{
    erase();
    g_printerr("%s", text);
}

static void draw(const char *text)
{
    erase();
    g_printerr("%s", text);
    shown_width = (int)g_utf8_strlen(text, -1);
    g_set_print_handler(erase_and_print);
    g_set_printerr_handler(erase_and_printerr);
    output_on_terminal_write(erase);
}

static char *describe_duration(double seconds)
{
    if (seconds < 100)
        return g_strdup_printf("%.0f s", ceil(seconds));
    return seconds < 6000 ? g_strdup_printf("%.0f min", seconds / 60)
                          : g_strdup_printf("%.0f h", seconds / 3600);
}

static void report(Progress *progress, double fraction)
{
    Meter *meter = (Meter *)progress;
    const double elapsed = g_timer_elapsed(meter->timer, NULL);
    if (elapsed < meter->next_drawing || fraction >= 1)
        return;
    meter->next_drawing = elapsed + REDRAWN;

    const bool known = fraction > 0;
    g_autofree char *time = describe_duration(known ? elapsed / fraction - elapsed : elapsed);
    g_autofree char *text =
        /* Translators: the second is a time, such as "20 s" or "3 min". */
        known ? g_strdup_printf(_("%d%% done, about %s left"), (int)(100 * fraction), time)
              : g_strdup_printf(_("Working, %s so far"), time);
    draw(text);
}

/* A job that the shell has put in the background must not write over the prompt. */
static void report_in_foreground(Progress *progress, double fraction)
{
    const pid_t foreground = tcgetpgrp(STDERR_FILENO);
    if (foreground <= 0 || foreground == getpgrp())
        report(progress, fraction);
}

Meter *meter_new(void)
{
    Meter *meter = g_new(Meter, 1);
    *meter = (Meter){.progress.report = isatty(STDERR_FILENO) ? report_in_foreground : NULL,
                     .timer = g_timer_new(),
                     .next_drawing = FIRST_SHOWN};
    return meter;
}

Progress *meter_progress(Meter *meter)
{
    return &meter->progress;
}

void meter_free(Meter *meter)
{
    erase();
    g_timer_destroy(meter->timer);
    g_free(meter);
}

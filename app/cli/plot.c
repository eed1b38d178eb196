#include "app/cli/commands.h"
#include "app/cli/figure.h"
#include "app/cli/run.h"
#include "app/cli/settings.h"
#include "core/model/error.h"
#include "core/model/number/choice.h"
#include "core/model/number/number.h"
#include "ui/plot/animation/animation.h"
#include "ui/plot/handout.h"

#include <glib/gi18n.h>

static const Option OPTIONS[] = {
    {"all-steps", NULL, N_("Make a PDF of a lesson, with a page and its caption for each step")},
    {"animate", "KEY=A:B", N_("Make a GIF in which m, tau or fixed-x runs from A to B")},
    {"duration", "SECONDS", N_("How long the animation lasts (5)")},
    {0},
};

static gboolean save_handout(const Call *call, GError **error)
{
    FigureSize size = FIGURE_SIZES[SIZE_A4];

    if (!call_operand(call))
        return error_refuse(error, _("--all-steps needs a lesson file"));
    if (call_text(call, "step") || call_text(call, "animate") || call_text(call, "run"))
        return error_refuse(error, _("--all-steps cannot go with --step, --animate or --run"));

    g_autoptr(Lesson) lesson = lesson_load(call_operand(call), error);
    if (!lesson || !call_require(call, "output", error) ||
        !figure_read_size(call, &size, false, error))
        return FALSE;

    Handout handout = handout_of(lesson);
    g_autofree Step *steps = g_memdup2(handout.steps, handout.n_steps * sizeof(Step));
    handout.steps = steps;
    for (guint i = 0; i < handout.n_steps; i++) {
        Scene *scene = &steps[i].scene;
        if (!settings_change_scene(call, scene, error))
            return FALSE;
        figure_hide_parts(call, scene);
    }
    return handout_save(handout, size, call_text(call, "output"), call_progress(call), error);
}

static gboolean parse_animation(const char *text, Animation *animation, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, "=", 2);
    int key;

    if (g_strv_length(parts) < 2) {
        g_autofree char *shown = error_excerpt(text);
        return error_refuse(error, _("“%s” is not of the form tau=0:20"), shown);
    }
    if (!choice_parse(ANIMATION_KEYS, parts[0], &key, error))
        return FALSE;
    animation->key = ANIMATION_KEYS[key];
    return number_parse_range(parts[1], &animation->range, error) &&
           animation_check_range(animation->key, animation->range, error);
}

static gboolean save_animation(const Call *call, Subject subject, GError **error)
{
    Animation animation = {.seconds = ANIMATION_USUAL_SECONDS};
    FigureSize size = ANIMATION_USUAL_SIZE;

    if (!parse_animation(call_text(call, "animate"), &animation, error))
        return call_blame("animate", error);
    if (!call_number(call, "duration", &animation.seconds, error))
        return FALSE;
    if (!animation_check_seconds(animation.seconds, error))
        return call_blame("duration", error);
    figure_hide_parts(call, &subject.scene);
    return call_require(call, "output", error) && figure_read_size(call, &size, true, error) &&
           animation_save(&subject, animation, size, call_text(call, "output"), call_progress(call),
                          error);
}

static gboolean run(const Call *call, GError **error)
{
    g_auto(Subject) subject = {0};

    if (call_text(call, "duration") && !call_text(call, "animate"))
        return error_refuse(error, _("--duration needs --animate"));
    if (call_text(call, "all-steps"))
        return save_handout(call, error);
    if (!settings_load_scene(call, &subject.scene, error) ||
        !settings_change_scene(call, &subject.scene, error) ||
        !run_open(call, &subject.program, error))
        return FALSE;
    return (call_text(call, "animate") ? save_animation(call, subject, error)
                                       : figure_save_subject(call, &subject, error)) &&
           run_report(subject.program);
}

const Command PLOT_COMMAND = {
    .name = "plot",
    .operand = "[SCENE]",
    .summary = N_("Draw a figure as PNG, SVG or PDF, a handout or an animation"),
    .details =
        N_("The options apply to the scene, or else to the opening view. The ending of --output\n"
           "chooses the format.\n"
           "Example: conical plot --m 3 --tau 2 --x -0.9:3 --size 85x60mm --output figure.pdf"),
    .options = CURVE_OPTIONS " tolerance scale envelope page set step output",
    .own_options = {FIGURE_OPTIONS, OPTIONS, RUN_OPTIONS},
    .run = run,
};

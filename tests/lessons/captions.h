/* For tests that what the captions state is true of their scenes. Each fact finds its scene by
 * quoting the caption, so a caption that is reworded has its fact looked at again. */
#pragma once

#include "core/model/check/check.h"
#include "core/model/number/scaled.h"
#include "tests/lessons/lessons.h"

#include <math.h>

enum { POINTS = 400 };

#define assert_near(a, b, margin) g_assert_cmpfloat_with_epsilon(a, b, margin)

static inline Scene saying(const char *words)
{
    g_auto(GStrv) names = lesson_names();

    for (char **name = names; *name; name++) {
        g_autoptr(Lesson) lesson = lesson_named(*name);
        for (guint i = 0; i < lesson->steps->len; i++) {
            g_autoptr(GString) caption = g_string_new(lesson_step(lesson, i)->caption);
            g_string_replace(caption, "\u00a0", " ", 0);
            if (strstr(caption->str, words))
                return lesson_step(lesson, i)->scene;
        }
    }
    g_error("No caption says “%s”", words);
}

static inline double value(const Scene *scene, Quantity f, double x)
{
    return scaled_to_double(
        source_sample(scene_source(scene), (Point){x, scene->m, scene->tau}).values.f[f]);
}

/* Evenly spread in the angle, as the waves are, and short of the range's ends. */
static inline double point(Range x, int i)
{
    return abscissa_at(ABSCISSA_ANGLE, x, (i + 0.5) / POINTS);
}

/* Where the function changes sign in the scene's range, as values of arccosh x. */
static inline GArray *zeros(const Scene *scene, Quantity f)
{
    GArray *found = g_array_new(FALSE, FALSE, sizeof(double));

    for (int i = 1; i < POINTS; i++) {
        const double a = point(scene->x, i - 1), b = point(scene->x, i);
        const double at_a = value(scene, f, a), at_b = value(scene, f, b);
        if ((at_a < 0) != (at_b < 0))
            g_array_append_vals(found, &(double){acosh(a + (b - a) * at_a / (at_a - at_b))}, 1);
    }
    return found;
}

#define NTH(zeros, i) g_array_index(zeros, double, i)

static inline guint count_zeros(const Scene *scene, Quantity f)
{
    g_autoptr(GArray) found = zeros(scene, f);
    return found->len;
}

/* The largest value of the scene's check over a range of x. */
static inline double worst(const Scene *scene, Range x)
{
    double largest = 0;

    for (int i = 0; i < POINTS; i++) {
        const Sample sample =
            source_sample(scene_source(scene), (Point){point(x, i), scene->m, scene->tau});
        largest = fmax(largest, check_sample(scene->check, &sample, scene_source(scene)));
    }
    return largest;
}

static inline double error_of(const Scene *scene, Quantity f, double x)
{
    const Sample truth = source_sample(SOURCE_LIBRARY, (Point){x, scene->m, scene->tau});
    const Sample sample = source_sample(scene_source(scene), (Point){x, scene->m, scene->tau});
    double errors[N_QUANTITIES];

    check_against(&truth, &sample.values, errors);
    return errors[f];
}

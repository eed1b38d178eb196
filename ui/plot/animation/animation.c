#include "ui/plot/animation/animation.h"

#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/number/scaled.h"
#include "core/model/scene/scene-keys.h"
#include "ui/plot/animation/gif.h"
#include "ui/plot/animation/still-axes.h"
#include "ui/plot/figure-file.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* A GIF counts in hundredths of a second, so this rate is exact. */
enum { FRAMES_PER_SECOND = 25, LONGEST_SECONDS = 120 };
/* The colours are chosen from so many frames, spread over the run. */
enum { COLOUR_SAMPLES = 6 };
static const double SHORTEST_SECONDS = 0.2;

const char *const ANIMATION_KEYS[] = {"m",           "tau",  "fixed-x", "cone-angle",
                                      "cone-radius", "disc", NULL};

static gboolean set_value(Scene *scene, const char *key, double value, GError **error)
{
    return scene_set(scene, key, number_format(value).text, error);
}

gboolean animation_check_range(const char *key, Range range, GError **error)
{
    Scene scene = scene_default();

    if (range.from == range.to)
        return error_refuse(error, _("The start and the end must differ"));
    return set_value(&scene, key, range.from, error) && set_value(&scene, key, range.to, error);
}

gboolean animation_check_seconds(double seconds, GError **error)
{
    return (seconds >= SHORTEST_SECONDS && seconds <= LONGEST_SECONDS) ||
           error_refuse(error, _("An animation lasts from %s to %d seconds"),
                        number_format(SHORTEST_SECONDS).text, LONGEST_SECONDS);
}

/* Titles show the value, so it has only the digits needed to tell one frame from the next. */
static double value_at(Range range, size_t index, size_t count, bool whole)
{
    const double step = (range.to - range.from) / (double)(count - 1);
    const double value = range.from + step * (double)index;

    if (index == 0 || index == count - 1)
        return index == 0 ? range.from : range.to;
    if (whole || value == 0 || step == 0)
        return whole ? round(value) : value;

    const double digits = floor(log10(fabs(value))) - floor(log10(fabs(step) / 4)) + 1;
    const NumberText text =
        number_format_digits(scaled_from_double(value), (int)CLAMP(digits, 1, 17));
    return digits < 1 ? 0
                      : CLAMP(g_ascii_strtod(text.text, NULL), fmin(range.from, range.to),
                              fmax(range.from, range.to));
}

/* The scene of each frame. */
static GArray *list_scenes(Scene scene, Animation animation)
{
    const Range range = animation.range;
    const bool whole = g_str_equal(animation.key, "m") && !scene.real_orders &&
                       fmod(range.from, 1) == 0 && fmod(range.to, 1) == 0;
    const size_t count = (size_t)fmin(round(animation.seconds * FRAMES_PER_SECOND),
                                      whole ? fabs(range.to - range.from) + 1 : INFINITY);
    GArray *scenes = g_array_new(FALSE, FALSE, sizeof(Scene));

    for (size_t i = 0; i < count; i++) {
        set_value(&scene, animation.key, value_at(range, i, count, whole), NULL);
        g_array_append_val(scenes, scene);
    }
    return scenes;
}

/* The state of an animation that is being drawn. */
typedef struct {
    Subject subject; /* borrowed, and with the scene of the frame at hand */
    GArray *scenes;
    FigureSize size;
    Progress *progress;
    size_t n_drawn; /* for the progress, of the colour samples and the frames together */
} Recording;

static cairo_surface_t *draw_frame(Recording *recording, size_t index, GError **error)
{
    PartProgress part = figure_progress_part(recording->progress, recording->n_drawn++,
                                             COLOUR_SAMPLES + recording->scenes->len);

    recording->subject.scene = g_array_index(recording->scenes, Scene, index);
    return figure_image(&recording->subject, recording->size, &part.progress, error);
}

static char *fingerprint(cairo_surface_t *image)
{
    return g_compute_checksum_for_data(G_CHECKSUM_MD5, cairo_image_surface_get_data(image),
                                       (size_t)cairo_image_surface_get_stride(image) *
                                           cairo_image_surface_get_height(image));
}

/* Counts the samples' colours and starts the GIF, unless they are all one picture. */
static gboolean start(Recording *recording, Gif *gif, ColourTable *table, GError **error)
{
    g_autoptr(GHashTable) pictures = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    int width = 0, height = 0;

    for (size_t i = 0; i < COLOUR_SAMPLES; i++) {
        cairo_surface_t *image =
            draw_frame(recording, i * (recording->scenes->len - 1) / (COLOUR_SAMPLES - 1), error);
        if (!image)
            return FALSE;
        width = cairo_image_surface_get_width(image);
        height = cairo_image_surface_get_height(image);
        colour_table_count(table, image);
        g_hash_table_add(pictures, fingerprint(image));
        cairo_surface_destroy(image);
    }
    if (g_hash_table_size(pictures) == 1)
        return error_refuse(error, _("Nothing in this view changes with that setting"));
    return gif_start(gif, width, height, table, error);
}

static gboolean add_frames(Recording *recording, Gif *gif, double seconds, GError **error)
{
    const double hundredths = 100 * seconds / recording->scenes->len;
    gboolean added = TRUE;

    for (guint i = 0; added && i < recording->scenes->len; i++) {
        cairo_surface_t *image = draw_frame(recording, i, error);
        const int delay = (int)(round((i + 1) * hundredths) - round(i * hundredths));
        added = image && gif_add(gif, image, delay, error);
        cairo_surface_destroy(image);
    }
    return added;
}

gboolean animation_save(const Subject *subject, Animation animation, FigureSize size,
                        const char *path, Progress *progress, GError **error)
{
    const char *ending = strrchr(path, '.');

    if (!ending || g_ascii_strcasecmp(ending, ANIMATION_SUFFIX) != 0)
        return error_refuse(error, _("An animation’s name must end in .gif"));
    if (!animation_check_range(animation.key, animation.range, error) ||
        !animation_check_seconds(animation.seconds, error) || !figure_size_check(size, true, error))
        return FALSE;

    g_autoptr(GArray) scenes = list_scenes(subject->scene, animation);
    g_autoptr(ColourTable) table = colour_table_new();
    g_autoptr(Gif) gif = gif_open(path, error);
    const Canvas canvas = figure_size_canvas(size, true);
    Recording recording = {*subject, scenes, size, progress};

    return gif &&
           still_axes_lock(subject, scenes, &canvas, progress_cancellable(progress), error) &&
           start(&recording, gif, table, error) &&
           add_frames(&recording, gif, animation.seconds, error) && gif_commit(gif, error);
}

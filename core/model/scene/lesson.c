#include "core/model/scene/lesson.h"

#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/scene/scene-keys.h"
#include "core/model/table/output.h"

#include <glib/gi18n.h>
#include <string.h>

static const char *const HEADER_KEYS[] = {"version", "title", NULL};

/* As UTF-8 without a byte-order mark, whichever way an editor saved it. */
static char *decode(const char *bytes, size_t length, GError **error)
{
    g_autofree char *converted = NULL;
    const char *end;

    if (length >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2))) {
        converted = g_convert(bytes, (gssize)length, "UTF-8", "UTF-16", NULL, &length, NULL);
        if (!converted) {
            error_refuse(error, _("The file starts as UTF-16 text, but is damaged"));
            return NULL;
        }
        bytes = converted;
    } else if (length >= 3 && !memcmp(bytes, "\xef\xbb\xbf", 3)) {
        bytes += 3;
        length -= 3;
    }
    if (!g_utf8_validate_len(bytes, length, &end)) {
        int line = 1;
        for (const char *c = bytes; c < end; c++)
            line += *c == '\n';
        error_refuse(error, _("Line %d is not UTF-8 text: save the file in that encoding"), line);
        return NULL;
    }
    return length ? g_strndup(bytes, length) : g_strdup("");
}

/* GKeyFile would merge two groups of one name and keep the last of two keys, so that a copied step
 * or a setting would vanish without a word. */
static gboolean check_names_differ(const char *text, GError **error)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autoptr(GHashTable) groups = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) keys = g_hash_table_new(g_str_hash, g_str_equal);

    for (int i = 0; lines[i]; i++) {
        char *name = g_strstrip(lines[i]);
        if (*name == '\0' || *name == '#')
            continue;
        if (*name == '[')
            g_hash_table_remove_all(keys);
        else
            name[strcspn(name, "=")] = '\0';
        if (!g_hash_table_add(*name == '[' ? groups : keys, g_strchomp(name)))
            return error_refuse(error, _("Line %d: %s stands twice"), i + 1, name);
    }
    return TRUE;
}

/* The key itself or one of its translations, such as caption[de]. */
static bool is_text_key(const char *key, const char *name)
{
    return g_str_has_prefix(key, name) && strchr("[", key[strlen(name)]);
}

/* Versions of GLib differ on what an unknown escape means, so it is refused here. */
static gboolean read_text(GKeyFile *file, const char *group, const char *key, char **text,
                          GError **error)
{
    g_autofree char *raw = g_key_file_get_value(file, group, key, NULL);

    for (const char *c = raw; c && (c = strchr(c, '\\')); c += 2)
        if (c[1] == '\0' || !strchr("sntr\\", c[1]))
            return error_refuse(error, _("[%s] %s: write a backslash twice"), group, key);
    *text = g_key_file_get_locale_string(file, group, key, NULL, NULL);
    if (*text && !**text)
        g_clear_pointer(text, g_free);
    return TRUE;
}

static gboolean read_header(GKeyFile *file, Lesson *lesson, GError **error)
{
    g_autofree char *text = g_key_file_get_value(file, LESSON_HEADER, "version", NULL);
    int version;

    if (!text || !number_parse_int(text, 1, G_MAXINT, &version, NULL))
        return error_refuse(error, _("Not a scene file: it has no [%s] with a version"),
                            LESSON_HEADER);
    if (version > SCENE_FORMAT)
        return error_refuse(
            error,
            _("The file is in format %d, from a newer Conical Explorer; this one reads "
              "up to format %d"),
            version, SCENE_FORMAT);

    g_auto(GStrv) keys = g_key_file_get_keys(file, LESSON_HEADER, NULL, NULL);
    for (char **key = keys; *key; key++)
        if (!g_strv_contains(HEADER_KEYS, *key) && !is_text_key(*key, "title"))
            return error_refuse(error, _("[%s] %s: this belongs in a [Scene] group"), LESSON_HEADER,
                                *key);
    return read_text(file, LESSON_HEADER, "title", &lesson->title, error);
}

static gboolean read_step(GKeyFile *file, const char *group, Step *step, GError **error)
{
    if (!g_str_has_prefix(group, LESSON_SCENE))
        return error_refuse(error, _("[%s] is not a scene: name it like [Scene 2]"), group);

    g_auto(GStrv) keys = g_key_file_get_keys(file, group, NULL, NULL);
    step->scene = scene_default();
    for (char **key = keys; *key; key++) {
        g_autofree char *value = g_key_file_get_value(file, group, *key, NULL);
        if (!is_text_key(*key, "caption") && !scene_set(&step->scene, *key, value, error)) {
            g_prefix_error(error, "[%s] %s: ", group, *key);
            return FALSE;
        }
    }
    return read_text(file, group, "caption", &step->caption, error);
}

static gboolean read_lesson(const char *text, Lesson *lesson, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autoptr(GError) cause = NULL;

    if (!g_key_file_load_from_data(file, text, strlen(text), G_KEY_FILE_NONE, &cause))
        return error_refuse(error, _("Not a scene file: %s"), cause->message);
    if (!read_header(file, lesson, error) || !check_names_differ(text, error))
        return FALSE;

    g_auto(GStrv) groups = g_key_file_get_groups(file, NULL);
    for (char **group = groups; *group; group++) {
        Step step = {0};
        if (g_str_equal(*group, LESSON_HEADER))
            continue;
        const gboolean read = read_step(file, *group, &step, error);
        g_array_append_val(lesson->steps, step);
        if (!read)
            return FALSE;
    }
    return lesson->steps->len > 0 || error_refuse(error, _("The file holds no [Scene]"));
}

Lesson *lesson_parse(const char *text, size_t length, GError **error)
{
    g_autoptr(Lesson) lesson = g_atomic_rc_box_new0(Lesson);

    lesson->steps = g_array_new(FALSE, FALSE, sizeof(Step));
    lesson->text = decode(text, length, error);
    return lesson->text && read_lesson(lesson->text, lesson, error) ? g_steal_pointer(&lesson)
                                                                    : NULL;
}

/* The file's text, read no further than any scene file could go. */
static char *read_file(const char *path, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, error);
    g_autofree char *bytes = g_malloc(LESSON_MAX_BYTES + 1);
    gsize length;

    if (!stream || !g_input_stream_read_all(G_INPUT_STREAM(stream), bytes, LESSON_MAX_BYTES + 1,
                                            &length, NULL, error))
        return NULL;
    if (length > LESSON_MAX_BYTES) {
        error_refuse(error, _("Not a scene file: it is larger than 1 MiB"));
        return NULL;
    }
    return decode(bytes, length, error);
}

/* GIO's own errors name the file already. */
static void name_file(const char *path, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    if (error && *error && (*error)->domain == INPUT_ERROR)
        g_prefix_error(error, "%s: ", name);
}

Lesson *lesson_load(const char *path, GError **error)
{
    g_autofree char *text = read_file(path, error);
    Lesson *lesson = text ? lesson_parse(text, strlen(text), error) : NULL;

    name_file(path, error);
    return lesson;
}

gboolean lesson_write(const Lesson *lesson, const char *path, GError **error)
{
    g_autoptr(Output) output = output_open(path, error);

    return output && output_write(output, lesson->text, strlen(lesson->text), error) &&
           output_commit(output, error);
}

gboolean lesson_save(const Scene *scene, const char *caption, const char *path, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    const int format = scene_format(scene);

    g_key_file_set_integer(file, LESSON_HEADER, "version", format);
    if (caption && *caption)
        g_key_file_set_string(file, LESSON_SCENE, "caption", caption);
    for (size_t i = 0; scene_key(i); i++) {
        g_autofree char *value = scene_get(scene, scene_key(i));
        if (scene_key_format(scene_key(i)) <= format)
            g_key_file_set_value(file, LESSON_SCENE, scene_key(i), value);
    }

    g_autofree char *text = g_key_file_to_data(file, NULL, NULL);
    return lesson_write(&(Lesson){.text = text}, path, error);
}

const Step *lesson_step(const Lesson *lesson, guint index)
{
    return &g_array_index(lesson->steps, Step, index);
}

bool lesson_is_lone_scene(const Lesson *lesson)
{
    return lesson->steps->len == 1 && !lesson->title && !lesson_step(lesson, 0)->caption;
}

bool lesson_equal(const Lesson *a, const Lesson *b)
{
    return a == b || (a && b && g_str_equal(a->text, b->text));
}

Lesson *lesson_ref(Lesson *lesson)
{
    return g_atomic_rc_box_acquire(lesson);
}

static void clear(gpointer data)
{
    Lesson *lesson = data;

    for (guint i = 0; i < lesson->steps->len; i++)
        g_free(lesson_step(lesson, i)->caption);
    g_array_unref(lesson->steps);
    g_free(lesson->title);
    g_free(lesson->text);
}

void lesson_unref(Lesson *lesson)
{
    g_atomic_rc_box_release_full(lesson, clear);
}

#include "core/model/scene/lesson-edit.h"

#include "core/model/scene/lesson-lines.h"
#include "core/model/scene/scene-keys.h"

#include <string.h>

/* What the group's line for the key says, or its lack of one, as scene_get() would put it. */
static char *value_meant(const Group *group, const char *key)
{
    Scene scene = scene_default();

    if (group_get(group, key))
        scene_set(&scene, key, group_get(group, key), NULL);
    return scene_get(&scene, key);
}

/* Touches only the lines that must change, so that "tau = 1/2" stays as it was typed. */
static void write_scene(Group *group, const Scene *scene)
{
    const int format = scene_format(scene);

    for (size_t i = 0; scene_key(i); i++) {
        g_autofree char *value = scene_get(scene, scene_key(i));
        g_autofree char *meant = value_meant(group, scene_key(i));
        if (scene_key_format(scene_key(i)) > format)
            group_set(group, scene_key(i), NULL);
        else if (!g_str_equal(value, meant))
            group_set(group, scene_key(i), value);
    }
}

Lesson *lesson_new(const Scene *scene)
{
    static const char TEXT[] = "[" LESSON_HEADER "]\nversion=1\n\n[" LESSON_SCENE " 1]\ncaption=\n";
    g_autoptr(Lesson) plain = lesson_parse(TEXT, strlen(TEXT), NULL);

    return lesson_set_scene(plain, 0, scene, NULL);
}

Lesson *lesson_insert(const Lesson *lesson, int index, const Scene *scene, GError **error)
{
    g_auto(LessonLines) lines = lesson_lines_split(lesson);

    g_ptr_array_insert(lines.steps, index, group_new_step());
    write_scene(lines.steps->pdata[index], scene);
    lesson_lines_renumber(&lines);
    return lesson_lines_join(&lines, error);
}

Lesson *lesson_set_scene(const Lesson *lesson, int index, const Scene *scene, GError **error)
{
    g_auto(LessonLines) lines = lesson_lines_split(lesson);

    write_scene(lines.steps->pdata[index], scene);
    return lesson_lines_join(&lines, error);
}

Lesson *lesson_move(const Lesson *lesson, int from, int to, GError **error)
{
    g_auto(LessonLines) lines = lesson_lines_split(lesson);

    g_ptr_array_insert(lines.steps, to, g_ptr_array_steal_index(lines.steps, from));
    lesson_lines_renumber(&lines);
    return lesson_lines_join(&lines, error);
}

Lesson *lesson_remove(const Lesson *lesson, int index, GError **error)
{
    g_auto(LessonLines) lines = lesson_lines_split(lesson);

    g_ptr_array_remove_index(lines.steps, index);
    lesson_lines_renumber(&lines);
    return lesson_lines_join(&lines, error);
}

static Group *group_at(const LessonLines *lines, int index)
{
    return index == LESSON_TITLE ? lines->header : lines->steps->pdata[index];
}

static const char *text_key(int index)
{
    return index == LESSON_TITLE ? "title" : "caption";
}

static char *translation_key(int index, const char *language)
{
    return g_strdup_printf("%s[%s]", text_key(index), language);
}

/* "de" for a line such as "caption[de]=…" after the prefix, or NULL. */
static char *language_of(const char *line, const char *prefix, int index)
{
    g_autofree char *start = g_strconcat(prefix, text_key(index), "[", NULL);

    if (!g_str_has_prefix(line, start))
        return NULL;
    return g_strndup(line + strlen(start), strcspn(line + strlen(start), "]"));
}

/* The language of a line that holds an outdated translation, unless a newer has replaced it. */
static char *outdated_language(const Group *group, guint line, int index)
{
    g_autofree char *language = language_of(group->pdata[line], OUTDATED, index);
    g_autofree char *key = language ? translation_key(index, language) : NULL;

    return key && !group_get(group, key) ? g_steal_pointer(&language) : NULL;
}

static void outdate_translations(Group *group, int index)
{
    for (guint i = 0; i < group->len; i++) {
        g_autofree char *line = g_strchug(g_strdup(group->pdata[i]));
        g_autofree char *language = language_of(line, "", index);
        if (language)
            group_replace_line(group, i, g_strconcat(OUTDATED, line, NULL));
    }
}

static char *escape(const char *text)
{
    g_autoptr(GKeyFile) file = g_key_file_new();

    g_key_file_set_string(file, "group", "key", text);
    return g_key_file_get_value(file, "group", "key", NULL);
}

Lesson *lesson_set_text(const Lesson *lesson, int index, const char *text, GError **error)
{
    g_auto(LessonLines) lines = lesson_lines_split(lesson);
    Group *group = group_at(&lines, index);
    const char *language = lesson_language(lesson, index);
    g_autofree char *value = escape(text);

    if (language) {
        g_autofree char *key = translation_key(index, language);
        group_set(group, key, value);
    } else {
        group_set(group, text_key(index), value);
        outdate_translations(group, index);
    }
    return lesson_lines_join(&lines, error);
}

Lesson *lesson_keep_translations(const Lesson *lesson, int index, GError **error)
{
    g_auto(LessonLines) lines = lesson_lines_split(lesson);
    Group *group = group_at(&lines, index);

    for (guint i = group->len; i-- > 0;) {
        g_autofree char *language = outdated_language(group, i, index);
        if (language)
            group_replace_line(group, i, g_strdup((char *)group->pdata[i] + strlen(OUTDATED)));
    }
    return lesson_lines_join(&lines, error);
}

const char *lesson_language(const Lesson *lesson, int index)
{
    g_auto(LessonLines) lines = lesson_lines_split(lesson);

    for (const char *const *language = g_get_language_names(); *language; language++) {
        g_autofree char *key = translation_key(index, *language);
        if (group_get(group_at(&lines, index), key))
            return *language;
    }
    return NULL;
}

char *lesson_outdated_languages(const Lesson *lesson, int index)
{
    g_auto(LessonLines) lines = lesson_lines_split(lesson);
    const Group *group = group_at(&lines, index);
    GString *list = g_string_new(NULL);

    for (guint i = 0; i < group->len; i++) {
        g_autofree char *language = outdated_language(group, i, index);
        if (language)
            g_string_append_printf(list, "%s%s", list->len ? ", " : "", language);
    }
    return g_string_free(list, list->len == 0);
}

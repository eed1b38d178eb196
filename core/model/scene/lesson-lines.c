#include "core/model/scene/lesson-lines.h"

#include "core/model/error.h"
#include "core/model/scene/scene-keys.h"

#include <glib/gi18n.h>
#include <string.h>

static const char *unindented(const char *line)
{
    while (g_ascii_isspace(*line))
        line++;
    return line;
}

static const char *line_at(const Group *group, guint index)
{
    return unindented(group->pdata[index]);
}

void group_replace_line(Group *group, guint index, char *line)
{
    g_free(group->pdata[index]);
    group->pdata[index] = line;
}

/* The index after its last key, or after its name if it has none. */
static guint end_of_keys(const Group *group)
{
    guint end = group->len;

    while (end > 0 && strchr("#", *line_at(group, end - 1)) &&
           !g_str_has_prefix(line_at(group, end - 1), OUTDATED))
        end--;
    return end;
}

static guint index_of_name(const Group *group)
{
    guint index = 0;

    while (*line_at(group, index) != '[')
        index++;
    return index;
}

/* The comments at a group's end are about the next, but for those that a blank line sets off. */
static Group *start_next(Group *group)
{
    Group *next = g_ptr_array_new_with_free_func(g_free);
    guint blank = end_of_keys(group);

    while (blank < group->len && *line_at(group, blank))
        blank++;
    const guint first = blank < group->len ? blank + 1 : end_of_keys(group);
    while (first < group->len)
        g_ptr_array_add(next, g_ptr_array_steal_index(group, first));
    return next;
}

static void add_group(LessonLines *lines, Group *group)
{
    if (g_str_has_prefix(line_at(group, index_of_name(group)), "[" LESSON_HEADER))
        lines->header = group;
    else
        g_ptr_array_add(lines->steps, group);
}

LessonLines lesson_lines_split(const Lesson *lesson)
{
    LessonLines lines = {NULL, g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref),
                         strstr(lesson->text, "\r\n") ? "\r\n" : "\n"};
    g_auto(GStrv) all = g_strsplit(lesson->text, "\n", -1);
    Group *group = g_ptr_array_new_with_free_func(g_free);
    bool named = false;

    for (char **line = all; *line; line++) {
        const bool is_name = *unindented(*line) == '[';
        if (is_name && named) {
            add_group(&lines, group);
            group = start_next(group);
        }
        named |= is_name;
        g_ptr_array_add(group, g_strndup(*line, strlen(*line) - g_str_has_suffix(*line, "\r")));
    }
    add_group(&lines, group);
    return lines;
}

static void end_with_blank_line(Group *group)
{
    if (*line_at(group, group->len - 1))
        g_ptr_array_add(group, g_strdup(""));
}

void lesson_lines_renumber(LessonLines *lines)
{
    end_with_blank_line(lines->header);
    for (guint i = 0; i < lines->steps->len; i++) {
        Group *group = lines->steps->pdata[i];
        const char *rest = line_at(group, index_of_name(group)) + strlen("[" LESSON_SCENE);
        if (rest[strspn(rest, " 0123456789")] == ']')
            group_replace_line(group, index_of_name(group),
                               g_strdup_printf("[" LESSON_SCENE " %u]", i + 1));
        end_with_blank_line(group);
    }
}

static void append_group(GString *text, const Group *group, const char *newline)
{
    for (guint i = 0; i < group->len; i++)
        g_string_append(g_string_append(text, text->len ? newline : ""), group->pdata[i]);
}

static Lesson *parse(const LessonLines *lines, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);

    append_group(text, lines->header, lines->newline);
    for (guint i = 0; i < lines->steps->len; i++)
        append_group(text, lines->steps->pdata[i], lines->newline);
    if (text->len <= LESSON_MAX_BYTES)
        return lesson_parse(text->str, text->len, error);
    error_refuse(error, _("The lesson would grow past 1 MiB: start another file"));
    return NULL;
}

/* An older release refuses a newer key even at its default value. */
static int format_needed(const LessonLines *lines, const Lesson *lesson)
{
    int format = 1;

    for (guint i = 0; i < lines->steps->len && format < SCENE_FORMAT; i++) {
        format = MAX(format, scene_format(&lesson_step(lesson, i)->scene));
        for (size_t k = 0; scene_key(k); k++)
            if (group_get(lines->steps->pdata[i], scene_key(k)))
                format = MAX(format, scene_key_format(scene_key(k)));
    }
    return format;
}

Lesson *lesson_lines_join(LessonLines *lines, GError **error)
{
    g_autoptr(Lesson) lesson = parse(lines, error);
    if (!lesson)
        return NULL;

    g_autofree char *version = g_strdup_printf("%d", format_needed(lines, lesson));
    if (g_strcmp0(group_get(lines->header, "version"), version) == 0)
        return g_steal_pointer(&lesson);
    group_set(lines->header, "version", version);
    return parse(lines, error);
}

void lesson_lines_clear(LessonLines *lines)
{
    g_ptr_array_unref(lines->header);
    g_ptr_array_unref(lines->steps);
}

Group *group_new_step(void)
{
    Group *group = g_ptr_array_new_with_free_func(g_free);

    g_ptr_array_add(group, g_strdup("[" LESSON_SCENE "]"));
    g_ptr_array_add(group, g_strdup("caption="));
    return group;
}

/* The group's length if it lacks the key. */
static guint index_of_key(const Group *group, const char *key)
{
    for (guint i = 0; i < group->len; i++)
        if (g_str_has_prefix(line_at(group, i), key) &&
            *unindented(line_at(group, i) + strlen(key)) == '=')
            return i;
    return group->len;
}

const char *group_get(const Group *group, const char *key)
{
    const guint index = index_of_key(group, key);
    return index < group->len ? unindented(strchr(line_at(group, index), '=') + 1) : NULL;
}

void group_set(Group *group, const char *key, const char *value)
{
    const guint index = index_of_key(group, key);

    if (index < group->len && value)
        group_replace_line(group, index, g_strconcat(key, "=", value, NULL));
    else if (index < group->len)
        g_ptr_array_remove_index(group, index);
    else if (value)
        g_ptr_array_insert(group, (int)end_of_keys(group), g_strconcat(key, "=", value, NULL));
}

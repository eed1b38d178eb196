/* A lesson's text as groups of lines, for changes that leave all other lines as their author wrote
 * them. GKeyFile cannot reorder groups, and does not keep a file's layout. */
#pragma once

#include "core/model/scene/lesson.h"

/* Begins a comment that holds the translation of a text which has changed since. */
#define OUTDATED "# Outdated: "

/* Its lines, from the comments above its name to the blank line below it. */
typedef GPtrArray Group;

typedef struct {
    Group *header;
    GPtrArray *steps; /* of Group */
    const char *newline;
} LessonLines;

LessonLines lesson_lines_split(const Lesson *lesson);
/* Gives the header the oldest format that holds the steps. NULL if the file would be too large. */
Lesson *lesson_lines_join(LessonLines *lines, GError **error);
/* For after steps were added, moved or removed. Names such as [Scene about zeros] stay. */
void lesson_lines_renumber(LessonLines *lines);
void lesson_lines_clear(LessonLines *lines);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LessonLines, lesson_lines_clear)

Group *group_new_step(void);
/* The text after the key's "=", borrowed; NULL if the group lacks the key. */
const char *group_get(const Group *group, const char *key);
/* A new key follows the group's last. A NULL value removes the key. */
void group_set(Group *group, const char *key, const char *value);
/* Takes the line. */
void group_replace_line(Group *group, guint index, char *line);

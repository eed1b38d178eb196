/* Where an open lesson came from, and the user's place in it. */
#pragma once

#include "core/model/scene/lesson.h"

enum { NOT_SHIPPED = -1 };

/* All versions of a lesson in the history share one, so that saving holds for them all. */
typedef struct {
    char *path;     /* absolute; NULL for a new lesson, or a shipped one */
    int shipped;    /* its index among the lessons that come with the program */
    Lesson *saved;  /* as last read or written; NULL if it is stored nowhere */
    bool is_scene;  /* it was a lone scene then */
    int revision;   /* of the bookmark that was last read or written */
    bool is_broken; /* the file has since been changed into something that cannot be read */
} LessonFile;

LessonFile *lesson_file_new(void);
LessonFile *lesson_file_open(const char *path, GError **error);
/* In the order of the numbers that their files' names begin with; NULL past either end. */
LessonFile *lesson_file_open_shipped(int index);
int lesson_file_count_shipped(void);
/* Either of those, as bookmark_write() names it. */
LessonFile *lesson_file_open_uri(const char *uri, GError **error);

/* Notes that the lesson was read from the path, or written to it. The lesson may be NULL. */
void lesson_file_set_saved(LessonFile *file, const char *path, Lesson *lesson);

/* True if what was saved can be read again. */
bool lesson_file_is_stored(const LessonFile *file);

LessonFile *lesson_file_ref(LessonFile *file);
void lesson_file_unref(LessonFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LessonFile, lesson_file_unref)

/* All zeros while no file is open. */
typedef struct {
    LessonFile *file;
    Lesson *lesson; /* with the user's changes */
    int step;
    bool aside;   /* the user has turned to another picture, which the caption is not about */
    int revision; /* goes up each time that a change on disk is taken in */
} Bookmark;

/* At the first step of what is saved. Takes the file. */
Bookmark bookmark_new(LessonFile *file);
/* A step of the bookmark's lesson, or of a changed copy of it. Takes no references. */
Bookmark bookmark_at(const Bookmark *bookmark, Lesson *lesson, int step);

const Step *bookmark_step(const Bookmark *bookmark);
/* True if its lesson is not the one that was last read or written. */
bool bookmark_has_changes(const Bookmark *bookmark);
/* True if leaving it would lose something: its changes, or the only copy that can be read. */
bool bookmark_is_unsaved(const Bookmark *bookmark);
/* True if undo has gone back past a change on disk, which saving would then overwrite. */
bool bookmark_is_outdated(const Bookmark *bookmark);
/* Notes that the path holds the bookmark's lesson. */
void bookmark_set_saved(const Bookmark *bookmark, const char *path);
/* True if the scene is the step's, perhaps with sliders moved or the view changed. */
bool bookmark_describes(const Bookmark *bookmark, const Scene *scene);
/* Where a step forward (+1) or back leads: to a step of this lesson, or of the next shipped one,
 * unless this one has changes. Empty if nowhere. The caller clears it. */
Bookmark bookmark_turn(const Bookmark *bookmark, int direction);
bool bookmark_can_turn(const Bookmark *bookmark, int direction);
/* Its file's name, or else its title. The caller frees it. */
char *bookmark_name(const Bookmark *bookmark);

/* The keys "uri", if it has a file, "step" and "aside". Reading needs the lesson. */
void bookmark_write(const Bookmark *bookmark, GKeyFile *keys, const char *group);
void bookmark_read_step(Bookmark *bookmark, GKeyFile *keys, const char *group);

bool bookmark_equal(const Bookmark *a, const Bookmark *b);
/* A copy has references of its own, which bookmark_clear() gives up. */
Bookmark bookmark_copy(const Bookmark *bookmark);
void bookmark_clear(Bookmark *bookmark);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Bookmark, bookmark_clear)

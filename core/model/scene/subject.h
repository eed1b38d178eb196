/* What a figure or a table is made from: a scene, and whatever of the user's own is being checked.
 * Only the scene is ever saved. */
#pragma once

#include "core/model/check/comparison.h"
#include "core/model/scene/scene.h"

typedef struct {
    Scene scene;
    Comparison *comparison; /* a file of the user's values, or NULL */
    Program *program;       /* the user's, probed, in the place of the scene's method; or NULL */
} Subject;

/* It borrows the subject's program. */
Source subject_source(const Subject *subject);
/* The scene's, except that a program is always judged by its error. */
Check subject_check(const Subject *subject);

bool subject_equal(const Subject *a, const Subject *b);

/* A copy has references of its own, which subject_clear() gives up. */
Subject subject_copy(const Subject *subject);
void subject_clear(Subject *subject);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Subject, subject_clear)

/* A lesson as a PDF: a page for each step, with its figure above its caption. */
#pragma once

#include "core/model/progress.h"
#include "core/model/scene/lesson.h"
#include "ui/plot/figure-size.h"

typedef struct {
    const char *title; /* plain text, or NULL */
    const Step *steps;
    guint n_steps;
} Handout;

/* Borrows from the lesson. */
Handout handout_of(const Lesson *lesson);

/* The size is that of a page. A caption too long for its page runs on to further ones. A name that
 * does not end in .pdf, or a size without room, is an INPUT_ERROR. Progress may be NULL. */
gboolean handout_save(Handout handout, FigureSize size, const char *path, Progress *progress,
                      GError **error);

/* What a figure is of: a scene, and perhaps a file of someone's own values. */
#pragma once

#include "core/model/check/comparison.h"
#include "core/model/scene/scene.h"

typedef enum { ROWS_BY_LINE, ROWS_BY_X, ROWS_BY_M, ROWS_BY_TAU } RowsBy;

typedef struct {
    Scene scene;
    Comparison *comparison; /* or NULL. Its rows lie on top of the curves that they belong to. */
    bool show_rows;         /* their errors, instead of the scene's page */
    RowsBy rows_by;
} Subject;

/* True if it shows that page of its scene. */
bool subject_is(const Subject *subject, Page page);
bool subject_equal(const Subject *a, const Subject *b);

Subject subject_copy(const Subject *subject);
void subject_clear(Subject *subject);

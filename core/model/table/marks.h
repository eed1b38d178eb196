/* Decimal marks across a file. 1,5 and 1.5 are plain, but 1,500 could be fifteen hundred: only the
 * file's other numbers can tell. */
#pragma once

#include "core/model/number/numeral.h"
#include "core/model/table/layout.h"

/* Of a cell. */
typedef struct {
    gulong line;
    int column;
    Meaning meaning;
} Place;

/* As error_refuse(), with the place before the cause. */
gboolean place_refuse(Place place, GError **error, const char *format, ...) G_GNUC_PRINTF(3, 4);

typedef struct {
    bool seen;
    bool sure;     /* some number can only be read with this as its decimal mark */
    Place doubt;   /* the first that could be read in two ways; on line 0 if there is none */
    char text[16]; /* of that one */
} Mark;

/* Starts as all zeros. */
typedef struct {
    Mark point, comma;
} Marks;

/* Refuses a number that could be read in two ways once the file has shown both marks. */
gboolean marks_note(Marks *marks, const Numeral *numeral, const char *text, Place place,
                    GError **error);
/* At the end, refuses commas that nothing has shown to be decimal ones. */
gboolean marks_finish(const Marks *marks, char separator, GError **error);

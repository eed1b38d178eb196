/* One line of a table, cut into cells. */
#pragma once

#include "core/model/number/numeral.h"

#include <glib.h>

/* In the order in which they are tried. A space stands for any run of white space. */
#define SEPARATORS ";\t,| "

typedef struct {
    GString *text;  /* the cells, each closed by a zero byte */
    GArray *starts; /* of guint: where each begins */
    guint count;
    guint filled;  /* the count without the empty cells at the end */
    bool unclosed; /* the last cell's quote is still open */
} Cells;

Cells *cells_new(void);
void cells_free(Cells *cells);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Cells, cells_free)

/* Cells lose their quotes and the spaces around them, and the line a comment at its end. */
void cells_split(Cells *cells, const char *line, char separator);
/* Empty past the last cell. */
const char *cells_text(const Cells *cells, guint index);
/* False unless the cell holds one number and nothing else. */
bool cells_number(const Cells *cells, guint index, Numeral *numeral);

/* Nothing but spaces, separators and ruling. */
bool line_is_blank(const char *line);
/* What follows the mark of a comment line; NULL for any other line. */
const char *line_comment(const char *line);

/* One line of a table, cut into cells. */
#pragma once

#include "core/model/number/printed.h"

#include <glib.h>

/* In the order in which they are tried. A space stands for any run of white space. */
#define SEPARATORS ";\t,|& "

typedef struct {
    GString *text;  /* the cells, each closed by a zero byte */
    GArray *starts; /* of guint: where each begins */
    guint count;
    guint filled;  /* the count without the empty cells at the end */
    bool unclosed; /* the last cell's quote is still open */
    guint quoted;  /* how many cells were in quotes */
} Cells;

Cells *cells_new(void);
void cells_free(Cells *cells);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Cells, cells_free)

/* Cells lose their quotes and the spaces around them, and the line a comment at its end. A value
 * such as (1 + 2j) stays whole, and so does a name such as "theta (rad)". */
void cells_split(Cells *cells, const char *line, char separator);
/* The same by the separator that gives the most numbers, which it returns. */
char cells_split_any(Cells *cells, const char *line);
/* Empty past the last cell. */
const char *cells_text(const Cells *cells, guint index);
GStrv cells_to_strv(const Cells *cells);
/* False unless the cell holds one value and nothing else. */
bool cells_value(const Cells *cells, guint index, Printed *printed);
bool cells_is_value(const Cells *cells, guint index);
/* True if the cell is this number in plain digits. */
bool cells_is_count(const Cells *cells, guint index, guint number);
guint cells_count_values(const Cells *cells);
/* False unless that value is real, but for rounding noise. */
bool cells_number(const Cells *cells, guint index, Numeral *numeral);

/* The bracket that closes the one at the start of the text; NULL if there is none. */
const char *line_closing_bracket(const char *text);
/* Nothing but spaces, separators and ruling. */
bool line_is_blank(const char *line);
/* What follows the mark of a comment line; NULL for any other line. */
const char *line_comment(const char *line);

/* The lines of a file that are not plainly rows: titles, comments and closing lines. None is passed
 * over before it has been asked whether it might be a row, or might name the columns. Each function
 * takes a comment without its mark. */
#pragma once

#include "core/model/table/layout.h"

/* True if it is mostly numbers, broken or not. */
bool prose_is_numeric(const char *text);
/* True if it has the cells of a row under the layout, with numbers in enough of them. */
bool prose_has_row_shape(const char *text, const Layout *layout);
/* True for three numbers on end, or for x = … with P = …, among any words. */
bool prose_holds_point(const char *text);
/* Any of those three. The layout may be NULL. */
bool prose_might_be_row(const char *text, const Layout *layout);
/* True for a program's message that it failed, which stands where a row should. */
bool prose_reports_failure(const char *text);

/* True for the types or the empty units that stand under a header: "<dbl> <dbl>", "[-] [-]". */
bool prose_is_annotation(const char *text);
/* True for a few plain words, none of which is a usual name for a column. */
bool prose_is_remark(const char *text);
/* True if it has words such as "of" and "the", which no header has. */
bool prose_is_sentence(const char *text);
/* The longest list of known names in it: x, m, tau and P in "Table of x, m, tau and P". */
GStrv prose_listed_names(const char *text);
/* The known name that it explains, as "m: the order" does; or NULL. */
char *prose_defined_name(const char *text);
/* True for a list of symbols, known or not, such as "n t z P". */
bool prose_lists_symbols(const char *text);
/* True if it has a word for each of the layout's columns, and does not read as a title. */
bool prose_has_header_shape(const char *text, const Layout *layout);
/* True if it speaks of a quantity that the layout lacks, or of some in another order. */
bool prose_contradicts(const char *text, const Layout *layout);
bool prose_mentions_degrees(const char *text);
/* A quick test for words alone, with nothing that could be a symbol, a name or a unit. */
bool prose_is_idle(const char *text);

/* Which column of someone's table holds what. */
#pragma once

#include "core/model/table/cells.h"
#include "core/model/table/names.h"

enum { NO_COLUMN = -1, MAX_CHOSEN_COLUMNS = 64 };

/* A coordinate of the point that is the same in every row. */
typedef struct {
    bool known;
    double value;
    gulong line; /* that states it; 0 if the user did */
} Constant;

/* What the user says of a file, over whatever it says itself. All zeros is nothing. */
typedef struct {
    guint n_columns;
    Meaning columns[MAX_CHOSEN_COLUMNS];
    Constant constants[POINT_ROLES];
    bool degrees; /* for a θ whose name gives no unit */
} ReadOptions;

/* Takes the columns from a list such as "x,tau,P,-". */
gboolean read_options_set_columns(ReadOptions *options, const char *list, GError **error);

typedef enum {
    ORIGIN_POSITION, /* nothing names the columns */
    ORIGIN_SENTENCE, /* a title or a comment lists them among other words */
    ORIGIN_COMMENT,  /* a header that is a comment, as NumPy writes it */
    ORIGIN_HEADER,
    ORIGIN_USER,
} LayoutOrigin;

typedef struct {
    int column[N_ROLES]; /* from 0, or NO_COLUMN */
    Meaning meaning[N_ROLES];
    Constant constants[POINT_ROLES];
    GStrv names; /* as the file has them, without that of the row names; may be NULL */
    guint width; /* how many columns there are */
    char separator;
    bool row_names; /* the rows have a first cell that the names leave out */
    LayoutOrigin origin;
    gulong line; /* of the names, or else of the first row */
    int twice;   /* a column whose role an earlier one has too, or NO_COLUMN */
} Layout;

/* Only the first n_roles are looked for. Takes the names. */
Layout *layout_from_names(GStrv names, int n_roles);
/* The same for the options' columns. */
Layout *layout_from_options(const ReadOptions *options, int n_roles);
/* For a first row with nothing to say otherwise: the point, but for its constants, and the values.
 */
Layout *layout_from_position(const Cells *row, guint first, const ReadOptions *options,
                             int n_roles);
Layout *layout_copy(const Layout *layout);
void layout_free(Layout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Layout, layout_free)

/* Moves every column one to the right. */
void layout_add_row_names(Layout *layout);

/* ROLE_NONE if the column has none. */
Role layout_role(const Layout *layout, guint column);
/* What the file calls the column; empty if nothing. */
const char *layout_name(const Layout *layout, guint column);
/* How many of the roles from `first` to `last` have a column. */
int layout_count(const Layout *layout, Role first, Role last);
/* The first role of the point that has neither column nor constant; ROLE_NONE if all have. */
Role layout_missing(const Layout *layout);
/* True if the cells hold a value wherever the layout has a coordinate of the point. */
bool layout_finds_point(const Layout *layout, const Cells *cells);
/* Refuses one that lacks a part of the point or has a role twice, or has no value if n_roles
 * includes values. */
gboolean layout_check(const Layout *layout, int n_roles, GError **error);

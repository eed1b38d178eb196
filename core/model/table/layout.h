/* Which column of someone's table holds what. */
#pragma once

#include "core/model/quantity.h"

#include <glib.h>

/* The point, then the functions in the order of Quantity. */
typedef enum { ROLE_X, ROLE_M, ROLE_TAU, ROLE_P, ROLE_DP, ROLE_R, ROLE_DR } Role;
enum { POINT_ROLES = ROLE_P, N_ROLES = ROLE_DR + 1, NO_COLUMN = -1 };

typedef struct {
    int column[N_ROLES]; /* from 0, or NO_COLUMN */
    guint width;         /* how many columns there are */
    char separator;
    bool commented; /* the header is a comment, as numpy writes it */
    gulong line;    /* of the header, or of the first row if there is none */
    int twice;      /* a column whose role an earlier one has too, or NO_COLUMN */
} Layout;

/* As our own CSV names it. */
const char *role_name(Role role);

/* The line, or the comment that it is, read as a header. Only the first n_roles are looked for. */
Layout layout_from_names(const char *line, gulong number, int n_roles);
/* How many of x, m and tau have a column. A header has all three. */
int layout_named(const Layout *layout);
/* N_ROLES if the column has none. */
int layout_role(const Layout *layout, guint column);
/* True if a comment line could as well be a row, with a label such as #12 in its first column. */
bool layout_doubts_comment(const Layout *layout, const char *line);
/* Refuses a header that names a role twice, and one without a value if values are wanted. */
gboolean layout_check(const Layout *layout, int n_roles, GError **error);

typedef struct {
    gulong line;
    int column;
    Role role;
} Place;

/* As refuse(), with the place before the cause. */
gboolean refuse_cell(Place place, GError **error, const char *format, ...) G_GNUC_PRINTF(3, 4);
gboolean refuse_number(Place place, const char *text, GError **error);

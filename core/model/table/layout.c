#include "core/model/table/layout.h"

#include "core/model/error.h"
#include "core/model/table/cells.h"

#include <glib/gi18n.h>
#include <string.h>

/* Ours first. pm, pmd, rm and rmd are the paper's; lambda is GSL's. */
static const char *const NAMES[N_ROLES][9] = {
    [ROLE_X] = {"x"},
    [ROLE_M] = {"m", "mu", "μ"},
    [ROLE_TAU] = {"tau", "τ", "lambda", "λ"},
    [ROLE_P] = {"P", "P(x)", "pm"},
    [ROLE_DP] = {"dP", "P'", "P′", "P’", "P'(x)", "dP/dx", "Pprime", "pmd"},
    [ROLE_R] = {"R", "R(x)", "rm"},
    [ROLE_DR] = {"dR", "R'", "R′", "R’", "R'(x)", "dR/dx", "Rprime", "rmd"},
};

const char *role_name(Role role)
{
    return NAMES[role][0];
}

/* In lower case, without single quotes around it or spaces and underscores within. */
static char *plain_name(const char *name)
{
    const size_t length = strlen(name);
    const size_t quoted = length > 2 && name[0] == '\'' && name[length - 1] == '\'';
    char *plain = g_utf8_casefold(name + quoted, (gssize)(length - 2 * quoted)), *out = plain;

    for (const char *c = plain; *c; c++) {
        if (*c != ' ' && *c != '_')
            *out++ = *c;
    }
    *out = '\0';
    return plain;
}

/* n_roles if it has none. */
static int role_of(const char *name, int n_roles)
{
    g_autofree char *plain = plain_name(name);
    for (int role = 0; role < n_roles; role++) {
        for (const char *const *known = NAMES[role]; *known; known++) {
            if (g_ascii_strcasecmp(plain, *known) == 0)
                return role;
        }
    }
    return n_roles;
}

static int count_named(const Layout *layout, Role from, Role to)
{
    int count = 0;
    for (Role role = from; role <= to; role++)
        count += layout->column[role] != NO_COLUMN;
    return count;
}

int layout_named(const Layout *layout)
{
    return count_named(layout, ROLE_X, ROLE_TAU);
}

static Layout name_columns(const Cells *cells, char separator, int n_roles)
{
    Layout layout = {.width = cells->count, .separator = separator, .twice = NO_COLUMN};
    for (int role = 0; role < N_ROLES; role++)
        layout.column[role] = NO_COLUMN;

    for (guint i = 0; i < cells->count; i++) {
        const int role = role_of(cells_text(cells, i), n_roles);
        if (role < n_roles && layout.column[role] == NO_COLUMN)
            layout.column[role] = (int)i;
        else if (role < n_roles)
            layout.twice = (int)i;
    }
    return layout;
}

Layout layout_from_names(const char *line, gulong number, int n_roles)
{
    const char *comment = line_comment(line), *label_end = comment ? strchr(comment, ':') : NULL;
    const char *names = label_end ? label_end + 1 : comment ? comment : line;
    g_autoptr(Cells) cells = cells_new();
    Layout best = name_columns(cells, ' ', n_roles);

    for (const char *separator = SEPARATORS; *separator; separator++) {
        cells_split(cells, names, *separator);
        const Layout layout = name_columns(cells, *separator, n_roles);
        if (layout_named(&layout) > layout_named(&best))
            best = layout;
    }
    best.commented = comment;
    best.line = number;
    return best;
}

int layout_role(const Layout *layout, guint column)
{
    int role = 0;
    while (role < N_ROLES && layout->column[role] != (int)column)
        role++;
    return role;
}

bool layout_doubts_comment(const Layout *layout, const char *line)
{
    if (layout_role(layout, 0) != N_ROLES || *line_comment(line) == ' ')
        return false;
    g_autoptr(Cells) cells = cells_new();
    Numeral x;
    cells_split(cells, line, layout->separator);
    return cells_number(cells, layout->column[ROLE_X], &x);
}

gboolean layout_check(const Layout *layout, int n_roles, GError **error)
{
    if (layout->twice != NO_COLUMN)
        return error_refuse(error,
                            _("Line %lu, column %d: an earlier column names the same quantity"),
                            layout->line, layout->twice + 1);
    if (n_roles > POINT_ROLES && count_named(layout, ROLE_P, ROLE_DR) == 0)
        return error_refuse(error, _("Line %lu: there is no column P, dP, R or dR"), layout->line);
    return TRUE;
}

gboolean refuse_cell(Place place, GError **error, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *cause = g_strdup_vprintf(format, args);
    va_end(args);
    /* Translators: the line, the column, the column's name, and what is wrong there. */
    return error_refuse(error, _("Line %lu, column %d (%s): %s"), place.line, place.column + 1,
                        role_name(place.role), cause);
}

gboolean refuse_number(Place place, const char *text, GError **error)
{
    g_autofree char *shown = error_excerpt(text);
    return *text ? refuse_cell(place, error, _("“%s” is not a number"), shown)
                 : refuse_cell(place, error, _("the value is missing"));
}

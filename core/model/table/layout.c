#include "core/model/table/layout.h"

#include "core/model/error.h"

#include <glib/gi18n.h>

static Layout *layout_new(LayoutOrigin origin, guint width)
{
    Layout *layout = g_new(Layout, 1);
    *layout = (Layout){.width = width, .separator = ' ', .origin = origin, .twice = NO_COLUMN};
    for (Role role = 0; role < ROLE_NONE; role++) {
        layout->column[role] = NO_COLUMN;
        layout->meaning[role] = (Meaning){role};
    }
    return layout;
}

/* Among the columns of one role, x goes before other arguments, and a plain name before a loose. */
static int precedence(Meaning meaning)
{
    return 2 * !meaning.loose + (meaning.argument == CONICAL_X);
}

static void assign(Layout *layout, const Meaning *meanings, guint count, int n_roles)
{
    for (guint i = 0; i < count; i++) {
        const Role role = meanings[i].role;
        if ((int)role < n_roles && (layout->column[role] == NO_COLUMN ||
                                    precedence(meanings[i]) > precedence(layout->meaning[role]))) {
            layout->column[role] = (int)i;
            layout->meaning[role] = meanings[i];
        }
    }
    for (guint i = 0; i < count; i++) {
        const Role role = meanings[i].role;
        if ((int)role < MIN(n_roles, ROLE_P_SLOPE) && layout->column[role] != (int)i &&
            precedence(meanings[i]) == precedence(layout->meaning[role]))
            layout->twice = (int)i;
    }
}

Layout *layout_from_names(GStrv names, int n_roles)
{
    Layout *layout = layout_new(ORIGIN_HEADER, g_strv_length(names));
    g_autofree Meaning *meanings = g_new(Meaning, layout->width);

    for (guint i = 0; i < layout->width; i++)
        meanings[i] = name_meaning(names[i]);
    assign(layout, meanings, layout->width, n_roles);
    layout->names = names;
    return layout;
}

Layout *layout_from_options(const ReadOptions *options, int n_roles)
{
    Layout *layout = layout_new(ORIGIN_USER, options->n_columns);
    assign(layout, options->columns, options->n_columns, n_roles);
    return layout;
}

Layout *layout_from_position(const Cells *row, guint first, const ReadOptions *options, int n_roles)
{
    Layout *layout = layout_new(ORIGIN_POSITION, row->count - first);
    guint column = 0;

    for (Role role = 0; role < ROLE_P; role++) {
        if (!options->constants[role].known)
            layout->column[role] = (int)column++;
    }
    /* Empty cells at the end are R and dR in a row of full width, and else mere separators. */
    guint end = layout->width >= column + N_QUANTITIES ? row->count : row->filled;
    /* A word at the end is a remark. */
    while (end > first + column + 1 &&
           g_unichar_isalpha(g_utf8_get_char(cells_text(row, end - 1))) &&
           !cells_is_value(row, end - 1) && !printed_is_missing(cells_text(row, end - 1)))
        end--;
    for (Role role = ROLE_P; (int)role < MIN(n_roles, ROLE_P_SLOPE) && column + first < end; role++)
        layout->column[role] = (int)column++;
    if (first > 0)
        layout_add_row_names(layout);
    return layout;
}

Layout *layout_copy(const Layout *layout)
{
    Layout *copy = g_memdup2(layout, sizeof *layout);
    copy->names = g_strdupv(layout->names);
    return copy;
}

void layout_free(Layout *layout)
{
    if (layout)
        g_strfreev(layout->names);
    g_free(layout);
}

void layout_add_row_names(Layout *layout)
{
    for (Role role = 0; role < ROLE_NONE; role++)
        layout->column[role] += layout->column[role] != NO_COLUMN;
    layout->twice += layout->twice != NO_COLUMN;
    layout->width++;
    layout->row_names = true;
}

Role layout_role(const Layout *layout, guint column)
{
    Role role = 0;
    while (role < ROLE_NONE && layout->column[role] != (int)column)
        role++;
    return role;
}

const char *layout_name(const Layout *layout, guint column)
{
    const guint index = column - layout->row_names;
    return layout->names && index < g_strv_length(layout->names) ? layout->names[index] : "";
}

int layout_count(const Layout *layout, Role first, Role last)
{
    int count = 0;
    for (Role role = first; role <= last; role++)
        count += layout->column[role] != NO_COLUMN;
    return count;
}

Role layout_missing(const Layout *layout)
{
    for (Role role = 0; role < ROLE_P; role++) {
        if (layout->column[role] == NO_COLUMN && !layout->constants[role].known)
            return role;
    }
    return ROLE_NONE;
}

bool layout_finds_point(const Layout *layout, const Cells *cells)
{
    for (Role role = 0; role < ROLE_P; role++) {
        if (layout->column[role] != NO_COLUMN && !cells_is_value(cells, layout->column[role]))
            return false;
    }
    return true;
}

static gboolean check_roles(const Layout *layout, int n_roles, GError **error)
{
    const Role missing = layout_missing(layout);
    const char *name = meaning_name((Meaning){missing});

    if (missing == ROLE_ARGUMENT)
        return error_refuse(error, _("there is no column named x: say what the columns are%s"),
                            " (--columns)");
    if (missing != ROLE_NONE)
        return error_refuse(
            /* Translators: the first is m or tau; the second lists options, in brackets. */
            error, _("there is no column named %s: say what the columns are, or give its value%s"),
            name, missing == ROLE_M ? " (--columns, --m)" : " (--columns, --tau)");
    if (n_roles > POINT_ROLES && layout_count(layout, ROLE_P, ROLE_R_SLOPE) == 0)
        return error_refuse(error,
                            _("there is no column P, dP, R or dR: say what the columns are%s"),
                            " (--columns)");
    return TRUE;
}

gboolean layout_check(const Layout *layout, int n_roles, GError **error)
{
    if (layout->twice != NO_COLUMN && layout->origin == ORIGIN_USER)
        return error_refuse(error,
                            _("Column %d is said to be the same quantity as an earlier one%s"),
                            layout->twice + 1, " (--columns)");
    if (layout->twice != NO_COLUMN)
        return error_refuse(error,
                            _("Line %lu, column %d: an earlier column names the same quantity%s"),
                            layout->line, layout->twice + 1, " (--columns)");
    if (check_roles(layout, n_roles, error))
        return TRUE;
    if (layout->origin == ORIGIN_USER)
        g_prefix_error(error, "%s", _("As the columns were given, "));
    else
        g_prefix_error(error, _("Line %lu: "), layout->line);
    return FALSE;
}

gboolean read_options_set_columns(ReadOptions *options, const char *list, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(list, -1);
    g_auto(GStrv) names = g_strsplit(valid, ",", -1);

    if (!names[0] || g_strv_length(names) > MAX_CHOSEN_COLUMNS)
        return error_refuse(error, _("From 1 to %d names are needed"), MAX_CHOSEN_COLUMNS);
    for (options->n_columns = 0; names[options->n_columns]; options->n_columns++) {
        const char *name = g_strstrip(names[options->n_columns]);
        options->columns[options->n_columns] = name_meaning(name);
        if (options->columns[options->n_columns].role != ROLE_NONE || g_str_equal(name, "-"))
            continue;

        g_autofree char *shown = error_excerpt(name);
        g_autoptr(GString) known = g_string_new(NULL);
        for (guint i = 0; meaning_at(i).role != ROLE_NONE; i++)
            g_string_append_printf(known, "%s, ", meaning_name(meaning_at(i)));
        return error_refuse(error, _("“%s” is none of: %s"), shown,
                            g_string_append_c(known, '-')->str);
    }
    return TRUE;
}

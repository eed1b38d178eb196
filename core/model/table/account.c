#include "core/model/table/account.h"

#include "core/model/error.h"
#include "core/model/number/number.h"

#include <glib/gi18n.h>

/* A summary has to stay short. What is beyond these is counted, not listed. */
enum { MAX_LAYOUTS = 6, MAX_RUNS = 12, MAX_QUOTED = 4, MAX_UNUSED_COLUMNS = 12 };

/* Neighbouring lines that were passed over. */
typedef struct {
    gulong first, last;
    char *excerpt; /* of a line that is no comment, which is then a run of its own */
} Run;

struct Account {
    GString *layouts;
    char *last_columns; /* to tell a header that comes again from a new one */
    guint n_layouts;
    Run runs[MAX_RUNS];
    guint n_runs, n_quoted;
    gulong unlisted;
    bool plain;
};

Account *account_new(void)
{
    Account *account = g_new(Account, 1);
    *account = (Account){.layouts = g_string_new(NULL), .plain = true};
    return account;
}

static char *excerpt_of(const char *text)
{
    g_autofree char *flat = g_strdelimit(g_strdup(skip_spaces(text)), "\t\n", ' ');
    return error_excerpt(g_strchomp(flat));
}

static void add_item(GString *list, const char *item)
{
    g_string_append_printf(list, "%s%s", list->len ? ", " : "", item);
}

/* "3 = tau", or with the file's own name where that is another: "3 “lambda” = tau". */
static char *describe_column(const Layout *layout, guint column)
{
    const Role role = layout_role(layout, column);
    const char *meaning = role == ROLE_NONE ? "" : meaning_name(layout->meaning[role]);
    g_autofree char *name = excerpt_of(layout_name(layout, column));
    GString *text = g_string_new(NULL);

    g_string_printf(text, "%u", column + 1);
    if (layout->row_names && column == 0)
        g_string_append_printf(text, " (%s)", _("row names"));
    else if (*name && g_ascii_strcasecmp(name, meaning) != 0)
        g_string_append_printf(text, _(" “%s”"), name);
    if (*meaning)
        g_string_append_printf(text, " = %s", meaning);
    return g_string_free(text, FALSE);
}

static void describe_constants(const Layout *layout, GString *text)
{
    for (Role role = 0; role < ROLE_P; role++) {
        const Constant constant = layout->constants[role];
        const char *name = meaning_name(layout->meaning[role]);
        if (layout->column[role] != NO_COLUMN)
            continue;
        g_string_append_c(text, ' ');
        if (constant.line)
            g_string_append_printf(text, _("%s = %s, from line %lu."), name,
                                   number_format(constant.value).text, constant.line);
        else
            g_string_append_printf(text, _("%s = %s, as given."), name,
                                   number_format(constant.value).text);
    }
}

static char *describe_columns(const Layout *layout)
{
    GString *used = g_string_new(NULL);
    g_autoptr(GString) unused = g_string_new(NULL);
    guint n_unused = 0;

    for (guint column = 0; column < layout->width; column++) {
        const bool is_used = layout_role(layout, column) != ROLE_NONE;
        if (!is_used && ++n_unused > MAX_UNUSED_COLUMNS)
            continue;
        g_autofree char *item = describe_column(layout, column);
        add_item(is_used ? used : unused, item);
    }
    if (n_unused > MAX_UNUSED_COLUMNS)
        add_item(unused, "…");
    g_string_append_c(used, '.');
    describe_constants(layout, used);
    if (n_unused > 0)
        g_string_append_printf(g_string_append_c(used, ' '), _("Columns passed over: %s."),
                               unused->str);
    return g_string_free(used, FALSE);
}

void account_add_layout(Account *account, const Layout *layout)
{
    g_autofree char *columns = describe_columns(layout);
    if (g_strcmp0(columns, account->last_columns) == 0)
        return;

    account->plain &= !layout->row_names && layout->origin != ORIGIN_SENTENCE;
    for (Role role = 0; role < ROLE_P; role++)
        account->plain &= layout->column[role] != NO_COLUMN || !layout->constants[role].line;
    g_free(account->last_columns);
    account->last_columns = g_strdup(columns);
    if (++account->n_layouts > MAX_LAYOUTS)
        return;

    GString *text = account->layouts;
    if (layout->origin == ORIGIN_USER)
        g_string_append_printf(text, _("Columns, as given: %s"), columns);
    else if (layout->origin == ORIGIN_POSITION)
        g_string_append_printf(text, _("Columns, by position, as nothing names them: %s"), columns);
    else
        g_string_append_printf(text, _("Columns, as line %lu names them: %s"), layout->line,
                               columns);
    g_string_append_c(text, '\n');
}

/* Text matters more than comments, so the last places are kept for it. */
void account_pass_over(Account *account, const TextRecord *record)
{
    const bool is_comment = line_comment(record->text);
    const bool quoted = !is_comment && account->n_quoted < MAX_QUOTED;
    Run *last = account->n_runs ? &account->runs[account->n_runs - 1] : NULL;

    account->plain &= is_comment;
    if (!quoted && last && !last->excerpt && last->last + 1 == record->line) {
        last->last++;
    } else if (quoted || account->n_runs - account->n_quoted < MAX_RUNS - MAX_QUOTED) {
        account->n_quoted += quoted;
        account->runs[account->n_runs++] =
            (Run){record->line, record->line, quoted ? excerpt_of(record->text) : NULL};
    } else {
        account->unlisted++;
    }
}

static char *describe_runs(const Account *account)
{
    GString *list = g_string_new(NULL);

    for (const Run *run = account->runs; run < account->runs + account->n_runs; run++) {
        g_string_append_printf(list, "%s%lu", list->len ? ", " : "", run->first);
        if (run->last > run->first)
            g_string_append_printf(list, "–%lu", run->last);
        if (run->excerpt)
            g_string_append_printf(list, _(" “%s”"), run->excerpt);
    }
    if (account->unlisted > 0)
        g_string_append_printf(list, _(", and %lu more"), account->unlisted);
    return g_string_free(list, FALSE);
}

char *account_describe(const Account *account)
{
    GString *text = g_string_new(account->layouts->str);
    g_autofree char *runs = describe_runs(account);

    if (account->n_layouts > MAX_LAYOUTS) {
        g_string_append_printf(text, _("Further changes of the columns: %u."),
                               account->n_layouts - MAX_LAYOUTS);
        g_string_append_c(text, '\n');
    }
    if (*runs)
        g_string_append_printf(text, _("Lines passed over: %s."), runs);
    else
        g_string_append(text, _("No line was passed over."));
    return g_string_free(text, FALSE);
}

bool account_is_plain(const Account *account)
{
    return account->plain;
}

void account_free(Account *account)
{
    for (guint i = 0; i < account->n_runs; i++)
        g_free(account->runs[i].excerpt);
    g_string_free(account->layouts, TRUE);
    g_free(account->last_columns);
    g_free(account);
}

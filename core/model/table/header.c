#include "core/model/table/header.h"

#include "core/model/table/pattern.h"
#include "core/model/table/row-names.h"

#include <string.h>

enum { MAX_NUMBERED = 200 };

static int count_known(const Layout *layout)
{
    return layout ? layout_count(layout, ROLE_ARGUMENT, ROLE_R_SLOPE) : -1;
}

Layout *header_parse(const char *line, int n_roles)
{
    static Pattern label = {"^[^:,;\t]*:|\\*\\)\\s*$"};
    const char *comment = line_comment(line);
    g_autofree char *text =
        comment ? pattern_replace(&label, g_strdup(comment), "") : g_strdup(line);
    g_autoptr(Cells) cells = cells_new();
    Layout *best = NULL;

    for (const char *separator = SEPARATORS; *separator; separator++) {
        if (!strchr(text, *separator) && *separator != ' ')
            continue;
        cells_split(cells, text, *separator);
        g_autoptr(Layout) layout = layout_from_names(cells_to_strv(cells), n_roles);
        layout->separator = *separator;
        if (count_known(layout) > count_known(best)) {
            layout_free(best);
            best = g_steal_pointer(&layout);
        }
    }
    best->origin = comment ? ORIGIN_COMMENT : ORIGIN_HEADER;
    return best;
}

guint header_add_numbered(GPtrArray *names, const char *text)
{
    /* A number that stands first on its line needs no mark after it. */
    static Pattern number = {
        "(?i)(?:^\\s*(?:col(?:umn)?\\.?\\s*)?(\\d{1,3})\\s+(?:-\\s+)?|"
        "(?:^|[\\s,;])(?:col(?:umn)?\\.?\\s*)?[(\\[$#]?(\\d{1,3})\\s?[)\\]:=.]+\\s*)"
        "(?=[\\p{L}\\\\])"};
    static Pattern explanation = {"(\\s{2}|\\s*[,;:=]|\\s+-\\s).*"};
    g_auto(GStrv) parts = g_regex_split(pattern_regex(&number), text, 0);
    guint count = 0, index = MAX_NUMBERED;

    for (guint i = 1; parts[0] && parts[i]; i++) {
        if (g_ascii_isdigit(*parts[i])) {
            index = (guint)g_ascii_strtoull(parts[i], NULL, 10);
        } else if (*parts[i] && index < MAX_NUMBERED) {
            g_ptr_array_set_size(names, (int)MAX(names->len, index + 1));
            g_free(names->pdata[index]);
            names->pdata[index] = g_strstrip(pattern_replace(&explanation, g_strdup(parts[i]), ""));
            count++;
        }
    }
    return count;
}

Layout *header_from_numbered(const GPtrArray *names, int n_roles)
{
    if (names->len == 0)
        return NULL;
    const guint first = names->pdata[0] ? 0 : 1;
    GStrv list = g_new0(char *, names->len + 1);

    for (guint i = first; i < names->len; i++)
        list[i - first] = g_strdup(names->pdata[i] ? names->pdata[i] : "");
    Layout *layout = layout_from_names(list, n_roles);
    layout->origin = ORIGIN_COMMENT;
    return layout;
}

Numbering header_is_numbering(Records *records)
{
    g_autoptr(Cells) cells = cells_new();
    g_autoptr(Cells) below = cells_new();
    const char separator = cells_split_any(cells, records_peek(records, 0)->text);
    const guint indexed = !*cells_text(cells, 0);
    const guint start = cells_is_count(cells, indexed, 1) && cells->count > POINT_ROLES;

    for (guint i = indexed; i < cells->count; i++) {
        if (!cells_is_count(cells, i, start + i - indexed))
            return NUMBERING_NO;
    }
    const TextRecord *next = records_peek(records, 1);
    if (cells->count < 2 || !next)
        return NUMBERING_NO;
    cells_split(below, next->text, separator);
    if (start == 1 && !indexed && !strchr(next->text, '.'))
        return NUMBERING_NO;
    if (indexed || cells->count > POINT_ROLES || below->count == cells->count + 1)
        return NUMBERING_YES;

    /* 0, 1, 2 is a good point too, and surely one if the next row goes on from it. */
    for (guint i = 0; i < cells->count; i++) {
        if (cells_is_count(below, i, i))
            return NUMBERING_NO;
    }
    return separator != ' ' && strchr(next->text, '.') ? NUMBERING_PERHAPS : NUMBERING_NO;
}

static bool fits_with(Layout *layout, char separator, const char *header, Records *records)
{
    g_autoptr(Cells) cells = cells_new();
    g_autoptr(Layout) trial = layout_copy(layout);

    trial->separator = separator;
    cells_split(cells, records_peek(records, 0)->text, separator);
    if (row_names_under_header(trial, header, cells, records))
        layout_add_row_names(trial);
    const bool as_wide = cells->count == trial->width || cells->filled == trial->width;
    if (!layout_finds_point(trial, cells) || !(as_wide || separator == layout->separator))
        return false;
    layout->separator = separator;
    if (trial->row_names)
        layout_add_row_names(layout);
    return true;
}

bool header_fit(Layout *layout, const char *header, Records *records)
{
    g_autoptr(Cells) cells = cells_new();
    const char *row = records_peek(records, 0)->text, own = cells_split_any(cells, row);

    /* A comment often has another separator than the rows. */
    if (layout->origin != ORIGIN_HEADER && fits_with(layout, own, header, records))
        return true;
    if (fits_with(layout, layout->separator, header, records))
        return true;
    for (const char *separator = SEPARATORS; *separator; separator++) {
        if (fits_with(layout, *separator, header, records))
            return true;
    }
    return false;
}

#include "core/model/table/preview.h"

#include "core/model/error.h"
#include "core/model/table/header.h"
#include "core/model/table/prose.h"
#include "core/model/table/reader.h"

enum { MAX_LINES_ABOVE = 2000 };

/* The layout of the first row, and its line. NULL if the reader does not get so far. */
static Layout *read_first_layout(const char *path, const ReadOptions *options,
                                 GCancellable *cancellable, gulong *line)
{
    g_autoptr(Reader) reader = reader_open(path, READ_VALUES, options, cancellable, NULL);
    ParsedRow row;

    if (!reader || reader_read(reader, &row, 1, NULL) == 0)
        return NULL;
    *line = row.line;
    return layout_copy(reader_layout(reader));
}

static bool is_first_row(Records *records, const Layout *layout, gulong line)
{
    const TextRecord *record = records_peek(records, 0);
    g_autoptr(Cells) cells = cells_new();

    if (line_comment(record->text) || record->line < line)
        return false;
    if (layout) {
        cells_split(cells, record->text, layout->separator);
        return layout_finds_point(layout, cells);
    }
    cells_split_any(cells, record->text);
    return header_is_numbering(records) != NUMBERING_YES && cells_count_values(cells) >= 2;
}

/* The cells of the line above the rows, if it has one for each column but for the row names. */
static Layout *names_above(const char *line, char separator, guint width)
{
    g_autoptr(Layout) parsed = header_parse(line, N_ROLES);
    g_autoptr(Cells) cells = cells_new();

    if (parsed->width != width && parsed->width + 1 != width) {
        cells_split(cells, line, separator);
        layout_free(parsed);
        parsed = layout_from_names(cells_to_strv(cells), N_ROLES);
    }
    g_autofree char *names = g_strjoinv(" ", parsed->names);
    if (parsed->width + 1 == width)
        layout_add_row_names(parsed);
    return parsed->width == width && !prose_is_sentence(names) ? g_steal_pointer(&parsed) : NULL;
}

/* By the names if any is known, and else by position, behind a column that has no name. */
static void propose(ReadOptions *reading, const Layout *names)
{
    static const Role PAIR[] = {ROLE_ARGUMENT, ROLE_P};
    const bool by_names = names && layout_count(names, ROLE_ARGUMENT, ROLE_R_SLOPE) > 0;
    const guint first = names && !*layout_name(names, 0), width = reading->n_columns - first;
    const bool is_usual = width == POINT_ROLES + 1 || width == POINT_ROLES + N_QUANTITIES;

    for (guint i = 0; i < reading->n_columns; i++) {
        const Role role = by_names     ? layout_role(names, i)
                          : i < first  ? ROLE_NONE
                          : width == 2 ? PAIR[i - first]
                          : is_usual   ? (Role)(i - first)
                                       : ROLE_NONE;
        reading->columns[i] =
            by_names && role != ROLE_NONE ? names->meaning[role] : (Meaning){role};
    }
}

static void set_reading(Preview *preview, const Layout *layout, const Layout *names,
                        const ReadOptions *options)
{
    ReadOptions *reading = &preview->reading;

    for (Role role = 0; role < ROLE_P; role++)
        reading->constants[role] = layout ? layout->constants[role] : options->constants[role];
    if (!layout && options->n_columns == 0) {
        propose(reading, names);
        return;
    }
    for (guint i = 0; i < reading->n_columns; i++) {
        if (layout && layout_role(layout, i) != ROLE_NONE)
            reading->columns[i] = layout->meaning[layout_role(layout, i)];
        else
            reading->columns[i] =
                !layout && i < options->n_columns ? options->columns[i] : (Meaning){ROLE_NONE};
    }
}

/* Takes the first rows, and as many columns as the widest has. */
static void add_rows(Preview *preview, Records *records, char separator)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func((GDestroyNotify)cells_free);
    guint width = preview->reading.n_columns;

    while (rows->len < PREVIEW_ROWS && records_peek(records, 0)) {
        g_autofree TextRecord *record = records_take(records);
        g_autoptr(Cells) cells = cells_new();
        cells_split(cells, record->text, separator);
        if (line_comment(record->text) || cells_count_values(cells) == 0)
            continue;
        width = MAX(width, cells->count);
        g_ptr_array_add(rows, g_steal_pointer(&cells));
    }
    preview->reading.n_columns = width = MIN(width, MAX_CHOSEN_COLUMNS);
    preview->n_rows = 1 + rows->len;
    for (guint k = 0; k < preview->n_rows; k++) {
        preview->rows[k] = g_new0(char *, width + 1);
        for (guint i = 0; k > 0 && i < width; i++)
            preview->rows[k][i] = error_excerpt(cells_text(rows->pdata[k - 1], i));
    }
}

Preview *preview_read(const char *path, const ReadOptions *options, GCancellable *cancellable)
{
    gulong line = 0;
    g_autoptr(Layout) layout = read_first_layout(path, options, cancellable, &line);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, NULL);
    g_autoptr(Records) records = stream ? records_new(G_INPUT_STREAM(stream), cancellable) : NULL;
    g_autofree TextRecord *above = NULL;

    for (int count = 0;; count++) {
        if (!records || !records_peek(records, 0) || count > MAX_LINES_ABOVE)
            return NULL;
        if (is_first_row(records, layout, line))
            break;
        g_free(above);
        above = records_take(records);
    }

    g_autoptr(Cells) cells = cells_new();
    const char separator =
        layout ? layout->separator : cells_split_any(cells, records_peek(records, 0)->text);
    Preview *preview = g_atomic_rc_box_new0(Preview);
    preview->reading.n_columns = layout ? layout->width : 0;
    add_rows(preview, records, separator);

    const guint width = preview->reading.n_columns;
    g_autoptr(Layout) names = layout && layout->names && layout->origin != ORIGIN_USER
                                  ? layout_copy(layout)
                              : above ? names_above(above->text, separator, width)
                                      : NULL;
    for (guint i = 0; i < width; i++)
        preview->rows[0][i] = error_excerpt(names ? layout_name(names, i) : "");
    set_reading(preview, layout, names, options);
    return preview;
}

bool preview_has_same_cells(const Preview *a, const Preview *b)
{
    bool same = a->n_rows == b->n_rows;
    for (guint k = 0; same && k < a->n_rows; k++)
        same = g_strv_equal((const char *const *)a->rows[k], (const char *const *)b->rows[k]);
    return same;
}

Preview *preview_ref(Preview *preview)
{
    return g_atomic_rc_box_acquire(preview);
}

static void preview_clear(gpointer data)
{
    Preview *preview = data;
    for (guint k = 0; k < preview->n_rows; k++)
        g_strfreev(preview->rows[k]);
}

void preview_unref(Preview *preview)
{
    g_atomic_rc_box_release_full(preview, preview_clear);
}

#include "core/model/map/map.h"

static const char *const HEADERS[] = {
    [CHECK_RESIDUAL] = "x,m,tau,residual",
    [CHECK_RECURRENCE] = "x,m,tau,recurrence",
    [CHECK_ERROR] = "x,m,tau,error",
};

static gboolean write_cells(Csv *csv, const Map *map, GError **error)
{
    const MapGrid grid = map_grid(map);

    for (int row = 0; row < grid.rows; row++) {
        for (int column = 0; column < grid.columns; column++) {
            const MapCell cell =
                map_cell(map, (column + 0.5) / grid.columns, (row + 0.5) / grid.rows);
            csv_point(csv, cell.point);
            csv_number(csv, cell.value);
            if (!csv_end_row(csv, error))
                return FALSE;
        }
    }
    return TRUE;
}

gboolean map_save(const Subject *subject, CsvStyle style, const char *path, Progress *progress,
                  GError **error)
{
    /* Opened first, so that a bad path is reported before the long work and not after it. */
    g_autoptr(Csv) csv = csv_open(path, style, error);
    if (!csv)
        return FALSE;
    g_autoptr(Map) map = map_compute(subject, MAP_ALL_CORES, progress, error);
    if (!map)
        return FALSE;

    csv_names(csv, HEADERS[subject_check(subject)]);
    return csv_end_row(csv, error) && write_cells(csv, map, error) && csv_commit(csv, error);
}

/* One row of someone's table, read under a layout. */
#pragma once

#include "core/model/point.h"
#include "core/model/table/digits.h"
#include "core/model/table/marks.h"
#include "core/model/table/records.h"

typedef struct {
    bool given; /* false for an empty cell or NA, and for a column that is not there */
    ConicalScaled value;
    ConicalScaled imaginary; /* small, or the row would have been refused */
    ConicalScaled rounding;  /* how far printing may have moved it, or the radius of a ball */
} RowEntry;

typedef struct {
    gulong line;
    Point point;                  /* as written, in the domain or not; θ is in radians */
    double rounding[POINT_ROLES]; /* how far printing may have moved its exact argument, m and τ */
    RowEntry entries[VALUE_ROLES]; /* from ROLE_P on */
    ConicalArgument p_slope_in;    /* θ or ξ */
} ParsedRow;

/* What is worth keeping of a row. */
typedef struct {
    gulong line;
    Point point;
    bool given[N_QUANTITIES];
    Values values; /* NaN where not given */
} Row;

/* What is learnt from row to row. Starts as zeros but for the cells. */
typedef struct {
    Cells *cells;
    Marks marks;
    ColumnDigits digits[N_ROLES];
} RowReader;

/* Leaves out the rounding that digits cause, which the rows below also tell of. */
gboolean row_read(RowReader *reader, const Layout *layout, const TextRecord *record, ParsedRow *row,
                  GError **error);
/* Adds that, by all the rows that have been read. */
void row_add_rounding(const RowReader *reader, const Layout *layout, ParsedRow *row);

/* Refuses a record that might be a row, with what keeps it from being one. */
gboolean row_refuse(const Layout *layout, const TextRecord *record, GError **error);

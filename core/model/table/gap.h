/* The lines between one run of rows and the next, or before the first, or after the last: titles,
 * comments, headers and closing lines. This gathers them, and finds the header among them. */
#pragma once

#include "core/model/table/layout.h"
#include "core/model/table/records.h"

typedef struct {
    TextRecord *record;
    const char *text; /* without the mark of a comment */
    bool is_comment;
    bool is_numbering;    /* 0, 1, 2, 3, in place of names */
    bool states_constant; /* as "m = 2" does */
    bool states_argument; /* as "x = 2" does */
    bool numbers_names;   /* as "1:m" does */
    Layout *as_header;    /* its cells as names */
    Layout *as_sentence;  /* the names that it lists among other words */
} GapLine;

typedef struct {
    int n_roles;
    const ReadOptions *options;
    Constant *stated; /* the latest that the file has stated, here or earlier */
    GArray *lines;    /* of GapLine */
    guint n_texts;    /* of the lines, those that are no comments */
    GPtrArray *numbered;
} Gap;

Gap gap_new(int n_roles, const ReadOptions *options, Constant stated[POINT_ROLES]);
void gap_clear(Gap *gap);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Gap, gap_clear)

/* Takes the record. */
GapLine *gap_add(Gap *gap, TextRecord *record);
GapLine *gap_line(const Gap *gap, guint index);
/* R prints a timing as a line of words and a line of numbers. True for the second. */
bool gap_is_under_timing(const Gap *gap, guint index);

/* Gives the layout the constants that the user gave, and those that the file stated. */
void gap_supply_constants(const Gap *gap, Layout *layout);
/* The last line that is no comment and names a whole point, as a layout; NULL if there is none. */
Layout *gap_plain_header(const Gap *gap);
/* The layout that the user or the gap gives to the next record, if that is a row under it. */
Layout *gap_find_layout(const Gap *gap, Records *records);

#include "core/model/table/row.h"

#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/number/scaled.h"
#include "core/model/table/pattern.h"

#include <glib/gi18n.h>
#include <math.h>

/* An imaginary part is taken for noise, and counted in the error, if it is this small beside the
 * real part. Next to a zero that says little, so one that is small in itself passes too. */
static const double RELATIVE_NOISE = 1e-6, ABSOLUTE_NOISE = 1e-13;
/* π as a table might round it. Up to here a θ is merely outside the domain. */
static const double ROUNDED_PI = 3.142;

static gboolean refuse_text(Place place, const char *text, GError **error)
{
    static Pattern asterisks = {"\\*\\*\\*|^\\*+$"}, dots = {"^(\\.\\.\\.?|…|⋮)$"};
    static Pattern touching = {
        "^[-+]?\\d*(\\.\\d+([DEde]?[-+]\\d+)?[-+]?\\d*\\.\\d|\\d[-+]\\d*\\.\\d|"
        "\\.\\d+-\\d\\d?$|[.\\d]+(NaN|[-+]?Inf))"};
    g_autofree char *shown = error_excerpt(text);

    if (printed_is_missing(text))
        return place_refuse(place, error, _("the value is missing"));
    if (pattern_matches(&asterisks, text))
        return place_refuse(place, error,
                            _("“%s” is not a number: Fortran prints asterisks for one that is too "
                              "wide for its field"),
                            shown);
    if (pattern_matches(&touching, text))
        return place_refuse(place, error,
                            _("“%s” is not a number, but looks like fields that touch: print them "
                              "wider, or with spaces between"),
                            shown);
    if (pattern_matches(&dots, text))
        return place_refuse(place, error, _("“%s” stands for rows or columns that were left out"),
                            shown);
    return place_refuse(place, error, _("“%s” is not a number"), shown);
}

static bool is_nearly_real(const Printed *printed)
{
    const ConicalScaled size = printed->imaginary;
    return size.mantissa == 0 || !isfinite(printed->real.scaled.mantissa) ||
           fabs(scaled_to_double(size)) <= ABSOLUTE_NOISE ||
           fabs(scaled_ratio(size, printed->real.scaled)) <= RELATIVE_NOISE;
}

static Place place_of(const Layout *layout, Role role, gulong line)
{
    return (Place){line, layout->column[role], layout->meaning[role]};
}

static gboolean read_cell(RowReader *reader, Place place, Printed *printed, GError **error)
{
    const char *text = cells_text(reader->cells, place.column);

    if (!cells_value(reader->cells, place.column, printed))
        return refuse_text(place, text, error);
    if (printed->imaginary.mantissa != 0 &&
        !(place.meaning.role < ROLE_P ? cells_number(reader->cells, place.column, &printed->real)
                                      : is_nearly_real(printed))) {
        g_autofree char *shown = error_excerpt(text);
        return place_refuse(
            place, error, _("“%s” has an imaginary part that is more than rounding noise"), shown);
    }
    if (printed->radius.mantissa == 0)
        digits_note(&reader->digits[place.meaning.role], &printed->real);
    return marks_note(&reader->marks, &printed->real, text, place, error);
}

static gboolean read_theta(RowReader *reader, Place place, double *theta, GError **error)
{
    const char *text = cells_text(reader->cells, place.column);
    const bool in_degrees = place.meaning.unit == THETA_DEGREES;
    Printed printed;
    Angle angle;

    if (cells_is_value(reader->cells, place.column) ||
        !number_parse_angle(text, in_degrees ? ANGLE_DEGREES : ANGLE_RADIANS, &angle, NULL)) {
        if (!read_cell(reader, place, &printed, error))
            return FALSE;
        const double value = printed.real.value;
        angle = in_degrees ? (Angle){number_radians(value), value, ANGLE_DEGREES} : (Angle){value};
    }
    /* 180° is π itself, which is outside the domain, and not the double below it. */
    *theta =
        angle.unit == ANGLE_DEGREES && angle.degrees == 180 ? nextafter(G_PI, 4) : angle.radians;
    if (!(*theta > ROUNDED_PI))
        return TRUE;
    g_autofree char *shown = error_excerpt(text);
    if (angle.unit == ANGLE_DEGREES)
        return place_refuse(place, error, _("“%s” is beyond 180 degrees"), shown);
    return place_refuse(
        place, error,
        _("“%s” is beyond π: if the angles are in degrees, name the column theta_deg%s"), shown,
        " (--degrees)");
}

static gboolean read_point(RowReader *reader, const Layout *layout, ParsedRow *row, GError **error)
{
    double point[POINT_ROLES];

    for (Role role = 0; role < ROLE_P; role++) {
        const Place place = place_of(layout, role, row->line);
        const Constant constant = layout->constants[role];
        Printed printed = {.real.value = constant.value};

        if (place.meaning.argument == CONICAL_THETA
                ? !read_theta(reader, place, &printed.real.value, error)
                : place.column != NO_COLUMN && !read_cell(reader, place, &printed, error))
            return FALSE;
        point[role] = printed.real.value;
        row->rounding[role] = scaled_to_double(printed.radius);
        if (constant.known && !constant.line && point[role] != constant.value)
            return place_refuse(place, error,
                                _("the file has %s, but %s was given: to overrule the column, have "
                                  "it passed over%s"),
                                number_format(point[role]).text, number_format(constant.value).text,
                                " (--columns)");
    }
    row->point = point_new(layout->meaning[ROLE_ARGUMENT].argument, point[ROLE_ARGUMENT],
                           point[ROLE_M], point[ROLE_TAU]);
    return TRUE;
}

static gboolean refuse_width(const Layout *layout, const Cells *cells, gulong line, GError **error)
{
    const bool is_short = cells->count < layout->width;
    g_autofree char *cause =
        line == layout->line
            ? g_strdup_printf(ngettext("the row has %u cell, but %u are needed",
                                       "the row has %u cells, but %u are needed", cells->count),
                              cells->count, layout->width)
            : g_strdup_printf(ngettext("the row has %u cell, but line %lu has %u",
                                       "the row has %u cells, but line %lu has %u", cells->count),
                              cells->count, layout->line, layout->width);

    return error_refuse(
        error, _("Line %lu, column %u: %s%s%s"), line, MIN(cells->count, layout->width) + 1, cause,
        layout->separator == ' ' && (is_short || layout->origin == ORIGIN_POSITION)
            ? _(": rows may be wrapped over several lines, or have fields that touch")
            : "",
        layout->origin == ORIGIN_POSITION ? "" : " (--columns)");
}

/* A row may stop short only where no cell can have slipped into another's column. */
static bool has_width(const Layout *layout, const Cells *cells, bool has_r)
{
    bool fits = cells->filled <= layout->width;

    for (guint column = cells->count; column < layout->width && fits; column++) {
        const Role role = layout_role(layout, column);
        fits = role == ROLE_NONE
                   ? layout->separator != ' '
                   : !has_r && (role == ROLE_R || role == ROLE_DR || role == ROLE_R_SLOPE);
    }
    return fits;
}

/* Between spaces, a row of numbers that is short has not just lost its last ones. */
static bool is_fragment(const Layout *layout, const Cells *cells)
{
    return layout->separator == ' ' && cells->count < layout->width &&
           cells_count_values(cells) == cells->count;
}

static gboolean read_entry(RowReader *reader, Place place, RowEntry *entry, GError **error)
{
    Printed printed;

    *entry = (RowEntry){.value = {NAN, 0}};
    if (place.column == NO_COLUMN || printed_is_missing(cells_text(reader->cells, place.column)))
        return TRUE;
    if (!read_cell(reader, place, &printed, error))
        return FALSE;
    *entry = (RowEntry){true, printed.real.scaled, printed.imaginary, printed.radius};
    return TRUE;
}

gboolean row_read(RowReader *reader, const Layout *layout, const TextRecord *record, ParsedRow *row,
                  GError **error)
{
    Cells *cells = reader->cells;

    cells_split(cells, record->text, layout->separator);
    if (cells->unclosed)
        return error_refuse(error, _("Line %lu, column %u: the quote is never closed"),
                            record->line, cells->count);
    row->line = record->line;
    row->p_slope_in = layout->meaning[ROLE_P_SLOPE].argument;
    if (is_fragment(layout, cells) && !layout_finds_point(layout, cells))
        return refuse_width(layout, cells, row->line, error);
    if (!read_point(reader, layout, row, error))
        return FALSE;
    for (Role role = ROLE_P; role < ROLE_NONE; role++) {
        if (!read_entry(reader, place_of(layout, role, row->line), &row->entries[role - ROLE_P],
                        error))
            return FALSE;
    }
    return has_width(layout, cells, point_is_above_1(row->point)) ||
           refuse_width(layout, cells, row->line, error);
}

void row_add_rounding(const RowReader *reader, const Layout *layout, ParsedRow *row)
{
    const ConicalPoint point = point_for_library(row->point);
    const double coordinates[POINT_ROLES] = {point.at, point.m, point.tau};

    for (Role role = 0; role < ROLE_P; role++) {
        const double unit = layout->meaning[role].unit == THETA_DEGREES ? number_radians(1) : 1;
        if (row->rounding[role] == 0)
            row->rounding[role] =
                unit * digits_coordinate_rounding(&reader->digits[role], coordinates[role] / unit);
    }
    for (Role role = ROLE_P; role < ROLE_NONE; role++) {
        RowEntry *entry = &row->entries[role - ROLE_P];
        if (entry->given && entry->rounding.mantissa == 0)
            entry->rounding = digits_rounding(&reader->digits[role], entry->value);
    }
}

gboolean row_refuse(const Layout *layout, const TextRecord *record, GError **error)
{
    g_autoptr(Cells) cells = cells_new();
    g_autofree char *shown = error_excerpt(skip_spaces(record->text));
    ParsedRow row;

    return row_read(&(RowReader){cells}, layout, record, &row, error) &&
           error_refuse(error, _("Line %lu: “%s” might be a row, but stands outside the table"),
                        record->line, shown);
}

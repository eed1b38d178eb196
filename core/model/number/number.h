/* Numbers to and from text, alike in every locale. */
#pragma once

#include "core/model/number/range.h"

#include <conical.h>
#include <glib.h>

typedef struct {
    char text[40];
} NumberText;

/* A finite number as people type it: 1e-3, 1.5, 1,5, −2, 1/2, ½, 2pi/3, π/3, or a sum such as
 * 1+1e-8. Degrees, as 170° or 170deg, become radians: for an angle that is kept in degrees, or to
 * learn the unit, use number_parse_angle(). */
gboolean number_parse(const char *text, double *value, GError **error);
/* The same, for a whole number from min to max. 2.0 is one. */
gboolean number_parse_int(const char *text, int min, int max, int *value, GError **error);
/* Two such numbers as A:B, with degrees as in number_parse_angles(). Their order is not checked. */
gboolean number_parse_range(const char *text, Range *range, GError **error);

typedef enum { ANGLE_RADIANS, ANGLE_DEGREES } AngleUnit;

typedef struct {
    double radians, degrees; /* each rounded once from what was typed: 170° has degrees == 170 */
    AngleUnit unit;          /* as it was typed */
} Angle;

/* A number with ° or deg is in degrees, one with π or rad in radians, and any other in the unit
 * that is assumed. */
gboolean number_parse_angle(const char *text, AngleUnit assumed, Angle *angle, GError **error);
/* Two angles as A:B. A degree sign on one end counts for a bare number at the other: 10:170°. */
gboolean number_parse_angles(const char *text, AngleUnit assumed, Angle ends[2], GError **error);
/* Rounded once, so that 180 gives the double nearest to π. */
double number_radians(double degrees);

/* If the text has a number such as 1,000, a translated sentence on how it is read; else NULL. */
char *number_comma_note(const char *text);

/* The shortest text that reads back to the same double. */
NumberText number_format(double value);
/* The same, but as a sum such as 1+1e-8 where that is shorter. For people, not for files. */
NumberText number_format_typed(double value);
/* The shortest for what fits a double; 17 digits and the whole exponent for what does not. */
NumberText number_format_scaled(ConicalScaled value);
/* Rounded to 1 to 17 significant digits, as by %.*g. */
NumberText number_format_digits(ConicalScaled value, int digits);

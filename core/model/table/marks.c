#include "core/model/table/marks.h"

#include "core/model/error.h"

#include <glib/gi18n.h>

gboolean place_refuse(Place place, GError **error, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *cause = g_strdup_vprintf(format, args);
    va_end(args);
    /* Translators: the line, the column, the column's name, and what is wrong there. */
    return error_refuse(error, _("Line %lu, column %d (%s): %s"), place.line, place.column + 1,
                        meaning_name(place.meaning), cause);
}

static gboolean refuse_doubt(const Mark *mark, GError **error)
{
    return place_refuse(
        mark->doubt, error,
        _("“%s” may have a decimal mark or a thousands separator: write all numbers "
          "with a decimal point and without separators"),
        mark->text);
}

gboolean marks_note(Marks *marks, const Numeral *numeral, const char *text, Place place,
                    GError **error)
{
    if (!numeral->mark)
        return TRUE;

    Mark *mark = numeral->mark == '.' ? &marks->point : &marks->comma;
    mark->seen = true;
    if (!numeral->like_thousands) {
        mark->sure = true;
    } else if (!mark->doubt.line) {
        mark->doubt = place;
        g_strlcpy(mark->text, text, sizeof mark->text);
    }

    if (marks->comma.doubt.line && marks->point.seen)
        return refuse_doubt(&marks->comma, error);
    if (marks->point.doubt.line && marks->comma.seen)
        return refuse_doubt(&marks->point, error);
    return TRUE;
}

gboolean marks_finish(const Marks *marks, char separator, GError **error)
{
    /* Semicolons go with decimal commas, and the programs that align with spaces do not group. */
    if (!marks->comma.doubt.line || marks->comma.sure || separator == ';' || separator == ' ')
        return TRUE;
    return refuse_doubt(&marks->comma, error);
}

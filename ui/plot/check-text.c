#include "ui/plot/check-text.h"

#include "ui/plot/typeset.h"

#include <glib/gi18n.h>
#include <math.h>

const char *check_word(Check check)
{
    /* Translators: one word for the value of the recurrence test, as on an axis */
    const char *recurrence = _("recurrence");
    return check == CHECK_RECURRENCE ? recurrence
           : check == CHECK_ERROR    ? _("error")
                                     : _("residual");
}

char *check_value_markup(Check check, double value)
{
    const char *name = check_word(check);

    if (isnan(value))
        return g_strdup_printf(_("%s is undefined"), name);
    return g_strdup_printf("%s = %s", name, typeset_number(value, 2).text);
}

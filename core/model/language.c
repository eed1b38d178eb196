#include "core/model/language.h"

#include <glib/gi18n.h>
#include <langinfo.h>
#include <locale.h>

/* The build tree's po/, above app/, for a program that is not installed; else share/locale/ beside
 * its bin/, wherever that was moved; else where it was meant to be installed. */
static char *find_translations(void)
{
    static const char *const PLACES[] = {"../po", "../../po", "../share/locale"};
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = program ? g_path_get_dirname(program) : NULL;

    for (size_t i = 0; folder && i < G_N_ELEMENTS(PLACES); i++) {
        g_autofree char *place = g_build_filename(folder, PLACES[i], NULL);
        g_autofree char *sample =
            g_build_filename(place, "de", "LC_MESSAGES", GETTEXT_PACKAGE ".mo", NULL);
        if (g_file_test(sample, G_FILE_TEST_EXISTS))
            return g_steal_pointer(&place);
    }
    return g_strdup(LOCALEDIR);
}

void language_init(void)
{
    g_autofree char *translations = find_translations();

    setlocale(LC_ALL, "");
    /* Scripts and containers often have no locale, and τ would come out as a question mark. */
    if (g_str_equal(nl_langinfo(CODESET), "ANSI_X3.4-1968"))
        setlocale(LC_CTYPE, "C.UTF-8");
    bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

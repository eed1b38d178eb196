/* For dladdr(). */
#define _GNU_SOURCE
#define _DARWIN_C_SOURCE

#include "core/model/language.h"

#include <dlfcn.h>
#include <glib/gi18n.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>

/* The running program's file, or NULL. Where there is no /proc, as on macOS, the dynamic linker
 * knows the name that it was started by. */
static char *find_program(void)
{
    static const char in_the_program = 0;
    char *program = g_file_read_link("/proc/self/exe", NULL);
    Dl_info object;

    if (program || !dladdr(&in_the_program, &object) || !object.dli_fname)
        return program;
    g_autofree char *started = g_find_program_in_path(object.dli_fname);
    return started ? realpath(started, NULL) : NULL;
}

/* A program that is not installed uses po/ in the build tree. An installed one uses share/locale/
 * beside its bin/, so that the prefix may be moved. The configured folder is the last resort. */
static char *find_translations(void)
{
    static const char *const PLACES[] = {"../po", "../../po", "../share/locale"};
    g_autofree char *program = find_program();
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
    const char *codeset = nl_langinfo(CODESET);
    if (g_str_equal(codeset, "ANSI_X3.4-1968") || g_str_has_suffix(codeset, "ASCII"))
        setlocale(LC_CTYPE, "C.UTF-8");
    bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

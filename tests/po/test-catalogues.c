/* The template keeps up with the sources, and each translation with the template. */
#include "tests/po/shell.h"

#include <pango/pango.h>

#define TEMPLATE GETTEXT_PACKAGE ".pot"
#define OR_STALE " || { echo 'Run build-aux/pot, and translate what it adds.' >&2; exit 1; }"

static void test_potfiles(void)
{
    g_free(shell("\"$TOP/build-aux/pot\" .; diff \"$TOP/po/POTFILES\" POTFILES" OR_STALE));
}

/* msgcmp looks for the second file's messages in the first. */
static void test_template(void)
{
    g_free(shell("\"$TOP/build-aux/pot\" .; old=$TOP/po/" TEMPLATE " new=" TEMPLATE ";"
                 "msgcmp --use-untranslated \"$old\" $new &&"
                 "msgcmp --use-untranslated $new \"$old\"" OR_STALE));
}

static void test_complete(gconstpointer language)
{
    g_free(shell("po=$TOP/po/%s.po; msgcmp \"$po\" \"$TOP/po/" TEMPLATE "\"" OR_STALE ";"
                 "msgfmt --check --output-file=/dev/null \"$po\";"
                 "grep -q '^#.*machine-translated' \"$po\"",
                 (const char *)language));
}

/* Originals and their translations, by turns. */
static GStrv read_pairs(const char *language)
{
    g_autofree char *text =
        shell("msgexec --input=\"$TOP/po/%s.po\" sh -c '[ -z \"$MSGEXEC_MSGID\" "
              "] || { printf \"\\f%%s\\f\" \"$MSGEXEC_MSGID\"; cat; }'",
              language);
    g_assert_cmpint(text[0], ==, '\f');
    return g_strsplit(text + 1, "\f", -1);
}

static int compare_texts(gconstpointer a, gconstpointer b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* What no translation may change, in sorted order: tags, entities and options. */
static char *fixed_parts(const char *text)
{
    g_autoptr(GRegex) part = g_regex_new("</?[a-z][^<>]*>|&[a-z]+;|--[a-z][a-z-]*", 0, 0, NULL);
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GMatchInfo) match = NULL;

    for (g_regex_match(part, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
        g_ptr_array_add(parts, g_match_info_fetch(match, 0));
    g_ptr_array_sort(parts, compare_texts);
    g_ptr_array_add(parts, NULL);
    return g_strjoinv(" ", (char **)parts->pdata);
}

static gboolean is_markup(const char *text)
{
    return pango_parse_markup(text, -1, 0, NULL, NULL, NULL, NULL);
}

static void test_markup(gconstpointer language)
{
    g_auto(GStrv) pairs = read_pairs(language);

    for (char **pair = pairs; *pair; pair += 2) {
        g_autofree char *original = fixed_parts(pair[0]), *translated = fixed_parts(pair[1]);
        if (!g_str_equal(original, translated) || is_markup(pair[0]) != is_markup(pair[1]) ||
            !strchr(pair[0], '_') != !strchr(pair[1], '_'))
            g_test_fail_printf("“%s” has other markup, options or mnemonics than “%s”", pair[1],
                               pair[0]);
    }
}

/* Labels that can be seen together. */
typedef struct {
    const char *files;   /* patterns, with spaces between them */
    const char *without; /* matches those of their labels that are shown at other times */
} Surface;

#define EXPORT "ui/export/export-dialog.* "
#define QUESTION "ui/window/question.c "

static const Surface SURFACES[] = {
    /* The pages include the column chooser, which opens inside the main window. */
    {"ui/window/window.* ui/window/lesson-* ui/window/plot-area.* ui/controls/* ui/pages/*/*"},
    {EXPORT "ui/export/table-dialog.*"},
    {EXPORT "ui/export/figure-dialog.*", "Scale facto_r"},
    {EXPORT "ui/export/figure-dialog.*", "_Resolution in dpi"},
    {EXPORT "ui/export/animation-dialog.*"},
    {"ui/program/program-dialog.*"},
    {QUESTION "ui/window/closing.c"},
    {QUESTION "ui/window/files.c"},
    {QUESTION "ui/window/saving.c", "_Add as a Step"},
    {QUESTION "ui/window/saving.c", "_Load the File|Save _As"},
};

/* The options with which msggrep selects the messages of these files. */
static char *select_files(const char *files)
{
    g_auto(GStrv) patterns = g_strsplit(files, " ", -1);
    g_autofree char *joined = g_strjoinv("' -N '", patterns);
    return g_strdup_printf("-N '%s'", joined);
}

static void assert_mnemonics_differ(const char *catalogue, const Surface *surface)
{
    g_autofree char *files = select_files(surface->files);
    g_autofree char *text =
        shell("msgen \"$TOP/po/%s\" | msggrep %s | msggrep -v -K -E -e '%s' | msgexec cat",
              catalogue, files, surface->without ? surface->without : "^$");
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);

    for (const char *c = strchr(text, '_'); c; c = strchr(c + 1, '_')) {
        const gunichar key = g_unichar_tolower(g_utf8_get_char(c + 1));
        if (!g_hash_table_add(seen, GUINT_TO_POINTER(key)))
            g_test_fail_printf("The mnemonic %.*s stands twice in %s",
                               (int)(g_utf8_next_char(c + 1) - c), c, surface->files);
    }
    g_assert_cmpuint(g_hash_table_size(seen), >, 1);
}

/* Without a language, those of the English originals. */
static void test_mnemonics(gconstpointer language)
{
    g_autofree char *catalogue = language ? g_strconcat(language, ".po", NULL) : g_strdup(TEMPLATE);

    for (size_t i = 0; i < G_N_ELEMENTS(SURFACES); i++)
        assert_mnemonics_differ(catalogue, &SURFACES[i]);
}

/* The list of surfaces names no file that is gone, and leaves out no mnemonic. */
static void test_surfaces(void)
{
    g_autoptr(GString) listed = g_string_new(NULL);

    for (size_t i = 0; i < G_N_ELEMENTS(SURFACES); i++) {
        g_autofree char *files = select_files(SURFACES[i].files);
        g_free(shell("cd \"$TOP\"; ls -d %s", SURFACES[i].files));
        g_string_append_printf(listed, " %s", files);
    }

    g_autofree char *others =
        shell("msggrep -N 'ui/*' -N 'ui/*/*' -N 'ui/*/*/*' \"$TOP/po/" TEMPLATE
              "\" | msggrep -v%s | msggrep -K -e _",
              listed->str);
    g_assert_cmpstr(others, ==, "");
}

static void add_for(const char *language, const char *name, GTestDataFunc test)
{
    g_autofree char *path = g_strdup_printf("/catalogues/%s/%s", language, name);
    g_test_add_data_func(path, language, test);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", "po", "LINGUAS", NULL);
    g_autofree char *list = content_of(path);
    g_auto(GStrv) languages = g_strsplit(g_strstrip(list), "\n", -1);

    g_test_add_func("/catalogues/potfiles", test_potfiles);
    g_test_add_func("/catalogues/template", test_template);
    g_test_add_func("/catalogues/surfaces", test_surfaces);
    g_test_add_data_func("/catalogues/mnemonics", NULL, test_mnemonics);
    for (char **language = languages; *language; language++) {
        add_for(*language, "complete", test_complete);
        add_for(*language, "markup", test_markup);
        add_for(*language, "mnemonics", test_mnemonics);
    }
    return g_test_run();
}

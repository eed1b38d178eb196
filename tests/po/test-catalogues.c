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

/* The letters after the underscores, among the messages of the files that the options name. */
static void assert_mnemonics_differ(const char *language, const char *files)
{
    g_autofree char *text = shell("msggrep %s \"$TOP/po/%s.po\" | msgexec cat", files, language);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);

    for (const char *c = strchr(text, '_'); c; c = strchr(c + 1, '_'))
        if (!g_hash_table_add(seen, GUINT_TO_POINTER(g_unichar_tolower(g_utf8_get_char(c + 1)))))
            g_test_fail_printf("The mnemonic %.2s stands twice in %s", c, files);
    g_assert_cmpuint(g_hash_table_size(seen), >, 1);
}

static void test_mnemonics(gconstpointer language)
{
    assert_mnemonics_differ(language, "-N 'ui/window/window.*' -N 'ui/controls/*'");
    assert_mnemonics_differ(language, "-N 'ui/window/save-dialog.*'");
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
    for (char **language = languages; *language; language++) {
        add_for(*language, "complete", test_complete);
        add_for(*language, "markup", test_markup);
        add_for(*language, "mnemonics", test_mnemonics);
    }
    return g_test_run();
}

/* The window fits half a laptop's screen, in the language that is its argument. */
#include "tests/ui/window/teacher.h"

#include <glib/gi18n.h>

enum { NARROW = 680, WIDE = 930 };

static const char *language;

static void resize(ExplorerWindow *window, int width)
{
    gtk_window_set_default_size(GTK_WINDOW(window), width, 700);
    WAIT_UNTIL(gtk_widget_get_visible(window->unfold) == (width == NARROW));
}

/* What chooses the page lies in a scrolled window, which would cut it off without a word. */
static void assert_fits(ExplorerWindow *window, int width)
{
    GtkWidget *chooser = gtk_widget_get_parent(GTK_WIDGET(window->tabs));
    GtkWidget *scrolled = gtk_widget_get_ancestor(chooser, GTK_TYPE_SCROLLED_WINDOW);

    rig_settle(window);
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), <=, width);
    g_assert_cmpint(gtk_widget_get_width(chooser), <=, gtk_widget_get_width(scrolled));
}

static void test_folding(void)
{
    if (!g_str_equal(language, "en") && g_str_equal(_("Curves"), "Curves")) {
        g_test_skip("this C library does not translate in the locale C.UTF-8");
        return;
    }
    ExplorerWindow *window = rig_open_default();

    files_open_shipped(window, 0);
    rig_compare(window, g_test_get_filename(G_TEST_DIST, "../data/examples/gsl.csv", NULL));
    WAIT_UNTIL(SCENE->page == PAGE_ERRORS);
    resize(window, NARROW);
    for (int page = N_PAGES - 1; page >= 0; page--) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.page", "i", page);
        assert_fits(window, NARROW);
    }
    xdo("key F2 type x");
    assert_fits(window, NARROW);
    xdo("key ctrl+z key F2");
    g_assert_false(gtk_widget_get_mapped(window->sidebar));
    g_assert_true(gtk_widget_get_mapped(GTK_WIDGET(window->stage_sliders)));

    rig_point_along(window->unfold, 0.5);
    xdo("click 1");
    WAIT_UNTIL(gtk_widget_get_mapped(window->sidebar));
    xdo("key F9");
    WAIT_UNTIL(!gtk_widget_get_mapped(window->sidebar));

    xdo("key F5");
    WAIT_UNTIL(gtk_widget_has_css_class(GTK_WIDGET(window), "large"));
    rig_settle(window);
    xdo("key Escape");
    WAIT_UNTIL(!gtk_window_is_fullscreen(GTK_WINDOW(window)) &&
               gtk_widget_get_width(GTK_WIDGET(window)) < 2 * NARROW);
    assert_fits(window, NARROW);

    /* The frame that GTK draws counts toward the size that is asked for. */
    resize(window, WIDE + 10);
    assert_fits(window, WIDE + 10);
    g_assert_true(gtk_widget_get_mapped(window->sidebar));
    rig_close(window);
}

int main(int argc, char **argv)
{
    language = argv[1];
    g_setenv("LANGUAGE", language, TRUE);
    rig_init(&argc, &argv);

    g_autofree char *catalogues = g_test_build_filename(G_TEST_BUILT, "..", "po", NULL);
    bindtextdomain(GETTEXT_PACKAGE, catalogues);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    g_test_add_func("/narrow/folding", test_folding);
    return rig_run();
}

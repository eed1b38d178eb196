/* Exporting, through the real dialogs. */
#include "tests/ui/export/prints.h"
#include "tests/ui/rig.h"
#include "ui/export/animation-dialog.h"
#include "ui/export/figure-dialog.h"
#include "ui/export/figure-preview.h"
#include "ui/export/table-dialog.h"
#include "ui/window/export.h"

#include <math.h>

static GtkWidget *wait_for_dialog(GType type)
{
    GListModel *windows = gtk_window_get_toplevels();

    WAIT_UNTIL(rig_dialog_is_active(type));
    for (guint i = 0;; i++) {
        g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i);
        if (G_OBJECT_TYPE(window) == type)
            return window;
    }
}

/* Into the entry with this mnemonic. */
static void type_at(char mnemonic, const char *text)
{
    xdo("key alt+%c key ctrl+a type %s", mnemonic, text);
}

/* From the dialog's nth list, by the keys. */
static void choose(GtkWidget *dialog, guint nth, guint item)
{
    g_autoptr(GPtrArray) lists = rig_find_all(dialog, GTK_TYPE_DROP_DOWN);
    g_autoptr(GPtrArray) popovers = NULL;

    gtk_widget_grab_focus(lists->pdata[nth]);
    xdo("key space");
    popovers = rig_find_all(lists->pdata[nth], GTK_TYPE_POPOVER);
    WAIT_UNTIL(gtk_widget_get_mapped(popovers->pdata[0]));
    xdo("key Home");
    for (guint i = 0; i < item; i++)
        xdo("key Down");
    xdo("key Return");
    WAIT_UNTIL(gtk_drop_down_get_selected(lists->pdata[nth]) == item &&
               !gtk_widget_get_mapped(popovers->pdata[0]));
}

static void save_as(ExplorerWindow *window, const char *name)
{
    g_autofree char *path = scratch_path(name), *news = g_strdup_printf("Saved “%s", name);

    xdo("key alt+e");
    rig_choose_file(window, path);
    WAIT_UNTIL(SAYS(news) && gtk_window_is_active(GTK_WINDOW(window)));
}

static GStrv lines_of(const char *name)
{
    g_autofree char *path = scratch_path(name), *content = content_of(path);
    return g_strsplit(g_strchomp(content), "\n", -1);
}

static void test_table(void)
{
    ExplorerWindow *window = rig_open_default();

    xdo("key ctrl+e");
    GtkWidget *dialog = wait_for_dialog(table_dialog_get_type());
    xdo("key ctrl+a type 2e7");
    xdo("key Return");
    WAIT_UNTIL(rig_says(dialog, "10000000"));
    g_assert_false(rig_says(dialog, "pinned"));
    xdo("key Escape");
    WAIT_UNTIL(gtk_window_is_active(GTK_WINDOW(window)));

    xdo("key ctrl+e");
    wait_for_dialog(table_dialog_get_type());
    type_at('n', "5");
    /* As when a lesson changes on disk: the export is still of what was shown. */
    editor_set(window->editor, "tau", "3", NO_GESTURE, NULL);
    save_as(window, "table");

    g_auto(GStrv) lines = lines_of("table.csv");
    g_assert_cmpuint(g_strv_length(lines), ==, 6);
    g_assert_cmpstr(lines[0], ==, "x,m,tau,P,dP,R,dR,residual,status");
    g_assert_true(g_str_has_prefix(lines[5], "10,2,8,"));
    rig_close(window);
}

static void test_table_of_a_field(void)
{
    ExplorerWindow *window = rig_open_default();
    g_autofree char *path = scratch_path("field");

    xdo("key alt+3 key ctrl+e");
    wait_for_dialog(table_dialog_get_type());
    xdo("key Return");
    rig_choose_file(window, path);
    WAIT_UNTIL(SAYS("Saved"));
    assert_prints("head -1 field.csv", "across,up,r,x,phi,m,tau,u,convention\n");
    rig_close(window);
}

/* P in the first row of a table that is exported with a choice of convention, or with none. */
static double export_first_p(ExplorerWindow *window, const char *name, int convention)
{
    xdo("key ctrl+e");
    GtkWidget *dialog = wait_for_dialog(table_dialog_get_type());
    if (convention >= 0)
        choose(dialog, 0, convention);
    save_as(window, name);

    g_auto(GStrv) lines = lines_of(name);
    g_auto(GStrv) names = g_strsplit(lines[0], ",", -1), cells = g_strsplit(lines[1], ",", -1);
    g_assert_cmpstr(names[3], ==, "P");
    return g_ascii_strtod(cells[3], NULL);
}

/* Just above x = 1 the paper's P is positive, and DLMF's has the sign (−1)^m. */
static void test_table_convention(void)
{
    Scene scene = scene_default();
    scene.m = 1;
    ExplorerWindow *window = rig_open(&scene);

    const double dlmf = export_first_p(window, "chosen.csv", CONICAL_DLMF);
    g_assert_cmpfloat(dlmf, <, 0);
    g_assert_cmpint(SCENE->convention, ==, CONICAL_PAPER);
    editor_set(window->editor, "convention", "dlmf", NO_GESTURE, NULL);
    g_assert_cmpfloat(export_first_p(window, "paper.csv", CONICAL_PAPER), ==, -dlmf);
    g_assert_cmpfloat(export_first_p(window, "as-shown.csv", -1), ==, dlmf);
    rig_close(window);
}

static const Frame *previewed(GtkWidget *dialog)
{
    g_autoptr(GPtrArray) previews = rig_find_all(dialog, figure_preview_get_type());
    return figure_preview_get_frame(previews->pdata[0]);
}

static bool previews_width(GtkWidget *dialog, double millimetres)
{
    const Frame *frame = previewed(dialog);
    return frame && fabs(frame->canvas.width * frame->canvas.zoom * 25.4 / 72 - millimetres) < 0.05;
}

static void test_figure(void)
{
    ExplorerWindow *window = rig_open_default();

    xdo("key ctrl+shift+f");
    GtkWidget *dialog = wait_for_dialog(figure_dialog_get_type());
    WAIT_UNTIL(previews_width(dialog, 170));
    choose(dialog, 2, UNIT_IN);
    type_at('w', "4");
    type_at('h', "3");
    WAIT_UNTIL(previews_width(dialog, 101.6));

    type_at('x', "30");
    WAIT_UNTIL(rig_says(dialog, "at most 11.5 pt"));
    type_at('x', "9");
    xdo("key alt+t");
    WAIT_UNTIL(previewed(dialog) && !previewed(dialog)->figure->subject.scene.show_title);
    g_assert_true(SCENE->show_title);
    choose(dialog, 0, 0);
    save_as(window, "figure");
    assert_prints("identify -format '%w %h' figure.png", "1200 900");

    xdo("key ctrl+shift+c");
    WAIT_UNTIL(SAYS("Copied the figure"));
    g_assert_true(gdk_content_formats_contain_gtype(
        gdk_clipboard_get_formats(gtk_widget_get_clipboard(GTK_WIDGET(window))), GDK_TYPE_TEXTURE));
    rig_close(window);
}

static void press(GtkWidget *widget)
{
    gtk_widget_grab_focus(widget);
    xdo("key space");
}

static GtkWidget *find_first(GtkWidget *root, GType type, const char *name)
{
    g_autoptr(GPtrArray) all = rig_find_all(root, type);

    for (guint i = 0; i < all->len; i++)
        if (!name || g_str_equal(gtk_widget_get_name(all->pdata[i]), name))
            return all->pdata[i];
    g_assert_not_reached();
}

static void set_up_family(ExplorerWindow *window)
{
    GtkWidget *page = GTK_WIDGET(pages_shown(&window->pages));
    GtkWidget *view = find_first(page, GTK_TYPE_EXPANDER, NULL);

    rig_type_into(window, "m", 0, "0");
    press(view);
    WAIT_UNTIL(gtk_expander_get_expanded(GTK_EXPANDER(view)));
    choose(view, 0, 1);
    WAIT_UNTIL(SCENE->abscissa == ABSCISSA_DEGREES);
    rig_type_into(window, "degrees", 0, "0");
    rig_type_into(window, "degrees", 1, "170°");
    press(find_first(view, GTK_TYPE_CHECK_BUTTON, "show-r"));
    press(find_first(view, GTK_TYPE_CHECK_BUTTON, "show-derivatives"));
    press(find_first(view, GTK_TYPE_CHECK_BUTTON, "show-check"));
    gtk_widget_grab_focus(find_first(view, number_entry_get_type(), NULL));
    xdo("type 0;1/2;1;2;4;8");
    xdo("key Return");
    WAIT_UNTIL(SCENE->n_pins >= 5 && !SCENE->show_panel[PANEL_CHECK]);
}

/* An author's whole task: P(cos θ) from 0° to 170° for six τ, one column wide, and its numbers. */
static void test_figure_for_a_paper(void)
{
    ExplorerWindow *window = rig_open_default();

    set_up_family(window);
    xdo("key ctrl+shift+f");
    GtkWidget *dialog = wait_for_dialog(figure_dialog_get_type());
    choose(dialog, 1, SIZE_ONE_COLUMN);
    xdo("key alt+a");
    WAIT_UNTIL(previews_width(dialog, 85) &&
               !previewed(dialog)->figure->subject.scene.show_shading);
    save_as(window, "family");
    assert_prints("pdfinfo family.pdf", "*Page size: *240.945 x 170.079*");
    assert_prints(TEXT_SIZES("family.pdf") "| grep -E '= (0.5|1/2|½|4) *$' | cut -d' ' -f1",
                  "8\n8\n");
    assert_prints("pdftotext family.pdf - | grep -cE '…|no waves|monotonic' || :", "0\n");

    xdo("key ctrl+e");
    wait_for_dialog(table_dialog_get_type());
    type_at('n', "18");
    save_as(window, "numbers");
    assert_prints("awk -F, 'NR == 1 { while ($++k != \"tau\"); next } { print $k }' numbers.csv |"
                  "sort -n | uniq -c | tr -s ' \\n' ' '",
                  " 18 0 18 0.5 18 1 18 2 18 4 18 8 ");
    rig_close(window);
}

static void test_handout(void)
{
    ExplorerWindow *window = rig_open_default();
    g_autofree char *path = scratch_path("handout");

    g_assert_false(g_action_group_get_action_enabled(G_ACTION_GROUP(window), "export-handout"));
    gtk_widget_activate_action(GTK_WIDGET(window), "win.lesson", "i", 0);
    WAIT_UNTIL(editor_lesson(window->editor));
    gtk_widget_activate_action(GTK_WIDGET(window), "win.export-handout", NULL);
    rig_choose_file(window, path);
    WAIT_UNTIL(SAYS("Saved “handout.pdf”"));
    g_assert_cmpfloat(number_printed("pdfinfo handout.pdf | sed -n 's/^Pages://p'"), ==,
                      editor_lesson(window->editor)->steps->len);
    rig_close(window);
}

static void test_animation(void)
{
    ExplorerWindow *window = rig_open_default();

    gtk_widget_activate_action(GTK_WIDGET(window), "win.export-animation", NULL);
    GtkWidget *dialog = wait_for_dialog(animation_dialog_get_type());
    type_at('t', "2000");
    xdo("key Return");
    WAIT_UNTIL(rig_says(dialog, "above the limit"));
    type_at('t', "4");
    type_at('d', "0.2");
    save_as(window, "run");
    assert_prints("identify -format '%w %T,' run.gif", "1280 4,1280 4,1280 4,1280 4,1280 4,");
    rig_close(window);
}

static void test_exports_that_end_badly(void)
{
    ExplorerWindow *window = rig_open_default();
    g_autofree char *path = scratch_file("old.csv", "before");
    g_autofree char *gif = scratch_file("old.gif", "before");
    const Subject subject = editor_subject(window->editor);

    export_table(window, "/dev/full", (TableOptions){.points = 100000});
    WAIT_UNTIL(SAYS("No space left"));

    export_start_animation(window->notices, &subject, (Animation){"tau", {0, 100}, 120},
                           ANIMATION_USUAL_SIZE, gif);
    export_table(window, path, (TableOptions){.points = 10000000});
    xdo("key Escape");
    WAIT_UNTIL(SAYS("cancelled"));
    workers_drain();
    assert_content(path, "before");
    assert_content(gif, "before");

    export_table(window, path, (TableOptions){.points = 10000000});
    editor_set(window->editor, "check", "error", NO_GESTURE, NULL);
    xdo("key alt+2");
    explorer_window_end(window);
    workers_drain();
    assert_content(path, "before");
    g_assert_cmpint(scratch_count(), ==, 2);
}

int main(int argc, char **argv)
{
    rig_init(&argc, &argv);
    g_test_add_func("/export/table", test_table);
    g_test_add_func("/export/table-of-a-field", test_table_of_a_field);
    g_test_add_func("/export/table-convention", test_table_convention);
    g_test_add_func("/export/figure", test_figure);
    g_test_add_func("/export/figure-for-a-paper", test_figure_for_a_paper);
    g_test_add_func("/export/handout", test_handout);
    g_test_add_func("/export/animation", test_animation);
    g_test_add_func("/export/exports-that-end-badly", test_exports_that_end_badly);
    return rig_run();
}

#include "ui/window/shortcuts.h"

#include <glib/gi18n.h>

typedef enum {
    ALWAYS,      /* before the focused control sees the key */
    UNCLAIMED,   /* if the focused control has no use for it, as an entry has for letters */
    ON_THE_PLOT, /* while the plot has the focus */
    FIRST        /* like ALWAYS, for all its keys, while its action is enabled */
} Scope;

/* A row of the list. One without keys is a heading. Keys
 * after a | work too, but are not listed. */
typedef struct {
    const char *text;
    Scope scope;
    struct {
        const char *keys, *action;
    } bindings[2];
} Shortcut;

static const Shortcut SHORTCUTS[] = {
    {N_("Moving")},
    {N_("Zoom in, out"),
     UNCLAIMED,
     {{"plus|equal|KP_Add", "win.zoom(1)"}, {"minus|KP_Subtract", "win.zoom(-1)"}}},
    {N_("Zoom the vertical axis"),
     ON_THE_PLOT,
     {{"<Control>Up", "win.zoom-up(1)"}, {"<Control>Down", "win.zoom-up(-1)"}}},
    {N_("Pan"), ON_THE_PLOT, {{"<Shift>Left", "win.pan(-1)"}, {"<Shift>Right", "win.pan(1)"}}},
    {N_("Pan the vertical axis"),
     ON_THE_PLOT,
     {{"<Shift>Up", "win.pan-up(1)"}, {"<Shift>Down", "win.pan-up(-1)"}}},
    {N_("Fit"), UNCLAIMED, {{"0|KP_0", "win.fit"}}},
    {N_("Lock the vertical axes"), UNCLAIMED, {{"l", "page.lock"}}},
    {N_("Pin the curves, unpin all"),
     UNCLAIMED,
     {{"p|<Control>p", "page.pin"}, {"<Shift>p", "page.unpin"}}},
    {N_("Play τ, play m"),
     ON_THE_PLOT,
     {{"space", "win.play(0)"}, {"<Shift>space", "win.play(1)"}}},
    {N_("Next, previous mode"), UNCLAIMED, {{"n", "page.mode(1)"}, {"<Shift>n", "page.mode(-1)"}}},
    {N_("Undo, redo"),
     ALWAYS,
     {{"<Control>z", "win.undo"}, {"<Control>y|<Control><Shift>z", "win.redo"}}},
    {N_("Back to the opening view"), ALWAYS, {{"<Control>r", "win.reset"}}},

    {N_("Reading")},
    {N_("Move the crosshair"), ON_THE_PLOT, {{"Left", "page.step(-1)"}, {"Right", "page.step(1)"}}},
    {N_("Choose its panel"),
     ON_THE_PLOT,
     {{"Up", "page.step-up(1)"}, {"Down", "page.step-up(-1)"}}},
    {N_("To a zero or extremum"),
     ON_THE_PLOT,
     {{"<Control>Left", "page.jump(-1)"}, {"<Control>Right", "page.jump(1)"}}},
    {N_("To the worst point"), UNCLAIMED, {{"w", "page.worst"}}},
    {N_("To a typed place"), ALWAYS, {{"<Control>l", "page.type-place"}}},
    {N_("Copy the values"), UNCLAIMED, {{"<Control>c", "page.copy-values"}}},
    {N_("Open the map’s cell"), ON_THE_PLOT, {{"Return|KP_Enter", "page.open-cell"}}},

    {N_("Files")},
    {N_("Open a scene or lesson"), ALWAYS, {{"<Control>o", "win.open"}}},
    {N_("Save the lesson or scene"), ALWAYS, {{"<Control>s", "win.save"}}},
    {N_("Export CSV"), ALWAYS, {{"<Control>e", "win.export-table"}}},
    {N_("Export the figure"), ALWAYS, {{"<Control><Shift>f", "win.export-figure"}}},
    {N_("Copy the figure"), ALWAYS, {{"<Control><Shift>c", "win.copy-figure"}}},
    {N_("Check my numbers"), ALWAYS, {{"<Control>k", "page.compare"}}},

    {N_("Lessons")},
    {N_("Previous, next step"),
     ALWAYS,
     {{"Page_Up", "win.lesson-step(-1)"}, {"Page_Down", "win.lesson-step(1)"}}},
    {N_("Restore the step"), UNCLAIMED, {{"r", "win.restore-step"}}},
    {N_("Edit the lesson"), ALWAYS, {{"F2", "win.edit-lesson"}}},
    {N_("Add the view as a step"), ALWAYS, {{"<Control><Shift>s", "win.add-step"}}},
    {N_("Move the step up, down"),
     ALWAYS,
     {{"<Alt>Up", "win.move-step-up"}, {"<Alt>Down", "win.move-step-down"}}},
    {N_("Present"), ALWAYS, {{"F5|<Shift>F5", "win.present"}}},
    {N_("Previous, next step while presenting"),
     FIRST,
     {{"Left|Up", "win.advance(-1)"}, {"Right|Down|space", "win.advance(1)"}}},
    {N_("Play τ while presenting"), FIRST, {{"<Control>space", "win.play(0)"}}},

    {N_("Window")},
    {N_("Curves, map"), ALWAYS, {{"<Alt>1", "win.page(0)"}, {"<Alt>2", "win.page(1)"}}},
    {N_("Field, my numbers"), ALWAYS, {{"<Alt>3", "win.page(2)"}, {"<Alt>4", "win.page(3)"}}},
    {N_("Show the controls of a narrow window"), ALWAYS, {{"F9", "win.sidebar"}}},
    {N_("Leave, cancel or dismiss"), UNCLAIMED, {{"Escape", "win.escape"}}},
    {N_("What am I looking at?"), ALWAYS, {{"F1", "win.primer"}}},
    {N_("This list"), ALWAYS, {{"<Control>question", "win.shortcuts"}}},
    {N_("Quit"), ALWAYS, {{"<Control>q|<Control>w", "win.quit"}}},
};

static void add_local(GtkEventController *controller, const char *keys, const char *detailed)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;

    g_action_parse_detailed_name(detailed, &name, &target, NULL);
    GtkShortcut *shortcut =
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys), gtk_named_action_new(name));
    gtk_shortcut_set_arguments(shortcut, target);
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(controller), shortcut);
}

void shortcuts_install(GtkWindow *window, GtkWidget *plot)
{
    GtkEventController *unclaimed = gtk_shortcut_controller_new();
    GtkEventController *on_the_plot = gtk_shortcut_controller_new();
    GtkEventController *first = gtk_shortcut_controller_new();
    GtkEventController *const controllers[] = {[ALWAYS] = unclaimed,
                                               [UNCLAIMED] = unclaimed,
                                               [ON_THE_PLOT] = on_the_plot,
                                               [FIRST] = first};

    for (const Shortcut *row = SHORTCUTS; row < SHORTCUTS + G_N_ELEMENTS(SHORTCUTS); row++) {
        for (size_t i = 0; i < G_N_ELEMENTS(row->bindings) && row->bindings[i].keys; i++) {
            const char *action = row->bindings[i].action;
            g_auto(GStrv) keys = g_strsplit(row->bindings[i].keys, "|", -1);
            /* Menus show an accelerator only if it is the action's sole one. */
            if (row->scope == ALWAYS)
                gtk_application_set_accels_for_action(gtk_window_get_application(window), action,
                                                      (const char *const[]){keys[0], NULL});
            for (char **key = keys + (row->scope == ALWAYS); *key; key++)
                add_local(controllers[row->scope], *key, action);
        }
    }
    gtk_widget_add_controller(GTK_WIDGET(window), unclaimed);
    gtk_event_controller_set_propagation_phase(first, GTK_PHASE_CAPTURE);
    gtk_widget_add_controller(GTK_WIDGET(window), first);
    gtk_widget_add_controller(plot, on_the_plot);
}

void shortcuts_close_on_escape(GtkWindow *dialog)
{
    GtkEventController *keys = gtk_shortcut_controller_new();

    add_local(keys, "Escape", "window.close");
    gtk_widget_add_controller(GTK_WIDGET(dialog), keys);
}

static GtkWidget *keys_new(const Shortcut *row)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

    for (size_t i = 0; i < G_N_ELEMENTS(row->bindings) && row->bindings[i].keys; i++) {
        g_auto(GStrv) keys = g_strsplit(row->bindings[i].keys, "|", 2);
        guint key;
        GdkModifierType modifiers;
        gtk_accelerator_parse(keys[0], &key, &modifiers);

        g_autofree char *name = gtk_accelerator_get_label(key, modifiers);
        GtkWidget *label = gtk_label_new(name);
        gtk_widget_add_css_class(label, "key");
        gtk_box_append(GTK_BOX(box), label);
    }
    return box;
}

GtkWidget *shortcuts_list_new(void)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 5, "column-spacing", 24, NULL);

    for (int i = 0; i < (int)G_N_ELEMENTS(SHORTCUTS); i++) {
        const Shortcut *row = &SHORTCUTS[i];
        GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", _(row->text), "xalign", 0.0, NULL);
        gtk_grid_attach(grid, label, 0, i, 1, 1);
        if (row->bindings[0].keys)
            gtk_grid_attach(grid, keys_new(row), 1, i, 1, 1);
        else
            gtk_widget_add_css_class(label, "section");
    }
    return GTK_WIDGET(grid);
}

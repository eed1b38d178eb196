#include "ui/window/actions.h"

static const Action *const TABLES[] = {SCENE_ACTIONS, EXPORT_ACTIONS, LESSON_ACTIONS,
                                       WINDOW_ACTIONS};

static GVariant *state_of(const Action *action, ExplorerWindow *window)
{
    const int state = action->state(window);
    return action->run_with ? g_variant_new_int32(state) : g_variant_new_boolean(state);
}

void actions_update(ExplorerWindow *window)
{
    for (size_t i = 0; i < G_N_ELEMENTS(TABLES); i++) {
        for (const Action *action = TABLES[i]; action->name; action++) {
            GAction *added = g_action_map_lookup_action(G_ACTION_MAP(window), action->name);
            if (added && action->enabled)
                g_simple_action_set_enabled(G_SIMPLE_ACTION(added), action->enabled(window));
            if (added && action->state)
                g_simple_action_set_state(G_SIMPLE_ACTION(added), state_of(action, window));
        }
    }
}

static void on_activate(ExplorerWindow *window, GVariant *parameter, GObject *added)
{
    const Action *action = g_object_get_data(added, "action");

    /* It may be the action that closes the window. */
    g_object_ref(window);
    if (action->run_with)
        action->run_with(window, g_variant_get_int32(parameter));
    else
        action->run(window);
    if (window->editor)
        actions_update(window);
    g_object_unref(window);
}

void actions_install(ExplorerWindow *window)
{
    for (size_t i = 0; i < G_N_ELEMENTS(TABLES); i++) {
        for (const Action *action = TABLES[i]; action->name; action++) {
            const GVariantType *type = action->run_with ? G_VARIANT_TYPE_INT32 : NULL;
            g_autoptr(GSimpleAction) added =
                action->state
                    ? g_simple_action_new_stateful(action->name, type, state_of(action, window))
                    : g_simple_action_new(action->name, type);
            g_object_set_data(G_OBJECT(added), "action", (gpointer)action);
            g_signal_connect_swapped(added, "activate", G_CALLBACK(on_activate), window);
            g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(added));
        }
    }

    g_autoptr(GSimpleActionGroup) of_pages = pages_actions_new(&window->pages);
    gtk_widget_insert_action_group(GTK_WIDGET(window), "page", G_ACTION_GROUP(of_pages));
    editor_watch(window->editor, G_CALLBACK(actions_update), G_OBJECT(window));
    actions_update(window);
}

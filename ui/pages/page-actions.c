/* One GAction for each name that any page has, which passes it on to the page that is shown. */
#include "ui/pages/pages.h"

typedef struct {
    Page *page;
    const PageAction *action; /* NULL if no page takes it now */
} Handler;

static const Pages *pages_of(GActionGroup *group)
{
    return g_object_get_data(G_OBJECT(group), "pages");
}

static Handler find_handler(GActionGroup *group, const char *name)
{
    for (PageId id = 0; id < N_PAGES; id++) {
        Page *page = pages_of(group)->page[id];
        for (const PageAction *action = page_class(page)->actions; action && action->name; action++)
            if (g_str_equal(action->name, name) && (action->anywhere || page_is_shown(page)))
                return (Handler){page, action};
    }
    return (Handler){0};
}

static void update(GActionGroup *group)
{
    g_auto(GStrv) names = g_action_group_list_actions(group);

    for (char **name = names; *name; name++) {
        GSimpleAction *added =
            G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(group), *name));
        const Handler handler = find_handler(group, *name);
        const PageAction *action = handler.action;

        g_simple_action_set_enabled(added,
                                    action && (!action->enabled || action->enabled(handler.page)));
        if (action && action->state)
            g_simple_action_set_state(added, g_variant_new_boolean(action->state(handler.page)));
    }
}

static void on_activate(GActionGroup *group, GVariant *parameter, GAction *added)
{
    const Handler handler = find_handler(group, g_action_get_name(added));

    g_return_if_fail(handler.action);
    if (handler.action->run_with)
        handler.action->run_with(handler.page, g_variant_get_int32(parameter));
    else
        handler.action->run(handler.page);
    update(group);
}

static void add(GActionMap *group, const PageAction *action)
{
    const GVariantType *type = action->run_with ? G_VARIANT_TYPE_INT32 : NULL;
    g_autoptr(GSimpleAction) added =
        action->state
            ? g_simple_action_new_stateful(action->name, type, g_variant_new_boolean(FALSE))
            : g_simple_action_new(action->name, type);

    g_signal_connect_swapped(added, "activate", G_CALLBACK(on_activate), group);
    g_action_map_add_action(group, G_ACTION(added));
}

GSimpleActionGroup *pages_actions_new(const Pages *pages)
{
    GActionGroup *group = G_ACTION_GROUP(g_simple_action_group_new());

    g_object_set_data_full(G_OBJECT(group), "pages", g_memdup2(pages, sizeof *pages), g_free);
    for (PageId id = 0; id < N_PAGES; id++) {
        const PageAction *action = page_class(pages->page[id])->actions;
        for (; action && action->name; action++)
            add(G_ACTION_MAP(group), action);
    }
    editor_watch(pages->page[0]->host.editor, G_CALLBACK(update), G_OBJECT(group));
    update(group);
    return G_SIMPLE_ACTION_GROUP(group);
}

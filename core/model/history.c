#include "core/model/history.h"

enum { MOST_STEPS = 500 };

struct History {
    GArray *scenes;
    guint present;
    guint gesture; /* that made the present scene */
};

History *history_new(const Scene *first)
{
    History *history = g_new0(History, 1);
    history->scenes = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(Scene)), first, 1);
    return history;
}

void history_free(History *history)
{
    g_array_unref(history->scenes);
    g_free(history);
}

const Scene *history_scene(const History *history)
{
    return &g_array_index(history->scenes, Scene, history->present);
}

bool history_record(History *history, const Scene *scene, guint gesture)
{
    if (scene_equal(scene, history_scene(history)))
        return false;

    const Scene copy = *scene;
    const bool continues = gesture != 0 && gesture == history->gesture;
    g_array_set_size(history->scenes, continues ? history->present : history->present + 1);
    g_array_append_val(history->scenes, copy);
    if (history->scenes->len > MOST_STEPS)
        g_array_remove_index(history->scenes, 0);
    history->present = history->scenes->len - 1;
    history->gesture = gesture;
    return true;
}

bool history_can_move(const History *history, int direction)
{
    return direction < 0 ? history->present > 0 : history->present + 1 < history->scenes->len;
}

bool history_move(History *history, int direction)
{
    if (!history_can_move(history, direction))
        return false;
    history->present += direction;
    history->gesture = 0;
    return true;
}

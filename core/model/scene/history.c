#include "core/model/scene/history.h"

#include "core/model/scene/scene-keys.h"

enum { MOST_STEPS = 500 };

typedef struct {
    Scene scene;
    bool home;
    Bookmark bookmark;
} Entry;

struct History {
    GArray *entries;
    guint present;
    guint gesture; /* that made the present scene */
};

static void clear_entry(gpointer entry)
{
    bookmark_clear(&((Entry *)entry)->bookmark);
}

History *history_new(const Scene *first)
{
    History *history = g_new0(History, 1);

    history->entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    g_array_set_clear_func(history->entries, clear_entry);
    g_array_append_vals(history->entries, &(Entry){*first}, 1);
    return history;
}

void history_free(History *history)
{
    g_array_unref(history->entries);
    g_free(history);
}

static Entry *entry_at(const History *history, guint index)
{
    return &g_array_index(history->entries, Entry, index);
}

const Scene *history_scene(const History *history)
{
    return &entry_at(history, history->present)->scene;
}

const Bookmark *history_bookmark(const History *history)
{
    return &entry_at(history, history->present)->bookmark;
}

void history_mark_home(History *history)
{
    entry_at(history, history->present)->home = true;
}

const Scene *history_home(const History *history)
{
    guint index = history->present;

    while (index > 0 && !entry_at(history, index)->home)
        index--;
    return &entry_at(history, index)->scene;
}

bool history_record(History *history, const Scene *scene, guint gesture)
{
    return history_record_at(history, scene, history_bookmark(history), gesture);
}

bool history_record_at(History *history, const Scene *scene, const Bookmark *bookmark,
                       guint gesture)
{
    if (scene_equal(scene, history_scene(history)) &&
        bookmark_equal(bookmark, history_bookmark(history)))
        return false;

    const Entry entry = {*scene, .bookmark = bookmark_copy(bookmark)};
    const bool continues =
        gesture != 0 && gesture == history->gesture && !entry_at(history, history->present)->home;
    g_array_set_size(history->entries, continues ? history->present : history->present + 1);
    g_array_append_val(history->entries, entry);
    if (history->entries->len > MOST_STEPS)
        g_array_remove_index(history->entries, 0);
    history->present = history->entries->len - 1;
    history->gesture = gesture;
    return true;
}

void history_forget(History *history)
{
    g_array_set_size(history->entries, history->present + 1);
    g_array_remove_range(history->entries, 0, history->present);
    history->present = 0;
}

bool history_can_move(const History *history, int direction)
{
    return direction < 0 ? history->present > 0 : history->present + 1 < history->entries->len;
}

const Bookmark *history_next_bookmark(const History *history, int direction)
{
    return &entry_at(history, history->present + direction)->bookmark;
}

bool history_move(History *history, int direction)
{
    if (!history_can_move(history, direction))
        return false;
    history->present += direction;
    history->gesture = 0;
    return true;
}

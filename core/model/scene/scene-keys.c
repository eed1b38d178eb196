#include "core/model/scene/scene-keys.h"

#include "core/model/error.h"
#include "core/model/number/choice.h"
#include "core/model/number/number.h"

#include <float.h>
#include <glib/gi18n.h>
#include <math.h>

typedef enum { FLAG, CHOICE, WHOLE, NUMBER, RANGE, LOCK, PINS } Kind;

typedef struct {
    const char *name;
    Kind kind;
    size_t offset;
    Range limits;
    bool above; /* the lower limit itself is out */
    const char *const *choices;
    Panel panel;
    bool degrees; /* its angles are in degrees, unless they say otherwise */
    int format;   /* that brought it, if not the first */
} Key;

#define AT(member) offsetof(Scene, member)
#define WORDS(...)                   \
    .choices = (const char *const[]) \
    {                                \
        __VA_ARGS__, NULL            \
    }
#define MEMBER(type, scene, key) G_STRUCT_MEMBER(type, scene, (key)->offset)

static const Key KEYS[] = {
    {"page", CHOICE, AT(page), WORDS(PAGE_NAMES)},
    {"real-orders", FLAG, AT(real_orders), .format = 2},
    {"m", NUMBER, AT(m), {-CONICAL_MAX_M, CONICAL_MAX_M}},
    {"tau", NUMBER, AT(tau), {-CONICAL_MAX_TAU, CONICAL_MAX_TAU}},
    {"convention", CHOICE, AT(convention), WORDS("paper", "dlmf"), .format = 2},
    {"x", RANGE, AT(x), {-1, DBL_MAX}},
    {"theta", RANGE, AT(theta), {0, G_PI}, .format = 2},
    {"degrees", RANGE, AT(degrees), {0, 180}, .degrees = true, .format = 2},
    {"xi", RANGE, AT(xi), {0, ABSCISSA_MAX_XI}, .format = 2},
    {"axis", CHOICE, AT(abscissa), WORDS("x", "angle", "log", "tau", "theta", "degrees", "xi")},
    {"fixed-x", NUMBER, AT(fixed_x), {-1, DBL_MAX}, .above = true},
    {"tau-range", RANGE, AT(tau_range), {-CONICAL_MAX_TAU, CONICAL_MAX_TAU}},
    {"scale", CHOICE, AT(scale), WORDS("automatic", "linear", "log", "normalised")},
    {"envelope", FLAG, AT(envelope)},
    {"show-p", FLAG, AT(show_quantity[QUANTITY_P])},
    {"show-dp", FLAG, AT(show_quantity[QUANTITY_DP])},
    {"show-r", FLAG, AT(show_quantity[QUANTITY_R])},
    {"show-dr", FLAG, AT(show_quantity[QUANTITY_DR])},
    {"show-values", FLAG, AT(show_panel[PANEL_VALUES])},
    {"show-derivatives", FLAG, AT(show_panel[PANEL_DERIVATIVES])},
    {"show-check", FLAG, AT(show_panel[PANEL_CHECK])},
    {"show-wronskian", FLAG, AT(show_panel[PANEL_WRONSKIAN]), .format = 2},
    {"show-title", FLAG, AT(show_title), .format = 2},
    {"show-shading", FLAG, AT(show_shading), .format = 2},
    {"show-methods", FLAG, AT(show_methods), .format = 2},
    {"y-values", LOCK, .panel = PANEL_VALUES},
    {"y-derivatives", LOCK, .panel = PANEL_DERIVATIVES},
    {"y-check", LOCK, .panel = PANEL_CHECK},
    {"y-wronskian", LOCK, .panel = PANEL_WRONSKIAN, .format = 2},
    {"pins", PINS},
    {"method", CHOICE, AT(method.expansion), WORDS("automatic", "series", "kummer", "large-x")},
    {"terms", WHOLE, AT(method.terms), {1, CONICAL_MAX_TERMS}},
    {"recur", FLAG, AT(method.recur)},
    {"check", CHOICE, AT(check), WORDS("residual", "recurrence", "error")},
    {"threshold", NUMBER, AT(tolerance), {1e-18, 1}},
    {"map-over", CHOICE, AT(map_over), WORDS("tau", "m")},
    {"m-range", RANGE, AT(m_range), {-CONICAL_MAX_M, CONICAL_MAX_M}},
    {"errors-by", CHOICE, AT(errors_by), WORDS("line", "x", "m", "tau"), .format = 2},
    {"shape", CHOICE, AT(shape), WORDS("cone", "disc", "ring")},
    {"cone-angle", NUMBER, AT(cone_angle), {1, 179}, .degrees = true},
    {"cone-radius", NUMBER, AT(cone_radius), {1.1, 100}},
    {"ring", RANGE, AT(ring), {1, 1e6}, .above = true},
    {"disc", NUMBER, AT(disc), {1, 1e6}, .above = true},
    {"field-across", RANGE, AT(field_across), {0, 1}, .format = 2},
    {"field-up", RANGE, AT(field_up), {0, 1}, .format = 2},
};

static const char *const FLAG_WORDS[] = {"false", "true", NULL};
static const char *const LOCK_WORDS[] = {"linear", "log", NULL};
static const char UNLOCKED[] = "fit";

static const Key *find(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(KEYS); i++)
        if (g_str_equal(KEYS[i].name, name))
            return &KEYS[i];
    return NULL;
}

const char *scene_key(size_t index)
{
    return index < G_N_ELEMENTS(KEYS) ? KEYS[index].name : NULL;
}

const char *const *scene_key_choices(const char *key)
{
    return find(key)->choices;
}

bool scene_key_is_range(const char *key)
{
    return find(key)->kind == RANGE;
}

int scene_key_format(const char *key)
{
    return MAX(find(key)->format, 1);
}

static gboolean check_limits(const Key *key, double value, GError **error)
{
    const NumberText shown = number_format(value);
    if (key->above && value <= key->limits.from)
        return error_refuse(error, _("%s is not above %s"), shown.text,
                            number_format(key->limits.from).text);
    if (value < key->limits.from)
        return error_refuse(error, _("%s is below the limit of %s"), shown.text,
                            number_format(key->limits.from).text);
    if (value > key->limits.to)
        return error_refuse(error, _("%s is above the limit of %s"), shown.text,
                            number_format(key->limits.to).text);
    return TRUE;
}

/* 170° typed for x would otherwise be taken for 2.97. */
static gboolean check_unit(const Key *key, Angle angle, GError **error)
{
    return angle.unit != ANGLE_DEGREES || key->degrees || key->offset == AT(theta) ||
           error_refuse(error, _("Only θ can be given in degrees: choose it as the axis"));
}

static gboolean parse_number(const Key *key, const char *text, double *value, GError **error)
{
    Angle angle;

    if (!number_parse_angle(text, key->degrees ? ANGLE_DEGREES : ANGLE_RADIANS, &angle, error) ||
        !check_unit(key, angle, error))
        return FALSE;
    *value = key->degrees ? angle.degrees : angle.radians;
    return check_limits(key, *value, error);
}

gboolean scene_parse_number(const char *key, const char *text, double *value, GError **error)
{
    return parse_number(find(key), text, value, error);
}

static gboolean parse_ends(const Key *key, const char *text, Range *range, GError **error)
{
    Angle ends[2];

    if (!number_parse_angles(text, key->degrees ? ANGLE_DEGREES : ANGLE_RADIANS, ends, error) ||
        !check_unit(key, ends[0], error) || !check_unit(key, ends[1], error))
        return FALSE;
    *range = key->degrees ? (Range){ends[0].degrees, ends[1].degrees}
                          : (Range){ends[0].radians, ends[1].radians};
    return TRUE;
}

static gboolean parse_whole(const Key *key, const char *text, int *value, GError **error)
{
    return number_parse_int(text, (int)key->limits.from, (int)key->limits.to, value, error);
}

static gboolean parse_range(const Key *key, const char *text, Range *range, GError **error)
{
    if (!parse_ends(key, text, range, error) || !check_limits(key, range->from, error) ||
        !check_limits(key, range->to, error))
        return FALSE;
    if (range->from >= range->to)
        return error_refuse(error, _("The start, %s, must be below the end, %s"),
                            number_format(range->from).text, number_format(range->to).text);
    return TRUE;
}

/* "fit", "log A:B" in powers of ten, or "linear A:B" with a power of ten to follow if wanted. */
static gboolean parse_lock(Scene *scene, Panel panel, const char *text, GError **error)
{
    static const Key ends = {.kind = RANGE, .limits = {-ORDINATE_LIMIT, ORDINATE_LIMIT}};
    Ordinate *ordinate = &scene->ordinate[panel];

    scene->locked[panel] = !g_str_equal(text, UNLOCKED);
    if (!scene->locked[panel])
        return TRUE;

    g_auto(GStrv) words = g_strsplit(text, " ", 3);
    int log;
    if (g_strv_length(words) < 2)
        return error_refuse(error, _("Expected “fit”, “linear A:B” or “log A:B”"));
    if (!choice_parse(LOCK_WORDS, words[0], &log, error))
        return FALSE;
    *ordinate = (Ordinate){.log = log};
    return parse_range(&ends, words[1], &ordinate->range, error) &&
           (!words[2] ||
            number_parse_int(words[2], -ORDINATE_LIMIT, ORDINATE_LIMIT, &ordinate->decade, error));
}

/* "m tau" or "m tau x" for each pin, with semicolons between. */
static gboolean parse_pins(Scene *scene, const char *text, GError **error)
{
    g_auto(GStrv) items = g_strsplit(text, ";", MAX_PINS + 1);

    scene->n_pins = 0;
    for (char **item = items; *item; item++) {
        g_auto(GStrv) words = g_strsplit(g_strstrip(*item), " ", 3);
        if (!words[0])
            continue;
        if (scene->n_pins == MAX_PINS)
            return error_refuse(error, _("There is room for %d pins"), MAX_PINS);
        if (!words[1])
            return error_refuse(error, _("A pin needs m and τ, with a space between them"));

        Point *pin = &scene->pins[scene->n_pins++];
        *pin = (Point){scene_default().fixed_x};
        if (!parse_number(find("m"), words[0], &pin->m, error) ||
            !parse_number(find("tau"), words[1], &pin->tau, error) ||
            (words[2] && !parse_number(find("fixed-x"), words[2], &pin->x, error)))
            return FALSE;
    }
    return TRUE;
}

static gboolean parse(Scene *scene, const Key *key, const char *text, GError **error)
{
    int flag;

    switch (key->kind) {
    case FLAG:
        if (!choice_parse(FLAG_WORDS, text, &flag, error))
            return FALSE;
        MEMBER(bool, scene, key) = flag;
        return TRUE;
    case CHOICE:
        return choice_parse(key->choices, text, &MEMBER(int, scene, key), error);
    case WHOLE:
        return parse_whole(key, text, &MEMBER(int, scene, key), error);
    case NUMBER:
        return parse_number(key, text, &MEMBER(double, scene, key), error);
    case RANGE:
        return parse_range(key, text, &MEMBER(Range, scene, key), error);
    case LOCK:
        return parse_lock(scene, key->panel, text, error);
    case PINS:
        return parse_pins(scene, text, error);
    }
    g_assert_not_reached();
}

static bool has_whole_orders(const Scene *scene)
{
    return fmod(scene->m, 1) == 0 && fmod(scene->m_range.from, 1) == 0 &&
           fmod(scene->m_range.to, 1) == 0;
}

static void settle_orders(Scene *scene, const Key *changed)
{
    if (changed->offset != AT(real_orders)) {
        scene->real_orders |= !has_whole_orders(scene);
    } else if (!scene->real_orders) {
        scene->m = round(scene->m);
        scene->m_range = (Range){floor(scene->m_range.from), ceil(scene->m_range.to)};
    }
    /* −0 would be shown and saved as such. */
    scene->m += 0.0;
}

gboolean scene_set(Scene *scene, const char *key, const char *text, GError **error)
{
    g_autofree char *trimmed = g_strstrip(g_strdup(text));
    Scene changed = *scene;

    if (!find(key))
        return error_refuse(error, _("There is no such setting"));
    if (!parse(&changed, find(key), trimmed, error))
        return FALSE;
    settle_orders(&changed, find(key));
    *scene = changed;
    return TRUE;
}

static char *format_range(Range range)
{
    return g_strconcat(number_format(range.from).text, ":", number_format(range.to).text, NULL);
}

static char *format_lock(const Ordinate *ordinate)
{
    g_autofree char *range = format_range(ordinate->range);
    return g_strdup_printf(ordinate->decade ? "%s %s %d" : "%s %s", LOCK_WORDS[ordinate->log],
                           range, ordinate->decade);
}

static char *format_pins(const Scene *scene)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < scene->n_pins; i++) {
        const Point *pin = &scene->pins[i];
        g_string_append_printf(text, "%s%s %s %s", i ? "; " : "", number_format(pin->m).text,
                               number_format(pin->tau).text, number_format(pin->x).text);
    }
    return g_string_free(text, FALSE);
}

char *scene_get(const Scene *scene, const char *key)
{
    const Key *found = find(key);

    switch (found->kind) {
    case FLAG:
        return g_strdup(FLAG_WORDS[MEMBER(const bool, scene, found)]);
    case CHOICE:
        return g_strdup(found->choices[MEMBER(const int, scene, found)]);
    case WHOLE:
        return g_strdup_printf("%d", MEMBER(const int, scene, found));
    case NUMBER:
        return g_strdup(number_format(MEMBER(const double, scene, found)).text);
    case RANGE:
        return format_range(MEMBER(const Range, scene, found));
    case LOCK:
        return scene->locked[found->panel] ? format_lock(&scene->ordinate[found->panel])
                                           : g_strdup(UNLOCKED);
    case PINS:
        return format_pins(scene);
    }
    g_assert_not_reached();
}

static bool agree_in(const Key *key, const Scene *a, const Scene *b)
{
    g_autofree char *in_a = scene_get(a, key->name), *in_b = scene_get(b, key->name);
    return g_str_equal(in_a, in_b);
}

bool scene_equal(const Scene *a, const Scene *b)
{
    for (size_t i = 0; i < G_N_ELEMENTS(KEYS); i++)
        if (!agree_in(&KEYS[i], a, b))
            return false;
    return true;
}

int scene_format(const Scene *scene)
{
    /* Format 1 has three pages, four axes, and whole orders. */
    enum { PAGES_IN_FORMAT_1 = 3 };
    const Scene usual = scene_default();
    bool newer = scene->page >= (PageId)PAGES_IN_FORMAT_1 || scene->abscissa > ABSCISSA_TAU ||
                 !has_whole_orders(scene);

    for (int i = 0; i < scene->n_pins; i++)
        newer |= !point_has_whole_order(scene->pins[i]);
    for (size_t i = 0; i < G_N_ELEMENTS(KEYS); i++)
        newer |= KEYS[i].format > 1 && !agree_in(&KEYS[i], scene, &usual);
    return newer ? 2 : 1;
}

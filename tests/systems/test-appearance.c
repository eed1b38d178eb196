/* The choice of light or dark, against stand-ins for the settings of GTK 4.8 and of GTK 4.20. The
 * second has a property that the installed GTK may lack. */
#include "ui/window/appearance.h"

#include <gtk/gtk.h>

typedef enum { THEME = 1, PREFER_DARK, COLOR_SCHEME, PROPERTIES } Property;
typedef enum { UNSUPPORTED, DEFAULT, DARK, LIGHT } ColorScheme;

static GObject *settings;
static GValue values[PROPERTIES];

static void set_property(G_GNUC_UNUSED GObject *object, guint id, const GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec)
{
    g_value_unset(&values[id]);
    g_value_copy(value, g_value_init(&values[id], G_VALUE_TYPE(value)));
}

static void get_property(G_GNUC_UNUSED GObject *object, guint id, GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec)
{
    g_value_copy(&values[id], value);
}

/* The defaults are those of a dark desktop. */
static void init_class(gpointer class, gpointer has_color_scheme)
{
    static const GEnumValue SCHEMES[] = {
        {UNSUPPORTED, "GTK_INTERFACE_COLOR_SCHEME_UNSUPPORTED", "unsupported"},
        {DEFAULT, "GTK_INTERFACE_COLOR_SCHEME_DEFAULT", "default"},
        {DARK, "GTK_INTERFACE_COLOR_SCHEME_DARK", "dark"},
        {LIGHT, "GTK_INTERFACE_COLOR_SCHEME_LIGHT", "light"},
        {0},
    };
    const GParamFlags flags = G_PARAM_READWRITE | G_PARAM_CONSTRUCT;

    G_OBJECT_CLASS(class)->set_property = set_property;
    G_OBJECT_CLASS(class)->get_property = get_property;
    g_object_class_install_property(
        class, THEME, g_param_spec_string("gtk-theme-name", NULL, NULL, "Adwaita-dark", flags));
    g_object_class_install_property(
        class, PREFER_DARK,
        g_param_spec_boolean("gtk-application-prefer-dark-theme", NULL, NULL, TRUE, flags));
    if (has_color_scheme)
        g_object_class_install_property(class, COLOR_SCHEME,
                                        g_param_spec_enum("gtk-interface-color-scheme", NULL, NULL,
                                                          g_enum_register_static("Scheme", SCHEMES),
                                                          DARK, flags));
}

GtkSettings *gtk_settings_get_default(void)
{
    return (GtkSettings *)settings;
}

void gtk_settings_reset_property(G_GNUC_UNUSED GtkSettings *self, const char *name)
{
    GParamSpec *spec = g_object_class_find_property(G_OBJECT_GET_CLASS(settings), name);

    g_assert_nonnull(spec);
    g_object_set_property(settings, name, g_param_spec_get_default_value(spec));
}

static void expect(Appearance appearance, const char *theme, bool dark)
{
    appearance_set(appearance);
    g_assert_cmpstr(g_value_get_string(&values[THEME]), ==, theme);
    g_assert_cmpint(g_value_get_boolean(&values[PREFER_DARK]), ==, dark);
    if (G_IS_VALUE(&values[COLOR_SCHEME]))
        g_assert_cmpint(g_value_get_enum(&values[COLOR_SCHEME]), ==, dark ? DARK : LIGHT);
}

static void test_choices(gconstpointer has_color_scheme)
{
    const GTypeInfo type = {
        .class_size = sizeof(GObjectClass),
        .class_init = init_class,
        .class_data = has_color_scheme,
        .instance_size = sizeof(GObject),
    };
    const char *name = has_color_scheme ? "NewSettings" : "OldSettings";

    settings = g_object_new(g_type_register_static(G_TYPE_OBJECT, name, &type, 0), NULL);
    expect(APPEARANCE_LIGHT, "Adwaita", false);
    expect(APPEARANCE_DARK, "Adwaita-dark", true);
    expect(APPEARANCE_LIGHT, "Adwaita", false);
    expect(APPEARANCE_SYSTEM, "Adwaita-dark", true);
    g_clear_object(&settings);
}

int main(int argc, char **argv)
{
    g_setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/appearance/gtk-4.8", GINT_TO_POINTER(false), test_choices);
    g_test_add_data_func("/appearance/gtk-4.20", GINT_TO_POINTER(true), test_choices);
    return g_test_run();
}

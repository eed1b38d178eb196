/* Plain GTK 4.8 does not follow the desktop's preference for dark colours, so we read it from the
 * settings portal. */
#include "ui/window/appearance.h"

#include <gtk/gtk.h>

#define NAMESPACE "org.freedesktop.appearance"
#define KEY "color-scheme"
enum { SCHEME_DARK = 1 };

static Appearance chosen;
static bool desktop_is_dark;
static GDBusProxy *portal;

/* From version 4.20, GTK's own theme follows this property and not the preference for dark. It is
 * looked up by name, so that a program built with an older GTK is right on a newer one too. */
static void set_color_scheme(GtkSettings *settings, bool overrule_gtk)
{
    GParamSpec *property =
        g_object_class_find_property(G_OBJECT_GET_CLASS(settings), "gtk-interface-color-scheme");

    if (!G_IS_PARAM_SPEC_ENUM(property))
        return;
    const GEnumValue *scheme = g_enum_get_value_by_nick(
        G_PARAM_SPEC_ENUM(property)->enum_class, chosen == APPEARANCE_LIGHT ? "light" : "dark");
    if (overrule_gtk && scheme)
        g_object_set(settings, property->name, scheme->value, NULL);
    else
        gtk_settings_reset_property(settings, property->name);
}

static void apply(void)
{
    GtkSettings *settings = gtk_settings_get_default();
    const bool overrule_gtk = chosen != APPEARANCE_SYSTEM || desktop_is_dark;
    g_autofree char *theme = NULL;

    gtk_settings_reset_property(settings, "gtk-theme-name");
    gtk_settings_reset_property(settings, "gtk-application-prefer-dark-theme");
    g_object_get(settings, "gtk-theme-name", &theme, NULL);
    /* A theme such as Adwaita-dark is dark whatever is preferred. */
    if (chosen == APPEARANCE_LIGHT && theme && g_str_has_suffix(theme, "-dark")) {
        theme[strlen(theme) - strlen("-dark")] = '\0';
        g_object_set(settings, "gtk-theme-name", theme, NULL);
    }
    if (overrule_gtk)
        g_object_set(settings, "gtk-application-prefer-dark-theme", chosen != APPEARANCE_LIGHT,
                     NULL);
    set_color_scheme(settings, overrule_gtk);
}

/* Takes the value, which portals wrap in one variant or in two. */
static void take_scheme(GVariant *value)
{
    while (g_variant_is_of_type(value, G_VARIANT_TYPE_VARIANT)) {
        g_autoptr(GVariant) wrapper = value;
        value = g_variant_get_variant(wrapper);
    }
    desktop_is_dark = g_variant_is_of_type(value, G_VARIANT_TYPE_UINT32) &&
                      g_variant_get_uint32(value) == SCHEME_DARK;
    g_variant_unref(value);
    apply();
}

static void on_setting_changed(G_GNUC_UNUSED GDBusProxy *proxy, G_GNUC_UNUSED const char *sender,
                               G_GNUC_UNUSED const char *signal, GVariant *arguments)
{
    const char *namespace, *key;

    if (!g_variant_is_of_type(arguments, G_VARIANT_TYPE("(ssv)")))
        return;
    g_variant_get(arguments, "(&s&sv)", &namespace, &key, NULL);
    if (g_str_equal(namespace, NAMESPACE) && g_str_equal(key, KEY))
        take_scheme(g_variant_get_child_value(arguments, 2));
}

static void on_read(GObject *proxy, GAsyncResult *result, G_GNUC_UNUSED gpointer data)
{
    g_autoptr(GVariant) reply = g_dbus_proxy_call_finish(G_DBUS_PROXY(proxy), result, NULL);

    if (reply && g_variant_n_children(reply) == 1)
        take_scheme(g_variant_get_child_value(reply, 0));
}

static void on_portal(G_GNUC_UNUSED GObject *source, GAsyncResult *result,
                      G_GNUC_UNUSED gpointer data)
{
    portal = g_dbus_proxy_new_for_bus_finish(result, NULL);
    if (!portal)
        return;
    g_signal_connect(portal, "g-signal::SettingChanged", G_CALLBACK(on_setting_changed), NULL);
    g_dbus_proxy_call(portal, "Read", g_variant_new("(ss)", NAMESPACE, KEY), G_DBUS_CALL_FLAGS_NONE,
                      -1, NULL, on_read, NULL);
}

void appearance_set(Appearance appearance)
{
    static bool listening;

    if (!listening)
        g_dbus_proxy_new_for_bus(G_BUS_TYPE_SESSION, G_DBUS_PROXY_FLAGS_DO_NOT_LOAD_PROPERTIES,
                                 NULL, "org.freedesktop.portal.Desktop",
                                 "/org/freedesktop/portal/desktop",
                                 "org.freedesktop.portal.Settings", NULL, on_portal, NULL);
    listening = true;
    /* Each change of theme has GTK parse its style sheet anew. */
    if (appearance != chosen) {
        chosen = appearance;
        apply();
    }
}

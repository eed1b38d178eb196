/* Stands in for gif.c where there is no giflib. Nothing can be opened, so the rest is never run. */
#include "ui/plot/animation/gif.h"

#include <glib/gi18n.h>

Gif *gif_open(G_GNUC_UNUSED const char *path, GError **error)
{
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                _("Animations need giflib, and this program was built without it"));
    return NULL;
}

gboolean gif_start(G_GNUC_UNUSED Gif *gif, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height,
                   G_GNUC_UNUSED ColourTable *table, G_GNUC_UNUSED GError **error)
{
    g_return_val_if_reached(FALSE);
}

gboolean gif_add(G_GNUC_UNUSED Gif *gif, G_GNUC_UNUSED cairo_surface_t *image,
                 G_GNUC_UNUSED int hundredths, G_GNUC_UNUSED GError **error)
{
    g_return_val_if_reached(FALSE);
}

gboolean gif_commit(G_GNUC_UNUSED Gif *gif, G_GNUC_UNUSED GError **error)
{
    g_return_val_if_reached(FALSE);
}

void gif_free(G_GNUC_UNUSED Gif *gif)
{
    g_return_if_reached();
}

#include "ui/plot/animation/gif.h"

#include "ui/plot/heat-map.h"

#include <gif_lib.h>
#include <glib/gi18n.h>
#include <string.h>

/* A pixel that has not changed is transparent, which compresses to almost nothing. */
enum { UNCHANGED = TABLE_COLOURS };

struct Gif {
    Output *output;
    GByteArray *pending; /* what giflib has made and the output has not had yet */
    GifFileType *file;
    ColourTable *table;
    guint8 *shown; /* the index of each pixel after the last image */
};

static int collect(GifFileType *file, const GifByteType *bytes, int length)
{
    const Gif *gif = file->UserData;

    g_byte_array_append(gif->pending, bytes, length);
    return length;
}

static gboolean fail(int code, GError **error)
{
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("Cannot make the animation: %s"),
                GifErrorString(code));
    return FALSE;
}

static gboolean flush(Gif *gif, GError **error)
{
    const gboolean written =
        output_write(gif->output, (const char *)gif->pending->data, gif->pending->len, error);

    g_byte_array_set_size(gif->pending, 0);
    return written;
}

Gif *gif_open(const char *path, GError **error)
{
    g_autoptr(Gif) gif = g_new0(Gif, 1);
    int code;

    gif->pending = g_byte_array_new();
    gif->output = output_open(path, error);
    if (!gif->output)
        return NULL;
    gif->file = EGifOpen(gif, collect, &code);
    return gif->file || fail(code, error) ? g_steal_pointer(&gif) : NULL;
}

/* The extension by which viewers repeat an animation: a count of 0 is for ever. */
static bool put_loop(GifFileType *file)
{
    static const char NAME[] = "NETSCAPE2.0";
    static const GifByteType FOR_EVER[] = {1, 0, 0};

    return EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(file, sizeof NAME - 1, NAME) &&
           EGifPutExtensionBlock(file, sizeof FOR_EVER, FOR_EVER) && EGifPutExtensionTrailer(file);
}

gboolean gif_start(Gif *gif, int width, int height, ColourTable *table, GError **error)
{
    const Pixel *pixels = colour_table_choose(table);
    GifColorType colours[TABLE_COLOURS + 1] = {0};
    const ColorMapObject map = {G_N_ELEMENTS(colours), 8, false, colours};

    for (int i = 0; i < TABLE_COLOURS; i++)
        colours[i] = (GifColorType){pixels[i] >> 16 & 255, pixels[i] >> 8 & 255, pixels[i] & 255};
    gif->table = table;
    gif->shown = memset(g_malloc_n(height, width), UNCHANGED, (size_t)width * height);
    EGifSetGifVersion(gif->file, true);
    return (EGifPutScreenDesc(gif->file, width, height, 8, 0, &map) && put_loop(gif->file)) ||
           fail(gif->file->Error, error);
}

static bool put_rows(Gif *gif, cairo_surface_t *image)
{
    const int width = gif->file->SWidth;
    g_autofree GifPixelType *line = g_new(GifPixelType, width);

    for (int y = 0; y < gif->file->SHeight; y++) {
        const Pixel *row = image_row(image, y);
        guint8 *shown = gif->shown + (ptrdiff_t)y * width;
        for (int x = 0; x < width; x++) {
            const guint8 index = colour_table_index(gif->table, row[x]);
            line[x] = index == shown[x] ? UNCHANGED : index;
            shown[x] = index;
        }
        if (!EGifPutLine(gif->file, line, width))
            return false;
    }
    return true;
}

gboolean gif_add(Gif *gif, cairo_surface_t *image, int hundredths, GError **error)
{
    const GraphicsControlBlock control = {DISPOSE_DO_NOT, false, hundredths, UNCHANGED};
    GifFileType *file = gif->file;
    GifByteType block[4];
    const int length = (int)EGifGCBToExtension(&control, block);

    if (!EGifPutExtension(file, GRAPHICS_EXT_FUNC_CODE, length, block) ||
        !EGifPutImageDesc(file, 0, 0, file->SWidth, file->SHeight, false, NULL) ||
        !put_rows(gif, image))
        return fail(file->Error, error);
    return flush(gif, error);
}

gboolean gif_commit(Gif *gif, GError **error)
{
    int code;

    if (!EGifCloseFile(g_steal_pointer(&gif->file), &code))
        return fail(code, error);
    return flush(gif, error) && output_commit(gif->output, error);
}

void gif_free(Gif *gif)
{
    if (gif->file)
        EGifCloseFile(gif->file, NULL);
    g_clear_pointer(&gif->output, output_free);
    g_byte_array_unref(gif->pending);
    g_free(gif->shown);
    g_free(gif);
}

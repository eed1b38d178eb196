/* The files that a program's command names, and whether they are still those that were probed. */
#include "core/model/source/program-private.h"

#include "core/model/error.h"

#include <glib/gi18n.h>

/* Text that changes when the file does, or when a link on the way to it is turned elsewhere. */
static char *stamp_of(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInfo) info = g_file_query_info(
        file, "etag::value,unix::inode,standard::size,time::changed,time::changed-usec",
        G_FILE_QUERY_INFO_NONE, NULL, NULL);
    g_auto(GStrv) names = info ? g_file_info_list_attributes(info, NULL) : NULL;
    GString *stamp = g_string_new(NULL);

    for (char **name = names; name && *name; name++) {
        g_autofree char *value = g_file_info_get_attribute_as_string(info, *name);
        g_string_append_printf(stamp, "%s ", value);
    }
    return g_string_free(stamp, FALSE);
}

static bool has_changed(const NamedFile *file)
{
    g_autofree char *stamp = stamp_of(file->path);
    return !file->is_output && !g_str_equal(stamp, file->stamp);
}

static void named_file_clear(gpointer data)
{
    NamedFile *file = data;

    g_free(file->path);
    g_free(file->stamp);
}

GArray *named_files_new(char *const *paths)
{
    GArray *files = g_array_new(FALSE, FALSE, sizeof(NamedFile));

    g_array_set_clear_func(files, named_file_clear);
    for (; *paths; paths++) {
        const NamedFile file = {g_strdup(*paths), stamp_of(*paths)};
        g_array_append_val(files, file);
    }
    return files;
}

void named_files_restamp(GArray *files)
{
    for (guint i = 0; i < files->len; i++) {
        NamedFile *file = &g_array_index(files, NamedFile, i);

        file->changed_before = has_changed(file);
        g_free(file->stamp);
        file->stamp = stamp_of(file->path);
    }
}

/* The first file is the executable, which only a slow linker changes twice. */
void named_files_find_outputs(GArray *files)
{
    for (guint i = 1; i < files->len; i++) {
        NamedFile *file = &g_array_index(files, NamedFile, i);
        file->is_output = file->changed_before && has_changed(file);
    }
}

gboolean program_check_unchanged(const Program *program, GError **error)
{
    for (guint i = 0; program && i < program->files->len; i++) {
        const NamedFile *file = &g_array_index(program->files, NamedFile, i);

        if (has_changed(file)) {
            g_autofree char *name = g_filename_display_basename(file->path);
            g_autofree char *shown = error_excerpt(name);
            /* Translators: a file of the user's program, which was saved or compiled again. */
            return error_refuse(error, _("“%s” changed while your program was being checked"),
                                shown);
        }
    }
    return TRUE;
}

char *program_stamp(const Program *program)
{
    GString *stamps = g_string_new(NULL);

    for (guint i = 0; i < program->files->len; i++) {
        const NamedFile *file = &g_array_index(program->files, NamedFile, i);
        g_autofree char *stamp = file->is_output ? g_strdup("") : stamp_of(file->path);

        g_string_append_printf(stamps, "%s\n", stamp);
    }
    return g_string_free(stamps, FALSE);
}

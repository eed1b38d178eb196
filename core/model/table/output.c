/* g_file_replace() falls back on overwriting in place, and a program killed in mid-write leaves its
 * temporary file behind. Here the new file has no name until it is whole, where the system can. */
#define _GNU_SOURCE /* O_TMPFILE */

#include "core/model/table/output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <stdbool.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_LINKS = 40 };

struct Output {
    FILE *stream;
    char *name;   /* for messages; NULL for standard output */
    char *target; /* the file to replace; NULL when writing straight to a device or a pipe */
    char *draft;  /* the new file's name, while it has one of its own */
    bool is_terminal;
};

static void (*before_terminal_write)(void);

void output_on_terminal_write(void (*before)(void))
{
    before_terminal_write = before;
}

/* Reports errno. */
static gboolean fail(const Output *output, GError **error)
{
    const int cause = errno;
    const GIOErrorEnum code = g_io_error_from_errno(cause);

    if (output->name)
        g_set_error(error, G_IO_ERROR, code, _("Cannot write “%s”: %s"), output->name,
                    g_strerror(cause));
    else
        g_set_error(error, G_IO_ERROR, code, _("Cannot write to standard output: %s"),
                    g_strerror(cause));
    return FALSE;
}

static bool names_descriptor(const char *path)
{
    return g_str_has_prefix(path, "/dev/fd/") || g_str_has_prefix(path, "/proc/");
}

/* Unlike realpath(), also finds a file that is yet to be made. */
static char *follow_links(const char *path)
{
    char *target = g_strdup(path);
    for (int i = 0; i < MAX_LINKS && !names_descriptor(target); i++) {
        g_autofree char *link = g_file_read_link(target, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(target);
        g_free(target);
        target = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return target;
}

static char *draft_name(const char *target)
{
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *unique = g_uuid_string_random();
    return g_strdup_printf("%s/.conical-%s", folder, unique);
}

static int open_draft(Output *output, mode_t mode)
{
#ifdef O_TMPFILE
    g_autofree char *folder = g_path_get_dirname(output->target);
    if (access("/proc/self/fd", X_OK) == 0) {
        const int nameless = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
        if (nameless >= 0)
            return nameless;
    }
#endif
    output->draft = draft_name(output->target);
    return open(output->draft, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode);
}

static bool name_draft(Output *output)
{
    if (output->draft)
        return true;
    g_autofree char *descriptor = g_strdup_printf("/proc/self/fd/%d", fileno(output->stream));
    output->draft = draft_name(output->target);
    return linkat(AT_FDCWD, descriptor, AT_FDCWD, output->draft, AT_SYMLINK_FOLLOW) == 0;
}

/* As far as we may: only root gives files away, and some file systems have no permissions. */
static void inherit_access(int fd, const struct stat *old)
{
    const bool same_group =
        fchown(fd, old->st_uid, old->st_gid) == 0 || fchown(fd, (uid_t)-1, old->st_gid) == 0;
    const mode_t as_others = (old->st_mode & 0707) | (old->st_mode & 07) << 3;
    fchmod(fd, same_group ? old->st_mode & 0777 : as_others);
}

static int open_descriptor(Output *output, const char *path)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (!exists && (errno != ENOENT || !*path))
        return -1;

    g_autofree char *target = follow_links(path);
    if (exists && (!S_ISREG(old.st_mode) || names_descriptor(target)))
        return open(path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC);
    /* A rename would get round the file's own protection. */
    if (exists && faccessat(AT_FDCWD, path, W_OK, AT_EACCESS) != 0)
        return -1;

    output->target = g_steal_pointer(&target);
    const int fd = open_draft(output, exists ? 0600 : 0666);
    if (fd >= 0 && exists)
        inherit_access(fd, &old);
    return fd;
}

Output *output_open(const char *path, GError **error)
{
    g_autoptr(Output) output = g_new0(Output, 1);
    output->name = path ? g_filename_display_name(path) : NULL;

    const int fd = path ? open_descriptor(output, path) : fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 3);
    if (fd >= 0)
        output->stream = fdopen(fd, "w");
    output->is_terminal = output->stream && isatty(fd);
    if (output->stream)
        return g_steal_pointer(&output);

    fail(output, error);
    if (fd >= 0)
        close(fd);
    return NULL;
}

gboolean output_write(Output *output, const char *bytes, size_t length, GError **error)
{
    if (output->is_terminal && before_terminal_write)
        before_terminal_write();
    return length == 0 || fwrite(bytes, 1, length, output->stream) == length || fail(output, error);
}

gboolean output_commit(Output *output, GError **error)
{
    errno = EIO; /* the cause, if only an earlier write knew better */
    if (fflush(output->stream) != 0 || ferror(output->stream))
        return fail(output, error);
    if (output->target && (fsync(fileno(output->stream)) != 0 || !name_draft(output)))
        return fail(output, error);
    if (fclose(g_steal_pointer(&output->stream)) != 0)
        return fail(output, error);
    if (output->target && rename(output->draft, output->target) != 0)
        return fail(output, error);
    g_clear_pointer(&output->draft, g_free);
    return TRUE;
}

void output_free(Output *output)
{
    if (!output)
        return;
    if (output->stream)
        fclose(output->stream);
    if (output->draft)
        unlink(output->draft);
    g_free(output->name);
    g_free(output->target);
    g_free(output->draft);
    g_free(output);
}

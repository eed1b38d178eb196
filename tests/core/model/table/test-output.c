#include "core/model/table/csv.h"
#include "tests/scratch.h"

#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static gboolean save(const char *path, const char *text, GError **error)
{
    g_autoptr(Output) output = output_open(path, error);
    return output && output_write(output, text, strlen(text), error) &&
           output_commit(output, error);
}

static mode_t mode_of(const char *path)
{
    struct stat file;
    g_assert_cmpint(lstat(path, &file), ==, 0);
    return file.st_mode;
}

static void test_old_until_commit(void)
{
    g_autofree char *path = scratch_file("a", "old"), *much = g_strnfill(100000, 'n');

    Output *output = output_open(path, NULL);
    g_assert_true(output_write(output, much, strlen(much), NULL));
    assert_content(path, "old");
    output_free(output);
    assert_content(path, "old");
    g_assert_cmpint(scratch_count(), ==, 1);

    g_assert_true(save(path, much, NULL));
    assert_content(path, much);
    g_assert_cmpint(scratch_count(), ==, 1);
}

static void test_permissions(void)
{
    g_autofree char *old = scratch_file("old", "old"), *fresh = scratch_path("fresh");
    const mode_t mask = umask(027);

    chmod(old, 0604);
    g_assert_true(save(old, "new", NULL) && save(fresh, "new", NULL));
    umask(mask);
    g_assert_cmpint(mode_of(old) & 0777, ==, 0604);
    g_assert_cmpint(mode_of(fresh) & 0777, ==, 0640);
}

static void test_read_only(void)
{
    g_autofree char *path = scratch_file("a", "old");
    g_autoptr(GError) error = NULL;
    const uid_t user = geteuid();

    /* The folder is open to all, so that it is the file that refuses. Root may write anything. */
    chmod(path, 0444);
    chmod(scratch_folder, 0777);
    g_autofree char *before = g_get_current_dir();
    g_assert_cmpint(chdir(scratch_folder), ==, 0);
    g_assert_true(user != 0 || seteuid(65534) == 0);
    const gboolean saved = save("a", "new", &error);
    g_assert_true(seteuid(user) == 0 && chdir(before) == 0);

    g_assert_false(saved);
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED);
    assert_content(path, "old");
}

static void test_links(void)
{
    g_autofree char *target = scratch_path("target"), *link = scratch_path("link");
    g_autofree char *loop = scratch_path("loop");
    g_assert_true(symlink("target", link) == 0 && symlink("loop", loop) == 0);

    g_assert_true(save(link, "first", NULL));
    assert_content(target, "first");
    g_assert_true(save(link, "second", NULL));
    assert_content(target, "second");
    g_assert_false(save(loop, "never", NULL));
    g_assert_true(S_ISLNK(mode_of(link)) && S_ISLNK(mode_of(loop)));
}

static void test_fifo(void)
{
    g_autofree char *path = scratch_path("fifo");
    g_assert_cmpint(mkfifo(path, 0600), ==, 0);
    const int fd = open(path, O_RDONLY | O_NONBLOCK);
    char got[8] = "";

    g_assert_true(save(path, "piped", NULL));
    g_assert_cmpint(read(fd, got, sizeof got), ==, 5);
    g_assert_cmpstr(got, ==, "piped");
    g_assert_true(S_ISFIFO(mode_of(path)));
    close(fd);
}

static void test_descriptor(void)
{
    g_autofree char *path = scratch_file("log", "before ");
    const int fd = open(path, O_WRONLY | O_APPEND);
    g_autofree char *name = g_strdup_printf("/dev/fd/%d", fd);

    g_assert_true(save(name, "and after", NULL));
    assert_content(path, "before and after");
    close(fd);
}

static void test_no_room(void)
{
    g_autofree char *path = scratch_file("a", "old"), *text = g_strnfill(2000, 'n');
    g_autoptr(GError) error = NULL;
    struct rlimit limit;

    getrlimit(RLIMIT_FSIZE, &limit);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, limit.rlim_max});
    const gboolean saved = save(path, text, &error);
    setrlimit(RLIMIT_FSIZE, &limit);

    g_assert_false(saved);
    assert_contains(error->message, path);
    assert_content(path, "old");
    g_assert_cmpint(scratch_count(), ==, 1);
}

static void test_bad_paths(void)
{
    g_autofree char *missing = scratch_path("no/such"), *slash = scratch_path("no/");
    g_autoptr(GError) error = NULL;

    g_assert_false(save(missing, "", NULL) || save(slash, "", NULL) || save("", "", NULL));
    g_assert_false(save(scratch_folder, "", &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY);
    g_assert_cmpint(scratch_count(), ==, 0);
}

static void test_csv(void)
{
    const char *const expected[] = {"a,b,1.5,,nan,\"x;\"\"y\"\"\"\n",
                                    "a;b;1,5;;nan;\"x;\"\"y\"\"\"\n"};
    g_autofree char *path = scratch_path("a.csv");

    for (int semicolons = 0; semicolons < 2; semicolons++) {
        g_autoptr(Csv) csv = csv_open(path, (CsvStyle){.semicolons = semicolons}, NULL);
        csv_names(csv, "a,b");
        csv_value(csv, (ConicalScaled){0.75, 1});
        csv_number(csv, NAN);
        csv_value(csv, (ConicalScaled){NAN, 0});
        csv_text(csv, "x;\"y\"");
        g_assert_true(csv_end_row(csv, NULL) && csv_commit(csv, NULL));
        assert_content(path, expected[semicolons]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/output/old-until-commit", test_old_until_commit);
    g_test_add_func("/output/permissions", test_permissions);
    g_test_add_func("/output/read-only", test_read_only);
    g_test_add_func("/output/links", test_links);
    g_test_add_func("/output/fifo", test_fifo);
    g_test_add_func("/output/descriptor", test_descriptor);
    g_test_add_func("/output/no-room", test_no_room);
    g_test_add_func("/output/bad-paths", test_bad_paths);
    g_test_add_func("/output/csv", test_csv);
    return g_test_run();
}

/* The real program, run from a shell as a user runs it. The argument is its path. */
#include "tests/scratch.h"

#include <sys/wait.h>

static char *program_folder;

typedef struct {
    char *out, *err;
    int status;
} Result;

static void result_clear(Result *result)
{
    g_free(result->out);
    g_free(result->err);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Result, result_clear)

/* In the scratch folder, with no display and no locale; $TOP is the top of the source tree. */
static Result shell(const char *script)
{
    g_autofree char *folder = scratch_path(".");
    g_autofree char *path = g_strjoin(":", program_folder, g_getenv("PATH"), NULL);
    g_autofree char *top = g_test_build_filename(G_TEST_DIST, "..", NULL);
    g_auto(GStrv) env = g_environ_setenv(g_get_environ(), "PATH", path, TRUE);
    env = g_environ_setenv(g_environ_setenv(env, "TOP", top, TRUE), "LC_ALL", "C", TRUE);
    env = g_environ_unsetenv(g_environ_unsetenv(env, "DISPLAY"), "WAYLAND_DISPLAY");
    const char *argv[] = {"/bin/sh", "-c", script, NULL};
    Result result = {0};

    g_assert_true(g_spawn_sync(folder, (char **)argv, env, G_SPAWN_DEFAULT, NULL, NULL, &result.out,
                               &result.err, &result.status, NULL));
    g_assert_true(WIFEXITED(result.status));
    result.status = WEXITSTATUS(result.status);
    return result;
}

/* The two streams are matched against patterns with * and ?. */
static void expect(const char *script, int status, const char *out, const char *err)
{
    g_auto(Result) result = shell(script);
    if (result.status != status || !g_pattern_match_simple(out, result.out) ||
        !g_pattern_match_simple(err, result.err))
        g_error("%s\nexit status %d\n%.1000s\n%s", script, result.status, result.out, result.err);
}

#define HEADER "x,m,tau,P,dP,R,dR,residual,status\n"
#define TABLE "conical table --m 2 --tau 8 --x 1.01:10 "
#define LESSON "printf '[Conical Explorer]\\nversion=1\\n[Scene 1]\\nm=7\\n[Scene 2]\\nm=9\\n' >l; "

static void test_help(void)
{
    expect("conical --version", 0, "conical " VERSION "\n", "");
    expect("conical --help", 0, "Usage:*table*eval*plot*compare*modes*map*", "");
    expect("conical table --help", 0, "Usage:*conical table*τ*--points*Example*", "");
    /* Each option that a command's help lists is in the manual, in both its forms. */
    expect("for c in $(conical --help | sed -n 's/^  \\([a-z]*\\)  .*/\\1/p'); do conical $c "
           "--help; done | "
           "grep -oE '^ +--[a-z-]+' | sort -u | while read -r o; do echo $o; "
           "grep -qE -e \"$o[ \\`]\" \"$TOP/docs/command-line.md\" || echo docs $o >&2; "
           "grep -qE -e \"Fl ${o#-}( |$)\" \"$TOP/data/man/conical.1\" || echo man $o >&2; done",
           0, "--a*--x*", "");
}

static void test_table(void)
{
    expect("conical table --m -3 --tau 2,5 --x −0.9:3 --points 3", 0,
           HEADER "-0.9,-3,2.5,*,ok\n1.05,-3,2.5,*,ok\n3,-3,2.5,*,ok\n", "");
    expect(TABLE "--output t.csv && " TABLE "| cmp - t.csv && wc -l <t.csv", 0, "1001\n", "");
    expect(TABLE "--points 2 --semicolons --sign dlmf", 0, "x;*;sign\n1,01;2;8;*\n10;*;dlmf\n", "");
    expect(LESSON "conical table l --step 2 --tau 3 --points 2", 0, HEADER "1.01,9,3,*", "");
    expect("conical table --m 0 --axis tau --fixed-x 2 --tau-range 0:1 --points 2", 0,
           HEADER "2,0,0,*\n2,0,1,*", "");
}

static void test_eval(void)
{
    /* Arb: 0.91239210924506364, −0.019886830495104792, 0.41308635029351253, −0.082521202456336808
     */
    expect("echo 14.32591582006335 3 0.7009289009126731 | conical eval", 0,
           HEADER
           "*,0.91239210924506*,-0.0198868304951047*,0.41308635029351*,-0.082521202456336*,ok\n",
           "");
    expect("printf '2,5000,1\\nnan,1,1\\n-2,1,1\\n2,1,1e999\\n' | conical eval -", 0,
           HEADER
           "2,5000,1,,,,,,domain\nnan,1,1,,,,,,domain\n-2,1,1,,,,,,domain\n2,1,inf,,,,,,domain\n",
           "");
    expect(TABLE "--points 8192 --semicolons | conical eval | wc -l", 0, "8193\n", "");
    expect("printf '2,1,1\\n2,one,1\\n' | conical eval", 2, HEADER "2,1,1,*,ok\n",
           "conical: standard input: Line 2, column 2 (m): “one” is not a number\n");
    expect("echo old >f; printf '2,1,1\\n2,1,bad\\n' | conical eval --output f; cat f", 0, "old\n",
           "?*");
    expect("echo 2,1,1 >f; conical eval f --output f; cat f", 0, HEADER "2,1,1,*", "");
    expect("conical eval missing.csv", 1, "", "conical: Cannot read “missing.csv”: No such*");
}

static void test_plot(void)
{
    expect("conical plot --output a.png && head -c 4 a.png | tail -c 3", 0, "PNG", "");
    expect("conical plot --m 3 --x -0.9:3 --output a.PDF && head -c 4 a.PDF", 0, "%PDF", "");
    expect(LESSON
           "conical plot l --step 2 --output a.svg && conical plot --set m=9 --output b.svg && "
           "conical plot l --output c.svg && cmp a.svg b.svg && ! cmp -s a.svg c.svg",
           0, "", "");
    /* A PNG's width and height stand at byte 16: 1280 is 5 × 256, and 1024 is 4 × 256. */
    expect("conical plot --size 640x512 --png-scale 2 --output a.png && od -An -tu1 -j16 -N8 a.png "
           "| tr -d ' '",
           0, "00500040\n", "");
}

static void test_compare(void)
{
    expect(TABLE "| conical compare -", 0, "x,m,tau,error,status\n1.01,2,8,*,ok\n",
           "Rows compared: 1000 (P, dP, R, dR). Beyond the tolerance of 1e-12: 0.\n*");
    expect("conical compare \"$TOP/data/examples/gsl.csv\"", 1, "*\n1.00000001,0,21,2047.*,fail\n*",
           "*worst error*m = 0, τ = 21*");
    expect("echo 1 0 3 1.00001 >f; conical compare f --tolerance 1e-4", 0, "*,ok\n", "?*");
    expect("echo 2 0 3 NaN >f; conical compare f --tolerance 1e300", 1, "*\n2,0,3,inf,fail\n",
           "?*");
    expect("conical table --m 3 --tau 8 --x 0:5 --sign dlmf >f; conical compare f", 1, "?*",
           "*match under DLMF’s sign*--convention dlmf*");
    expect("conical compare f --sign dlmf", 0, "?*", "?*");
}

/* What real tools wrote: see tests/data/tables/make. */
static void test_real_tables(void)
{
    expect("cd \"$TOP/tests/data/tables\"; for f in *.txt *.csv; do conical compare $f 2>&1 | "
           "grep -q '^Rows compared: 5 (P). Beyond the tolerance of 1e-12: 0' || echo $f; done",
           0,
           "fortran-asterisks.txt\nfortran-labels.txt\nfortran-touching.txt\nfortran-wrapped.txt\n"
           "octave-display.txt\npandas-unnamed-string.txt\nr-matrix.txt\n"
           "pandas-unnamed-index.csv\npandas-unnamed.csv\nr-unnamed.csv\n",
           "");

    const char *const refused[][3] = {
        {"fortran-asterisks.txt", "*asterisks*"},
        {"fortran-touching.txt", "*fields that touch: print*"},
        {"fortran-wrapped.txt", "*Line 2 is shorter*wrapped*"},
        {"octave-display.txt", "*wrapped*"},
        {"fortran-labels.txt", "*“x=” is not*", "-,x,-,m,-,tau,-,P"},
        {"pandas-unnamed-string.txt", "*--columns*", "x,m,tau,P"},
        {"pandas-unnamed-index.csv", "*--columns*", "-,x,m,tau,P"},
        {"pandas-unnamed.csv", "*--columns*", "x,m,tau,P"},
        {"r-matrix.txt", "*--columns*", "x,m,tau,P"},
        {"r-unnamed.csv", "*--columns*", "x,m,tau,P"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(refused); i++) {
        g_autofree char *plain =
            g_strconcat("conical compare \"$TOP/tests/data/tables/\"", refused[i][0], NULL);
        g_autofree char *named = g_strconcat(plain, " --columns=", refused[i][2], NULL);
        expect(plain, 2, "*", refused[i][1]);
        if (refused[i][2])
            expect(named, 0, "?*", "Rows compared: 5 (P)*Columns, as given*");
    }
}

static void test_reading_options(void)
{
    expect("printf 'x,m,tau,P\\n-5,2,8,3.3\\n' | conical compare -", 2, "*,domain\n",
           "Columns, as line 1*Nothing was compared*");
    expect("printf 'x,P\\n2,11.650739010320208\\n' | conical compare - --m 2 --tau 8", 0,
           "*\n2,2,8,*,ok\n", "*m = 2, as given. tau = 8, as given.*");
    expect("echo 8 2 | conical eval --columns tau,x --m 1/2", 0, HEADER "2,0.5,8,*",
           "*not whole: 1*");
    expect("echo 2 | conical eval --m 0 --tau 1,000", 0, HEADER "2,0,1,*",
           "conical: --tau: “1,000” is read as 1, with a decimal comma\n");
    expect(TABLE "--tau 1,000 --points 2", 0, HEADER "1.01,2,1,*", "*“1,000” is read as 1,*");
    expect("printf 'My run\\n2 0 1\\n' | conical eval", 0, HEADER "2,0,1,*",
           "*passed over: 1 “My run”.\n");
    /* dP¹/dθ is (τ² + ¼)/2 at the pole. */
    expect("printf 'theta m tau\\n0 1 2\\n90 1 2\\n' | conical eval --degrees", 0,
           "*,status,theta,dP_dtheta\n1,1,2,0,,,,,domain,0,2.125\n*,ok,1.5707963267948966,?*\n",
           "");
    /* 15 digits, as R's write.csv keeps. */
    expect("conical table --m 20 --tau 50 --x 1.001:100 --axis log | awk -F, 'NR == 1 {print \"x m "
           "tau P\"} "
           "NR > 1 {printf \"%.15g %d %d %.15g\\n\", $1, $2, $3, $4}' >f; conical compare f",
           1, "?*", "*could explain all*--as-printed*");
    expect("conical compare f --as-printed", 0, "?*", "*1e-12: 0.*beyond what the printed digits*");
}

static void test_angles(void)
{
    /* dP¹/dθ is (τ² + ¼)/2 at the pole, and P¹ is θ times that next to it. */
    expect("conical table --m 1 --tau 2 --theta 0:1e-9 --points 2", 0,
           "*,status,theta,dP_dtheta\n1,1,2,0,*,0,2.125\n1,1,2,2.12*e-09,*,ok,1e-09,2.125\n", "");
    expect("conical table --m 0 --tau 2 --theta 30:90° --points 3 | cut -d, -f10", 0,
           "theta\n0.5235987755982989\n1.0471975511965979\n1.5707963267948966\n", "");
    /* At order ½ and τ = 0, DLMF's P is √(2/π sinh ξ) and R is √(π/2 sinh ξ). */
    expect(
        "conical table --m 1/2 --tau 0 --xi 1:2 --points 2 --convention dlmf | cut -d, -f4,6,10-",
        0, "P,R,xi,dP_dxi,dR_dxi,sign\n0.7360*,1.1561*,1,-0.4832*,-0.7590*,dlmf\n*", "");
    expect("conical table --m 0.5:3.5 --tau 9 --theta 0:1e-4 >f; conical compare f", 1, "?*",
           "*If x is only rounded from theta*");
    expect("conical compare f --columns -,m,tau,P,dP,-,-,-,-,theta,dP_dtheta", 0,
           "*,status,theta\n*", "*(P, dP)*not whole: 4000*");
    expect("conical plot --theta 0:170deg --output a.svg && conical plot --set axis=degrees "
           "--set degrees=0:170 --output b.svg && cmp a.svg b.svg",
           0, "", "");
}

static void test_orders_and_pins(void)
{
    expect(TABLE "--m 1:3 --points 2 | cut -d, -f1,2", 0,
           "x,m\n1.01,1\n10,1\n1.01,2\n10,2\n1.01,3\n10,3\n", "");
    expect("conical modes --m 1:2 --x 1.5:4 --count 1", 0, "n,tau,m\n1,*,1\n1,3.0049659285333*,2\n",
           "");
    expect(
        "printf '[Conical Explorer]\\nversion=1\\n[Scene 1]\\nm=7\\ntau=1\\npins=3 4; 7 1\\n' >s; "
        "conical table s --points 2 --with-pins | cut -d, -f2,3; conical table s --points 2 | wc "
        "-l",
        0, "m,tau\n7,1\n7,1\n3,4\n3,4\n3\n", "");
    expect(TABLE "--points 2 --run 'cut -d\" \" -f1'", 0,
           "*,status,error\n1.01,2,8,1.01,,,,,ok,?*\n10,2,8,10,,,,,ok,?*\n", "*");
}

static void test_modes_and_map(void)
{
    expect("conical modes --m 2 --x 1.5:4 --count 2", 0,
           "n,tau\n1,3.0049659285333*\n2,5.7941259954600*\n", "");
    expect("conical modes --m 0 --x 1:2 --count 1", 0, "n,tau\n1,1.8471708094843*\n", "");
    expect("conical map --preset large-x --check residual --output m && head -n 2 m", 0,
           "x,m,tau,residual*\n1.*,1,*", "");
    expect("conical map --method large-x --output m.png && head -c 4 m.png | tail -c 3", 0, "PNG",
           "");
}

static void test_wrong_calls(void)
{
    const char *const cases[][2] = {
        {"conical", "command"},
        {"conical tabel", "“tabel”"},
        {"conical table --m 2 --x 1:2", "--tau is needed"},
        {TABLE "--colour", "--colour"},
        {TABLE "--points", "--points"},
        {TABLE "--points 1", "--points: “1”"},
        {TABLE "--points 10000001", "--points"},
        {TABLE "--m 1000.5", "--m: "},
        {TABLE "--xi 0:1", "only one"},
        {"conical table --m 0 --tau 1 --theta 0:170", "170deg"},
        {"conical table --m 0 --tau 1 --theta 0:1 --axis log", "--axis"},
        {TABLE "--m 3:2", "--m: "},
        {"conical eval --columns x,n", "--columns: “n”"},
        {"conical eval --m 2000", "--m"},
        {TABLE "--tau nan", "--tau: “nan”"},
        {TABLE "--tau 'a\nb'", "--tau: "},
        {TABLE "--x 3:2", "--x: "},
        {TABLE "--x 0:2 --axis log", "--x must"},
        {TABLE "--axis tau", "--fixed-x"},
        {TABLE "--sign gsl", "--convention: “gsl”"},
        {TABLE "--terms 3", "--terms"},
        {TABLE "a b", "“b”"},
        {"conical plot", "--output"},
        {"conical plot --output a.gif", "--output: "},
        {"conical plot --output a.png --png-scale 0", "--png-scale: "},
        {"conical plot --output a.png --size 100", "--size"},
        {"conical plot --output a.png --set colour=red", "--set colour"},
        {LESSON "conical plot l --step 3 --output a.png", "--step"},
        {"echo junk >l; conical plot l --output a.png", "l: Not a scene file"},
        {"conical eval </dev/null", "no rows"},
        {"conical compare", "file"},
        {"conical compare l --tolerance -1", "--tolerance"},
        {"conical modes --m 0 --x 0:2 --count 1", "--x"},
        {"conical modes --m 0 --x 1:2 --count 1000", "--count"},
        {"conical map --preset fig9", "--preset"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Result) result = shell(cases[i][0]);
        assert_contains(result.err, cases[i][1]);
        g_assert_cmpstr(strchr(result.err, '\n'), ==, "\n");
        g_assert_cmpstr(result.out, ==, "");
        g_assert_cmpint(result.status, ==, 2);
    }
    expect("ls -A", 0, "l\n", "");
}

static void test_failed_writes(void)
{
    expect(TABLE "--points 1e7 | head -n 1", 0, HEADER, "");
    expect("trap '' PIPE; " TABLE "--points 1e7 | head -n 1", 0, HEADER, "");
    expect(TABLE "--points 2 >/dev/full", 1, "", "*standard output: No space left on device\n");
    expect(TABLE "--output no/such.csv", 1, "", "*“no/such.csv”: No such file or directory\n");
    expect("echo old >t; ulimit -f 16; " TABLE "--output t; echo $?; cat t; ls -A", 0,
           "1\nold\nt\n", "*too large\n");
    expect("echo first >t; " TABLE "--points 2 --output /dev/fd/1 >>t; cat t", 0,
           "first\n" HEADER "*", "");
}

/* The pipe holds less than is sent, so the program is well into its file when it is killed. */
static void test_killed(void)
{
    expect("echo old >t; mkfifo in; conical eval --output t <in & exec 3>in; "
           "yes 2,1,1 | head -n 50000 >&3; kill -9 $!; wait $!; echo $?; cat t",
           0, "137\nold\n", "*");
}

static void test_german(void)
{
    g_auto(Result) made = shell("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8");
    if (made.status != 0) {
        g_test_skip("localedef cannot make a German locale");
        return;
    }
    expect(TABLE ">english; export LOCPATH=$PWD LC_ALL=de_DE.UTF-8; locale decimal_point; " TABLE
                 "| cmp - english && conical compare english --tolerance 1.5e-12 | sed -n 2p",
           0, ",\n1.01,2,8,*", "*1.5e-12*");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_assert_cmpint(argc, ==, 2);
    g_autofree char *program = g_canonicalize_filename(argv[1], NULL);
    program_folder = g_path_get_dirname(program);

    g_test_add_func("/cli/help", test_help);
    g_test_add_func("/cli/table", test_table);
    g_test_add_func("/cli/eval", test_eval);
    g_test_add_func("/cli/plot", test_plot);
    g_test_add_func("/cli/compare", test_compare);
    g_test_add_func("/cli/real-tables", test_real_tables);
    g_test_add_func("/cli/reading-options", test_reading_options);
    g_test_add_func("/cli/angles", test_angles);
    g_test_add_func("/cli/orders-and-pins", test_orders_and_pins);
    g_test_add_func("/cli/modes-and-map", test_modes_and_map);
    g_test_add_func("/cli/wrong-calls", test_wrong_calls);
    g_test_add_func("/cli/failed-writes", test_failed_writes);
    g_test_add_func("/cli/killed", test_killed);
    g_test_add_func("/cli/german", test_german);
    return g_test_run();
}

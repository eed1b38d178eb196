/* The reader's rule: what might be a row or a header is understood or refused, never passed over.
 */
#include "tests/core/model/table/reading.h"

#define ROW "1.5 2 8 -10.36430214\n"
#define READ "1.5 2 8 P=-10.36430214|"
#define TURNED "2 8 1.5 -10.36430214\n"

static void test_headers(void)
{
    const char *const files[] = {
        "# 1:m 2:tau 3:x 4:P\n" TURNED,
        "# (1) m (2) tau (3) x (4) P\n" TURNED,
        "#[1]m\t[2]tau\t[3]x\t[4]P\n" TURNED,
        "# columns: 0=m, 1=tau, 2=x, 3=P\n" TURNED,
        "# Column 1: m\n# Column 2: tau\n# Column 3: x\n# Column 4: P  the value\n" TURNED,
        "# 4:P 3:x 1:m 2:tau\n" TURNED,
        "# 1:m 2:tau 4:x 5:P\n2 8 77 1.5 -10.36430214 5\n",
        "# m tau x P (double precision)\n" TURNED,
        "# m tau x P in double precision\n" TURNED,
        "# The columns are m, tau, x and P.\n" TURNED,
        "# m tau x P\n# made on Monday\n" TURNED,
        "Table of m, tau, x, P\n" TURNED,
        "order  lambda  x [-]  P^m_{-1/2+i\\tau}(x)\n" TURNED,
        "m,tau,cosh(xi),P(x, m, tau)\n" TURNED,
        "m tau x Re(P) Im(P)\n2 8 1.5 -10.36430214 0\n",
        "m,tau,x,P (theirs),P,P (error)\n2,8,1.5,7,-10.36430214,7\n",
        "m tau x P theta\n2 8 1.5 -10.36430214 0\n",
        "100\nRange of x: 1 10 100\nm tau x P\n" TURNED,
        "m tau x P\n[-] [-] [-] [-]\n" TURNED,
        "# A tibble: 1 × 4\n      m tau x P\n  <dbl> <dbl> <dbl> <dbl>\n1 " TURNED,
        "1×4 DataFrame\n Row │ m tau x P\n     │ Int64 Int64 Float64 Float64\n─────┼───\n   1 "
        "│ " TURNED,
        "m,tau,x,P,dP (dtheta)\n2,8,1.5,-10.36430214,7\n",
        /* Row names. */
        "\"m\",\"tau\",\"x\",\"P\",\"R\"\n\"1\",2,8,1.5,-10.36430214,\n",
        "m,tau,x,P,R\n1,2,8,1.5,-10.36430214,\n",
        "m tau x P\nfirst " TURNED,
        "    m tau x P\n17 " TURNED,
        "\"7\" " ROW,
        "\"a row\" " ROW,
        "x m tau P\n0 " ROW,
        "\"\",x,m,tau,P\n\"1\",1.5,2,8,-10.36430214,\n",
        "1.5,2,8,-10.36430214,\"a note\nof two lines\"\n",
        /* Constants that the file states. */
        "# m = 2, tau = 8\nx,P\n1.5,-10.36430214\n",
        "Values for m=2 and τ=8.\n# x P\n1.5 -10.36430214\n",
        "x = 3/2\nm tau P\n2 8 -10.36430214\n",
        /* No row names, but a separator at the end. */
        "x,m,tau,P\n1.5,2,8,-10.36430214,\n",
        "\"x\",\"m\",\"tau\",\"P\"\n\"1.5\",\"2\",\"8\",\"-10.36430214\",\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++)
        assert_reads(files[i], READ_VALUES, READ);

    assert_reads("# x m tau R (double precision)\n" ROW, READ_VALUES, "1.5 2 8 R=-10.36430214|");
    assert_reads("x m tau P R\n\"1\" 0.5 2 8 36878.18676 \n", READ_VALUES,
                 "0.5 2 8 P=36878.18676|");
    assert_reads("     x m tau P R\n17 0.5 2 8 36878.18676\n", READ_VALUES,
                 "0.5 2 8 P=36878.18676|");
    assert_reads("     x m tau P R\n2 0 8 0.123456789 0.23456789\n", READ_VALUES,
                 "2 0 8 P=0.123456789 R=0.23456789|");
    assert_reads("x m tau P\n1 " ROW "2 " ROW, READ_VALUES, READ READ);
    assert_reads("x m tau P\n7 " ROW "3 " ROW, READ_VALUES, READ READ);
    assert_reads(ROW "# tau and m both large\n" ROW "x = 1.5\n" ROW, READ_VALUES, READ READ READ);
    assert_reads(ROW "# m tau x P\n" TURNED "Second run\nx m tau P\n" ROW, READ_VALUES,
                 READ READ READ);
    assert_reads("m = 2, tau = 8\nx P\n1.5 1\n# m = 3\n1.5 2\ntau = 9\n1.5 3\n", READ_VALUES,
                 "1.5 2 8 P=1|1.5 3 8 P=2|1.5 3 9 P=3|");
}

static void test_titles(void)
{
    const char *const titles[] = {
        "Conical function test results",
        "Sun Dec 20 04:28:19 UTC 2026",
        "2026-05-03 12:00:00",
        "*** My results ***",
        "[Results]",
        "(double precision)",
        "Run 3 of 5 on 12 May",
        "# double precision reference values",
        "# P^m_{-1/2 + i tau}(x) by my own code",
        "# conicalP(m, tau, x) from mine.c",
        "# Made with R 4.2 at 3 p.m.",
        "# Values of P for x m tau",
        "# m = 0 to 5, tau = 8",
        "#!/usr/bin/env gnuplot",
        "# Autor: J. Müller",
        "# some rather hard cases",
        "# large tau, x near 1",
        "# by A. R. Jones",
        "# -*- coding: utf-8 -*-",
        "# Case 1: small tau",
        "# x: the argument\n# m: the order\n# tau: the parameter",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(titles); i++) {
        g_autofree char *file = g_strconcat(titles[i], "\n" ROW, NULL);
        assert_reads(file, READ_VALUES, READ);
    }
}

static void test_closing_lines(void)
{
    const char *const endings[] = {
        "Elapsed time is 0.000108 seconds.",
        "Total",
        "real\t0m0.012s\nuser\t0m0.010s",
        "time,0.31",
        "  0.000123 seconds (5 allocations: 200 bytes)",
        "1000 points 0.3 s",
        "[5 rows x 4 columns]",
        "STOP 0",
        "max error in P: 1e-15",
        "Time: 1.2 s",
        "0.31s",
        "All 12 tests passed, 0 failed",
        "Error: 1e-15",
        "Largest error 3e-15 at x = 2",
        "n t z P",
        "Note: The following floating-point exceptions are signalling: IEEE_UNDERFLOW_FLAG",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(endings); i++) {
        g_autofree char *spaced = g_strconcat(ROW, endings[i], NULL);
        g_autofree char *commas =
            g_strconcat("x,m,tau,P\n1.5,2,8,-10.36430214\n", endings[i], NULL);
        assert_reads(spaced, READ_VALUES, READ);
        assert_reads(commas, READ_VALUES, READ);
    }
}

/* Wherever it stands, and with a header or without. */
static void test_broken_rows(void)
{
    const char *const rows[] = {
        " 1.500100100.0  -4.2+204",
        "***********************",
        "****** *** ***** ******",
        "* * * *",
        "2 2 8",
        "2 2 8 error",
        "2 two 8 5",
        "abc 2 8 11.6",
        "1.5x 2 3 4",
        "NA NA NA NA",
        "2 2 8 5 6",
        "2,2,8,5",
        "1.0e+03 *",
        "#N/A 2 8 5",
        "2 2 8-11.65",
        "O.5 2 8 1",
        "2.5 failed",
        "2 error error error",
        "2 2 8 timeout after 5 s",
        "x=2.5 failed",
        "x = 2.5: 99",
        "x=2.5 m=2 tau=8 99",
        "m=2 tau=8 x=2.5 -> 99",
        "x=2.5 m=2 tau=8 value=99",
        "P(2.5) = 99",
        "Error: no convergence at x = 2.5",
        "Traceback (most recent call last):",
        "Segmentation fault",
    };
    const char *const places[][2] = {{"", ROW},
                                     {ROW, ROW},
                                     {ROW, ""},
                                     {"x m tau P\n", ROW},
                                     {"x m tau P\n" ROW, "Done\n"},
                                     {"# x m tau P\n", ROW}};

    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        for (size_t k = 0; k < G_N_ELEMENTS(places); k++) {
            g_autofree char *file = g_strconcat(places[k][0], rows[i], "\n", places[k][1], NULL);
            assert_refused(file, READ_VALUES, "", "Line ");
        }
    }
    assert_refused("P(1.5, 2, 8) = 99\n" ROW, READ_VALUES, "", "Line 1");
    assert_refused("x=1.5 m=2 tau=8 P=99\n" ROW, READ_VALUES, "", "Line 1");
    assert_refused("1.5 2 eight 99\nx m tau P\n" ROW, READ_VALUES, "", "Line 1");
    assert_refused(ROW "no convergence\n" ROW, READ_VALUES, "", "Line 2");
    assert_refused(ROW "x = 2.5 skipped\n" ROW, READ_VALUES, "", "Line 2");
    assert_reads("3/2 2 1/2 99\n" ROW, READ_VALUES, "1.5 2 0.5 P=99|" READ);
}

static void test_doubtful_headers(void)
{
    const char *const headers[] = {
        "n t z P",
        "# n t z P",
        "a b c d",
        "# n t z P from my code",
        "n t z",
        "z order degree value",
        "# order degree argument value",
        "0,1,2,3",
        "0 1 2 3",
        "V1 V2 V3 V4",
        "# 1:n 2:t 3:z 4:P",
        "# Values of R",
        "# P(m, tau, x)",
        "# m is the first column",
        "1 2 3 4",
        "# derivatives",
        "# m\n# tau\n# x\n# P",
        "# m: the order\n# tau: the parameter\n# x: the argument",
        "# tau comes before m",
        "# first tau, then m, then x",
        "# theta in the first column",
        "x m tau log(P)",
        "x m tau P(-x)",
        "x m tau P (scaled)",
        "x m tau Q",
        "# x m tau Q",
        "x m P",
        "x - 1 m tau P",
        "theta/pi m tau P",
        "x (deg) m tau P",
        "nu mu z P",
        "n t z P\nMy run",
        "# x m tau P\nn t z P",
        "x m tau P\nrad - - -",
        "# m = 7, tau = 9",
        "# x m tau P(-x)",
        "# x m tau log10(P)",
        "# x m tau abs(P)",
        "# x m tau P^{-m}",
        "# x m tau P (scaled)",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(headers); i++) {
        g_autofree char *file = g_strconcat(headers[i], "\n" ROW, NULL);
        assert_refused(file, READ_VALUES, "", "Line ");
    }
    assert_refused(ROW "# n t z P\n" TURNED, READ_VALUES, "", "Line 2");
    assert_refused("x m tau P\n" ROW "# now R\n" ROW, READ_VALUES, "", "Line 3");
    assert_refused(ROW "# now R\n" ROW, READ_VALUES, "", "Line 2");
    assert_refused("x m tau P\n" ROW "# n t z P\n" TURNED, READ_VALUES, "", "Line 3");
    assert_refused("x m tau P\n1 2 8 0.1234567 5\n2 2 8 11.650739 5\n", READ_VALUES, "",
                   "has 5 cells");
    assert_refused("# m = 2\nx,n,tau,P\n1.5,3,8,1\n", READ_VALUES, "", "no column named m");
    assert_refused("m = 2, 3\nx,tau,P\n1.5,8,1\n", READ_VALUES, "", "no column named m");
    assert_refused("x,m,tau,P,R\n5,2,2,8,11.650739,\n", READ_VALUES, "", "number the rows");
    assert_refused("m tau x P R\n1 2 8 0.5 36878.18676\n", READ_VALUES, "", "number the rows");
    assert_refused("0 1.5 2 8\n1 2.5 2 8\n", READ_POINTS, "", "number the rows");
    assert_refused("0,1,2\n1.5,2,8.0\n", READ_POINTS, "", "may be a row, or a header");
    assert_reads("0,1,2\n0.5,1,2\n", READ_POINTS, "0 1 2|0.5 1 2|");
    assert_reads("# x = cos(theta)\n# do not edit\n0.5 2 3\n", READ_POINTS, "0.5 2 3|");
    assert_reads("1 2 3\n", READ_POINTS, "1 2 3|");
}

static void test_endless_text(void)
{
    g_autoptr(GString) file = g_string_new("x m tau P\n" ROW);

    for (int i = 0; i < 201; i++)
        g_string_append(file, "m = 2\n");
    assert_refused(g_string_append(file, "# the rest\n" ROW)->str, READ_VALUES, "",
                   "without a row");
}

/* A long line is searched in pieces, and to its end. */
static void test_long_title(void)
{
    g_autoptr(GString) title = g_string_new("# ");

    while (title->len < 60000)
        g_string_append(title, "größe of the run ");
    g_autofree char *plain = g_strconcat(title->str, "\n" ROW, NULL);
    g_autofree char *naming = g_strconcat(title->str, "with m, tau, x and P\n" TURNED, NULL);
    assert_reads(plain, READ_VALUES, READ);
    assert_reads(naming, READ_VALUES, READ);
}

static void test_options(void)
{
    const char *const cases[][2] = {
        {"n t z P\n" TURNED, "--columns=m,tau,x,P"},
        {"x m tau P\n" TURNED, "--columns=m,tau,x,P"},
        {"0,1,2,3\n2,8,1.5,-10.36430214\n", "--columns=m,tau,x,P"},
        {",0,1,2,3\n0,2,8,1.5,-10.36430214\n", "--columns=-,m,tau,x,P"},
        {"\"a\" \"b\" \"c\" \"d\"\n\"1\" " TURNED, "--columns=m,tau,x,P"},
        {"\"a\" \"b\" \"c\" \"d\"\n\"1\" " TURNED, "--columns=-,m,tau,x,P"},
        {"1.5 8 -10.36430214 what ever\n", "--columns=x,tau,P --m=2"},
        {"1.5 7 8 -10.36430214\n", "--columns=x,-,tau,P --m=2"},
        {"x,P\n1.5,-10.36430214\n", "--m=2 --tau=8"},
        {"Values at x\n12 May 2026\n1,5 -10,36430214\n", "--m=2 --tau=8"},
        {"[(1.5, -10.36430214)]", "--m=2 --tau=8"},
        {"# m = 5\n1.5 8 -10.36430214\n", "--m=2"},
        {"x m tau P\n" ROW, "--m=2"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_reads_with(cases[i][0], READ_VALUES, cases[i][1], READ);

    assert_reads_with("1.5\n2\n", READ_POINTS, "--m=2 --tau=8", "1.5 2 8|2 2 8|");
    assert_reads_with("a b c d\n" ROW "a b c d\n" ROW, READ_VALUES, "--columns=x,m,tau,P",
                      READ READ);
    assert_refused("x m tau P\n" ROW, READ_VALUES, "--m=3", "the file has 2, but 3 was given");
    assert_refused(ROW, READ_VALUES, "--m=2 --tau=8", "--columns");
    assert_refused("1.5 2 8\n", READ_POINTS, "--m=2", "--columns");
    assert_refused("1.5 1\n# m = 3\n1.5 2\n", READ_VALUES, "--m=2 --tau=8", "Line 2 changes m");
    assert_refused(ROW, READ_VALUES, "--columns=x,m,-,P", "no column named tau");
    assert_refused(ROW, READ_VALUES, "--columns=x,m,tau,x", "same quantity");
    assert_refused(ROW, READ_VALUES, "--columns=x,m,tau,P,dP", "has 4 cells");
    assert_refused("**** 2 8 1\n" ROW, READ_VALUES, "--columns=x,m,tau,P", "asterisks");
    assert_refused("1.5 -10.3\n", READ_VALUES, "", "--m, --tau");
}

static void test_arguments(void)
{
    const char *const in_degrees[] = {"theta_deg", "theta (deg)", "θ [°]", "Theta/degrees",
                                      "theta(°)"};
    for (size_t i = 0; i < G_N_ELEMENTS(in_degrees); i++) {
        g_autofree char *file = g_strconcat(in_degrees[i], " m tau\n170 0.5 8\n", NULL);
        assert_reads(file, READ_POINTS, "theta=2.9670597283903604 0.5 8|");
        assert_reads_with(file, READ_POINTS, "--columns=theta,m,tau",
                          "theta=2.9670597283903604 0.5 8|");
    }
    assert_reads_with("theta m tau\n170 0 8\n", READ_POINTS, "--degrees",
                      "theta=2.9670597283903604 0 8|");
    assert_reads("theta m tau\n170° 0 8\npi/2 0 8\n", READ_POINTS,
                 "theta=2.9670597283903604 0 8|theta=1.5707963267948966 0 8|");
    assert_reads("theta (rad) m tau P dP/dθ\n1e-9 1 8 5 6\n", READ_VALUES,
                 "theta=1e-09 1 8 P=5 s=6|");
    assert_reads("ξ,m,tau,dR_dxi\n2,1,8,5\n", READ_VALUES, "xi=2 1 8 t=5|");
    assert_reads("x-1,m,tau\n1e-30,1,8\nx_plus_1,m,tau\n1e-30,1,8\n", READ_POINTS,
                 "x_minus_1=1e-30 1 8|x_plus_1=1e-30 1 8|");
    assert_refused("theta m tau\n3 0 8\n4 0 8\n", READ_POINTS, "",
                   "Line 3, column 1 (theta): “4” is beyond π");
    assert_refused("# angles in degrees\ntheta m tau\n3 0 8\n", READ_POINTS, "",
                   "speaks of degrees");
    assert_refused("theta xi m tau\n1 1 0 8\n", READ_POINTS, "", "same quantity");
    assert_refused("x m tau\n1 0 8\n", READ_POINTS, "--degrees", "read as x");
}

static void assert_account(const char *file, const char *options, const char *expected)
{
    g_autofree char *account = NULL;
    g_free(read_with(file, strlen(file), READ_VALUES, options, &account));
    g_assert_cmpstr(account, ==, expected);
}

static void test_account(void)
{
    assert_account(ROW, "",
                   "Columns, by position, as nothing names them: 1 = x, 2 = m, 3 = tau, 4 = P.\n"
                   "No line was passed over.");
    assert_account(
        "My run\n# one\n# two\n\nlambda x P note\n\"1\" 8 1.5 5 ok\nDone\n", "--m=2",
        "Columns, as line 5 names them: 2 “lambda” = tau, 3 = x, 4 = P. m = 2, as given. "
        "Columns passed over: 1 (row names), 5 “note”.\n"
        "Lines passed over: 1 “My run”, 2–3, 7 “Done”.");
    assert_account("n t z P\n" TURNED, "--columns=m,tau,x,P",
                   "Columns, as given: 1 “n” = m, 2 “t” = tau, 3 “z” = x, 4 = P.\n"
                   "Lines passed over: 1 “n t z P”.");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/preamble/headers", test_headers);
    g_test_add_func("/preamble/titles", test_titles);
    g_test_add_func("/preamble/closing-lines", test_closing_lines);
    g_test_add_func("/preamble/broken-rows", test_broken_rows);
    g_test_add_func("/preamble/doubtful-headers", test_doubtful_headers);
    g_test_add_func("/preamble/endless-text", test_endless_text);
    g_test_add_func("/preamble/long-title", test_long_title);
    g_test_add_func("/preamble/options", test_options);
    g_test_add_func("/preamble/arguments", test_arguments);
    g_test_add_func("/preamble/account", test_account);
    return g_test_run();
}

/* How tables are spelt: encodings, separators, numbers and wrappings. */
#include "core/model/table/lines.h"
#include "tests/core/model/table/reading.h"

#define CLEAN "1.5 2 8.25 P=-0.5|3 0 1 P=1e+100|"

static void test_same_as_clean(void)
{
    const char *const files[] = {
        "x,m,tau,P\n1.5,2,8.25,-0.5\n3,0,1,1e100\n",
        "1.5,2,8.25,-0.5\n3,0,1,1e100",
        "P,TAU,M,X\r\n-0.5,8.25,2.0,1.5\r\n1e100,1,0,3\r\n\r\n\x1a",
        "x,mu,lambda,pm\r1.5,2,8.25,-0.5\r3,0,1,1e100\r",
        "\ufeff\"x\" , \"μ\" , \"τ\" , \"p\"\n\"1.5\", \"2\", \" 8.25 \", \"−0.5\"\n3,0,1,1*^100\n",
        "x;m;Τ;P\n1,5;2;8,25;-0,5\n3;0;1;1,0E+100\n;;;\n",
        "1,5;2;8,25;-0,5\n3;0;1;1,0E+100\n",
        "1,5 2 8,25 -0,5\n3 0 1 1e100\n",
        "x,m,tau,P\n\"1,5\",2,\"8,25\",\"-0,5\"\n3,0,1,1e100\n",
        "x\tm\ttau\tP\t\n1,5\t2\t8,25\t-0,5\t\n3\t0\t1\t1e100\t\n",
        "x\tm\ttau\tP\n1.5\t\t2\t8.25\t-0.5\n3\t\t0\t1\t1e100\n",
        "   x   m   tau   P\n ----- ---\n  0.15D+01  2  8.25d0 -.5\n  3.  0  1  0.1+101 ! big\n",
        "# Made by numpy\n# P tau m x\n-0.5 8.25 2 1.5\n# later\n1e100 1 0 3\n",
        "# columns: P, tau, m, x\n-0.5 8.25 2 1.5\n1e100 1 0 3\n",
        "% P tau m x\n-0.5,8.25,2,1.5\n1e100,1,0,3\n",
        "# some values for x m tau follow\n1.5 2 8.25 -0.5\n3 0 1 1e100\n",
        "My run, 3 May\n# m = 2 here\n\n1.5,2,8.25,-0.5\n3,0,1,1e100\n",
        "Table of x m tau\nRows,2\nsep=,\nx,m,tau,P\n\n1.5,2,8.25,-0.5\n#4,0,1,1\n3,0,1,1e100\n",
        ",x,m,note,tau,P\n0,1.5,2,\"a,\"\"b\"\"\n# c\",8.25,-0.5\n1,3,0,5\" disc,1,1e100\n",
        "#,x,m,tau,P\n1,1.5,2,8.25,-0.5\n2,3,0,1,1e100\n",
        "x,m,tau,P,note\n1.5,2,8.25,-0.5\n3,0,1,1e100,\n",
        "x,m,tau,P\n1.5,2,8.25,-0.5\n\ufeffP;x;m;tau\n1e100;3;0;1\n",
        "# x m tau P\n1.5 2 8.25 -0.5\n# P x m tau\n1e100 3 0 1\n",
        "```\n| x | m | tau | P |\n|---|---|\n| 1.5 | 2 | 8.25 | -0.5 |\n|3|0|1|1e100|\n```\n",
        "Gr\366\337e \201\nx;\265;tau;P\n1,5\240;2;8,25;\2260,5\n3;0;1;1e100\n",
        "'x','m','tau','P'\n1.5,2,8.25,-0.5 # small\n3,0,1,1e100\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++)
        assert_reads(files[i], READ_VALUES, CLEAN);
}

static void test_wrappings(void)
{
    // NOLINTBEGIN(bugprone-suspicious-missing-comma): some files are longer than a line.
    const char *const files[] = {
        /* Mathematica: Put, Export as .m, and a copy from a notebook. */
        "{{3/2, 2, 33/4, -0.5}, {3, 0, 1, 1.*^100}}",
        "(* Created with the Wolfram Language *)\n{{1.5, 2, 8.25, \n  -0.5`20.}, {3, 0,\n 1, "
        "1.0\\\n0*^100}}\n",
        "Out[3]= {{\"x\", \"m\", \"tau\", \"P\"}, {1.5, 2, 8.25, -0.5 + 0.*I},\n {3, 0, 1, 1.*^100 "
        "- 2.*^80 I}}",
        "{1.5, 2, 8.25, Complex[-0.5, 0.]}\n{3, 0, 1, 1.*^100 + 0``15.2*I}\n",
        "{1.5, 2, 8.25, -0.5}, {3, 0, 1, 1e100}\n",
        /* Julia, Octave, JSON and Python. */
        "1.5\t2\t33//4\t-0.5 + 0.0im\n3.0\t0\t1\t1.0e100 - 1.0e70im\n",
        "2×4 Matrix{ComplexF64}:\n 1.5+0.0im 2 8.25 -0.5 + 1.0e-20im\n 3 0 1 1.0e100 - 0.0im\n",
        "[1.5 2 8.25 -0.5; 3 0 1 1e100]\n",
        "d = [\n1.5, 2, 8.25, -0.5;\n3, 0, 1, 1e100\n];\n",
        "d =\n\n 1.5 + 0i  2 + 0i  8.25 + 0i  -0.5 - 0.0000i\n 3 + 0i 0 + 0i 1 + 0i 1e100 + 0i\n",
        "[\n [\n  1.5,\n  2,\n  8.25,\n  -0.5\n ],\n [\n  3,\n  0,\n  1,\n  1e100\n ]\n]\n",
        "[[1.5, 2, Fraction(33, 4), (-0.5+0j)], [mpf('3.0'), 0, np.float64(1), 1e100]]",
        "array([[ 1.5, 2. , 8.25,\n   -0.5],\n  [3., 0., 1., 1e100]], dtype=object)\n",
        "x m tau P\n1.5 2 8.25 (-0.5 - 8.9e-30j)\n3 0 1 (1.0e+100 + 0.0j)\n",
        "x;m;tau;P\n1,5;2;8,25;-0,5+0i\n3;0;1;1e100+0i\n",
        /* Arb, C and PARI/GP. */
        "[1.5 +/- 1e-30] 2 8.25 [-0.5 +/- 1.2e-20]\n3 0 1 1e100 +/- 1e80\n",
        "0x1.8p+0,2,0X8.4P0,-0x1p-1\n3,0x0p+0,1,1e100\n",
        "1.5 2 8.25 -5.0 E-1\n3 0 1 1.000 E100 + 0.E-38*I\n",
        /* LaTeX. */
        "$x$ & $m$ & $\\tau$ & $P$ \\\\ \\hline\n$\\frac{3}{2}$ & 2 & 8.25 & $-5 \\times 10^{-1}$ "
        "\\\\[2pt]\n3 & 0 & 1 & $10^{100}$\n",
        "\\begin{table}[h]\\centering\n\\begin{tabular}{|r|r|r@{}|r|}\n\\hline "
        "1.5&2&8{,}25&\\num{-0.5}\\\\ 3&0&1&1e100\\\\ % last\n"
        "\\end{tabular}\n\\caption{Some values}\\label{t:1}\n\\end{table}\n",
        /* Quotes over lines, and one that opens nothing. */
        "\"a\nnote\",x,m,tau,P\n\"b\n\n1,2,3,4\",1.5,2,8.25,-0.5\nc,3,0,1,1e100\n",
        "\"My run\n1.5 2 8.25 -0.5\n3 0 1 1e100\n",
    };
    // NOLINTEND(bugprone-suspicious-missing-comma)
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++)
        assert_reads(files[i], READ_VALUES, CLEAN);

    assert_refused("{{1.5, 2, 8, 1}, {2, 2, 8, 1.2", READ_VALUES, "", "never closed");
    assert_refused("1.5 2 8 (1 + 0.5j)\n", READ_VALUES, "", "imaginary part");
    assert_refused("1.5+1e-9i 2 8 1\n", READ_VALUES, "", "imaginary part");
    assert_refused("1.5,2,8,(10.3)\n", READ_VALUES, "", "not a number");
    assert_refused("[[1.5 2 8 1]\n ...\n [2 2 8 1]]\n", READ_VALUES, "", "left out");
}

static void test_long_list(void)
{
    enum { ROWS = 20000 };
    g_autoptr(GString) file = g_string_new("{");
    g_autoptr(GString) rows = g_string_new(NULL);

    for (int i = 0; i < ROWS; i++) {
        g_string_append_printf(file, "{%d, 2, 8, 0.5}%s", i + 5, i < ROWS - 1 ? ", " : "}\n");
        g_string_append_printf(rows, "%d 2 8 P=0.5|", i + 5);
    }
    assert_reads(file->str, READ_VALUES, rows->str);
    assert_refused(g_string_append(file, "1, 2, x, 4\n")->str, READ_VALUES, "", "Line 2, column 3");
}

static void test_encodings(void)
{
    const char *const file = "\ufeffx\tm\tτ\tP\r\n1.5\t2\t8.25\t−0.5\r\n3\t0\t1\t1e100\r\n";
    const char *const encodings[] = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};

    for (size_t i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize length;
        g_autofree char *bytes = g_convert(file, -1, encodings[i], "UTF-8", NULL, &length, NULL);
        g_autofree char *whole = read_bytes(bytes, length, READ_VALUES);
        g_autofree char *cut = read_bytes(bytes, length - 1, READ_VALUES);
        g_assert_cmpstr(whole, ==, CLEAN);
        assert_contains(cut, "cut short");
        if (i < 2) {
            g_autofree char *unmarked = read_bytes(bytes + 2, length - 2, READ_VALUES);
            g_assert_cmpstr(unmarked, ==, CLEAN);
        }
    }
}

static void test_values(void)
{
    assert_reads("x,m,tau,R',P′\n2,1,1,NaN,-Infinity\n2,1,1,,5.2538383799867479e+520\n",
                 READ_VALUES, "2 1 1 p=-inf r=nan|2 1 1 p=5.2538383799867479e+520|");
    assert_reads("2 1 1 4 5 6 7\n0.5 1 1 4 5\n", READ_VALUES,
                 "2 1 1 P=4 p=5 R=6 r=7|0.5 1 1 P=4 p=5|");
    assert_reads("x,m,tau,P,p\n-7,1e30,nan,what,ever\n", READ_POINTS, "-7 1e+30 nan|");
    assert_reads("x,m,tau,d P,R_prime\n2,1,1,5,7\n", READ_VALUES, "2 1 1 p=5 r=7|");
    assert_reads("x,m,tau\n", READ_POINTS, "");
    assert_reads("1,001;2;3\n", READ_POINTS, "1.001 2 3|");
    assert_reads("1,001\t2\t3\n1,5\t2\t3\n", READ_POINTS, "1.001 2 3|1.5 2 3|");
    assert_reads("1.001;2;3\n", READ_POINTS, "1.001 2 3|");
}

static void test_refusals(void)
{
    const char *const cases[][2] = {
        {"", "There are no rows"},
        {"hello\n", "Line 1: “hello” is neither"},
        {"x,tau,P\n1.5,2,3\n", "Line 1: there is no column named m"},
        {"x,P\n1.5,2\n", "Line 1: there is no column named m"},
        {"tau,n,x\n1,2,3,4\n", "Line 1: there is no column named m"},
        {"1.5,two,3,4\n", "Line 1, column 2 (m): “two” is not a number"},
        {"a,b,c,d\n1,2,3,4\n", "Line 1: “a,b,c,d” may name the columns"},
        {"x,m,tau\n1,2,3\n", "Line 1: there is no column P"},
        {"x,m,tau,lambda,P\n", "Line 1, column 4: an earlier column"},
        {"1,2,3,4,5\n", "Line 1: a header must say"},
        {"1.5x,2,3,4\n2,2,3,4\n", "Line 1, column 1 (x): “1.5x” is not a number"},
        {"1.5 2\n2 2 3 4\n", "Line 1, column 3: the row has 2 cells"},
        {"x,m,tau,P\na,b,c,d\n2,2,3,4\n", "Line 2: “a,b,c,d” may name"},
        {"x,m,tau,P\r\n\r\n2,2,3,4\r\n2,2.5.,3,4\r\n", "Line 4, column 2 (m): “2.5.” is not a"},
        {"x,m,tau,P\n2,2,3,4\nTotal\n2,2,3,4\n", "Line 3, column 1 (x)"},
        {"x,m,tau,P\n2,2,3,4\n#N/A,2,3,4\n", "Line 3, column 1 (x): “#N/A”"},
        {"x,m,tau,P\n#DIV/0!,2,3,4\n", "Line 2, column 1 (x): “#DIV/0!”"},
        {"x;m;tau;P\n###;2;3;4\n", "Line 2, column 1 (x): “###”"},
        {"id,x,m,tau,P\n#1,2,2,3,4\n", "Line 2, column 1: this may be a comment"},
        {"x\tm\ttau\tP\n\t2\t3\t4\n", "Line 2, column 1 (x): the value is missing"},
        {"x,m,tau,P\n1,5,2,3,4\n", "Line 2, column 5: the row has 5 cells"},
        {"x m tau P\n2 2 3 4\n5\n2 2 3 4\n", "Line 3, column 2: the row has 1 cell,"},
        {"x m tau P R\n2 2 3 4\n", "Line 2, column 5: the row has 4 cells"},
        {"x m tau P\n2 2 3 *****\n", "Line 2, column 4 (P)"},
        {"x,m,tau,P\n1+1e-8,2,3,4\n", "Line 2, column 1 (x)"},
        {"x,m,tau,P,note\n2,2,3,4,\"open\n2,2,3,4,\n", "Line 2, column 5: the quote is never"},
        {"x\tm\ttau\tP\n2\t2\t3\t1,234\n", "Line 2, column 4 (P): “1,234” may have"},
        {"x;m;tau;P\n2;2;3;1.234\n2,5;2;3;4\n", "Line 2, column 4 (P): “1.234” may have"},
        {"x;m;tau;P\n2.5;2;3;1,234\n", "Line 2, column 4 (P): “1,234” may have"},
        {"PK\3\4...", "save it as CSV"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], READ_VALUES, "", cases[i][1]);
    g_autofree char *binary = read_bytes("1,2,3\n1,2\0003\n", 12, READ_POINTS);
    assert_contains(binary, "Line 2: a zero byte");
}

static void test_line_limit(void)
{
    g_autofree char *longest = g_strdup_printf("%*s\n", LINES_MAX_LENGTH, "1,2,3");
    g_autofree char *too_long = g_strconcat(" ", longest, NULL);
    assert_reads(longest, READ_POINTS, "1 2 3|");
    assert_reads(too_long, READ_POINTS, "file: Line 1: longer than the limit of 65536 bytes");
}

/* Rows of seven bytes put a block's end at every place in a row, between CR and LF too. */
static void test_line_numbers(void)
{
    enum { ROWS = 70000 };
    g_autoptr(GString) file = g_string_new(NULL);
    for (int i = 0; i < ROWS; i++)
        g_string_append(file, "1,2,3\r\n");
    g_string_append(file, "1,2,\r\n");
    assert_reads(file->str, READ_POINTS, "file: Line 70001, column 3 (tau): the value is missing");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reader/same-as-clean", test_same_as_clean);
    g_test_add_func("/reader/wrappings", test_wrappings);
    g_test_add_func("/reader/long-list", test_long_list);
    g_test_add_func("/reader/encodings", test_encodings);
    g_test_add_func("/reader/values", test_values);
    g_test_add_func("/reader/refusals", test_refusals);
    g_test_add_func("/reader/line-limit", test_line_limit);
    g_test_add_func("/reader/line-numbers", test_line_numbers);
    return g_test_run();
}

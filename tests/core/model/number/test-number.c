#include "core/model/error.h"
#include "core/model/number/number.h"
#include "core/model/number/numeral.h"
#include "core/model/number/scaled.h"

#include <float.h>
#include <math.h>
#include <string.h>

static double random_mantissa(void)
{
    return g_test_rand_double_range(0.5, 1) * (g_test_rand_bit() ? 1 : -1);
}

static int significant_digits(const char *text)
{
    int count = 0, zeros = 0;
    for (const char *c = text + strspn(text, "-0."); *c && *c != 'e'; c++) {
        if (*c != '.') {
            count++;
            zeros = *c == '0' ? zeros + 1 : 0;
        }
    }
    return count - zeros;
}

static void assert_shortest(double value)
{
    const NumberText number = number_format(value);
    g_assert_cmpfloat(g_ascii_strtod(number.text, NULL), ==, value);

    const int digits = significant_digits(number.text);
    if (digits > 1) {
        g_autofree char *shorter = g_strdup_printf("%.*g", digits - 1, value);
        g_assert_cmpfloat(g_ascii_strtod(shorter, NULL), !=, value);
    }
}

static void test_shortest(void)
{
    for (int i = 0; i < 100000; i++) {
        assert_shortest(ldexp(random_mantissa(), g_test_rand_int_range(-1073, 1025)));
        assert_shortest(ldexp(random_mantissa(), g_test_rand_int_range(45, 80)));
        assert_shortest(g_test_rand_int_range(1, 100000) / 1000.0);
    }
    for (int k = -1074; k < 1024; k++) {
        assert_shortest(ldexp(1, k));
        assert_shortest(nextafter(ldexp(1, k), 0));
    }
    for (int k = -323; k < 309; k++) {
        assert_shortest(pow(10, k));
        assert_shortest(nextafter(pow(10, k), 0));
        assert_shortest(nextafter(pow(10, k), INFINITY));
    }
}

static void test_layout(void)
{
    const struct {
        double value;
        const char *text;
    } cases[] = {
        {0, "0"},
        {100, "100"},
        {-1.01, "-1.01"},
        {0.1 + 0.2, "0.30000000000000004"},
        {1e-4, "0.0001"},
        {1e-5, "1e-05"},
        {1e23, "1e+23"},
        {5e-324, "5e-324"},
        {-INFINITY, "-inf"},
        {DBL_MAX, "1.7976931348623157e+308"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const NumberText number = number_format(cases[i].value);
        g_assert_cmpstr(number.text, ==, cases[i].text);
    }
}

static void test_digits(void)
{
    for (int i = 0; i < 20000; i++) {
        const double value = ldexp(random_mantissa(), g_test_rand_int_range(-80, 80));
        const int digits = g_test_rand_int_range(1, 18);
        g_autofree char *expected = g_strdup_printf("%.*g", digits, value);
        const NumberText number = number_format_digits(scaled_from_double(value), digits);
        g_assert_cmpstr(number.text, ==, expected);
    }
    /* 2^1024 = 1.797…e308 and 2^−1166 = 9.977…e−352 */
    const NumberText large = number_format_digits((ConicalScaled){0.5, 1025}, 3);
    const NumberText carried = number_format_digits((ConicalScaled){0.5, -1165}, 2);
    g_assert_cmpstr(large.text, ==, "1.8e+308");
    g_assert_cmpstr(carried.text, ==, "1e-351");
}

static void assert_reads_back(ConicalScaled value)
{
    const NumberText number = number_format_scaled(value);
    Numeral read;
    g_assert_cmpstr(numeral_scan(number.text, NUMERAL_FILE, &read), ==, "");
    g_assert_cmpfloat(read.scaled.mantissa, ==, value.mantissa);
    g_assert_cmpint(read.scaled.exponent, ==, value.exponent);
}

static void test_beyond_doubles(void)
{
    /* From 80-digit decimal arithmetic. */
    const struct {
        ConicalScaled value;
        const char *text;
    } cases[] = {
        {{0x1.p-1, 1025}, "1.7976931348623159e+308"},
        {{0x1.p-1, -1022}, "1.1125369292536007e-308"},
        {{-0x1.8p-1, 2000}, "-8.6109802145569089e+601"},
        {{0x1.fffffffffffffp-1, -1073}, "9.8813129168249298e-324"},
        {{0x1.23456789abcdep-1, 35000}, "6.3808082068908113e+10535"},
        {{0x1.fedcba9876543p-1, -35000}, "8.8958118306240731e-10537"},
        {{0x1.4p-1, 3000000}, "6.0655747743129447e+903089"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const NumberText number = number_format_scaled(cases[i].value);
        g_assert_cmpstr(number.text, ==, cases[i].text);
        assert_reads_back(cases[i].value);
    }
    for (int i = 0; i < 30000; i++) {
        assert_reads_back((ConicalScaled){random_mantissa(), g_test_rand_int_range(-1100, 1100)});
        assert_reads_back((ConicalScaled){random_mantissa(), g_test_rand_int_range(-99999, 99999)});
    }
}

static void test_typed(void)
{
    const struct {
        const char *text;
        double value;
    } cases[] = {
        {"1e-3", 1e-3},
        {"1,5", 1.5},
        {" 1.5 ", 1.5},
        {"−2", -2},
        {"1+1e-8", 1.00000001},
        {"-1 + 1e-8", -0.99999999},
        {"1.0+100", 101},
        {".5", 0.5},
        {"5.", 5},
        {"1,001", 1.001},
        {"5e-324", 5e-324},
        {"1/2", 0.5},
        {"-½", -0.5},
        {"1 + 1/3", 1 + 1.0 / 3},
        /* The doubles nearest to these multiples of π, from 50-digit arithmetic. */
        {"pi/3", 1.0471975511965979},
        {"Pi / 3", 1.0471975511965979},
        {"2π/3", 2.0943951023931957},
        {"2/3*pi", 2.0943951023931957},
        {"170°", 2.9670597283903604},
        {"170 deg", 2.9670597283903604},
        {"180-10deg", 2.9670597283903604},
        {"180°", G_PI},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        double value = NAN;
        g_assert_true(number_parse(cases[i].text, &value, NULL));
        g_assert_cmpfloat(value, ==, cases[i].value);
    }

    const char *const bad[] = {"",      " ",       "abc", "1e",  "1+",   "1 2",   "--1",
                               "1.2.3", "1,000.5", "nan", "inf", "0x10", "1e999", "1e308+1e308",
                               ".",     "\xff\n",  "1/0", "1/",  "/2",   "1/2/3", "1/2pi",
                               "2*",    "deg",     "pi°", "pi2"};
    for (size_t i = 0; i < G_N_ELEMENTS(bad); i++) {
        g_autoptr(GError) error = NULL;
        double value = 7;
        g_assert_false(number_parse(bad[i], &value, &error));
        g_assert_error(error, INPUT_ERROR, 0);
        g_assert_true(g_utf8_validate(error->message, -1, NULL) && !strchr(error->message, '\n'));
        g_assert_cmpfloat(value, ==, 7);
    }
}

static void test_angles(void)
{
    Angle angle, ends[2];
    g_assert_true(number_parse_angle("170", ANGLE_DEGREES, &angle, NULL));
    g_assert_true(angle.degrees == 170 && angle.radians == 2.9670597283903604);
    g_assert_cmpint(angle.unit, ==, ANGLE_DEGREES);
    g_assert_true(number_parse_angle("pi/3", ANGLE_DEGREES, &angle, NULL));
    g_assert_true(angle.degrees == 60 && angle.unit == ANGLE_RADIANS);
    g_assert_true(number_parse_angle("1rad", ANGLE_DEGREES, &angle, NULL));
    g_assert_true(angle.radians == 1 && angle.degrees == 57.29577951308232);
    g_assert_true(number_parse_angles("10:170°", ANGLE_RADIANS, ends, NULL));
    g_assert_true(ends[0].degrees == 10 && ends[1].degrees == 170);
}

static void test_comma_note(void)
{
    g_autofree char *note = number_comma_note("0,5:1,000");
    g_assert_cmpstr(note, ==, "“1,000” is read as 1, with a decimal comma");
    g_assert_null(number_comma_note("0,125:1.000"));
}

static void test_whole_and_range(void)
{
    int n = 0;
    g_assert_true(number_parse_int("2.0", 0, 10, &n, NULL));
    g_assert_cmpint(n, ==, 2);
    g_assert_false(number_parse_int("2.5", 0, 10, &n, NULL));
    g_assert_false(number_parse_int("1e30", 0, 10, &n, NULL));
    g_assert_false(number_parse_int("10,000", 0, 100000, &n, NULL));

    Range range = {0};
    g_assert_true(number_parse_range("-0,9:1+1e-8", &range, NULL));
    g_assert_true(range.from == -0.9 && range.to == 1.00000001);
    g_assert_false(number_parse_range("1", &range, NULL));
    g_assert_false(number_parse_range("1:", &range, NULL));
    g_assert_false(number_parse_range("1:2:3", &range, NULL));
}

static void test_spellings(void)
{
    const char *const spellings[] = {"-1.5e100",  "-1,5E+100",   "-1.5D+100",
                                     "-0.15+101", "−1.5*^100",   "-1.5`20.*^100",
                                     "-1.5Q100",  "-0015000e96", "-1500000.0e094"};
    Numeral read;
    for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++) {
        g_assert_cmpstr(numeral_scan(spellings[i], NUMERAL_FILE, &read), ==, "");
        g_assert_cmpfloat(read.value, ==, -1.5e100);
    }
    g_assert_cmpstr(numeral_scan("1.0+1e-8", NUMERAL_FILE, &read), ==, "+1e-8");
    g_assert_cmpstr(numeral_scan("2024-001", NUMERAL_FILE, &read), ==, "-001");
    g_assert_null(numeral_scan("1e99999999999999999999", NUMERAL_FILE, &read));

    /* 2^53 + 1 lies halfway between two doubles, and the thousandth decimal decides. */
    g_autofree char *tipped = g_strdup_printf("9007199254740993.%01000d", 1);
    g_assert_nonnull(numeral_scan(tipped, NUMERAL_FILE, &read));
    g_assert_cmpfloat(read.value, ==, 9007199254740994.0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/number/shortest", test_shortest);
    g_test_add_func("/number/layout", test_layout);
    g_test_add_func("/number/digits", test_digits);
    g_test_add_func("/number/beyond-doubles", test_beyond_doubles);
    g_test_add_func("/number/typed", test_typed);
    g_test_add_func("/number/angles", test_angles);
    g_test_add_func("/number/comma-note", test_comma_note);
    g_test_add_func("/number/whole-and-range", test_whole_and_range);
    g_test_add_func("/number/spellings", test_spellings);
    return g_test_run();
}

/* Figures, handouts and animations from the command line. The argument is the program's path. */
#include "tests/ui/export/prints.h"

#define PLOT "\"$CONICAL\" plot "
#define PAGE_SIZE(pdf) "pdfinfo " pdf " | sed -n 's/^Page size: *//p'"

static void test_real_sizes(void)
{
    /* 85 mm is 240.945 points, and 60 mm is 170.079. */
    assert_prints(PLOT "--size 85x60mm --output a.pdf;" PAGE_SIZE("a.pdf"), "240.945 x 170.079*");
    assert_prints(PLOT "--size '8,5cm x 6cm' --output a.pdf;" PAGE_SIZE("a.pdf"), "240.945 x*");
    assert_prints(PLOT "--size one-column --output a.pdf;" PAGE_SIZE("a.pdf"), "240.945 x*");
    assert_prints(PLOT "--output a.pdf;" PAGE_SIZE("a.pdf"), "481.89 x 340.157*");
    assert_prints(PLOT "--size 4x3in --output a.svg; grep '<svg' a.svg",
                  "*width=\"288pt\" height=\"216pt\" viewBox=\"0 0 288 216\"*");
    assert_prints(PLOT
                  "--size 4x3in --dpi 254 --output a.png; identify -format '%w %h %x %U' a.png",
                  "1016 762 100 PixelsPerCentimeter");
}

static void test_sizes_without_a_unit(void)
{
    assert_prints(PLOT "--size 800x600 --output a.pdf;" PAGE_SIZE("a.pdf"), "800 x 600*");
    assert_prints(PLOT "--size 300x200px --output a.pdf;" PAGE_SIZE("a.pdf"), "300 x 200*");
    assert_prints(PLOT "--output a.svg; grep '<svg' a.svg", "*width=\"1000pt\"*");
    assert_prints(PLOT "--output a.png; identify -format '%w %h' a.png", "1000 700");
}

static void test_text_size(void)
{
    /* "10" is the last tick, and "x" the axis's title. */
    assert_prints(PLOT "--size 85x60mm --text-size 7 --output a.pdf;" TEXT_SIZES(
                      "a.pdf") "| grep -E ' (10|x)$' | cut -d' ' -f1 | sort -u",
                  "7\n");
    assert_prints(PLOT "--size 200x150mm --text-size 18 --output a.pdf;" TEXT_SIZES(
                      "a.pdf") "| grep -E ' (10|x)$' | cut -d' ' -f1 | sort -u",
                  "18\n");
    /* No font is left for the reader to supply. */
    assert_prints("pdffonts a.pdf | awk 'NR > 2 { print $(NF - 4) }' | sort -u", "yes\n");
}

static void test_parts(void)
{
    static const char *const PARTS[] = {"title", "shading", "methods"};

    g_free(shell(PLOT "--m 20 --output all.png"));
    for (size_t i = 0; i < G_N_ELEMENTS(PARTS); i++)
        g_free(shell(PLOT "--m 20 --no-%s --output a.png;" PLOT
                          "--m 20 --set show-%s=false --output b.png; cmp a.png b.png; if cmp -s "
                          "a.png all.png; then exit 1; fi",
                     PARTS[i], PARTS[i]));
}

static void test_handout(void)
{
    g_autoptr(GString) text = g_string_new("[Conical Explorer]\nversion=1\ntitle=A <i> & B\n"
                                           "[Scene 1]\ncaption=<b>bold</b> &amp; 100%s\n"
                                           "[Scene 2]\npage=field\n[Scene 3]\nm=7\ncaption=");
    for (int i = 1; i <= 600; i++)
        g_string_append_printf(text, "word%d ", i);
    g_free(scratch_file("lesson", text->str));

    assert_prints(PLOT "lesson --all-steps --output a.pdf; pdfinfo a.pdf",
                  "Title: *A <i> & B\n*(A4)*");
    assert_prints("pdftotext -l 1 -layout a.pdf -",
                  "*A <i> & B*Step 1 of 3*<b>bold</b> &amp; 100%s*");
    assert_prints("pdftotext -f 2 -l 2 -layout a.pdf -", "*Step 2 of 3*hyperbolic*");
    /* A long caption is wrapped, and runs on to another page without losing a word. */
    assert_prints("pdftotext -f 3 a.pdf - | grep -oE 'word[0-9]+' | sort -u | wc -l", "600\n");
}

static void test_animation(void)
{
    assert_prints(PLOT
                  "--animate tau=2:9 --duration 0.4 --size 640x400 --output a.gif;"
                  "identify -format '%T ' a.gif; identify -verbose 'a.gif[0]' | grep Iterations",
                  "4 4 4 4 4 4 4 4 4 4 *Iterations: 0\n");
    /* The vertical axes' labels are the same in every frame, and the whole pictures differ. */
    assert_prints(
        "convert a.gif -coalesce -crop 66x330+0+40 +repage -format '%#\\n' info: |"
        "sort -u | wc -l; convert a.gif -coalesce -format '%#\\n' info: | sort -u | wc -l",
        "1\n10\n");
    /* Whole orders share the time. */
    assert_prints(PLOT "--animate m=3:0 --duration 2 --size 640x400 --output a.gif;"
                       "identify -format '%T ' a.gif",
                  "50 50 50 50 ");
}

/* A picture of many colours comes back as good as the PNG, to the eye. */
static void test_animation_colours(void)
{
    g_free(shell(PLOT
                 "--page field --size 640x400 --animate tau=5:9 --duration 0.2 --output a.gif;" PLOT
                 "--page field --size 640x400 --tau 9 --output last.png;"
                 "convert a.gif -coalesce -delete 0--2 shown.png"));
    g_assert_cmpfloat(number_printed("compare -metric PSNR last.png shown.png null: 2>&1 || :"), >,
                      40);
    assert_prints("convert shown.png -format '%[hex:p{0,0}]' info:", "FFFFFF*");
}

static void test_refusals(void)
{
    static const char *const CASES[][2] = {
        {"--size 85x60furlongs --output a.pdf", "--size: *85x60mm*"},
        {"--size 85mmx6cm --output a.pdf", "--size: *"},
        {"--size 640.5x400 --output a.png", "--size: *"},
        {"--size 10x10mm --output a.pdf", "too small"},
        {"--size 1e300x60mm --output a.pdf", "too large"},
        {"--size 85x60mm --text-size 12 --output a.pdf", "at most 9.6 pt"},
        {"--text-size 0 --output a.pdf", "--text-size: "},
        {"--dpi 300 --output a.png", "--dpi needs"},
        {"--size a4 --dpi 1e6 --output a.png", "16000 pixels"},
        {"--all-steps --output a.pdf", "needs a lesson"},
        {"lesson --all-steps --output a.png", ".pdf"},
        {"lesson --all-steps --step 1 --output a.pdf", "--step"},
        {"lesson --all-steps --size one-column --output a.pdf", "too small"},
        {"--animate tau --output a.gif", "--animate: "},
        {"--animate page=0:1 --output a.gif", "--animate: "},
        {"--animate tau=1:1 --output a.gif", "must differ"},
        {"--animate tau=0:2000 --output a.gif", "limit of 1000"},
        {"--animate tau=0:2 --output a.png", ".gif"},
        {"--animate tau=0:2 --duration 0 --output a.gif", "--duration: "},
        {"--animate disc=2:3 --duration 0.2 --output a.gif", "Nothing in this view changes"},
        {"--duration 3 --output a.png", "needs --animate"},
    };

    g_free(scratch_file("lesson", "[Conical Explorer]\nversion=1\n[Scene 1]\n"));
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autofree char *script = g_strdup_printf(PLOT "%s 2>&1 || echo $?", CASES[i][0]);
        g_autofree char *pattern = g_strdup_printf("conical: *%s*\n2\n", CASES[i][1]);
        assert_prints(script, pattern);
    }
    g_assert_cmpint(scratch_count(), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_assert_cmpint(argc, ==, 2);
    g_autofree char *program = g_canonicalize_filename(argv[1], NULL);
    g_setenv("CONICAL", program, TRUE);
    g_test_add_func("/figure-files/real-sizes", test_real_sizes);
    g_test_add_func("/figure-files/sizes-without-a-unit", test_sizes_without_a_unit);
    g_test_add_func("/figure-files/text-size", test_text_size);
    g_test_add_func("/figure-files/parts", test_parts);
    g_test_add_func("/figure-files/handout", test_handout);
    g_test_add_func("/figure-files/animation", test_animation);
    g_test_add_func("/figure-files/animation-colours", test_animation_colours);
    g_test_add_func("/figure-files/refusals", test_refusals);
    return g_test_run();
}

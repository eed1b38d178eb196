#include "ui/plot/field/field-words.h"

#include "core/model/field/field.h"
#include "core/model/field/modes.h"
#include "ui/plot/heat-map.h"

#include <glib/gi18n.h>
#include <math.h>
#include <pango/pango.h>

#define THIN "\u2009"
/* Farther apart than <sup> and <sub>, which would collide when stacked. */
#define RAISED(text) "<span size='72%%' rise='6500'>" text "</span>"
#define LOWERED(text) "<span size='72%%' rise='-4000'>" text "</span>"

enum { TAU_DIGITS = 4 };

const char *field_title(Shape shape)
{
    if (shape == SHAPE_CONE)
        return _("Harmonic function in a cone, cut through its axis");
    return shape == SHAPE_DISC ? _("Wave on a disc of the hyperbolic plane")
                               : _("Wave on a ring of the hyperbolic plane");
}

char *field_parameters(const Scene *scene)
{
    /* An order that is nearly whole must not pass for a whole one. */
    return g_strdup_printf("<i>m</i> = %s,  <i>τ</i> = %s%s", typeset_exact(scene->m).text,
                           typeset_number(scene->tau, 6).text,
                           scene->convention == CONICAL_DLMF ? "  (DLMF)" : "");
}

/* The order above the degree. Markup would set one after the other, so a space steps back. */
static char *indices(const Scene *scene, TextSize size)
{
    g_autofree char *order = g_strdup_printf(RAISED("%s"), typeset_number(scene->m, 4).text);
    g_autofree char *imaginary = g_strdup_printf("%s%s<i>i</i>", scene->tau < 0 ? "−" : "+",
                                                 typeset_number(fabs(scene->tau), TAU_DIGITS).text);

    return g_strdup_printf("%s<span letter_spacing='%d'>\u200a</span>" LOWERED("−1/2%s"), order,
                           -pango_units_from_double(text_width(size, order)),
                           scene->tau == 0 ? "" : imaginary);
}

/* cos mφ, as a book would write it for this m. */
static char *angular_wave(int m)
{
    if (abs(m) > 1)
        return g_strdup_printf(" cos" THIN "%d<i>φ</i>", abs(m));
    return g_strdup(m == 0 ? "" : " cos" THIN "<i>φ</i>");
}

static char *cone_wave(double tau)
{
    if (tau == 0)
        return g_strdup("ln" THIN "<i>r</i>");
    return g_strdup_printf("sin(%s ln" THIN "<i>r</i>)", typeset_number(tau, TAU_DIGITS).text);
}

char *field_formula(const Scene *scene, TextSize size, bool define_x)
{
    g_autofree char *of = indices(scene, size), *wave = angular_wave((int)scene->m);
    const char *where = define_x ? ",    <i>x</i> = (1 + <i>r</i>²)/(1 − <i>r</i>²)" : "";

    if (scene->shape == SHAPE_CONE) {
        g_autofree char *radial = cone_wave(scene->tau);
        return g_strdup_printf("<i>u</i> = <i>r</i>" RAISED("−1/2") " %s P%s(cos" THIN
                                                                    "<i>θ</i>)%s",
                               radial, of, wave);
    }
    if (scene->shape == SHAPE_DISC)
        return g_strdup_printf("<i>u</i> = P%s(<i>x</i>)%s%s", of, wave, where);
    return g_strdup_printf(
        "<i>u</i> = [P%s(<i>x</i>) R%s(<i>a</i>) − R%s(<i>x</i>) P%s(<i>a</i>)]%s%s", of, of, of,
        of, wave, where);
}

char *field_status(const Scene *scene)
{
    const int n = modes_number(scene), below = (int)modes_half_waves(scene);

    if (n > 0 && !field_exists(scene))
        return markup_sentence(_("Mode %d of the radial equation."), n);
    if (n > 0 && scene->shape == SHAPE_CONE)
        return markup_sentence(_("Mode %d: the field vanishes on both spheres."), n);
    if (n > 0)
        return markup_sentence(_("Mode %d: the field vanishes on the whole boundary."), n);
    if (below == 0)
        return markup_sentence(_("Below the first mode."));
    return markup_sentence(_("Between modes %d and %d."), below, below + 1);
}

char *field_boundary(const Scene *scene, bool vanishing)
{
    const bool cone = scene->shape == SHAPE_CONE;
    const Range edges = cone ? (Range){1, scene->cone_radius} : field_edges(scene);
    const char *variable = cone ? "<i>r</i>" : "<i>x</i>";
    g_autoptr(GString) parts = g_string_new(NULL);

    if (vanishing && scene->shape != SHAPE_DISC)
        g_string_append_printf(parts, "%s = %s%s", variable,
                               cone ? "" : "<i>a</i> = ", typeset_exact(edges.from).text);
    if (!vanishing && cone)
        g_string_append_printf(parts, "<i>θ</i> = %s°", typeset_number(scene->cone_angle, 4).text);
    if (vanishing == (modes_number(scene) > 0))
        g_string_append_printf(parts, "%s%s = %s", parts->len ? ",  " : "", variable,
                               typeset_exact(edges.to).text);
    /* Translators: as in "u = 0 on r = 1, r = 4". */
    return markup_sentence(_("%s on %s"), vanishing ? "<i>u</i> = 0" : "<i>u</i> ≠ 0", parts->str);
}

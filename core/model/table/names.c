#include "core/model/table/names.h"

#include "core/model/table/pattern.h"

#include <string.h>

/* After our own name come the others, as `spellings` leave them. pm, pmd, rm and rmd are the
 * paper's; lambda is GSL's. */
static const struct {
    Meaning meaning;
    const char *names[9];
} KNOWN[] = {
    {{ROLE_ARGUMENT}, {"x"}},
    {{ROLE_M}, {"m", "mu", "μ"}},
    {{ROLE_TAU}, {"tau", "τ", "lambda", "λ"}},
    {{ROLE_P}, {"P", "p(x)", "pm"}},
    {{ROLE_DP}, {"dP", "p'", "p'(x)", "dp/dx", "pprime", "pmd"}},
    {{ROLE_R}, {"R", "r(x)", "rm"}},
    {{ROLE_DR}, {"dR", "r'", "r'(x)", "dr/dx", "rprime", "rmd"}},
    {{ROLE_ARGUMENT, CONICAL_THETA}, {"theta"}},
    {{ROLE_ARGUMENT, CONICAL_THETA, THETA_RADIANS}, {"theta_rad", "thetarad"}},
    {{ROLE_ARGUMENT, CONICAL_THETA, THETA_DEGREES}, {"theta_deg", "thetadeg"}},
    {{ROLE_ARGUMENT, CONICAL_XI}, {"xi"}},
    {{ROLE_ARGUMENT, CONICAL_X_MINUS_1}, {"x_minus_1", "xminus1", "x-1", "x−1", "xm1"}},
    {{ROLE_ARGUMENT, CONICAL_X_PLUS_1}, {"x_plus_1", "xplus1", "x+1", "1+x", "xp1"}},
    {{ROLE_P_SLOPE, CONICAL_THETA}, {"dP_dtheta", "dpdtheta", "dp/dtheta"}},
    {{ROLE_P_SLOPE, CONICAL_XI}, {"dP_dxi", "dpdxi", "dp/dxi"}},
    {{ROLE_R_SLOPE, CONICAL_XI}, {"dR_dxi", "drdxi", "dr/dxi"}},
};

typedef struct {
    Pattern pattern;
    const char *replacement;
} Rewrite;

static Rewrite spellings[] = {
    {{"^'(.+)'$"}, "\\1"},
    {{"[\\s_$\\\\{}*`]"}, ""},
    {{"[′’]"}, "'"},
    {{"θ|vartheta"}, "theta"},
    {{"ξ"}, "xi"},
    {{"^theta[(\\[/.,-]*(in)?(deg(rees?)?|°)[)\\].]*$"}, "thetadeg"},
    {{"^theta[(\\[/.,-]*(in)?rad(ians?)?[)\\].]*$"}, "thetarad"},
};

static Rewrite decorations[] = {
    /* P^m_{-1/2+i tau}(x), with its indices in either order */
    {{"^([pr]'?)(\\^?(mu?|μ)|[-−](1/2|½)\\+i(tau|τ)|i(tau|τ)[-−](1/2|½))*('?)"
      "(\\((x|costheta|coshxi)\\))?$"},
     "\\1\\7"},
    {{"^re(al)?\\(?([pr])\\)?$|^([pr])\\.?re(al)?$"}, "\\2\\3"},
    {{"^(x=)?(cos\\(?theta|cosh\\(?xi)\\)?$"}, "x"},
    {{"^order(m|\\(m\\))?$"}, "m"},
    {{"^d([pr])dx$"}, "d\\1"},
    {{"[(\\[]-[)\\]]$"}, ""},
    /* A remark in brackets, unless it may make another quantity of it. */
    {{"^(?!theta)([^(\\[]+)[(\\[](?!.*(err|im[)\\]a]|abs|log|ln|scal|norm|diff|ratio|rel|res|deg|"
      "rad|deriv|dtheta|dxi|w\\.?r\\.?t|time|[-−+%°^/×]|\\d\\d\\d))[^(\\[]*[)\\]]$"},
     "\\1"},
};

static char *rewrite(char *name, Rewrite *rewrites, size_t n)
{
    for (size_t i = 0; i < n; i++)
        name = pattern_replace(&rewrites[i].pattern, name, rewrites[i].replacement);
    return name;
}

static Meaning look_up(const char *plain)
{
    for (size_t i = 0; i < G_N_ELEMENTS(KNOWN); i++) {
        for (const char *const *name = KNOWN[i].names; *name; name++) {
            if (g_ascii_strcasecmp(plain, *name) == 0)
                return KNOWN[i].meaning;
        }
    }
    return (Meaning){ROLE_NONE};
}

/* Lets the many words of a title be put aside quickly. */
static bool might_be_known(const char *name)
{
    enum { LONGEST = 100 };
    static Pattern start = {
        "(?i)^[\\s_$\\\\{*`']*([dmprxμµτλθϑξ]|tau|theta|lambda|order|cos|var|1\\s*\\+)"};
    return strlen(name) <= LONGEST && pattern_matches(&start, name);
}

Meaning name_meaning(const char *name)
{
    if (!might_be_known(name))
        return (Meaning){ROLE_NONE};

    g_autofree char *plain = rewrite(g_utf8_casefold(name, -1), spellings, G_N_ELEMENTS(spellings));
    Meaning meaning = look_up(plain);
    if (meaning.role == ROLE_NONE) {
        plain = rewrite(plain, decorations, G_N_ELEMENTS(decorations));
        meaning = look_up(plain);
        meaning.loose = true;
    }
    return meaning;
}

bool meaning_equal(Meaning a, Meaning b)
{
    return a.role == b.role && a.argument == b.argument && a.unit == b.unit;
}

const char *meaning_name(Meaning meaning)
{
    for (size_t i = 0; i < G_N_ELEMENTS(KNOWN); i++) {
        if (meaning_equal(KNOWN[i].meaning, meaning))
            return KNOWN[i].names[0];
    }
    return "-";
}

Meaning meaning_at(unsigned index)
{
    return index < G_N_ELEMENTS(KNOWN) ? KNOWN[index].meaning : (Meaning){ROLE_NONE};
}

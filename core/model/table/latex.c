#include "core/model/table/latex.h"

#include "core/model/table/pattern.h"

/* Applied in this order. */
static struct {
    Pattern pattern;
    const char *replacement;
} rules[] = {
    {{"\\\\\\\\\\*?(\\[[^\\]]*\\])?|\\\\(tabularnewline|cr)\\b"}, "\n"},
    {{"(?<!\\\\)%.*"}, ""},
    {{"\\\\(begin|end|label|c(mid)?(line|rule)(\\(\\w+\\))?)(\\{([^{}]|\\{[^{}]*\\})*\\}|\\[[^\\]]*"
      "\\])+"},
     ""},
    {{"\\\\(hline|(top|mid|bottom)rule|centering|end(first)?head|end(last)?foot|left|right)\\b"},
     ""},
    {{"\\$|\\\\[()]|\\\\[,;!]|\\\\phantom\\{[^{}]*\\}"}, ""},
    {{"\\\\multicolumn\\{1\\}\\{[^{}]*\\}"}, ""},
    {{"\\\\(math[a-z]+|text[a-z]*|num|ensuremath|boldsymbol|caption)(?=\\{)"}, ""},
    {{"\\\\[dt]?frac\\{([^{}]*)\\}\\{([^{}]*)\\}"}, "\\1/\\2"},
    {{"\\\\[dt]?frac ?(\\d)(\\d)"}, "\\1/\\2"},
    {{"\\s*\\\\(times|cdot)\\s*10\\^"}, "e"},
    {{"\\^?\\{?\\\\prime\\}?"}, "'"},
    {{"\\^\\{?\\\\circ\\}?"}, "°"},
    {{"\\\\pm\\b"}, "±"},
    {{"\\\\infty\\b"}, "inf"},
    {{"[{}\\\\]"}, ""},
    {{"(?<![\\d.×*])10\\^(?=[-+\\d])"}, "1e"},
    {{"~"}, " "},
};

gboolean latex_is_line(const char *line)
{
    static Pattern latex = {"^\\s*\\\\[a-z]|\\\\\\\\\\s*(\\\\[a-z]+\\s*)*$|&.*[$\\\\]|[$\\\\].*&"};
    return pattern_matches(&latex, line);
}

GStrv latex_rows(const char *line)
{
    g_autofree char *text = g_strdup(line);
    for (size_t i = 0; i < G_N_ELEMENTS(rules); i++)
        text = pattern_replace(&rules[i].pattern, text, rules[i].replacement);
    return g_strsplit(text, "\n", -1);
}

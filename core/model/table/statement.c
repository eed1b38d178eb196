#include "core/model/table/statement.h"

#include "core/model/table/pattern.h"

bool statement_read_constants(const char *text, gulong line, Constant constants[POINT_ROLES])
{
    /* The name; the value; and what shows that more values follow, or more of this one. */
    static Pattern statement = {
        "(?<![\\w^*/+-])(x|m|mu|μ|tau|τ|lambda|λ)\\s*(?:=|:(?=\\s*[-+.\\d]))\\s*"
        "((?:[^\\s,;)]|,(?=\\d))*?)[.:]?(?=$|[\\s;)]|,(?!\\d))"
        "(\\s*[,;]?\\s*([-+*/^.…:\\d]|(to|through|or|and)\\s+[-.\\d]))?"};
    g_autoptr(GMatchInfo) match = NULL;
    bool stated[POINT_ROLES] = {false}, any = false;

    for (g_regex_match(pattern_regex(&statement), text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *name = g_match_info_fetch(match, 1), *value = g_match_info_fetch(match, 2);
        g_autofree char *more = g_match_info_fetch(match, 3);
        const Role role = name_meaning(name).role;
        Constant *constant = &constants[role];
        Printed printed;
        const char *end = printed_scan(value, NUMERAL_LIST, &printed);

        *constant =
            (Constant){end && !*end && !(more && *more) && !stated[role], printed.real.value, line};
        any = stated[role] = true;
    }
    return any;
}

bool statement_is_bare(const char *text)
{
    static Pattern statements = {"^\\W*+(\\w+\\s*[=:]\\s*[-+./\\deE]++\\W*+)++$"};
    return pattern_matches(&statements, text);
}

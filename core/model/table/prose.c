#include "core/model/table/prose.h"

#include "core/model/table/pattern.h"

#include <string.h>

#define GRAMMAR \
    "of|the|for|by|with|from|my|our|in|at|on|is|are|to|this|here|and|as|it|we|an|or|no|vs"

static Pattern grammar = {"(?i)(^|\\s)(" GRAMMAR ")(\\s|$)"};

/* The text's tokens, as a letter for each: n for a number, be it broken or overflowed, - for a
 * missing value, and w for a word. A date or a time of day is a word. */
static char *shape_of(const char *text)
{
    static Pattern word = {"^[\"'+-]*\\p{L}|^\\d+([-/.])\\d\\d?\\1\\d+(T.*)?$|^\\d+:\\d\\d|"
                           "^[\\d.]+(×|\\p{L}{2}|[ms])"};
    static Pattern number = {"\\d|^\\*+$|^\\.\\.\\.?$|^[⋮…]$|^#(N/?[ADV]|.*[!?]|##+)$"};
    static Pattern matrix_column = {"\\[,\\d+\\]"}; /* as R heads it */
    g_autofree char *copy = pattern_replace(&matrix_column, g_strdup(text), "V");
    g_auto(GStrv) tokens = g_strsplit(g_strdelimit(copy, "\t\n,;|&=()[]{}\"", ' '), " ", -1);
    GString *shape = g_string_new(NULL);

    for (char **token = tokens; *token; token++) {
        Printed printed;
        const char *end = printed_scan(*token, NUMERAL_FILE, &printed);
        if (printed_is_missing(*token))
            g_string_append(shape, g_ascii_isalpha(**token) ? "-" : "");
        else if (!(end && !*end) && pattern_matches(&word, *token))
            g_string_append_c(shape, 'w');
        else if ((end && !*end) || pattern_matches(&number, *token))
            g_string_append_c(shape, 'n');
    }
    return g_string_free(shape, FALSE);
}

bool prose_is_numeric(const char *text)
{
    g_autofree char *shape = shape_of(text);
    return strchr(shape, 'w') ? strspn(shape, "n-") >= 2 && !pattern_matches(&grammar, text)
                              : strchr(shape, 'n') || strlen(shape) >= 2;
}

bool prose_holds_point(const char *text)
{
    static Pattern labelled = {"(?i)^(?=.*\\b(x|theta|xi)\\W{0,2}\\s*[=:]\\s*[-+.\\d])"
                               "(?=.*\\b(d?[pr]|f|y|val(ue)?|result)\\W{0,2}\\s*[=:])"};
    /* As in "x = 2.5, m = 2: 99" and "P(2.5) = 99". */
    static Pattern valued = {
        "(?i)^\\s*((?=.*\\b(x|theta|xi)\\s*=)(\\w+\\s*=\\s*[-+.\\de]++[\\s,;]*+){1,3}(:|[-=]+>|→)?|"
        "\\w+'?[(\\[][-+.,\\d\\s]+[)\\]]\\s*=)\\s*\\(?[-+]?\\.?\\d[^\\s,]*\\s*$"};
    g_autofree char *shape = shape_of(text);
    return strstr(shape, "nnn") || pattern_matches(&labelled, text) ||
           pattern_matches(&valued, text);
}

bool prose_reports_failure(const char *text)
{
    static Pattern failure = {
        "(?i)(?<!\\b0 |\\bnone |\\b0 tests )\\bfailed\\b(?!\\s*[:=]\\s*0\\b)|"
        "\\b(no|not) converge|^\\s*(\\w*error(:\\s*\\p{L}{2}| in \\w+\\()|traceback|error stop)|"
        "runtime error|segmentation fault|received signal|execution halted|^[\\s,;]*\\?\\?"};
    return pattern_matches(&failure, text);
}

bool prose_is_annotation(const char *text)
{
    static Pattern types = {"^([\\s,;|│─┼]|[(\\[]-[)\\]]|<(dbl|int|num|chr|cpl)>|"
                            "(Float|Int|ComplexF)(32|64)\\??|BigFloat|String)++$"};
    return pattern_matches(&types, text);
}

bool prose_has_row_shape(const char *text, const Layout *layout)
{
    static Pattern timing = {"(?i)\\b(time|elapsed|took|sec(ond)?s?|m?s|cpu|real|user|sys|rows|"
                             "points|stop)\\b"};
    g_autoptr(Cells) cells = cells_new();
    int numbers = 0;

    cells_split(cells, text, layout->separator);
    for (Role role = 0; role < ROLE_NONE; role++)
        numbers += cells_is_value(cells, layout->column[role]);
    const int roles = layout_count(layout, ROLE_ARGUMENT, ROLE_R_SLOPE);
    if (numbers == 0 || (numbers < MIN(roles, POINT_ROLES) && pattern_matches(&timing, text)))
        return false;
    if (layout->separator != ' ')
        return cells->count >= layout->width || numbers >= 2;

    Numeral first;
    const bool starts_row = cells_number(cells, 0, &first), as_wide = cells->count == layout->width;
    return (starts_row && (first.mark || as_wide)) ||
           (as_wide && numbers >= MIN(roles - 1, POINT_ROLES));
}

bool prose_is_sentence(const char *text)
{
    static Pattern brackets = {"\\([^()]*\\)|\\[[^\\[\\]]*\\]|\"[^\"]*\""};
    g_autofree char *rest = pattern_replace(&brackets, g_strdup(text), "");
    return pattern_matches(&grammar, rest);
}

/* The words that might be names of columns, with "." wherever something else stood. */
static GStrv words_of(const char *text)
{
    static struct {
        Pattern pattern;
        const char *replacement;
    } rules[] = {
        /* The indices and arguments of a function name no columns, but P(m, tau, x) might. */
        {{"\\b([PR])(['′]?)[\\^_](\\{[^{}]*\\}|\\([^()]*\\)|[^\\s,;])*"}, "\\1\\2"},
        {{"\\b([PR])\\((?=[^()]*,[^()]*,)"}, "\\1 . ("},
        {{"(?<=[\\w'])\\((?![^()]*\\b[PR]\\b)[^()]*\\)"}, ""},
        {{"\\b\\w+\\s*(=|<|>|≤|≥)+\\s*[-−+]?\\.?\\d\\S*"}, " . "},
        /* Nor do initials, R as a language, the time of day, or a file. */
        {{"\\b(\\p{Lu}\\. ?){2,3}\\p{Lu}\\p{Ll}"}, " . name"},
        {{"\\b(by|with|in|using|GNU) R\\b|\\bR "
          "(version|script|\\d+\\.)|\\b[aApP]\\.?[mM]\\b\\.?(?!.*\\b(tau|x)\\b)|"
          "(?<!\\S)\\S+\\.[A-Za-z]\\w*"},
         " . "},
        {{"(?i)\\bderivatives?\\b"}, "dP"},
        {{"(?i)\\bangles?\\b"}, "theta"},
        {{"(?i)\\border m\\b"}, "m"},
        {{"\\band\\b|[\\s,;|&:=()\\[\\]{}<>\"]+|(?<=\\w)\\.(?=\\s|$)"}, " "},
        {{" +"}, " "},
    };
    g_auto(GStrv) pieces = pattern_pieces(text);

    for (char **piece = pieces; *piece; piece++) {
        for (size_t i = 0; i < G_N_ELEMENTS(rules); i++)
            *piece = pattern_replace(&rules[i].pattern, *piece, rules[i].replacement);
        g_strstrip(*piece);
    }
    g_autofree char *rest = g_strjoinv(" ", pieces);
    return g_strsplit(g_strstrip(rest), " ", -1);
}

static bool is_known(const char *word)
{
    return name_meaning(word).role != ROLE_NONE;
}

static bool is_symbol(const char *word)
{
    static Pattern symbol = {"(?i)^(?!(" GRAMMAR ")$)(\\p{L}{1,2}|\\p{L}\\d|degree|arg(ument)?)$"};
    return pattern_matches(&symbol, word) || is_known(word);
}

/* The longest run of words that pass the test. */
static GStrv longest_run(const char *text, bool (*test)(const char *word))
{
    g_auto(GStrv) words = words_of(text);
    guint best_start = 0, best_length = 0;

    for (guint i = 0, length = 0; words[i]; i++) {
        length = test(words[i]) ? length + 1 : 0;
        if (length > best_length)
            best_start = i + 1 - length, best_length = length;
    }
    GStrv run = g_new0(char *, best_length + 1);
    for (guint i = 0; i < best_length; i++)
        run[i] = g_strdup(words[best_start + i]);
    return run;
}

GStrv prose_listed_names(const char *text)
{
    return longest_run(text, is_known);
}

bool prose_lists_symbols(const char *text)
{
    g_auto(GStrv) symbols = longest_run(text, is_symbol);
    g_auto(GStrv) known = prose_listed_names(text);
    return g_strv_length(symbols) >= POINT_ROLES && g_strv_length(symbols) > g_strv_length(known);
}

bool prose_has_header_shape(const char *text, const Layout *layout)
{
    static Pattern title = {
        "(?i)(^|\\s)(" GRAMMAR "|values|results|table|data|output|tests?|run|"
        "functions?|conical|mehler|precision|reference|generated|computed|"
        "created|program|version)\\b|[.!]\\s*$|[:=](\\s|$)|\\bnot\\b|^\\s*\\d+[.)]\\s"};
    g_autoptr(Cells) cells = cells_new();

    for (const char *separator = SEPARATORS; *separator; separator++) {
        cells_split(cells, text, *separator);
        if (cells->filled < 2 || cells_count_values(cells) > 0 ||
            (cells->filled != layout->width && cells->filled + layout->row_names != layout->width))
            continue;
        guint symbols = 0;
        for (guint i = 0; i < cells->count; i++)
            symbols += is_symbol(cells_text(cells, i));
        if ((symbols >= 2 && !strstr(text, " = ")) ||
            (*separator == layout->separator && *separator != ' ') ||
            !pattern_matches(&title, text))
            return true;
    }
    return false;
}

bool prose_is_remark(const char *text)
{
    static Pattern plain = {"^ ?\\p{L}{3,}+( \\p{L}{3,}+)++\\s*$"};
    static Pattern naming = {
        "(?i)\\b(tau|theta|lambda|alpha|beta|gamma|z?eta|phi|rho|angle|ord(er|re|en|nung)|degree|"
        "index|param\\w*|arg(ument)?|val(ue|eur|or)?|wert|result|func(tion)?|deriv(ative)?|real|"
        "imag|first|second|[pr]md)\\b"};
    return pattern_matches(&plain, text) && !pattern_matches(&naming, text);
}

/* "Large tau, x near 1" names two coordinates in passing, and says nothing of their order. */
static bool tells_order(const char *text, GStrv words)
{
    static Pattern ordering = {"(?i)\\b(first|second|third|last|then|before|after|follow|swap|col|"
                               "order|format|field|layout|vs|versus)"};
    bool named[ROLE_NONE + 1] = {false};

    for (char **word = words; *word; word++)
        named[name_meaning(*word).role] = true;
    return !named[ROLE_NONE] || (named[ROLE_ARGUMENT] && named[ROLE_M] && named[ROLE_TAU]) ||
           pattern_matches(&ordering, text);
}

bool prose_contradicts(const char *text, const Layout *layout)
{
    g_auto(GStrv) words = words_of(text);
    g_auto(GStrv) listed = prose_listed_names(text);
    const bool has_values = layout_count(layout, ROLE_P, ROLE_R_SLOPE) > 0;
    const bool is_ordered = tells_order(text, words);
    int last[2] = {NO_COLUMN, NO_COLUMN}; /* of the point, and of the values */
    bool seen[N_ROLES] = {false};

    for (char **word = words; *word; word++) {
        const Meaning meaning = name_meaning(*word);
        const Role role = meaning.role;
        if (role == ROLE_NONE || seen[role] || (role >= ROLE_P && !has_values) ||
            (role < ROLE_P && layout->column[role] == NO_COLUMN))
            continue;
        if ((layout->column[role] <= last[role >= ROLE_P] && (is_ordered || role >= ROLE_P)) ||
            meaning.argument != layout->meaning[role].argument)
            return true;
        last[role >= ROLE_P] = layout->column[role];
        seen[role] = true;
    }
    /* What is said of single columns is not understood. */
    static Pattern column = {"(?i)\\bcolumn\\b"};
    if ((seen[ROLE_M] || seen[ROLE_TAU]) && !seen[ROLE_ARGUMENT] && pattern_matches(&column, text))
        return true;
    /* A list with the whole point in it has to be that of the first columns, and so has one that
     * starts with x and is all that the text says. */
    const guint length = g_strv_length(listed);
    const bool lists_point =
        length > POINT_ROLES || (length > 1 && length == g_strv_length(words) &&
                                 name_meaning(*listed).role == ROLE_ARGUMENT);
    for (guint i = 0; lists_point && listed[i]; i++) {
        const Role role = name_meaning(listed[i]).role;
        if ((has_values || role < ROLE_P) && layout->column[role] != (int)(i + layout->row_names))
            return true;
    }
    return false;
}

bool prose_is_idle(const char *text)
{
    static Pattern telling = {"(?i)(?<!\\p{L})(?!(" GRAMMAR
                              ")\\b)\\p{L}{1,2}(?!\\p{L})|°|tau|theta|"
                              "lambda|order|deriv|angle|deg|arg|prime|[pr]md|d[pr]d|x(minus|plus)"};
    return g_ascii_isspace(*text) && !pattern_matches(&telling, text);
}

bool prose_mentions_degrees(const char *text)
{
    static Pattern degrees = {"(?i)\\bdeg(rees)?\\b|°"};
    return pattern_matches(&degrees, text);
}

char *prose_defined_name(const char *text)
{
    static Pattern explanation = {"^[\\s*-]+|(\\s\\s|\\t|\\s?[:(]|\\s-|\\s?=\\s*\\p{L}).*"};
    g_autofree char *name = g_strstrip(pattern_replace(&explanation, g_strdup(text), ""));
    return is_known(name) ? g_steal_pointer(&name) : NULL;
}

bool prose_might_be_row(const char *text, const Layout *layout)
{
    return prose_is_numeric(text) || prose_holds_point(text) ||
           (layout && prose_has_row_shape(text, layout));
}

#include "cli/options.h"

#include "base/encoding.h"
#include "base/limits.h"
#include "grammar/spelling.h"

#include <getopt.h>
#include <limits.h>
#include <string.h>

/* An option with no letter has a code past them all. */
enum { OPTION_COLOR = UCHAR_MAX + 1, OPTION_LIMIT, OPTION_FIRST_SETTING };

static const struct option OWN_OPTIONS[] = {
    {"print", no_argument, NULL, 'p'},
    {"format", required_argument, NULL, 'f'},
    {"output", required_argument, NULL, 'o'},
    {"size", required_argument, NULL, 's'},
    {"graphics", required_argument, NULL, 'g'},
    {"color", required_argument, NULL, OPTION_COLOR},
    {"list", no_argument, NULL, 'l'},
    {"entry", required_argument, NULL, 'e'},
    {"limit", required_argument, NULL, OPTION_LIMIT},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, 'V'},
};

enum {
    MOST_OTHER_KEYS = 32,
    OPTION_COUNT = COUNT_OF(OWN_OPTIONS) + SETTING_COUNT + MOST_OTHER_KEYS
};

typedef struct {
    struct option longs[OPTION_COUNT + 1];
    char other_keys[MOST_OTHER_KEYS][24];
    char shorts[2 * OPTION_COUNT + 3];
} Syntax;

static int code_of(SettingId id)
{
    return SETTINGS[id].short_option ? SETTINGS[id].short_option : OPTION_FIRST_SETTING + (int)id;
}

/* A setting's other names are options too, but for those of one letter. */
static void add_other_keys(Syntax *syntax)
{
    size_t count = 0;
    for (int id = 0; id < SETTING_COUNT; id++)
        for (Span rest = span_of(SETTINGS[id].other_keys ? SETTINGS[id].other_keys : "");
             !span_empty(rest) && count < MOST_OTHER_KEYS;) {
            char *name = syntax->other_keys[count];
            if (copy_visible(name, sizeof *syntax->other_keys, span_split(&rest, ' ')) > 2)
                syntax->longs[COUNT_OF(OWN_OPTIONS) + SETTING_COUNT + count++] =
                    (struct option){name, required_argument, NULL, code_of(id)};
        }
}

static void make_syntax(Syntax *syntax)
{
    *syntax = (Syntax){.shorts = "-:"}; /* operands come in order, and getopt prints nothing */
    memcpy(syntax->longs, OWN_OPTIONS, sizeof OWN_OPTIONS);
    for (int id = 0; id < SETTING_COUNT; id++)
        syntax->longs[COUNT_OF(OWN_OPTIONS) + (size_t)id] =
            (struct option){SETTINGS[id].key, required_argument, NULL, code_of(id)};
    char *next = strchr(syntax->shorts, '\0');
    for (const struct option *option = syntax->longs; option->name; option++) {
        if (option->val > UCHAR_MAX)
            continue;
        *next++ = (char)option->val;
        if (option->has_arg)
            *next++ = ':';
    }
    add_other_keys(syntax);
}

static bool read_choice(const char *option, const char *text, const char *const *words, int count,
                        int *choice, Problem *problem)
{
    Text all = {0};
    for (*choice = 0; *choice < count && strcmp(words[*choice], text) != 0; ++*choice)
        text_printf(&all, "%s%s", *choice ? ", " : "", words[*choice]);
    if (*choice == count)
        problem_set(problem, "--%s takes one of %s, not '%s'", option, text_string(&all), text);
    text_free(&all);
    return *choice < count;
}

static bool read_format(Options *options, const char *name, Problem *problem)
{
    options->format = format_named(name);
    Text all = {0};
    formats_list(&all, false);
    if (!options->format)
        problem_set(problem, "unknown format '%.100s'; the formats are: %s", name,
                    text_string(&all));
    text_free(&all);
    return options->format != NULL;
}

/* A side that is too large is for canvas_check to name. */
static int read_side(const char *text, char **end)
{
    long side = strtol(text, end, 10);
    return side < 0 ? 0 : side > INT_MAX ? INT_MAX : (int)side;
}

static bool read_size(Options *options, const char *text, Problem *problem)
{
    char *end;
    options->width = read_side(text, &end);
    size_t cross = *end == 'x' || *end == 'X'       ? 1
                   : span_starts(span_of(end), "×") ? strlen("×")
                                                    : 0;
    options->height = cross ? read_side(end + cross, &end) : 0;
    return (options->width && options->height && !*end) ||
           problem_set(problem, "--size takes WIDTHxHEIGHT, such as 1000x800, not '%s'", text);
}

static bool read_limit(Options *options, const char *text, Problem *problem)
{
    char *end;
    double limit = strtod(text, &end);
    if (*end || !(limit >= 1))
        return problem_set(problem, "--limit takes a number of symbols, such as 1e9, not '%s'",
                           text);
    options->limit = (uint64_t)smaller(limit, 1e18);
    return true;
}

/* An empty value stands for the default, so that it too can override a file. */
static bool read_setting(Options *options, SettingId id, const char *bytes, Problem *problem)
{
    Text text = {0};
    bool ok = encoding_decode(span_of(bytes), SETTINGS[id].key, &text, problem);
    Span value = spelling_trim(text_span(&text));
    if (span_empty(value) && SETTINGS[id].type != VALUE_LIST)
        value = span_of(" ");
    ok = ok && (system_add(&options->overrides, id, value, NULL) || problem_out_of_memory(problem));
    text_free(&text);
    return ok;
}

static bool read_operand(Options *options, const char *operand, Problem *problem)
{
    if (options->operand)
        return problem_set(problem, "one system at a time: '%.100s' comes after '%.100s'", operand,
                           options->operand);
    options->operand = operand;
    return true;
}

static bool read_own_option(Options *options, int code, const char *value, Problem *problem)
{
    static const char *const color_words[] = {"auto", "always", "never"};
    int choice = 0;
    bool ok = true;
    /* clang-format off */
    switch (code) {
    case 'p': options->prints = true; break;
    case 'l': options->lists = true; break;
    case 'h': options->shows_help = true; break;
    case 'V': options->shows_version = true; break;
    case 'o': options->output = value; break;
    case 'e': options->entry = value; break;
    case 'f': return read_format(options, value, problem);
    case 's': return read_size(options, value, problem);
    case OPTION_LIMIT: return read_limit(options, value, problem);
    case 'g':
        ok = read_choice("graphics", value, GRAPHICS_NAMES, GRAPHICS_COUNT, &choice, problem);
        options->graphics = choice;
        break;
    case OPTION_COLOR:
        ok = read_choice("color", value, color_words, COUNT_OF(color_words), &choice, problem);
        options->color = choice;
        break;
    default: return read_operand(options, value, problem);
    }
    /* clang-format on */
    return ok;
}

static void describe_wrong_option(int code, const char *argument, Problem *problem)
{
    int mistakes;
    Span name = span_of(argument);
    bool is_long = span_starts(name, "--");
    name = span_split(&name, '=');
    const char *nearest =
        setting_nearest((Span){name.start + (is_long ? 2 : 0), name.end}, &mistakes);
    if (code == ':')
        problem_set(problem, "%s needs a value", argument);
    else if (!is_long)
        problem_set(problem, "unknown option -%c", optopt > ' ' && optopt < 0x7f ? optopt : '?');
    else if (optopt)
        problem_set(problem, "%.*s takes no value", SPAN_QUOTED(name));
    else if (mistakes <= 2)
        problem_set(problem, "unknown option %.*s; did you mean --%s?", SPAN_QUOTED(name), nearest);
    else
        problem_set(problem, "unknown option %.*s", SPAN_QUOTED(name));
}

/* "-o -" is standard output; any other file tells its format, unless -f does. */
static bool settle_format(Options *options, Problem *problem)
{
    if (options->output && strcmp(options->output, "-") == 0) {
        options->output = NULL;
        if (!options->format)
            options->format = format_named("braille");
    }
    if (!options->output || options->format)
        return true;
    options->format = format_of_path(options->output);
    Text all = {0};
    formats_list(&all, true);
    if (!options->format)
        problem_set(problem, "cannot tell the format of '%.200s'; give -f, or one of: %s",
                    options->output, text_string(&all));
    text_free(&all);
    return options->format != NULL;
}

Status options_read(Options *options, int count, char **arguments, Problem *problem)
{
    *options = (Options){.limit = LIMIT_SYMBOLS};
    Syntax syntax;
    make_syntax(&syntax);
    for (int code, at = optind;
         (code = getopt_long(count, arguments, syntax.shorts, syntax.longs, NULL)) != -1;
         at = optind) {
        if (code == '?' || code == ':') {
            describe_wrong_option(code, arguments[at], problem);
            return STATUS_USAGE;
        }
        int id = 0;
        while (id < SETTING_COUNT && code_of(id) != code)
            id++;
        if (id < SETTING_COUNT && !read_setting(options, id, optarg, problem))
            return STATUS_FAULT;
        if (id == SETTING_COUNT && !read_own_option(options, code, optarg, problem))
            return STATUS_USAGE;
    }
    while (optind < count)
        if (!read_operand(options, arguments[optind++], problem))
            return STATUS_USAGE;
    return settle_format(options, problem) ? STATUS_DONE : STATUS_USAGE;
}

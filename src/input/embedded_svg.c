/* This is no XML parser: it finds one element, and undoes the escapes that XML writers use. */
#include "input/embedded.h"

#include "base/array.h"
#include "base/limits.h"

#include <ctype.h>
#include <string.h>

bool embedded_is_svg(Span bytes)
{
    if (span_starts(bytes, "\xef\xbb\xbf"))
        bytes.start += 3;
    while (!span_empty(bytes) && isspace((unsigned char)*bytes.start))
        bytes.start++;
    return span_starts(bytes, "<?xml") || span_starts(bytes, "<svg") ||
           span_starts(bytes, "<!DOCTYPE svg") || span_starts(bytes, "<!--");
}

/* The character that "&name;" stands for, or 0. */
static uint32_t entity(Span name)
{
    static const struct {
        const char *name;
        char character;
    } named[] = {{"lt", '<'}, {"gt", '>'}, {"amp", '&'}, {"quot", '"'}, {"apos", '\''}};
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if (span_is(name, named[i].name))
            return (uint32_t)named[i].character;

    char digits[16];
    if (!span_starts(name, "#") || span_size(name) > 9)
        return 0;
    bool hex = span_starts(name, "#x");
    copy_visible(digits, sizeof digits, (Span){name.start + 1 + hex, name.end});
    char *end;
    unsigned long code = strtoul(digits, &end, hex ? 16 : 10);
    return *end || code > 0x10ffff || (code >= 0xd800 && code < 0xe000) ? 0 : (uint32_t)code;
}

bool embedded_read_svg(Span bytes, const char *source, Text *text, Problem *problem)
{
    Span rest = {span_find(bytes, "<" EMBEDDED_SVG_ELEMENT), bytes.end};
    if (!rest.start)
        return problem_set(problem, "%s: this SVG holds no system; only those that frond wrote do",
                           source);
    span_split(&rest, '>');
    rest.end = span_find(rest, "</" EMBEDDED_SVG_ELEMENT);
    if (!rest.end)
        return problem_set(
            problem, "%s: the system inside this SVG is cut short, or " PAST_INPUT_LIMIT, source);

    if (span_starts(rest, "<![CDATA[") && span_find(rest, "]]>")) {
        text_add_span(text, (Span){rest.start + strlen("<![CDATA["), span_find(rest, "]]>")});
        return true;
    }
    while (!span_empty(rest)) {
        Span plain = span_split(&rest, '&');
        text_add_span(text, plain);
        if (plain.end == rest.end)
            break;
        uint32_t character = entity(span_split(&rest, ';'));
        if (!character) {
            problem_set(problem, "this '&' starts no XML escape");
            problem_place(problem, source, bytes, plain.end);
            return false;
        }
        text_add_character(text, character);
    }
    return true;
}

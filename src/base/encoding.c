#include "base/encoding.h"

#include "base/array.h"
#include "base/utf8.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

typedef struct {
    const char *mark;
    size_t mark_size;
    const char *name;
} Encoding;

static const Encoding MARKED[] = {
    {"\xef\xbb\xbf", 3, "UTF-8"}, {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"},
    {"\xff\xfe", 2, "UTF-16LE"},  {"\xfe\xff", 2, "UTF-16BE"},
};

static Encoding detect(Span bytes, const char *name)
{
    for (size_t i = 0; i < COUNT_OF(MARKED); i++)
        if (span_size(bytes) >= MARKED[i].mark_size &&
            memcmp(bytes.start, MARKED[i].mark, MARKED[i].mark_size) == 0)
            return MARKED[i];
    if (name)
        return (Encoding){"", 0, name};
    return (Encoding){"", 0, utf8_valid(bytes.start, bytes.end) ? "UTF-8" : "WINDOWS-1252"};
}

static bool convert(Span bytes, Encoding encoding, const char *source, Text *text, Problem *problem)
{
    if (strcmp(encoding.name, "UTF-8") == 0 && utf8_valid(bytes.start, bytes.end)) {
        text_add_span(text, bytes);
        return true;
    }
    iconv_t converter = iconv_open("UTF-8", encoding.name);
    if ((intptr_t)converter == -1)
        return errno == EINVAL
                   ? problem_set(problem, "%s: its encoding, %s, is not known", source,
                                 encoding.name)
                   : problem_from_errno(problem, errno, "convert text from", encoding.name);

    char *in = (char *)bytes.start;
    size_t left = span_size(bytes);
    bool broken = false;
    while (left && !broken) {
        char chunk[4096];
        char *out = chunk;
        size_t room = sizeof chunk;
        broken = iconv(converter, &in, &left, &out, &room) == (size_t)-1 && errno != E2BIG;
        text_add_span(text, (Span){chunk, out});
        if (broken && !encoding.mark_size) { /* one of five unassigned bytes, as in DOS comments */
            text_add_character(text, UTF8_REPLACEMENT);
            in++, left--, broken = false;
        }
    }
    iconv_close(converter);
    if (!broken)
        return true;
    problem_set(problem, "the file is marked as %s, but is damaged or cut short here",
                encoding.name);
    problem_place(problem, source, text_span(text), text_span(text).end);
    return false;
}

static void unify_line_ends(Text *text)
{
    static const char *const ends[] = {"\r\r\n",   "\r\n",         "\r",
                                       "\xc2\x85", "\xe2\x80\xa8", "\xe2\x80\xa9"};
    size_t kept = 0;
    for (Span rest = text_span(text); !span_empty(rest);) {
        size_t end_size = 0;
        if (*rest.start == '\r' || (unsigned char)*rest.start >= 0xc2)
            for (size_t i = 0; i < COUNT_OF(ends) && !end_size; i++)
                end_size = span_starts(rest, ends[i]) ? strlen(ends[i]) : 0;
        text->bytes[kept++] = (char)(end_size ? '\n' : *rest.start);
        rest.start += end_size ? end_size : 1;
    }
    while (kept && (text->bytes[kept - 1] == '\x1a' || !text->bytes[kept - 1]))
        kept--; /* DOS pads a file's end */
    text_truncate(text, kept);
}

bool encoding_decode_as(Span bytes, const char *name, const char *source, Text *text,
                        Problem *problem)
{
    Encoding encoding = detect(bytes, name);
    bytes.start += encoding.mark_size;
    if (!convert(bytes, encoding, source, text, problem))
        return false;
    if (text->failed)
        return problem_out_of_memory(problem);
    unify_line_ends(text);

    size_t before_nul = strlen(text_string(text));
    if (before_nul == text->size)
        return true;
    problem_set(problem, "a NUL byte: this is not text, or it is UTF-16 without a byte-order mark; "
                         "save it as UTF-8");
    problem_place(problem, source, text_span(text), text_string(text) + before_nul);
    return false;
}

bool encoding_decode(Span bytes, const char *source, Text *text, Problem *problem)
{
    return encoding_decode_as(bytes, NULL, source, text, problem);
}

#include "base/utf8.h"

uint32_t utf8_next(const char **at, const char *end)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    uint32_t first = (unsigned char)*(*at)++;
    if (first < 0x80)
        return first;

    int more = first >= 0xf0 ? 3 : first >= 0xe0 ? 2 : 1;
    if (first < 0xc0 || first > 0xf4 || end - *at < more)
        return UTF8_REPLACEMENT;
    uint32_t character = first & (0x3fU >> more);
    for (int i = 0; i < more; i++) {
        if (!utf8_continues((*at)[i]))
            return UTF8_REPLACEMENT;
        character = character << 6 | ((unsigned char)(*at)[i] & 0x3fU);
    }
    bool surrogate = character >= 0xd800 && character < 0xe000;
    if (character < least[more] || character > 0x10ffff || surrogate)
        return UTF8_REPLACEMENT;
    *at += more;
    return character;
}

size_t utf8_encode(uint32_t character, char bytes[UTF8_MAX])
{
    static const unsigned lead[] = {0, 0, 0xc0, 0xe0, 0xf0};
    size_t size = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    for (size_t i = size - 1; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3f));
    bytes[0] = (char)(lead[size] | character);
    return size;
}

bool utf8_valid(const char *start, const char *end)
{
    while (start < end) {
        const char *before = start;
        if (utf8_next(&start, end) == UTF8_REPLACEMENT && start == before + 1)
            return false;
    }
    return true;
}

size_t utf8_count(const char *start, const char *end)
{
    size_t count = 0;
    for (; start < end; start++)
        count += !utf8_continues(*start);
    return count;
}

uint32_t utf8_visible(uint32_t character)
{
    enum { CONTROL_PICTURES = 0x2400, DELETE_PICTURE = 0x2421 };
    if (character == '\t')
        return ' ';
    if (character < ' ')
        return CONTROL_PICTURES + character;
    if (character == 0x7f)
        return DELETE_PICTURE;

    bool control = character >= 0x80 && character < 0xa0;
    bool reorders = (character >= 0x2028 && character <= 0x202e) ||
                    (character >= 0x2066 && character <= 0x2069);
    return control || reorders || character == 0xfffe || character == 0xffff ? UTF8_REPLACEMENT
                                                                             : character;
}

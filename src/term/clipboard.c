#include "term/clipboard.h"

static void add_base64(Text *text, Span bytes)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < span_size(bytes); at += 3) {
        size_t count = span_size(bytes) - at < 3 ? span_size(bytes) - at : 3;
        uint32_t group = 0;
        for (size_t i = 0; i < 3; i++)
            group = group << 8 | (i < count ? (unsigned char)bytes.start[at + i] : 0);
        for (size_t i = 0; i < 4; i++)
            text_add_character(text,
                               i <= count ? (uint32_t)digits[group >> (18 - 6 * i) & 63] : '=');
    }
}

void clipboard_add_request(Text *bytes, Span text)
{
    text_add(bytes, "\033]52;c;");
    add_base64(bytes, text);
    text_add(bytes, "\a");
}

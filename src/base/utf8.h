/* UTF-8, the encoding of all text inside frond. Nothing here depends on the locale. */
#ifndef FROND_BASE_UTF8_H
#define FROND_BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { UTF8_MAX = 4, UTF8_REPLACEMENT = 0xfffd };

/* The character at *at, which must be before `end`; moves past it.
 * A byte that starts no character gives UTF8_REPLACEMENT. */
uint32_t utf8_next(const char **at, const char *end);

/* Returns the number of bytes written, with no NUL. */
size_t utf8_encode(uint32_t character, char bytes[UTF8_MAX]);

bool utf8_valid(const char *start, const char *end);
size_t utf8_count(const char *start, const char *end);

static inline bool utf8_continues(char byte)
{
    return ((unsigned char)byte & 0xc0) == 0x80;
}

/* The character itself or, for one that would command a terminal or break XML, a stand-in. */
uint32_t utf8_visible(uint32_t character);

#endif

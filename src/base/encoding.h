/* Text as people save it, turned into UTF-8 with "\n" at the ends of lines. */
#ifndef FROND_BASE_ENCODING_H
#define FROND_BASE_ENCODING_H

#include "base/problem.h"

/* Adds the decoded `bytes` to an empty `text`. A byte-order mark names the encoding; without one it
 * is UTF-8 where that is valid, else Windows-1252. `source` is for messages. */
bool encoding_decode(Span bytes, const char *source, Text *text, Problem *problem);
/* The same, for bytes that name their encoding. A mark still wins, and `name` may be NULL. */
bool encoding_decode_as(Span bytes, const char *name, const char *source, Text *text,
                        Problem *problem);

#endif

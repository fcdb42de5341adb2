/* Remembers where shapes have been drawn, for grammars that draw the same thing in the same place
 * over and over. It may forget, which only costs time. */
#ifndef FROND_TURTLE_SEEN_H
#define FROND_TURTLE_SEEN_H

#include "turtle/shape.h"

/* In pixels. However coarse the grain, it is about this for the smallest shapes. */
#define SEEN_FINE_GRAIN 0.5

/* Zeroed, it is off, and has seen nothing. */
typedef struct {
    uint64_t *hashes;
    int bits;     /* there are 2^bits of them */
    double grain; /* pixels: places nearer than this may be taken for the same */
} Seen;

/* Turns it on, with room that suits the effort so far. False when memory runs out. */
bool seen_adjust(Seen *seen, size_t effort, double grain);
void seen_free(Seen *seen);

/* Whether a part with this centre and line width was drawn before. It is now remembered. */
bool seen_before(Seen *seen, const Part *part, Vec centre, double width, bool spatial);

#endif

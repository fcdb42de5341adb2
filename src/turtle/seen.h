/* Remembers where shapes have been drawn, for grammars that draw the same thing in the same place
 * over and over. It may forget, which only costs time. */
#ifndef FROND_TURTLE_SEEN_H
#define FROND_TURTLE_SEEN_H

#include "base/table.h"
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

/* The odd offset keeps round numbers, which are common, away from the edges of the grid. */
static inline uint64_t seen_rounded(double coordinate)
{
    return (uint64_t)(int64_t)(clamp(coordinate, -1e18, 1e18) + 0x1p40 + 0.37);
}

/* Folds a point into a hash, on a grid of `scale` cells to the unit. */
static inline uint64_t seen_hash_point(uint64_t hash, Vec v, double scale)
{
    v = vec_scale(v, scale);
    return hash_add(hash_add(hash_add(hash, seen_rounded(v.x)), seen_rounded(v.y)),
                    seen_rounded(v.z));
}

#endif

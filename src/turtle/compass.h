/* Angles as whole numbers of ticks. Rounding in a node's net turn would be multiplied at every
 * level above it; whole numbers keep a flat heading exact at any depth. */
#ifndef FROND_TURTLE_COMPASS_H
#define FROND_TURTLE_COMPASS_H

#include <stdint.h>

/* From 0 to just under a full turn. */
typedef int64_t Ticks;

typedef struct {
    Ticks ticks;
    double cos, sin;
} Bearing;

enum { COMPASS_MEMORY_BITS = 9 };

typedef struct {
    Ticks full;
    Ticks angle;        /* the one that it was made for */
    int64_t directions; /* how many of those make a full turn; 0 if no whole number does */
    Bearing remembered[1 << COMPASS_MEMORY_BITS];
} Compass;

/* Chooses a tick in which this angle, in degrees, is exact even if it is 360/17. */
void compass_start(Compass *compass, double angle);
Ticks compass_ticks(const Compass *compass, double degrees);

static inline Ticks compass_add(const Compass *compass, Ticks a, Ticks b)
{
    return a + b >= compass->full ? a + b - compass->full : a + b;
}

static inline Ticks compass_negate(const Compass *compass, Ticks a)
{
    return a ? compass->full - a : 0;
}

/* Exact at right angles, and the same in every quadrant. */
Bearing compass_work_out(const Compass *compass, Ticks ticks);

static inline Bearing compass_bearing(Compass *compass, Ticks ticks)
{
    Bearing *slot =
        &compass->remembered[(uint64_t)ticks * 0x9e3779b97f4a7c15U >> (64 - COMPASS_MEMORY_BITS)];
    if (slot->ticks != ticks)
        *slot = compass_work_out(compass, ticks);
    return *slot;
}

#endif

/* A pile is a drawing that goes over itself more often at each iteration. A view into one gets ever
 * more crowded, though its strokes stay as long. */
#ifndef FROND_ZOOM_CROWD_H
#define FROND_ZOOM_CROWD_H

#include "zoom/match.h"

/* How many times over the strokes in view would cover it, side by side and a pixel wide. It stops
 * counting when it has passed `most`. */
double crowd_measure(const Sight *sight, double most);

#endif

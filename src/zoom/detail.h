/* Finds what is worth zooming toward: many corners, and room between them. */
#ifndef FROND_ZOOM_DETAIL_H
#define FROND_ZOOM_DETAIL_H

#include "zoom/match.h"

/* The nearest such point to the view's middle, in steps; failing that, the nearest that is drawn.
 * False if nothing is. */
bool detail_find(const Sight *sight, Vec *point);
/* The same, but the furthest in view from where the turtle starts, and `lead` pixels beyond. */
bool detail_find_tip(const Sight *sight, double lead, Vec *point);
/* Only the nearest that is drawn. */
bool detail_find_ink(const Sight *sight, Vec *point);

#endif

/* The corners of a polygon, whose edge may be a curve of any depth. */
#ifndef FROND_TURTLE_OUTLINE_H
#define FROND_TURTLE_OUTLINE_H

#include "turtle/figure.h"

typedef ARRAY(Vec) Outline;

/* Replaces `outline` by the corners of a placed polygon, leaving out what would not show in a
 * picture of this size and detail. False when memory runs out. */
bool outline_trace(Outline *outline, Figure *figure, const Part *polygon, Vec size, double detail);

#endif

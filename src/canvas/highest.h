/* Finds the highest iteration that fits the limits, for the message about one that did not. */
#ifndef FROND_CANVAS_HIGHEST_H
#define FROND_CANVAS_HIGHEST_H

#include "canvas/stages.h"

/* Adds to the problem of a build that was too much. */
void highest_name(Scene *scene, int iterations, Need need, const Work *work, Problem *problem);

#endif

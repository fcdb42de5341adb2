/* Tries a scene at several iterations: to settle `auto`, and to find the most within a limit. */
#ifndef FROND_CANVAS_ITERATIONS_H
#define FROND_CANVAS_ITERATIONS_H

#include "canvas/stages.h"

/* The number that the settings give or, for `auto`, that suits the canvas. Set even on failure. */
bool iterations_choose(Scene *scene, Canvas canvas, const Work *work, int *iterations,
                       Problem *problem);
/* Adds to the problem of a build that was too much. */
void iterations_name_highest(Scene *scene, int iterations, Need need, const Work *work,
                             Problem *problem);

#endif

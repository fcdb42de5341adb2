/* Builds a scene's stages for a number of iterations, and tries other numbers: to settle `auto`,
 * and to find the highest that fits a limit. For scene.c only. */
#ifndef FROND_CANVAS_ITERATIONS_H
#define FROND_CANVAS_ITERATIONS_H

#include "canvas/scene.h"

/* Frees the results of this stage, which comes after the grammar, and of those after it. */
void iterations_discard(Scene *scene, Stage first);
/* Makes whatever is needed and not yet good. */
bool iterations_build(Scene *scene, int iterations, Need need, const Work *work, Problem *problem);

/* The number that the settings give or, for `auto`, that suits the canvas. Set even on failure. */
bool iterations_choose(Scene *scene, Canvas canvas, const Work *work, int *iterations,
                       Problem *problem);
/* Adds to the problem of a build that was too much. */
void iterations_name_highest(Scene *scene, int iterations, Need need, const Work *work,
                             Problem *problem);

#endif

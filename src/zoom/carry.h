/* Gives a view another iteration, with the centre, zoom, heading and camera that show the same
 * nodes in the same place. */
#ifndef FROND_ZOOM_CARRY_H
#define FROND_ZOOM_CARRY_H

#include "zoom/match.h"

/* Loads a system whose iterations are a number, and prepares it for painting. */
bool carry_prepare(Scene *scene, const System *system, const Work *work, Problem *problem);

/* Leaves the new system in `to`, prepared. The match tells how well its picture fits the old one;
 * if the two have too little in common to tell, its gain is 0 and the view is not carried. `turn`
 * is a guess at the change of heading, which saves work if it is right. */
bool carry_view(const Sight *from, int iterations, double turn, Scene *to, const Work *work,
                Match *match, Problem *problem);

#endif

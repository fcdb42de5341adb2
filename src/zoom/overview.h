/* The whole drawing in a few dots, to show where a view is. A plain value. */
#ifndef FROND_ZOOM_OVERVIEW_H
#define FROND_ZOOM_OVERVIEW_H

#include "scene/scene.h"

enum { OVERVIEW_SIDE = 96 };

/* What tells the pictures of two iterations apart, in dots from the middle. */
typedef struct {
    Vec corner, start, end;
    bool is_fine; /* its strokes are so short that refining moves them by about a dot */
} Likeness;

/* Zeroed, it is not known. */
typedef struct {
    bool is_known;
    Viewport viewport;
    Likeness likeness; /* of what the dots were drawn from */
    bool dots[OVERVIEW_SIDE][OVERVIEW_SIDE];
} Overview;

/* Tells it that the scene has changed, from this stage on. */
void overview_outdate(Overview *overview, Stage change);
/* Makes it that of a scene that is prepared for painting, whatever its view. */
bool overview_update(Overview *overview, Scene *scene, const Work *work, Problem *problem);
/* Whether anything is drawn in a box of steps. */
bool overview_has_ink(const Overview *overview, Box box);

#endif

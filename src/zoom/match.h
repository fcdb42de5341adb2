/* Compares what a view shows with the same nodes in another figure of the system. */
#ifndef FROND_ZOOM_MATCH_H
#define FROND_ZOOM_MATCH_H

#include "scene/scene.h"
#include "zoom/pairs.h"
#include "zoom/similarity.h"

/* A prepared scene, and a view of it. */
typedef struct {
    Scene *scene;
    Canvas canvas;
    Viewport viewport;
} Sight;

static inline Sight sight_of(Scene *scene, Canvas canvas)
{
    return (Sight){scene, canvas, scene_viewport(scene, canvas)};
}

/* Of a square as large. */
static inline double canvas_side(Canvas canvas)
{
    return sqrt((double)canvas.width * canvas.height);
}

static inline Placed sight_placed(const Sight *sight)
{
    Scene *scene = sight->scene;
    return (Placed){&scene->figure,
                    viewport_place(&sight->viewport, &scene->projection, &scene->figure),
                    viewport_lens(&sight->viewport)};
}

/* Lengths are in the first view's pixels. */
typedef struct {
    Similarity fit;    /* from the other view's pixels */
    double stroke;     /* the length of a typical one, */
    double gain;       /* and how many times shorter it is in the other figure */
    double rainbows;   /* how much of the rainbow is in view, */
    double hue_change; /* and how much further on that is in the other */
} Match;

/* The mean step or, where there are only polygons, the size of the one halfway along. */
double match_stroke_of(const Part *part);

/* Two sights of one scene may differ only in their hues. False if nothing is drawn, or when memory
 * runs out. */
bool match_find(const Sight *own, const Sight *other, Match *match);

#endif

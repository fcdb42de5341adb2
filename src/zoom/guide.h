/* Leads a view into a drawing: it steers toward detail and keeps the rainbow in view, and follow.h
 * adds the iterations. It works between two keys, so it has scenes of its own and a small budget.
 */
#ifndef FROND_ZOOM_GUIDE_H
#define FROND_ZOOM_GUIDE_H

#include "zoom/match.h"
#include "zoom/view.h"

#define DIVE_DOUBLINGS_A_SECOND 1.25

/* From one picture to the next finer one. */
typedef struct {
    int iterations;
    double gain;
    double turn; /* of the heading */
} Stride;

/* What a run of zooming keeps to. A plain value; zero all but `fewest` to begin. */
typedef struct {
    int fewest;          /* iterations */
    double stroke;       /* as a share of the picture's size */
    int easings;         /* how often that has been lengthened for a crowd */
    double safe_overlap; /* up to which none is expected */
    double crowd_share;  /* the last that was measured, over the overlap then */
    Stride stride;       /* the last that was tried */
    double rainbows;     /* that were in view last */
} Course;

/* Why the iterations stay where they are. */
typedef enum {
    STAY_NOT,
    STAY_ONE_BY_ONE,
    STAY_OTHER_PICTURE,
    STAY_NO_FINER,
    STAY_CROWDED,
    STAY_AT_LIMIT,
} Stay;

/* Zeroed, it is ready. It must not be moved. */
typedef struct {
    Scene scenes[2];
    int present;        /* the other is for trying */
    System too_big;     /* the last that was past the budget */
    double stroke;      /* in the view, since the last zoom */
    double dive_factor; /* of that zoom, or 1 if it was no dive's */
    Vec aim;            /* the detail that it steers to, in pixels from the middle, */
    double aim_lasts;   /* and by what factor it may zoom before it looks again */
    bool heads_out;     /* the dive began with the whole drawing, and no place was picked */
    Stay stay;          /* what came of the last try, */
    double stay_zoom;   /* and the zoom then */
} Guide;

extern const Work GUIDE_BUDGET;

void guide_free(Guide *guide);

/* Takes a look at a system whose iterations are a number. False if that is faulty or too much work;
 * the rest may be called only after a success. */
bool guide_look(Guide *guide, const System *system);

/* The system as the guide has changed it since. */
static inline Scene *guide_scene(Guide *guide)
{
    return &guide->scenes[guide->present];
}

/* False when memory runs out. Unless the zoom keeps a point still, the guide finds one. */
bool guide_zoom(Guide *guide, Canvas canvas, Zoom zoom, Course *course);

#endif

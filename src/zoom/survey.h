/* A view traversed once more, into a coarse grid instead of a raster. Its lengths are in cells. */
#ifndef FROND_ZOOM_SURVEY_H
#define FROND_ZOOM_SURVEY_H

#include "turtle/traversal.h"
#include "zoom/match.h"

enum {
    SURVEY_CELLS = 40,                 /* the most along a side */
    MANY_CORNERS = 16,                 /* in or around a cell: more are no better */
    ENOUGH_CORNERS = MANY_CORNERS / 4, /* to count as detail in any view */
};

typedef struct {
    double corners;
    double ink; /* its area */
    Vec point;  /* one of its corners */
} Patch;

typedef struct {
    Sink sink;
    Viewport viewport;
    int width, height;
    double line_width;
    bool is_of_tip;
    Vec start;       /* the turtle's */
    double furthest; /* from there, of the cells with corners enough */
    Patch cells[SURVEY_CELLS][SURVEY_CELLS];
} Survey;

/* One that `is_of_tip` leaves out what is nearer to the turtle's start than detail it has found. */
void survey_take(Survey *survey, const Sight *sight, bool is_of_tip);

/* The sum of nine cells. */
Patch survey_around(const Survey *survey, int x, int y);

#endif

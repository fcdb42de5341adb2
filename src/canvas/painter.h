/* The sink that paints a walk into a raster. */
#ifndef FROND_CANVAS_PAINTER_H
#define FROND_CANVAS_PAINTER_H

#include "canvas/cloud.h"
#include "canvas/cover.h"
#include "canvas/dots.h"
#include "canvas/marks.h"
#include "canvas/palette.h"
#include "canvas/view.h"
#include "turtle/walk.h"

typedef struct {
    Sink sink; /* first, so that a Sink is its Painter */
    Raster *raster;
    const Palette *palette;
    View view;
    Cover cover;
    Dots dots;
    Marks marks;
    Clouds clouds;
} Painter;

/* It borrows the raster, palette and figure. False when memory runs out; it must be freed either
 * way. */
bool painter_start(Painter *painter, Raster *raster, const Palette *palette, const View *view,
                   Mark mark, Figure *figure);
void painter_free(Painter *painter);

#endif

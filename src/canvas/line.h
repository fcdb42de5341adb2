/* Lines of any width, with round ends, and the dots that stand for what is too small to be a line.
 */
#ifndef FROND_CANVAS_LINE_H
#define FROND_CANVAS_LINE_H

#include "canvas/raster.h"
#include "canvas/speck.h"

/* In pixels. A thinner line would slip between the samples, and is drawn this wide. */
#define LINE_THINNEST 0.35

/* Cuts a line down to what lies within `margin` of a picture of this size. False if nothing does.
 */
bool line_clip(Vec *from, Vec *to, Vec size, double margin);

/* False if it is certain that nothing of it shows. */
bool line_draw(Raster *raster, Vec from, Vec to, double width, Colour colour);

enum { DOT_PLACES = 8, DOT_WIDTHS = 4 };

/* The samples that a thin dot paints in the four pixels around it, for each width and each place
 * between their centres. Sixteen bits a pixel, left to right and then top to bottom. */
typedef struct {
    uint64_t samples[DOT_WIDTHS][DOT_PLACES * DOT_PLACES];
} Dots;

void dots_make(Dots *dots);

/* Whether a dot can stand in for a line of this width and no length. */
static inline bool dot_is_thin(const Raster *raster, double width)
{
    return width < (raster->crisp ? 1.5 : 1.15);
}

static inline const uint64_t *dots_of_width(const Dots *dots, double width)
{
    return dots->samples[(int)clamp(width * 4 - 0.5, 0, DOT_WIDTHS - 1)];
}

/* Paints a thin dot at each of some specks. */
void dots_scatter(Raster *raster, const uint64_t *dot, const Placing *placing, const Speck *specks,
                  size_t count, Colour colour);

#endif

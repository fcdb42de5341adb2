/* Sixel pictures, through libsixel. */
#ifndef FROND_OUTPUT_SIXEL_H
#define FROND_OUTPUT_SIXEL_H

#include "canvas/picture.h"

/* Adds the whole escape sequence, in at most `colours`. A ground that the picture does not paint is
 * not sent: what is on the screen shows through or, if the picture `replaces` that and the ground
 * is known, the terminal fills it in. Fails in a build without libsixel. */
bool sixel_add_picture(Text *text, const Picture *picture, int colours, bool replaces,
                       Problem *problem);

#endif

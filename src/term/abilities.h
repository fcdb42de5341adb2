/* What a terminal can do: first what the environment suggests, then what its replies say. */
#ifndef FROND_TERM_ABILITIES_H
#define FROND_TERM_ABILITIES_H

#include "term/events.h"

typedef enum {
    GRAPHICS_AUTO,
    GRAPHICS_SIXEL,
    GRAPHICS_BRAILLE,
    GRAPHICS_ASCII,
    GRAPHICS_COUNT
} Graphics;
typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } ColorChoice;

extern const char *const GRAPHICS_NAMES[GRAPHICS_COUNT];

/* A size that is not known is 0. */
typedef struct {
    int columns, rows;
    int cell_width, cell_height; /* in pixels */
    bool told_cell_size;         /* by a reply, which is trusted more than the window's size */
    int image_width, image_height, registers; /* the most that a sixel picture may have */
    bool has_sixel, has_braille, has_background;
    Colour background;
    ColourDepth colours;
    bool answered;     /* the last of the questions, so no more replies are due */
    bool acknowledges; /* it answers ABILITIES_PING */
} Abilities;

/* Before any reply. `descriptor` need not be a terminal; if it is, this chooses the locale. */
Abilities abilities_guess(int descriptor, ColorChoice choice);
/* Reads the window's size again. */
void abilities_measure(Abilities *abilities, int descriptor);

/* False where a request to set the clipboard would be printed. */
bool abilities_has_clipboard(void);

/* The questions to send; some terminals are asked fewer, because they would print the others. */
const char *abilities_questions(void);
/* A question that is answered only when the terminal has taken in all that was sent before it. */
#define ABILITIES_PING "\033[5n"

/* Takes in a reply. False if the event is none. */
bool abilities_learn(Abilities *abilities, const Event *event);

/* The best that the terminal has, unless the user chose. */
Graphics abilities_graphics(const Abilities *abilities, Graphics chosen);
/* In pixels, or a cautious guess. */
int abilities_cell_width(const Abilities *abilities);
int abilities_cell_height(const Abilities *abilities);
/* The largest sixel picture that fits in these cells. Its height is a multiple of 6. */
void abilities_image_size(const Abilities *abilities, int columns, int rows, int *width,
                          int *height);

#endif

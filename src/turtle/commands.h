/* What each symbol tells the turtle: one table a dialect. */
#ifndef FROND_TURTLE_COMMANDS_H
#define FROND_TURTLE_COMMANDS_H

#include "grammar/grammar.h"

typedef enum {
    DO_DRAW,
    DO_MOVE,
    DO_DRAW_SECOND, /* these three go by Fractint's second heading */
    DO_MOVE_SECOND,
    DO_TURN_SECOND,
    DO_TURN,
    DO_PITCH,
    DO_ROLL,
    DO_REVERSE,
    DO_LEVEL,
    DO_SELECT_AXIS,
    DO_ROTATE, /* about the selected axis */
    DO_SWAP_SIDES,
    DO_SAVE,
    DO_RESTORE,
    DO_CUT,
    DO_SCALE,
    DO_SCALE_WIDTH,
    DO_SET_WIDTH,
    DO_ADD_COLOUR,
    DO_SET_COLOUR,
    DO_MARK,
    DO_OPEN_POLYGON,
    DO_CLOSE_POLYGON,
    DO_VERTEX,
} Action;

/* A parameter, or the number of a Fractint command, is multiplied by `sign` and replaces `amount`.
 * A rotation with no parameter goes by the angle. */
typedef struct {
    char symbol;
    Action action;
    int sign;
    double amount;
} Command;

/* NULL for a letter that does nothing. */
const Command *command_for(Dialect dialect, const Letter *letter);

#endif

/* Where presets are: compiled into the program, and in a folder of the user's own. */
#ifndef FROND_INPUT_PRESETS_H
#define FROND_INPUT_PRESETS_H

#include "base/text.h"

typedef struct {
    const char *name, *text;
} Preset;

/* The files presets/NAME.lsys, from scripts/embed-presets. It ends with a NULL name. */
extern const Preset BUILT_IN_PRESETS[];

/* In any letter case. NULL if there is none. */
const Preset *presets_find_built_in(const char *name);
/* Adds the path of the user's preset of this name. False if there is no such file. */
bool presets_find_own(Text *path, const char *name);

/* Calls `visit` with each name, the built-in ones first, until it returns false. */
bool presets_visit(bool (*visit)(void *visitor, Span name), void *visitor);

#endif

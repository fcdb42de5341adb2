/* What the user's environment says. */
#ifndef FROND_TERM_ENVIRONMENT_H
#define FROND_TERM_ENVIRONMENT_H

#include "base/text.h"

/* Empty if it is not set. */
Span environment_get(const char *name);

/* Takes the user's locale for characters, or C.UTF-8 if that is missing or none was chosen. Numbers
 * keep their point. Loading it takes as long as drawing a picture, so it is done only for text that
 * is laid out in columns; and it must be done before any threads start. */
void environment_choose_locale(void);

#endif

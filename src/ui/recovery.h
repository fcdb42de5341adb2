/* Unsaved edits, kept in $XDG_STATE_HOME/frond when the connection drops. */
#ifndef FROND_UI_RECOVERY_H
#define FROND_UI_RECOVERY_H

#include "grammar/system.h"

bool recovery_keep(const System *system, Problem *problem);
/* Adds the path of the edits that were kept last. False if there are none. */
bool recovery_find(Text *path);

#endif

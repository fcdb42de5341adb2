/* The trail is the list that the turtle follows from the origin. A node is *open* if its shape
 * depends on which way is up (tropism, '$'): it cannot be measured once for all, so the trail holds
 * its symbols instead of it. */
#ifndef FROND_TURTLE_TRAIL_H
#define FROND_TURTLE_TRAIL_H

#include "base/work.h"
#include "turtle/script.h"

/* Sets `trail` to the derivation's top if nothing in it needs opening, else to `storage`, which it
 * fills. */
bool trail_lay(const Derivation *derivation, const Script *script, const Work *work, Refs *storage,
               RefSpan *trail, Problem *problem);

#endif

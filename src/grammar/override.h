/* Lays the settings and rules of the command line over those of a file. */
#ifndef FROND_GRAMMAR_OVERRIDE_H
#define FROND_GRAMMAR_OVERRIDE_H

#include "grammar/system.h"

/* A rule replaces the system's rules for its symbol, and a define the one of its name.
 * False when memory runs out. */
bool override_apply(System *system, const System *overrides);

#endif

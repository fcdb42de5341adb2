/* What follows from a grammar's rules taken together: the order in which they are tried, which
 * can never win, and which letters can be shared. */
#ifndef FROND_GRAMMAR_ANALYSIS_H
#define FROND_GRAMMAR_ANALYSIS_H

#include "grammar/grammar.h"

/* Fills in the letters' rule lists, `odds` and `settled`, and the grammar's `has_` flags.
 * False when memory runs out. */
bool analysis_complete(Grammar *grammar, const System *system, Warnings *warnings);

#endif

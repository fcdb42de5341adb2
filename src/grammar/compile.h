/* Turns the text of a system's axiom and rules into a grammar. */
#ifndef FROND_GRAMMAR_COMPILE_H
#define FROND_GRAMMAR_COMPILE_H

#include "grammar/grammar.h"

/* Fills in `grammar`, which must be freed even after a failure. `warnings` may be NULL. */
bool grammar_compile(const System *system, Grammar *grammar, Warnings *warnings, Problem *problem);

#endif

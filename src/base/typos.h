/* How far a word is from one that may have been meant. */
#ifndef FROND_BASE_TYPOS_H
#define FROND_BASE_TYPOS_H

#include "base/text.h"

enum { TYPOS_LONGEST = 40 };

/* The fewest bytes to add, drop, change or swap. Neither word may be longer than TYPOS_LONGEST. */
int typos_between(Span a, Span b);

#endif

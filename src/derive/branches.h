/* Rewrites a plant with contexts a branch at a time. Where no context looks into a side branch,
 * what a branch becomes depends only on itself and on the symbols before it; and a plant has few
 * kinds. */
#ifndef FROND_DERIVE_BRANCHES_H
#define FROND_DERIVE_BRANCHES_H

#include "base/work.h"
#include "derive/choice.h"
#include "derive/forest.h"

/* Whether a grammar can be rewritten so, and may gain by it. */
bool branches_suit(const Grammar *grammar);

/* Rewrites the derivation's `top`, whose side branches are the trees of `forest`, and replaces
 * both. */
bool branches_rewrite(Derivation *derivation, Forest *forest, Chooser *chooser, int generation,
                      const Work *work);

#endif

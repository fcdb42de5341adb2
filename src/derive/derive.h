/* Rewrites an axiom, a generation at a time, into a derivation, in the quickest way that its
 * grammar allows. */
#ifndef FROND_DERIVE_DERIVE_H
#define FROND_DERIVE_DERIVE_H

#include "base/work.h"
#include "derive/derivation.h"

/* Fills in `derivation`, which must be freed even after a failure. */
bool derive(Derivation *derivation, const Grammar *grammar, int iterations, int64_t seed,
            const Work *work, Problem *problem);

#endif

/* Rewrites, symbol by symbol, what weights and contexts keep from being shared. The run is the
 * derivation's `top`; a settled symbol in it is replaced by its node as soon as it appears. */
#ifndef FROND_DERIVE_RUN_H
#define FROND_DERIVE_RUN_H

#include "derive/forest.h"
#include "derive/sharing.h"

typedef ARRAY(uint32_t) Lucks;

/* Start with `sharing` filled in and the rest zeroed. */
typedef struct {
    Sharing *sharing;
    int generation;   /* that the run has reached */
    Lucks lucks;      /* one for each symbol of the run, if the grammar has weights */
    Forest forest;    /* the trees in the run */
    bool by_branches; /* its side branches are trees, and are rewritten as such */
    Context context;
    struct Successor *successors; /* two for each rule, for even and odd generations */
    size_t former_length;         /* of the run, a generation ago */
    bool wants_census;
    /* After a failure at the limit: */
    int too_many;   /* a later generation that was foreseen to pass it, or 0 */
    bool just_past; /* it was passed by symbols, and the generation before fits */
} Run;

bool run_start(Run *run, int64_t seed);
/* Turns the run of `generation` into that of the next, unless it is already past that. */
bool run_rewrite(Run *run, int generation);
void run_free(Run *run);

#endif

/* Rewrites, symbol by symbol, what weights and contexts keep from being shared. The run is the
 * derivation's `top`; a settled symbol in it is replaced by its node as soon as it appears. */
#ifndef FROND_DERIVE_RUN_H
#define FROND_DERIVE_RUN_H

#include "derive/sharing.h"

typedef ARRAY(uint32_t) Lucks;

/* Start with `sharing` filled in and the rest zeroed. */
typedef struct {
    Sharing *sharing;
    Lucks lucks; /* one for each symbol of the run, if the grammar has weights */
    Context context;
    struct Successor *successors; /* one for each rule */
    bool just_past; /* the limit was passed by symbols, and the generation before fits */
} Run;

bool run_start(Run *run, int64_t seed);
/* Turns the run of `generation` into that of the next. */
bool run_rewrite(Run *run, int generation);
void run_free(Run *run);

#endif

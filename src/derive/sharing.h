/* Builds the nodes of a derivation, a generation at a time, for symbols that are settled. */
#ifndef FROND_DERIVE_SHARING_H
#define FROND_DERIVE_SHARING_H

#include "base/work.h"
#include "derive/choice.h"
#include "derive/derivation.h"

/* Stands for a '%' that has had its next iteration, until sharing_finish applies it. */
#define REF_CUT (REF_NODE - 1)

/* Start with the first four filled in and the rest zeroed. */
typedef struct {
    Derivation *derivation;
    Chooser *chooser;
    const Work *work;
    Problem *problem;

    Refs parents;    /* the module of each node that has no children yet */
    Table index;     /* of `parents` */
    size_t expanded; /* nodes that have their children */
    size_t repeats;  /* of modules with parameters */
    Refs successor;
} Sharing;

/* Replaces *ref, a settled module that appears in `generation`, by what it will have become. */
bool sharing_share(Sharing *sharing, int generation, Ref *ref);
/* Gives the nodes of `generation` their children. Share modules of the next one only after this. */
bool sharing_expand(Sharing *sharing, int generation);

/* Applies the cuts, and finds the lengths. */
void sharing_finish(Sharing *sharing);
void sharing_free(Sharing *sharing);

#endif

/* Matching a rule's contexts against a symbol's neighbours in a branching string, as in section 1.8
 * of The Algorithmic Beauty of Plants. */
#ifndef FROND_DERIVE_CONTEXT_H
#define FROND_DERIVE_CONTEXT_H

#include "derive/modules.h"

/* Borrows the string, where a node is a whole side branch. Zero it before context_prepare. */
typedef struct {
    const Modules *modules;
    const Ref *string;
    size_t count;
    /* For a '[', the place of its ']'. For others, the place of the left neighbour. */
    ARRAY(uint32_t) links;
    /* A stretch found to hold no right neighbour, and so not searched twice. */
    size_t blank_from, blank_to;
} Context;

/* False when memory runs out. */
bool context_prepare(Context *context, const Modules *modules, const Refs *string);
void context_free(Context *context);

/* Moves to the left neighbour; false if there is none. */
bool context_step_left(const Context *context, size_t *place);

/* Whether both contexts match at `place`. Stores their parameters where the rule numbers them. */
bool context_matches(Context *context, const Rule *rule, size_t place, double *parameters);

#endif

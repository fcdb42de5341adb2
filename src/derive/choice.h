/* Which rule rewrites a symbol. */
#ifndef FROND_DERIVE_CHOICE_H
#define FROND_DERIVE_CHOICE_H

#include "derive/context.h"

typedef struct {
    const Modules *modules;
    Context *context;   /* needed only if the grammar has contexts */
    double *parameters; /* of the rule last chosen */
    double *weights;
    Problem *problem;
} Chooser;

/* Must be freed even after a failure. */
bool chooser_start(Chooser *chooser, const Modules *modules, Problem *problem);
void chooser_free(Chooser *chooser);

/* A symbol, with its place in the context's string and the luck that its ancestry gave it. */
typedef struct {
    Ref module;
    size_t place;
    uint32_t luck;
} Candidate;

/* Chooses among `rules`. *rule is NULL if none matches. */
bool chooser_choose(Chooser *chooser, const RuleList *rules, Candidate candidate,
                    const Rule **rule);

/* The luck of the `index`th symbol that one with `parent`'s luck becomes. Every saved system with
 * a seed depends on this function: it must never change. */
static inline uint32_t luck_inherit(uint32_t parent, uint32_t index)
{
    uint32_t luck = parent + 0x9e3779b9U * (index + 1);
    luck = (luck ^ luck >> 16) * 0x7feb352dU;
    luck = (luck ^ luck >> 15) * 0x846ca68bU;
    return luck ^ luck >> 16;
}

static inline uint32_t luck_of_seed(int64_t seed)
{
    return luck_inherit(luck_inherit((uint32_t)seed, 0), (uint32_t)((uint64_t)seed >> 32));
}

#endif

/* A system's string after some iterations, kept as the tree of what each symbol became. Every X
 * with nine iterations to go becomes the same thing, so it is one node, however often it occurs. */
#ifndef FROND_DERIVE_DERIVATION_H
#define FROND_DERIVE_DERIVATION_H

#include "base/count.h"
#include "derive/modules.h"

/* Its children are modules, or nodes that stand later in Derivation.nodes. */
typedef struct {
    Count length;
    size_t first; /* a place in Derivation.children */
    uint32_t count;
    bool is_cut; /* a '%' in it removes the rest of the branch that it stands in */
} Node;

/* It borrows its grammar, and owns the rest. */
typedef struct {
    Modules modules;
    ARRAY(Node) nodes;
    Refs children;
    Refs top; /* the whole string: the axiom's nodes, or a long run of what could not be shared */
    Count length;
    int iterations;
} Derivation;

void derivation_free(Derivation *derivation);
size_t derivation_bytes(const Derivation *derivation);

static inline const Node *derivation_node(const Derivation *derivation, Ref ref)
{
    return &derivation->nodes.items[ref & ~REF_NODE];
}

static inline RefSpan derivation_children(const Derivation *derivation, Ref ref)
{
    const Node *node = derivation_node(derivation, ref);
    return (RefSpan){node->count ? derivation->children.items + node->first : NULL, node->count};
}

static inline Count derivation_length(const Derivation *derivation, Ref ref)
{
    return ref_is_node(ref) ? derivation_node(derivation, ref)->length : count_of(1);
}

#endif

/* Lists of symbols, each kept once, that are found to repeat while a string is being rewritten.
 * They become nodes of the derivation at the end. */
#ifndef FROND_DERIVE_FOREST_H
#define FROND_DERIVE_FOREST_H

#include "derive/derivation.h"

/* Set with REF_NODE in a ref that is a place in Forest.trees. */
#define REF_TREE (REF_NODE | REF_NODE >> 1)

typedef struct {
    size_t first; /* a place in Forest.refs */
    uint32_t count;
    uint64_t length; /* in symbols, with a node of the derivation as one; UINT64_MAX if more */
} Tree;

/* Zeroed, it is empty. A tree's trees stand before it. */
typedef struct {
    ARRAY(Tree) trees;
    Refs refs;
    Table index;
} Forest;

static inline RefSpan forest_list(const Forest *forest, Ref tree)
{
    const Tree *found = &forest->trees.items[tree & ~REF_TREE];
    return (RefSpan){forest->refs.items + found->first, found->count};
}

/* Whether there is a tree with this list. */
bool forest_find(const Forest *forest, RefSpan list, Ref *tree);
/* Finds or adds one. False when memory runs out. */
bool forest_add(Forest *forest, RefSpan list, Ref *tree);
uint64_t forest_length(const Forest *forest, RefSpan list);

/* Makes the trees the derivation's first nodes, and renumbers all its refs. False when memory runs
 * out. */
bool forest_graft(const Forest *forest, Derivation *derivation);

/* Replaces each tree in `list` by its symbols, and empties the forest. False when memory runs out.
 */
bool forest_fell(Forest *forest, Refs *list);

size_t forest_bytes(const Forest *forest);
void forest_free(Forest *forest);

#endif

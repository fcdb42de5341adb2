#include "derive/forest.h"

#include <string.h>

static uint64_t hash_of(RefSpan list)
{
    uint64_t sum = list.count;
    for (size_t i = 0; i < list.count; i++)
        sum = sum * 0x100000001b3U + list.refs[i];
    return hash_add(0, sum);
}

bool forest_find(const Forest *forest, RefSpan list, Ref *tree)
{
    for (Probe probe = table_probe(hash_of(list)); table_next(&forest->index, &probe);) {
        RefSpan kept = forest_list(forest, probe.index);
        if (kept.count == list.count &&
            (!list.count || memcmp(kept.refs, list.refs, list.count * sizeof(Ref)) == 0)) {
            *tree = REF_TREE | probe.index;
            return true;
        }
    }
    return false;
}

uint64_t forest_length(const Forest *forest, RefSpan list)
{
    uint64_t length = 0;
    for (size_t i = 0; i < list.count; i++) {
        Ref ref = list.refs[i];
        length = saturating_add(length,
                                ref >= REF_TREE ? forest->trees.items[ref & ~REF_TREE].length : 1);
    }
    return length;
}

bool forest_add(Forest *forest, RefSpan list, Ref *tree)
{
    if (forest_find(forest, list, tree))
        return true;
    Tree fresh = {forest->refs.count, (uint32_t)list.count, forest_length(forest, list)};
    *tree = REF_TREE | (Ref)forest->trees.count;
    if (forest->trees.count > (Ref)~REF_TREE ||
        !array_reserve(&forest->refs, fresh.first + list.count + 1))
        return false;
    for (size_t i = 0; i < list.count; i++)
        forest->refs.items[forest->refs.count++] = list.refs[i];
    return array_push(&forest->trees, fresh) &&
           table_add(&forest->index, hash_of(list), forest->trees.count - 1);
}

/* The trees go in reverse, since a node's nodes must stand after it. */
static void renumber(Refs *refs, Ref trees)
{
    for (Ref *ref = refs->items; ref < refs->items + refs->count; ref++)
        *ref = *ref >= REF_TREE ? REF_NODE | (trees - 1 - (*ref & ~REF_TREE))
                                : *ref + (ref_is_node(*ref) ? trees : 0);
}

bool forest_graft(const Forest *forest, Derivation *derivation)
{
    size_t trees = forest->trees.count, first = derivation->children.count;
    if (!trees)
        return true;
    if (!array_reserve(&derivation->nodes, derivation->nodes.count + trees) ||
        !array_reserve(&derivation->children, first + forest->refs.count + 1))
        return false;

    Node *nodes = derivation->nodes.items;
    memmove(nodes + trees, nodes, array_bytes(&derivation->nodes));
    for (size_t i = 0; i < trees; i++)
        nodes[trees - 1 - i] = (Node){.first = first + forest->trees.items[i].first,
                                      .count = forest->trees.items[i].count};
    memcpy(derivation->children.items + first, forest->refs.items, array_bytes(&forest->refs));
    derivation->nodes.count += trees;
    derivation->children.count += forest->refs.count;
    renumber(&derivation->children, (Ref)trees);
    renumber(&derivation->top, (Ref)trees);
    return true;
}

bool forest_fell(Forest *forest, Refs *list)
{
    Refs symbols = {0};
    ARRAY(RefSpan) path = {0};
    bool ok = array_push(&path, refs_span(list));
    while (ok && path.count) {
        RefSpan *rest = array_last(&path);
        if (!rest->count--) {
            path.count--;
            continue;
        }
        Ref ref = *rest->refs++;
        ok = ref >= REF_TREE ? array_push(&path, forest_list(forest, ref))
                             : array_push(&symbols, ref);
    }
    array_free(&path);
    array_free(list);
    forest_free(forest);
    *list = symbols;
    return ok;
}

size_t forest_bytes(const Forest *forest)
{
    return array_bytes(&forest->trees) + array_bytes(&forest->refs) + table_bytes(&forest->index);
}

void forest_free(Forest *forest)
{
    array_free(&forest->trees);
    array_free(&forest->refs);
    table_free(&forest->index);
}

#include "turtle/trail.h"

#include "derive/cursor.h"

/* With this many nodes, most come of parameters that are ever new. One that occurs only once is
 * then opened too, since its shape would cost far more memory than its symbols. */
enum { MANY_NODES = 1 << 16 };

typedef struct {
    uint64_t length; /* on the trail if it is open, else 0 */
    uint8_t uses;    /* 0, 1 or more */
} Opening;

typedef struct {
    const Derivation *derivation;
    const Script *script;
    Opening *nodes;
} Survey;

/* The length of a list on the trail, or 0 if nothing in it is open. */
static uint64_t survey_list(const Survey *survey, RefSpan list)
{
    uint64_t length = 0;
    bool is_open = false;
    for (size_t i = 0; i < list.count; i++) {
        Ref ref = list.refs[i];
        Opening *node = ref_is_node(ref) ? &survey->nodes[ref & ~REF_NODE] : NULL;
        if (node)
            node->uses += node->uses < 2;
        is_open = is_open || (node ? node->length > 0 : script_is_open(survey->script, ref));
        length = saturating_add(length, node && node->length ? node->length : 1);
    }
    return is_open ? length : 0;
}

static bool open_nodes(const Survey *survey, const Work *work, Refs *storage, Problem *problem)
{
    bool opens_lone_nodes = survey->derivation->nodes.count > MANY_NODES;
    Cursor cursor = cursor_at_start(survey->derivation);
    bool ok = true;
    for (Ref ref; ok && cursor_next(&cursor, &ref);) {
        const Opening *node = ref_is_node(ref) ? &survey->nodes[ref & ~REF_NODE] : NULL;
        if (node && (node->length || (opens_lone_nodes && node->uses == 1)))
            cursor_enter(&cursor, ref);
        else if (node || survey->script->starts[ref] < survey->script->starts[ref + 1])
            ok = (array_push(storage, ref) || problem_out_of_memory(problem)) &&
                 (storage->count % (1 << 18) || work_continues(work, "expanding", 1, problem));
    }
    ok = ok && (!cursor.failed || problem_out_of_memory(problem));
    cursor_free(&cursor);
    return ok;
}

bool trail_lay(const Derivation *derivation, const Script *script, const Work *work, Refs *storage,
               RefSpan *trail, Problem *problem)
{
    *trail = refs_span(&derivation->top);
    bool may_be_open =
        script->bends || (script->spatial && grammar_uses(derivation->modules.grammar, "$"));
    if (!may_be_open && derivation->nodes.count <= MANY_NODES)
        return true;

    Survey survey = {derivation, script, calloc(derivation->nodes.count + 1, sizeof(Opening))};
    if (!survey.nodes)
        return problem_out_of_memory(problem);
    for (size_t i = derivation->nodes.count; i-- > 0;)
        survey.nodes[i].length =
            survey_list(&survey, derivation_children(derivation, REF_NODE | (Ref)i));
    uint64_t length = survey_list(&survey, *trail);

    bool ok = work_allows(work, length, 0, problem) &&
              work_allows(work, 0, derivation_bytes(derivation) + length * sizeof(Ref), problem) &&
              open_nodes(&survey, work, storage, problem);
    *trail = refs_span(storage);
    free(survey.nodes);
    return ok;
}

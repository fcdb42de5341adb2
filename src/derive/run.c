#include "derive/run.h"

/* What a rule writes. Unless the rule varies, it is worked out once a generation. */
typedef struct Successor {
    Refs refs;
    int generation; /* in which `refs` stand; 0 before the first use */
} Successor;

/* One generation being written. */
typedef struct {
    Run *run;
    int generation;
    bool is_last, needs_luck;
    Refs refs;
    Lucks lucks;
} Pass;

enum { BATCH = 1 << 14 }; /* symbols between looks at the limits */

static bool share_settled(Sharing *sharing, Refs *refs, int generation)
{
    for (size_t i = 0; i < refs->count; i++)
        if (modules_letter(&sharing->derivation->modules, refs->items[i])->settled &&
            !sharing_share(sharing, generation, &refs->items[i]))
            return false;
    return true;
}

bool run_start(Run *run, int64_t seed)
{
    Sharing *sharing = run->sharing;
    Derivation *derivation = sharing->derivation;
    const Grammar *grammar = derivation->modules.grammar;
    sharing->chooser->context = &run->context;
    if (!modules_write(&derivation->modules, NULL, NULL, &derivation->top, sharing->problem) ||
        !share_settled(sharing, &derivation->top, 0))
        return false;

    run->successors = calloc(grammar->rules.count + 1, sizeof *run->successors);
    bool ok = run->successors != NULL;
    for (uint32_t i = 0; ok && grammar->has_weights && i < derivation->top.count; i++)
        ok = array_push(&run->lucks, luck_inherit(luck_of_seed(seed), i));
    return ok || problem_out_of_memory(sharing->problem);
}

/* In the last generation nothing will look inside a successor, so one node stands for all of it. */
static const Refs *successor_of(Pass *pass, const Rule *rule)
{
    Sharing *sharing = pass->run->sharing;
    Modules *modules = &sharing->derivation->modules;
    Successor *successor = &pass->run->successors[rule - modules->grammar->rules.items];
    Refs *refs = &successor->refs;
    if (!rule->varies && successor->generation == pass->generation)
        return refs;

    successor->generation = pass->generation;
    refs->count = 0;
    if (!modules_write(modules, rule, sharing->chooser->parameters, refs, sharing->problem) ||
        !share_settled(sharing, refs, pass->generation))
        return NULL;
    if (pass->is_last && !rule->varies && refs->count > 1) {
        Ref node;
        if (!sharing_add_node(sharing, refs, &node))
            return NULL;
        refs->items[0] = node;
        refs->count = 1;
    }
    return refs;
}

static inline bool append(Pass *pass, const Ref *refs, size_t count, uint32_t luck)
{
    size_t start = pass->refs.count;
    if (!array_reserve(&pass->refs, start + count) ||
        (pass->needs_luck && !array_reserve(&pass->lucks, start + count)))
        return problem_out_of_memory(pass->run->sharing->problem);
    for (size_t i = 0; i < count; i++)
        pass->refs.items[start + i] = refs[i];
    for (size_t i = 0; pass->needs_luck && i < count; i++)
        pass->lucks.items[start + i] = luck_inherit(luck, (uint32_t)i);
    pass->refs.count += count;
    return true;
}

static bool within_limits(const Pass *pass, uint64_t symbols, size_t place)
{
    const Sharing *sharing = pass->run->sharing;
    const Derivation *derivation = sharing->derivation;
    const Grammar *grammar = derivation->modules.grammar;
    size_t beside = derivation->top.count * (grammar->has_weights + grammar->has_contexts) +
                    pass->refs.count * (1 + pass->needs_luck);
    size_t bytes =
        derivation_bytes(derivation) + modules_bytes(&derivation->modules) + beside * sizeof(Ref);
    double done = (pass->generation - 1 + (double)place / (double)(derivation->top.count + 1)) /
                  derivation->iterations;
    pass->run->just_past = symbols > sharing->work->symbols;
    return work_allows(sharing->work, symbols, bytes, sharing->problem) &&
           work_continues(sharing->work, "expanding", done, sharing->problem);
}

/* Goes through the run once. If it only counts, it finds a generation too long without making it.
 */
static inline bool sweep(Pass *pass, bool only_counts)
{
    Sharing *sharing = pass->run->sharing;
    const Derivation *derivation = sharing->derivation;
    const Refs *top = &derivation->top;
    const uint32_t *lucks = pass->run->lucks.items;
    uint64_t symbols = 0, next_look = BATCH;
    for (size_t place = 0; place < top->count; place++) {
        Candidate candidate = {top->items[place], place, lucks ? lucks[place] : 0};
        const Letter *letter = ref_is_node(candidate.module)
                                   ? NULL
                                   : modules_letter(&derivation->modules, candidate.module);
        const Rule *rule = NULL;
        if (letter && letter->role == ROLE_CUT) {
            place = sharing_skip_branch(derivation, top->items, top->count, place) - 1;
            continue;
        }
        if (letter && letter->rules.count && !letter->settled &&
            !chooser_choose(sharing->chooser, &letter->rules, candidate, &rule))
            return false;

        symbols += rule ? rule->successor.count : 1;
        if (symbols + place >= next_look) {
            if (!within_limits(pass, symbols, place))
                return false;
            next_look = symbols + place + BATCH;
        }
        if (only_counts)
            continue;
        const Refs *successor = rule ? successor_of(pass, rule) : NULL;
        if (rule ? !successor || !append(pass, successor->items, successor->count, candidate.luck)
                 : !append(pass, &candidate.module, 1, candidate.luck))
            return false;
    }
    return within_limits(pass, symbols, top->count);
}

bool run_rewrite(Run *run, int generation)
{
    Derivation *derivation = run->sharing->derivation;
    const Grammar *grammar = derivation->modules.grammar;
    if (!grammar->has_weights && !grammar->has_contexts)
        return true;
    if (grammar->has_contexts &&
        !context_prepare(&run->context, &derivation->modules, &derivation->top))
        return problem_out_of_memory(run->sharing->problem);

    Pass pass = {run, generation + 1, .is_last = generation + 1 == derivation->iterations};
    pass.needs_luck = grammar->has_weights && !pass.is_last;
    bool may_be_too_long = !pass.is_last && derivation->top.count > run->sharing->work->symbols /
                                                                        grammar->longest_successor;
    bool ok = (!may_be_too_long || sweep(&pass, true)) && sweep(&pass, false);

    array_free(&derivation->top);
    array_free(&run->lucks);
    derivation->top = pass.refs;
    run->lucks = pass.lucks;
    return ok;
}

void run_free(Run *run)
{
    for (size_t i = 0;
         run->successors && i < run->sharing->derivation->modules.grammar->rules.count; i++)
        array_free(&run->successors[i].refs);
    free(run->successors);
    array_free(&run->lucks);
    context_free(&run->context);
}

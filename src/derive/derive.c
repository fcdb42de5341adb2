#include "derive/derive.h"

#include "derive/run.h"

bool derive(Derivation *derivation, const Grammar *grammar, int iterations, int64_t seed,
            const Work *work, Problem *problem)
{
    *derivation = (Derivation){.modules = {.grammar = grammar}, .iterations = iterations};
    Chooser chooser;
    Sharing sharing = {derivation, &chooser, work, problem};
    Run run = {.sharing = &sharing};

    bool ok = chooser_start(&chooser, &derivation->modules, problem) && run_start(&run, seed);
    int generation = 0;
    bool is_expanded = true;
    for (; ok && generation < iterations; generation++) {
        is_expanded = sharing_expand(&sharing, generation);
        ok = is_expanded && run_rewrite(&run, generation);
    }
    if (ok && !forest_graft(&run.forest, derivation))
        ok = problem_out_of_memory(problem);
    if (ok) {
        sharing_finish(&sharing);
    } else if (problem->kind == PROBLEM_TOO_MUCH) {
        /* A run takes less memory in the last generation, so what is too large may fit there. */
        problem->just_past = is_expanded ? run.just_past : !grammar->has_weights;
        if (run.too_many)
            generation = run.too_many;
        problem->iteration = problem->just_past || run.too_many || generation == iterations
                                 ? generation
                                 : generation + 1;
    }
    run_free(&run);
    sharing_free(&sharing);
    chooser_free(&chooser);
    return ok;
}

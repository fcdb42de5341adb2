#include "derive/derivation.h"

#include "derive/run.h"

bool derivation_build(Derivation *derivation, const Grammar *grammar, int iterations, int64_t seed,
                      const Work *work, Problem *problem)
{
    *derivation = (Derivation){.modules = {.grammar = grammar}, .iterations = iterations};
    Chooser chooser;
    Sharing sharing = {derivation, &chooser, work, problem};
    Run run = {.sharing = &sharing};

    bool ok = chooser_start(&chooser, &derivation->modules, problem) && run_start(&run, seed);
    int generation = 0;
    for (; ok && generation < iterations; generation++)
        ok = sharing_expand(&sharing, generation) && run_rewrite(&run, generation);
    if (ok && !forest_graft(&run.forest, derivation))
        ok = problem_out_of_memory(problem);
    if (ok) {
        sharing_finish(&sharing);
    } else if (problem->kind == PROBLEM_TOO_MUCH) {
        /* A generation takes less memory as the last, so one that was too large here may yet fit.
         */
        problem->just_past = run.just_past;
        problem->iteration =
            run.just_past || generation == iterations ? generation : generation + 1;
    }
    run_free(&run);
    sharing_free(&sharing);
    chooser_free(&chooser);
    return ok;
}

void derivation_free(Derivation *derivation)
{
    modules_free(&derivation->modules);
    array_free(&derivation->nodes);
    array_free(&derivation->children);
    array_free(&derivation->top);
}

size_t derivation_bytes(const Derivation *derivation)
{
    return modules_bytes(&derivation->modules) + array_bytes(&derivation->nodes) +
           array_bytes(&derivation->children) + array_bytes(&derivation->top);
}

#include "canvas/iterations.h"

#include <stdio.h>
#include <string.h>

enum {
    AUTO_MOST = 20,
    AUTO_STUDIO = 4,
    AUTO_LONGEST = 1000000,
    AUTO_STEP_PIXELS = 3,
    AUTO_SLOW = 20000,
};

/* In pixels, in the fitted picture. Where no step is drawn, it is the turtle's first. */
static double mean_step(const Scene *scene, Canvas canvas)
{
    const Shape *whole = scene->figure.whole;
    if (!(whole->contents & HAS_INK))
        return INFINITY;
    double mean = whole->ink > 0 ? whole->ink / count_to_double(whole->steps) : 1;
    return mean * view_find(&scene->outlook, &scene->settings, canvas).fitted;
}

static bool is_slow_to_try(const Scene *scene)
{
    return scene->derivation.top.count + scene->derivation.children.count +
               scene->figure.trail.count >
           AUTO_SLOW;
}

/* The mean step need not shrink steadily, so every iteration is tried; unless tries have become
 * slow, since they go symbol by symbol, and the step is far too short. */
static bool choose_automatically(Scene *scene, Canvas canvas, const Work *work, int *iterations,
                                 Problem *problem)
{
    Work modest = *work;
    if (modest.symbols > AUTO_LONGEST)
        modest.symbols = AUTO_LONGEST;
    bool drew = false;
    *iterations = 1;
    for (int tried = 1; tried <= AUTO_MOST; tried++) {
        if (!stages_build(scene, tried, (Need){STAGE_CAMERA, canvas, .lists_symbols = true},
                          &modest, problem))
            return problem->kind == PROBLEM_FAULT || problem->kind == PROBLEM_TOO_MUCH;
        double step = mean_step(scene, canvas);
        if (step >= AUTO_STEP_PIXELS && (step < INFINITY || !drew))
            *iterations = tried;
        if (step < AUTO_STEP_PIXELS / 8.0 && is_slow_to_try(scene))
            break;
        drew |= step < INFINITY;
    }
    return true;
}

bool iterations_choose(Scene *scene, Canvas canvas, const Work *work, int *iterations,
                       Problem *problem)
{
    const double *given = settings_numbers(&scene->settings, SETTING_ITERATIONS);
    Canvas old = scene->chosen_for;
    *iterations = given                                      ? (int)*given
                  : scene->grammar.dialect == DIALECT_STUDIO ? AUTO_STUDIO
                                                             : scene->derivation.iterations;
    if (given || scene->grammar.dialect == DIALECT_STUDIO)
        return true;
    if (old.width == canvas.width && old.height == canvas.height && old.is_text == canvas.is_text &&
        scene->stale > STAGE_DERIVATION)
        return true;

    scene->chosen_for = (Canvas){0};
    if (!choose_automatically(scene, canvas, work, iterations, problem))
        return false;
    scene->chosen_for = canvas;
    return true;
}

/* Measuring takes far longer than deriving, so it is done only where nothing else will tell. */
static bool fits_limits(Scene *scene, int iterations, Need need, bool must_measure,
                        const Work *work, Problem *problem)
{
    bool is_in_doubt = false, needs_figure = need.stage >= STAGE_FIGURE;
    need.stage = STAGE_DERIVATION;
    if (!stages_build(scene, iterations, need, work, problem) ||
        (needs_figure &&
         !figure_foresee(&scene->derivation, &scene->settings, work, &is_in_doubt, problem)))
        return false;
    need.stage = STAGE_FIGURE;
    return !(is_in_doubt || must_measure) || stages_build(scene, iterations, need, work, problem);
}

/* Nodes make the string longer than the run, which matters to whatever opens them. */
static bool only_the_run_binds(const Scene *scene, Need need)
{
    const Grammar *grammar = &scene->grammar;
    bool has_nodes = false;
    for (size_t i = 0; i < grammar->letters.count; i++)
        has_nodes |= grammar->letters.items[i].settled && grammar->letters.items[i].rules.count;
    return !has_nodes ||
           !(need.lists_symbols || settings_numbers(&scene->settings, SETTING_TROPISM) ||
             grammar_uses(grammar, "$"));
}

void iterations_name_highest(Scene *scene, int iterations, Need need, const Work *work,
                             Problem *problem)
{
    int fits = -1, too_many = problem->iteration ? problem->iteration : iterations;
    bool has_polygons = grammar_uses(&scene->grammar, "{");
    if (problem->just_past && !has_polygons && only_the_run_binds(scene, need))
        fits = too_many - 1;

    /* Where the derivation gave out, the answer is near, unless polygons take the memory first. A
     * try may take seconds, so start there. */
    int near = problem->iteration && !has_polygons ? 2 : 0;
    for (Problem failure; fits + 1 < too_many;) {
        int tried = near-- > 0 ? too_many - 1 : (fits + too_many) / 2;
        if (fits_limits(scene, tried, need, problem->unforeseen, work, &failure))
            fits = tried;
        else
            too_many = failure.iteration ? failure.iteration : tried;
        if (fits != tried && failure.kind == PROBLEM_CANCELLED) {
            *problem = failure;
            return;
        }
    }
    stages_discard(scene, STAGE_DERIVATION);

    size_t used = strlen(problem->message);
    if (fits < 0)
        snprintf(problem->message + used, sizeof problem->message - used,
                 "; no iteration fits unless --limit is raised");
    else
        snprintf(problem->message + used, sizeof problem->message - used,
                 "; the highest iteration that fits is %d (see --limit)", fits);
    problem->has_field = true;
    problem->field = (Field){SETTING_ITERATIONS, 0};
}

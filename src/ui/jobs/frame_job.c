#include "ui/jobs/frame_job.h"

#include "base/clock.h"
#include "scene/doubts.h"
#include "zoom/detail.h"

enum {
    /* In milliseconds: */
    GRACE = 30, /* a frame this quick is finished in spite of news, so that motion is smooth */
    SLOW = 120, /* a picture that takes longer is shown coarsely first */
    COARSE_GRACE = 300,
    GRID_PACE = 60, /* between two frames of a grid that is filling */
};

typedef enum { PREPARING, TRYING_SHARP, COARSE, SHARP } Phase;

typedef struct {
    Worker *worker;
    Renderer *renderer;
    const Request *request;
    Phase phase;
    double since; /* the phase began */
    Work work;
} Job;

/* A pan does not stop a long derivation, which the next frame will need as well. */
static bool watch(void *watcher, const char *stage, double done)
{
    const Job *job = watcher;
    News news = worker_report(job->worker, stage, done);
    double elapsed = clock_ms() - job->since;
    if (news == NEWS_STOP || (job->phase == TRYING_SHARP && elapsed > SLOW))
        return false;
    if (news == NEWS_NONE || (news == NEWS_SUPERSEDED && job->phase == PREPARING))
        return true;
    return elapsed < (job->phase == COARSE && news == NEWS_SUPERSEDED ? COARSE_GRACE : GRACE);
}

static void begin(Job *job, Phase phase)
{
    job->phase = phase;
    job->since = clock_ms();
}

static bool prepare(Job *job, const System *system, Problem *problem)
{
    Renderer *renderer = job->renderer;
    Canvas canvas =
        job->request->medium.canvas.width ? job->request->medium.canvas : canvas_of_cells(80, 24);
    Warnings warnings = {0};
    Stage change = system_difference(&renderer->scene.system, system, true);
    bool has_answer = renderer->was_guessed && !job->request->medium.is_guessed;
    if (has_answer)
        renderer->scene.chosen_for = (Canvas){0};
    renderer->was_guessed = job->request->medium.is_guessed;
    overview_outdate(&renderer->overview, has_answer ? STAGE_GRAMMAR : change);
    if (!scene_load(&renderer->scene, system, &warnings, problem))
        return false;
    if (change == STAGE_GRAMMAR)
        renderer->grammar_warning = warnings.items[0];
    if (change <= STAGE_FIGURE) {
        warnings =
            (Warnings){{renderer->grammar_warning}, renderer->grammar_warning.kind != PROBLEM_NONE};
        doubts_warn(system, &renderer->scene.grammar, true, &warnings);
        renderer->warning = warnings.items[0];
    }
    return scene_prepare(&renderer->scene, (Need){STAGE_PICTURE, canvas}, &job->work, problem);
}

/* Finding that a system is past a limit may take seconds, so that is not done again for a pan. */
static bool prepare_requested(Job *job, Problem *problem)
{
    Renderer *renderer = job->renderer;
    const System *system = &job->request->system;
    if (renderer->problem.kind == PROBLEM_TOO_MUCH &&
        system_difference(&renderer->bad, system, false) == STAGE_NONE) {
        *problem = renderer->problem;
        return false;
    }
    if (prepare(job, system, problem)) {
        *problem = (Problem){0};
        return system_copy(&renderer->good, system) || problem_out_of_memory(problem);
    }
    if (problem->kind == PROBLEM_TOO_MUCH && system_copy(&renderer->bad, system))
        renderer->problem = *problem;
    return false;
}

static bool prepare_last_good(Job *job, const Problem *fault, Problem *problem)
{
    System *good = &job->renderer->good;
    bool ok = true, view_is_good = !fault->has_field || !SETTINGS[fault->field.setting].is_view;
    for (int id = 0; ok && view_is_good && id < SETTING_COUNT; id++)
        ok = !SETTINGS[id].is_view || system_take(good, &job->request->system, id);
    return (ok || problem_out_of_memory(problem)) && prepare(job, good, problem);
}

static Facts gather_facts(Scene *scene, const Request *request)
{
    Anchor anchor = anchor_of(scene);
    Vec centre;
    if (anchor_carry(&request->anchor, &anchor, settings_numbers(&scene->settings, SETTING_CENTER),
                     &centre)) {
        scene->settings.values[SETTING_CENTER].numbers[0] = centre.x;
        scene->settings.values[SETTING_CENTER].numbers[1] = centre.y;
    }
    Part whole = part_in_place(scene->figure.whole);
    return (Facts){.anchor = anchor,
                   .settings = scene->settings,
                   .angle = program_angle(&scene->grammar, &scene->settings),
                   .has_weights = scene->grammar.has_weights,
                   .goes_one_by_one = !pairs_can_be_found(&scene->figure),
                   .stroke = match_stroke_of(&whole),
                   .length = scene->derivation.length,
                   .expand_ms = scene->expand_ms,
                   .draw_ms = scene->draw_ms};
}

/* What helps the user to find their way. */
static bool add_bearings(Job *job, Frame *frame, Problem *problem)
{
    Renderer *renderer = job->renderer;
    Scene *scene = &renderer->scene;
    Sight sight = sight_of(scene, frame->medium.canvas);
    frame->facts.nearest = sight.viewport.centre;
    if (frame->facts.is_blank || !job->request->is_guided)
        detail_find_ink(&sight, &frame->facts.nearest);
    if (scene_zoom(scene) <= 1 && !frame->facts.is_blank)
        return true;
    if (!overview_update(&renderer->overview, scene, &job->work, problem))
        return false;
    frame->overview = renderer->overview;
    return true;
}

static bool add_picture(Job *job, Frame *frame, Problem *problem)
{
    Scene *scene = &job->renderer->scene;
    Medium medium = frame->medium;
    if (job->phase == COARSE)
        medium.canvas.grain = !medium.canvas.is_text ? 3 : job->request->is_hurried ? 1 : 2;
    if (job->request->is_hurried)
        medium.budget.colours = COLOURS_NONE;
    frame->is_coarse = job->phase == COARSE;
    medium.budget.quality = frame->is_coarse ? QUALITY_COARSE : QUALITY_THRIFTY;

    Picture *picture = &job->renderer->picture;
    frame->has_picture =
        canvas_check(medium.canvas, problem) &&
        scene_paint(scene, medium.canvas, medium.backdrop, &job->work, picture, problem) &&
        medium.protocol->encode(&frame->image, picture, medium.budget, &job->work, problem);
    frame->facts.draw_ms = scene->draw_ms;
    frame->facts.is_blank = frame->has_picture && (scene->figure.whole->contents & HAS_INK) &&
                            picture_is_blank(picture);
    return frame->has_picture && add_bearings(job, frame, problem);
}

/* Delivers a frame like `model`, with what this phase makes. False if it was cancelled. */
static bool deliver(Job *job, const Frame *model, Phase phase)
{
    const Request *request = job->request;
    Frame *frame = malloc(sizeof *frame);
    if (!frame)
        return false;
    *frame = *model;
    frame->is_final = phase != COARSE || request->is_hurried;

    Problem problem;
    begin(job, phase);
    bool ok = phase == PREPARING || add_picture(job, frame, &problem);
    begin(job, SHARP);
    if (ok && request->page_rows && frame->facts.anchor.is_known)
        ok = string_page_read(&frame->page, &job->renderer->scene, request->page_offset,
                              request->page_columns, request->page_rows, &job->work, &problem);
    if (!ok && problem.kind == PROBLEM_CANCELLED) {
        frame_free(frame);
        return false;
    }
    if (!ok)
        frame->problem = problem;
    worker_deliver(job->worker, frame);
    return true;
}

static void draw(Job *job, const Frame *model)
{
    Renderer *renderer = job->renderer;
    bool is_hurried = job->request->is_hurried;
    if (!is_hurried && !renderer->was_slow && deliver(job, model, TRYING_SHARP))
        return;
    renderer->was_slow |= !is_hurried;
    if (worker_report(job->worker, "drawing", 0) >= NEWS_OBSOLETE || !deliver(job, model, COARSE) ||
        is_hurried)
        return;
    if (worker_report(job->worker, "drawing", 0) == NEWS_NONE && deliver(job, model, SHARP))
        renderer->was_slow = renderer->scene.draw_ms > SLOW;
}

static bool deliver_grid(Job *job, const Frame *model, const Problem *fault)
{
    const Brood *brood = &job->renderer->brood;
    Frame *frame = malloc(sizeof *frame);
    if (!frame)
        return false;
    *frame = *model;
    frame->is_final = fault || brood_is_whole(brood);
    frame->grid = (Grid){job->request->deal, .count = fault ? 0 : brood->painted};
    Budget budget = frame->medium.budget;
    budget.quality = QUALITY_THRIFTY;
    bool ok = !fault;
    for (int i = 0; ok && i < frame->grid.count; i++)
        ok = system_copy(&frame->grid.systems[i], &brood->systems[i]) ||
             problem_out_of_memory(&frame->problem);
    begin(job, SHARP);
    frame->has_picture = ok && frame->medium.protocol->encode(&frame->image, &brood->picture,
                                                              budget, &job->work, &frame->problem);
    if (fault)
        frame->problem = *fault;
    bool is_wanted = frame->problem.kind != PROBLEM_CANCELLED, has_picture = frame->has_picture;
    if (is_wanted)
        worker_deliver(job->worker, frame);
    else
        frame_free(frame);
    return has_picture;
}

/* The tiles that are done are kept, so a key that stops it loses at most one. */
static void draw_grid(Job *job, const Frame *model)
{
    const Request *request = job->request;
    Brood *brood = &job->renderer->brood;
    Problem problem;
    begin(job, SHARP);
    bool ok = brood_set(brood, &request->system, request->deal, request->medium.canvas,
                        request->medium.backdrop, &job->work, &problem);
    while (ok) {
        while (ok && !brood_is_whole(brood) && clock_ms() < job->since + GRID_PACE)
            ok = brood_advance(brood, &job->work, &problem);
        if (ok && (!deliver_grid(job, model, NULL) || brood_is_whole(brood) ||
                   worker_report(job->worker, "varying", 0) != NEWS_NONE))
            return;
    }
    deliver_grid(job, model, &problem);
}

static void render(Worker *worker, void *given, void *context)
{
    const Request *request = given;
    Job job = {worker, context, request, .work = work_limited(request->limit)};
    job.work.watch = watch;
    job.work.watcher = &job;
    begin(&job, PREPARING);

    Frame model = {.serial = request->serial, .medium = request->medium};
    if (request->deal.side && request->medium.canvas.width) {
        draw_grid(&job, &model);
        return;
    }
    Problem problem = {0};
    bool is_good = prepare_requested(&job, &model.problem);
    if (model.problem.kind == PROBLEM_CANCELLED)
        return;
    if (is_good)
        model.warning = job.renderer->warning;
    bool has_scene = is_good || (system_has_grammar(&job.renderer->good) &&
                                 prepare_last_good(&job, &model.problem, &problem));
    if (!has_scene && problem.kind == PROBLEM_CANCELLED)
        return;

    if (has_scene)
        model.facts = gather_facts(&job.renderer->scene, request);
    if (has_scene && request->wants_picture && request->medium.canvas.width)
        draw(&job, &model);
    else
        deliver(&job, &model, PREPARING);
}

static void free_request(void *request)
{
    system_free(&((Request *)request)->system);
    free(request);
}

void frame_free(Frame *frame)
{
    if (!frame)
        return;
    image_free(&frame->image);
    string_page_free(&frame->page);
    grid_free(&frame->grid);
    free(frame);
}

static void free_frame(void *frame)
{
    frame_free(frame);
}

const JobKind FRAME_JOB = {render, free_request, free_frame};

void renderer_free(Renderer *renderer)
{
    scene_free(&renderer->scene);
    picture_free(&renderer->picture);
    brood_free(&renderer->brood);
    system_free(&renderer->good);
    system_free(&renderer->bad);
}

#include "motion/film.h"

#include "base/limits.h"
#include "motion/prefix.h"
#include "zoom/detail.h"
#include "zoom/follow.h"

enum { FRAME_MS = 50, GROWTH_MS = 4000, LAST_LOOK_MS = 1500 };

static bool load(Film *film, const System *system, Problem *problem)
{
    if (film->whole)
        film->scene.figure.whole = film->whole;
    film->whole = NULL;
    arena_free(&film->arena);
    return scene_load(&film->scene, system, NULL, problem) &&
           scene_prepare(&film->scene, (Need){STAGE_PICTURE, film->canvas}, film->work, problem);
}

/* A turn ends a frame short of where it began, so that its loop has no seam. */
static double share_at(const Film *film, int frame)
{
    return film->motion == MOTION_TURN ? (double)frame / film->frames
           : film->frames > 1          ? frame / (film->frames - 1.0)
                                       : 1;
}

/* Where the camera sees what was the drawing's middle, which is what it turns about. */
static Vec pivot_of(const Film *film)
{
    double turn = (scene_heading(&film->scene) - film->heading) * M_PI / 180;
    Axes turned = {{cos(turn), sin(turn), 0}, {-sin(turn), cos(turn), 0}, {0, 0, 1}};
    return axes_measure(&film->scene.projection.camera, axes_apply(&turned, film->middle));
}

static bool show_on_track(Film *film, int frame, Problem *problem)
{
    System system = {0};
    bool ok = ((system_copy(&system, &film->base) &&
                track_apply(&film->track, share_at(film, frame), &system)) ||
               problem_out_of_memory(problem)) &&
              load(film, &system, problem);
    if (ok && film->holds_frame)
        ok = (view_set_centre(&system, vec_add(pivot_of(film), film->offset),
                              scene_viewport(&film->scene, film->canvas).scale) ||
              problem_out_of_memory(problem)) &&
             load(film, &system, problem);
    system_free(&system);
    return ok;
}

/* Fits the picture to all the frames at once, in what the user has left to be fitted. This also
 * finds any frame that fails, before one is written. */
static bool hold_frame(Film *film, Problem *problem)
{
    Scene *scene = &film->scene;
    Settings settings = scene->settings;
    Box box;
    if (!projection_box(&scene->figure, film->work, &box, problem))
        return false;
    film->middle = box_is_empty(&box) ? (Vec){0} : box_centre(&box);
    film->heading = scene_heading(scene);
    Projection all = scene->projection;
    all.frame = BOX_EMPTY;
    for (int frame = 0; frame < film->frames; frame++) {
        if (!show_on_track(film, frame, problem) ||
            !work_continues(film->work, "framing", (double)frame / film->frames, problem))
            return false;
        box_add(&all.frame, vec_subtract(scene->projection.frame.low, pivot_of(film)), 0);
        box_add(&all.frame, vec_subtract(scene->projection.frame.high, pivot_of(film)), 0);
        all.widest = larger(all.widest, scene->projection.widest);
        all.has_marks |= scene->projection.has_marks;
        if (settings_number(&scene->settings, SETTING_WIDTH) >
            settings_number(&settings, SETTING_WIDTH))
            settings.values[SETTING_WIDTH] = scene->settings.values[SETTING_WIDTH];
    }
    SettingId id = film->track.id;
    film->offset = box_centre(&all.frame);
    film->holds_frame = id != SETTING_CENTER && !settings_numbers(&settings, SETTING_CENTER);
    double step = viewport_find(&all, &settings, film->canvas).fitted /
                  canvas_step_pixels(film->canvas, &settings);
    return id == SETTING_SCALE || settings_numbers(&settings, SETTING_STEP) ||
           view_set_number(&film->base, SETTING_STEP, clamp(step, 1 / LIMIT_EXTENT, 1e12),
                           INFINITY) ||
           problem_out_of_memory(problem);
}

/* A flat drawing turns in its plane. */
static Track track_of_turn(const Scene *scene)
{
    const Projection *seen = &scene->projection;
    if (seen->has_depth)
        return (Track){
            SETTING_CAMERA, .count = 2, {seen->yaw, seen->pitch}, {seen->yaw + 360, seen->pitch}};
    return (Track){
        SETTING_HEADING, .count = 1, {scene_heading(scene)}, {scene_heading(scene) + 360}};
}

static Motion fitting_motion(const Scene *scene)
{
    return scene->projection.has_depth           ? MOTION_TURN
           : grammar_uses(&scene->grammar, "[(") ? MOTION_GROW
                                                 : MOTION_TRACE;
}

bool film_start(Film *film, const Animation *animation, const System *system, Canvas canvas,
                const Work *work, Problem *problem)
{
    const Scene *scene = &film->scene;
    film->canvas = canvas;
    film->work = work;
    film->motion = animation->motion;
    if ((film->motion == MOTION_RANGE && !track_read(&film->track, animation, system, problem)) ||
        !load(film, system, problem))
        return false;
    int iterations = scene->derivation.iterations;
    if (!system_copy(&film->base, system) ||
        !system_set(&film->base, SETTING_ITERATIONS, numeral_of(iterations).text) ||
        (scene->projection.has_depth &&
         !view_set_camera(&film->base, scene->projection.yaw, scene->projection.pitch)))
        return problem_out_of_memory(problem);

    if (film->motion == MOTION_FITTING)
        film->motion = fitting_motion(scene);
    if (film->motion == MOTION_GROW)
        film->track = (Track){SETTING_ITERATIONS, .count = 1, .to = {iterations}};
    if (film->motion == MOTION_TURN)
        film->track = track_of_turn(scene);
    film->frames = animation->frames             ? animation->frames
                   : film->motion == MOTION_GROW ? (int)smaller(iterations + 1, MOST_FRAMES)
                                                 : USUAL_FRAMES;
    film->dived = film->frames;
    return !film->track.count || hold_frame(film, problem);
}

static bool show_trace(Film *film, int frame, Problem *problem)
{
    Figure *figure = &film->scene.figure;
    if (!load(film, &film->base, problem))
        return false;
    const Shape *prefix = prefix_of(figure, (frame + 1.0) / film->frames, &film->arena);
    if (!prefix)
        return problem_out_of_memory(problem);
    film->whole = figure->whole;
    figure->whole = prefix;
    return true;
}

/* At the explorer's pace, unless that would pass the limit of the zoom. Without the guide, it keeps
 * its iterations and heads for the nearest ink. */
static bool dive_once(Film *film, Problem *problem)
{
    Scene *scene = film->is_guided ? guide_scene(&film->guide) : &film->scene;
    if (!film->is_guided && !load(film, &film->dive, problem))
        return false;
    double room = LIMIT_ZOOM * 0.9 / scene_zoom(scene);
    Zoom zoom = {clamp(pow(room, 1.0 / (film->frames - film->dived)), 1,
                       exp2(DIVE_DOUBLINGS_A_SECOND * FRAME_MS / 1000)),
                 ZOOM_DIVE};
    if (!film->is_guided) {
        Sight sight = sight_of(scene, film->canvas);
        if (!detail_find(&sight, &zoom.point))
            zoom.point = sight.viewport.centre;
        return view_zoom(&film->dive, &scene->settings, &sight.viewport, zoom) ||
               problem_out_of_memory(problem);
    }
    if (!guide_zoom(&film->guide, film->canvas, zoom, &film->course))
        return problem_out_of_memory(problem);
    follow_zoom(&film->guide, film->canvas, &film->course);
    return system_copy(&film->dive, &guide_scene(&film->guide)->system) ||
           problem_out_of_memory(problem);
}

static bool show_dive(Film *film, int frame, Problem *problem)
{
    if (film->dived > frame) {
        guide_free(&film->guide);
        memset(&film->guide, 0, sizeof film->guide);
        film->dived = 0;
        if (!load(film, &film->base, problem) ||
            !(system_copy(&film->dive, &film->base) || problem_out_of_memory(problem)))
            return false;
        film->course = (Course){film->scene.derivation.iterations};
        film->is_guided = guide_look(&film->guide, &film->base);
    }
    for (; film->dived < frame; film->dived++)
        if (!dive_once(film, problem) ||
            !work_continues(film->work, "diving", (double)film->dived / film->frames, problem))
            return false;
    return load(film, &film->dive, problem);
}

bool film_show(Film *film, int frame, Problem *problem)
{
    return (film->motion == MOTION_TRACE  ? show_trace
            : film->motion == MOTION_DIVE ? show_dive
                                          : show_on_track)(film, frame, problem);
}

int film_milliseconds(const Film *film, int frame)
{
    bool builds_up = film->motion == MOTION_GROW || film->motion == MOTION_TRACE;
    if (builds_up && frame + 1 == film->frames)
        return LAST_LOOK_MS;
    return film->motion == MOTION_GROW ? (int)clamp((double)GROWTH_MS / film->frames, FRAME_MS, 400)
                                       : FRAME_MS;
}

void film_free(Film *film)
{
    scene_free(&film->scene);
    arena_free(&film->arena);
    guide_free(&film->guide);
    system_free(&film->base);
    system_free(&film->dive);
}

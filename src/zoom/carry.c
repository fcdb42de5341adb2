#include "zoom/carry.h"

#include "base/count.h"
#include "base/limits.h"
#include "zoom/view.h"

static const double DEGREES = 180 / M_PI;

bool carry_prepare(Scene *scene, const System *system, const Work *work, Problem *problem)
{
    return scene_load(scene, system, NULL, problem) &&
           pipeline_build(scene, (int)settings_number(&scene->settings, SETTING_ITERATIONS),
                          (Need){STAGE_CAMERA}, work, problem);
}

static bool set_heading(System *system, const Scene *scene, double heading)
{
    return view_set_number(system, SETTING_HEADING, remainder(heading, 360),
                           program_usual_heading(&scene->grammar));
}

/* A turn that is within the fit's own error of none, or of a round one, is that. */
static double turned(double old, double angle, double error)
{
    double change = remainder(angle - old, 360);
    return remainder(old + snapped(change, 15 * round(change / 15), error), 360);
}

/* Any turn in space is a heading, then a yaw, then a pitch. Of the two ways, this takes the one
 * that leaves the camera upright. */
static bool undo_turn(System *system, const Sight *sight, const Similarity *fit, bool *has_turned)
{
    const Scene *scene = sight->scene;
    Axes placed = sight_placed(sight).whole.axes, axes = axes_compose(&fit->turn, &placed);
    Vec right = {axes.x.x, axes.y.x, axes.z.x}, up = {-axes.x.y, -axes.y.y, -axes.z.y},
        back = {axes.x.z, axes.y.z, axes.z.z};
    double about = -atan2(right.y, right.x);
    if (up.x * sin(about) + up.y * cos(about) < 0)
        about += M_PI;
    Vec x = {cos(about), -sin(about), 0}, y = {sin(about), cos(about), 0};

    double old = scene_heading(scene);
    double error = clamp(fit->miss / fit->spread * DEGREES, 0.01, 7.5);
    double heading = turned(old, old + about * DEGREES, error),
           yaw = turned(scene->projection.yaw, atan2(-right.z, vec_dot(right, x)) * DEGREES, error),
           pitch = turned(scene->projection.pitch,
                          atan2(vec_dot(back, y), vec_dot(up, y)) * DEGREES, error);
    bool heads = heading != remainder(old, 360),
         orbits = yaw != remainder(scene->projection.yaw, 360) || pitch != scene->projection.pitch;
    bool is_usual_camera = !scene->projection.has_depth && yaw == 0 && pitch == 0;
    *has_turned = heads || orbits;
    return (!heads || set_heading(system, scene, heading)) &&
           (!orbits || (is_usual_camera ? system_set(system, SETTING_CAMERA, "")
                                        : view_set_camera(system, yaw, pitch)));
}

/* Where a step has a given size, that shrinks, so that the zoom keeps its meaning. */
static bool lay_over(System *system, const Sight *from, const Sight *to, const Match *match)
{
    const Settings *settings = &to->scene->settings;
    const Similarity *fit = &match->fit;
    const double *step = settings_numbers(settings, SETTING_STEP);
    /* Zooming in and out again comes back to 1, whatever the fits have missed it by. */
    double zoom = snapped(settings_number(settings, SETTING_ZOOM) * fit->scale, 1, 0.02);
    Vec middle =
        vec_add(fit->from, vec_scale(vec_subtract(from->viewport.middle, fit->to), 1 / fit->scale));
    return view_set_centre(system, viewport_point_at(&to->viewport, middle.x, middle.y),
                           to->viewport.scale * fit->scale) &&
           (step ? view_set_number(system, SETTING_STEP,
                                   clamp(*step * fit->scale, 1 / LIMIT_EXTENT, 1e12), INFINITY)
                 : view_set_number(system, SETTING_ZOOM, clamp(zoom, 1 / LIMIT_ZOOM, LIMIT_ZOOM),
                                   1)) &&
           (from->viewport.hue_pace <= 1 ||
            view_set_hues(system, from->viewport.hue_pace,
                          from->viewport.first_hue - match->hue_change));
}

static bool compare(const Sight *from, const Sight *to, Match *match)
{
    if (!pairs_can_be_found(&from->scene->figure) || !pairs_can_be_found(&to->scene->figure) ||
        !match_find(from, to, match) || !isfinite(match->fit.miss) || !(match->gain > 0))
        match->gain = 0;
    return match->gain > 0;
}

static bool carry_with(System *system, const Sight *from, Scene *scene, const Work *work,
                       Match *match, Problem *problem)
{
    bool has_turned;
    if (!carry_prepare(scene, system, work, problem))
        return false;
    Sight to = sight_of(scene, from->canvas);
    if (!compare(from, &to, match))
        return true;
    if (!undo_turn(system, &to, &match->fit, &has_turned))
        return problem_out_of_memory(problem);
    if (has_turned && !carry_prepare(scene, system, work, problem))
        return false;
    to = sight_of(scene, from->canvas);
    if (has_turned && !compare(from, &to, match))
        return true;
    return (lay_over(system, from, &to, match) || problem_out_of_memory(problem)) &&
           carry_prepare(scene, system, work, problem);
}

bool carry_view(const Sight *from, int iterations, double turn, Scene *to, const Work *work,
                Match *match, Problem *problem)
{
    System system = {0};
    bool ok =
        (system_copy(&system, &from->scene->system) &&
         system_set(&system, SETTING_ITERATIONS, numeral_of(iterations).text) &&
         (turn == 0 || set_heading(&system, from->scene, scene_heading(from->scene) + turn))) ||
        problem_out_of_memory(problem);
    ok = ok && carry_with(&system, from, to, work, match, problem);
    system_free(&system);
    return ok;
}

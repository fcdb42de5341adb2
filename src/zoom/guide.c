#include "zoom/guide.h"

#include "base/limits.h"
#include "zoom/carry.h"
#include "zoom/detail.h"

/* A dive's frames differ little, so several go toward the detail that was found for one. */
static const double AIM_LASTS = 2;

/* Two scenes of this size and the one that is painted stay under 64 MiB together. */
const Work GUIDE_BUDGET = {.symbols = 300000, .bytes = 10 << 20};

void guide_free(Guide *guide)
{
    scene_free(&guide->scenes[0]);
    scene_free(&guide->scenes[1]);
    system_free(&guide->too_big);
}

static void forget_aim(Guide *guide)
{
    guide->aim_lasts = 0;
    guide->heads_out = false;
}

bool guide_look(Guide *guide, const System *system)
{
    Problem problem;
    if (system_difference(&guide->too_big, system, false) >= STAGE_CAMERA)
        return false;
    Stage change = system_difference(&guide_scene(guide)->system, system, true);
    if (change < STAGE_PICTURE)
        guide->stay = STAY_NOT;
    if (change < STAGE_NONE)
        forget_aim(guide);
    if (carry_prepare(guide_scene(guide), system, &GUIDE_BUDGET, &problem))
        return true;
    if (problem.kind == PROBLEM_TOO_MUCH)
        system_copy(&guide->too_big, system);
    return false;
}

static bool has_rainbow(const Scene *scene)
{
    return settings_word(&scene->settings, SETTING_PALETTE) == PALETTE_RAINBOW &&
           !scene->figure.program.has_fractint_colours;
}

/* The rainbow runs faster as the view shrinks, about as a curve's length does, and is eased toward
 * once across the view. */
static double next_pace(const Sight *sight, double rainbows, double factor)
{
    double ease = rainbows > 0 ? smaller(1.5 * fabs(log(factor)), 1) : 0;
    return clamp(sight->viewport.hue_pace * pow(factor, 1.5) * pow(rainbows, -ease), 1,
                 larger(pow(scene_zoom(sight->scene), 4), 1));
}

/* Measures the view after a zoom. Its middle keeps its hue, so colours spread and do not cycle. */
static bool take_stock(Guide *guide, System *system, Canvas canvas, double factor, Course *course)
{
    Sight sight = sight_of(guide_scene(guide), canvas), after = sight;
    Problem problem;
    Match match;
    after.viewport.hue_pace = next_pace(&sight, course->rainbows, factor);
    guide->stroke = match_find(&sight, &after, &match) ? match.stroke / canvas_side(canvas) : 0;
    course->rainbows = match.rainbows * after.viewport.hue_pace / sight.viewport.hue_pace;
    return !has_rainbow(sight.scene) ||
           (view_set_hues(system, after.viewport.hue_pace,
                          sight.viewport.first_hue - match.hue_change) &&
            carry_prepare(sight.scene, system, &GUIDE_BUDGET, &problem));
}

/* A deep view is fuller than the whole, and strokes under 3 pixels would run together in it. */
static double legible(double stroke)
{
    return clamp(3, stroke, 1.5 * stroke);
}

/* Within a crowd every gap fills in, so a dive leaves it, and keeps ahead of its spreading edge. */
static bool find_aim(const Guide *guide, const Sight *sight, const Course *course, Vec *point)
{
    bool flees = guide->dive_factor > 1 && course->easings > 0;
    if (guide->stay != STAY_NOT || !(guide->heads_out || flees))
        return detail_find(sight, point);
    return detail_find_tip(
        sight, flees ? smaller(guide->stroke, 0.1) * canvas_side(sight->canvas) : 0, point);
}

static Vec take_aim(Guide *guide, const Sight *sight, const Course *course, double factor)
{
    const Viewport *viewport = &sight->viewport;
    Vec point = vec_add(viewport->centre, vec_scale(guide->aim, 1 / viewport->scale));
    guide->aim_lasts /= factor;
    if (guide->aim_lasts > 1)
        return point;
    guide->aim_lasts = AIM_LASTS;
    return find_aim(guide, sight, course, &point) ? point : viewport->centre;
}

/* In pixels, it outlives an added iteration. */
static void keep_aim(Guide *guide, Canvas canvas, Vec point)
{
    Viewport viewport = scene_viewport(guide_scene(guide), canvas);
    guide->aim = vec_scale(vec_subtract(point, viewport.centre), viewport.scale);
}

bool guide_zoom(Guide *guide, Canvas canvas, Zoom zoom, Course *course)
{
    Scene *scene = guide_scene(guide);
    Sight sight = sight_of(scene, canvas);
    Match match;
    if (!(course->stroke > 0) && match_find(&sight, &sight, &match)) {
        course->stroke =
            legible(match.stroke / smaller(scene_zoom(scene), 1)) / canvas_side(canvas);
        course->rainbows = match.rainbows;
    }
    guide->dive_factor = zoom.kind == ZOOM_DIVE ? zoom.factor : 1;
    if (zoom.kind != ZOOM_DIVE)
        forget_aim(guide);
    else if (scene_zoom(scene) <= 1 && !settings_numbers(&scene->settings, SETTING_CENTER))
        guide->heads_out = true;
    if (zoom.kind != ZOOM_STILL)
        zoom.point = take_aim(guide, &sight, course, zoom.factor);

    System system = {0};
    Problem problem;
    bool ok = system_copy(&system, &scene->system) &&
              view_zoom(&system, &scene->settings, &sight.viewport, zoom) &&
              carry_prepare(scene, &system, &GUIDE_BUDGET, &problem) &&
              take_stock(guide, &system, canvas, zoom.factor, course);
    if (ok)
        keep_aim(guide, canvas, zoom.point);
    system_free(&system);
    return ok;
}

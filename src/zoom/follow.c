#include "zoom/follow.h"

#include "base/limits.h"
#include "zoom/carry.h"
#include "zoom/crowd.h"

enum {
    /* Some systems rest for an iteration, or come back to their picture only every few. */
    MOST_AT_ONCE = 4,
    FRAMES_A_STRIDE = 3, /* about the fewest, in a dive */
    MOST_EASINGS = 5,
};

/* For each iteration. What only grows at its rim gains a little too, by taking up more room. */
static const double LEAST_GAIN = 1.06;

/* Curves that fill their area once have an overlap of under 3. */
static const double PILE_OVERLAP = 4;

/* Crowds. In a busy view a dive's strokes get longer, an easing at a time. A solid one is refused.
 */
static const double BUSY = 0.35, SOLID = 3, EASING = 1.25;

static Scene *spare_scene(Guide *guide)
{
    return &guide->scenes[!guide->present];
}

/* Refining moves nodes a little: in the presets, by up to twice what it takes off a stroke. */
static bool is_same_picture(const Match *match, Canvas canvas)
{
    double shortening = match->stroke * fabs(1 - 1 / match->gain);
    return match->gain > 0 && match->fit.miss <= match->fit.spread / 2 &&
           match->fit.miss <= 0.01 * canvas_side(canvas) + 2.5 * shortening;
}

/* A dive that drops frames drops iterations too, or no two frames would have the same strokes. */
static int least_at_once(const Guide *guide, const Stride *last)
{
    if (!last->iterations)
        return 1;
    double each_frame = last->iterations * log(guide->dive_factor) / log(last->gain);
    return (int)clamp(round(FRAMES_A_STRIDE * each_frame), 1, MOST_AT_ONCE);
}

/* Leaves in the spare scene the nearest iteration in this direction that is the same picture, finer
 * or coarser. */
static Stay try_next(Guide *guide, const Sight *sight, int direction, Course *course)
{
    Scene *spare = spare_scene(guide);
    Stride *last = &course->stride;
    Stay stay = STAY_OTHER_PICTURE;
    Problem problem;
    Match match;
    if (!pairs_can_be_found(&sight->scene->figure))
        return STAY_ONE_BY_ONE;
    for (int least = direction > 0 ? least_at_once(guide, last) : 1, count = least;
         count <= MOST_AT_ONCE; count++) {
        int next = sight->scene->derivation.iterations + direction * count;
        double turn = count == last->iterations ? direction * last->turn : 0;
        if (next < course->fewest)
            break;
        if (next > LIMIT_ITERATIONS ||
            !carry_view(sight, next, turn, spare, &GUIDE_BUDGET, &match, &problem) ||
            !pairs_can_be_found(&spare->figure))
            return count == least ? STAY_AT_LIMIT : stay;
        if (!is_same_picture(&match, sight->canvas))
            continue;
        if (pow(match.gain, direction) >= pow(LEAST_GAIN, count)) {
            *last = (Stride){count, pow(match.gain, direction),
                             direction * (scene_heading(spare) - scene_heading(sight->scene))};
            return STAY_NOT;
        }
        stay = STAY_NO_FINER;
    }
    return stay;
}

/* A crowd grows about as the overlap does, so it is not measured again before it could be busy. One
 * that is light and lags far behind, as in a tiling, can wait until it could be solid. */
static void foresee_crowd(Course *course, double overlap, double crowd, double busy)
{
    double share = larger(crowd, busy / 8) / overlap;
    bool lags = crowd < busy / 2 && share < course->crowd_share / 2;
    course->crowd_share = share;
    course->safe_overlap = (lags ? SOLID : busy) / share;
}

/* For the finer picture in the spare scene. If not, the course waits for longer strokes. */
static bool has_room(Guide *guide, Canvas canvas, Course *course)
{
    Sight finer = sight_of(spare_scene(guide), canvas);
    double overlap = shape_overlap(finer.scene->figure.whole);
    if (!(overlap > larger(course->safe_overlap, PILE_OVERLAP)))
        return true;
    double crowd = crowd_measure(&finer, SOLID);
    /* Lines of more than 2 pixels are meant to touch. */
    double busy = BUSY / clamp(finer.viewport.line_width, 1, 2);
    foresee_crowd(course, overlap, crowd, busy);
    if (guide->dive_factor > 1 && crowd > busy && course->easings < MOST_EASINGS) {
        course->easings++;
        course->stroke *= EASING;
        return false;
    }
    guide->stay = crowd > SOLID ? STAY_CROWDED : STAY_NOT;
    return guide->stay == STAY_NOT;
}

/* Takes the next iteration if its strokes are nearer to the course than these are. */
static bool follow_once(Guide *guide, Canvas canvas, Course *course)
{
    Sight sight = sight_of(guide_scene(guide), canvas);
    if (!(guide->stroke > 0))
        return false;
    double excess = log(guide->stroke / course->stroke);
    int direction = excess > 0 ? 1 : -1;
    if (direction < 0)
        guide->stay = STAY_NOT;
    if (direction < 0 && sight.scene->derivation.iterations <= course->fewest)
        return false;
    /* A small piece, or a few long strokes, would match where the whole does not. */
    if (direction > 0 && guide->stay != STAY_NOT &&
        (guide->stroke > 0.25 || (guide->stay == STAY_OTHER_PICTURE &&
                                  sight.scene->derivation.iterations == course->fewest)))
        return false;
    /* With a margin, so that it does not go to and fro. */
    if (!(fabs(excess) > log(larger(course->stride.gain, LEAST_GAIN)) / 2 + 0.02))
        return false;

    guide->stay = try_next(guide, &sight, direction, course);
    guide->stay_zoom = scene_zoom(sight.scene);
    if (guide->stay != STAY_NOT || fabs(excess) <= log(course->stride.gain) / 2 ||
        scene_zoom(spare_scene(guide)) >= LIMIT_ZOOM ||
        (direction > 0 && !has_room(guide, canvas, course)))
        return false;
    guide->stroke /= pow(course->stride.gain, direction);
    guide->present = !guide->present;
    return true;
}

Stay follow_zoom(Guide *guide, Canvas canvas, Course *course)
{
    enum { MOST_STEPS = 16 }; /* for one key; any more wait for the next */
    /* A try that failed is not made again for each frame of a dive. */
    if (guide->stay != STAY_NOT &&
        fabs(log(scene_zoom(guide_scene(guide)) / guide->stay_zoom)) < log(2))
        return guide->stay;
    for (int steps = 0; steps < MOST_STEPS && follow_once(guide, canvas, course);)
        steps++;
    return guide->stay;
}

bool follow_to(Guide *guide, Canvas canvas, int iterations)
{
    Sight sight = sight_of(guide_scene(guide), canvas);
    Match match;
    Problem problem;
    if (!pairs_can_be_found(&sight.scene->figure) ||
        !carry_view(&sight, iterations, 0, spare_scene(guide), &GUIDE_BUDGET, &match, &problem) ||
        !is_same_picture(&match, canvas))
        return false;
    guide->present = !guide->present;
    guide->stay = STAY_NOT;
    return true;
}

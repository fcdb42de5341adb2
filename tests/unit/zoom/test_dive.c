#include "unit/suite.h"

#include "base/limits.h"
#include "zoom/follow.h"
#include "zoom/overview.h"

#define DRAGON "axiom: FX\nX -> X+YF+\nY -> -FX-Y\n"
#define KOCH "angle: 60\nF -> F+F--F+F\n"
#define RHOMBS                                                                                     \
    "axiom: [7]++[7]++[7]++[7]++[7]\nangle: 36\nF ->\n"                                            \
    "6 -> 8F++9F----7F[-8F----6F]++\n7 -> +8F--9F[---6F--7F]+\n"                                   \
    "8 -> -6F++7F[+++8F++9F]-\n9 -> --8F++++6F[+9F++++7F]--7F\n"

static const Canvas CANVAS = {320, 200, .is_text = true};

static int zoom_by(Guide *guide, Course *course, double factor)
{
    Zoom zoom = {factor, factor > 1 ? ZOOM_DIVE : ZOOM_STILL,
                 scene_viewport(guide_scene(guide), CANVAS).centre};
    assert_true(guide_zoom(guide, CANVAS, zoom, course));
    assert_int_equal(follow_zoom(guide, CANVAS, course), STAY_NOT);
    return guide_scene(guide)->derivation.iterations;
}

/* Into the dragon by 2^20, which is 40 iterations, and out again. Gives how many frames added any.
 */
static int dive_and_return(int frames)
{
    Guide guide = {0};
    Course course = {10};
    System system = {0};
    read_system(&system, DRAGON "n: 10");
    assert_true(guide_look(&guide, &system));
    int changes = 0, iterations = course.fewest;
    for (int i = 0; i < frames; i++) {
        int next = zoom_by(&guide, &course, exp2(20.0 / frames));
        changes += next != iterations;
        iterations = next;
    }
    assert_in_range(iterations, 49, 51);
    for (int i = 0; i < 20; i++)
        iterations = zoom_by(&guide, &course, 0.5);
    assert_int_equal(iterations, 10);
    assert_null(settings_numbers(&guide_scene(&guide)->settings, SETTING_HEADING));
    guide_free(&guide);
    system_free(&system);
    return changes;
}

static void a_dive_that_drops_frames_drops_iterations_and_gets_as_deep(void **state)
{
    (void)state;
    assert_in_range(dive_and_return(400), 39, 41);
    assert_in_range(dive_and_return(50), 19, 22);
}

/* It draws each edge ever more often, as a pile does, but no more of them. */
static void the_crowd_of_a_tiling_is_seldom_measured(void **state)
{
    (void)state;
    Guide guide = {0};
    Course course = {4};
    System system = {0};
    read_system(&system, RHOMBS "n: 4");
    assert_true(guide_look(&guide, &system));
    int measured = 0, iterations = 0;
    for (int i = 0; i < 200; i++) {
        double before = course.safe_overlap;
        iterations = zoom_by(&guide, &course, exp2(30.0 / 200));
        measured += course.safe_overlap != before;
    }
    assert_in_range(iterations, 44, 48);
    assert_in_range(measured, 2, 10);
    guide_free(&guide);
    system_free(&system);
}

static void a_drawing_far_from_the_view_is_still_matched(void **state)
{
    (void)state;
    static const char *const systems[] = {
        KOCH "n: 3\ncenter: 5000,0",
        "F -> F+F&F^F\nn: 3\nperspective: 40\ncenter: 5000,0",
    };
    for (size_t i = 0; i < COUNT_OF(systems); i++) {
        Scene scene = {0};
        Match match;
        prepare_scene(&scene, systems[i]);
        Sight sight = sight_of(&scene, CANVAS);
        assert_true(match_find(&sight, &sight, &match));
        assert_true(match.stroke > 0);
        scene_free(&scene);
    }
}

/* A dot in the margin, which no drawing has, shows whether the dots were drawn again. */
static bool keeps_its_dots(const char *before, const char *after)
{
    Overview overview = {0};
    Scene first = {0}, second = {0};
    Work work = work_limited(LIMIT_SYMBOLS);
    Problem problem;
    prepare_scene(&first, before);
    prepare_scene(&second, after);
    assert_true(overview_update(&overview, &first, &work, &problem));
    assert_false(overview.dots[0][0]);
    overview.dots[0][0] = true;
    overview_outdate(&overview, system_difference(&first.system, &second.system, true));
    assert_true(overview_update(&overview, &second, &work, &problem));
    scene_free(&first);
    scene_free(&second);
    return overview.dots[0][0];
}

static void the_overview_is_drawn_again_only_if_that_would_show(void **state)
{
    (void)state;
    assert_true(keeps_its_dots(KOCH "n: 5", KOCH "n: 30"));
    assert_false(keeps_its_dots(KOCH "n: 1", KOCH "n: 5"));
    assert_false(keeps_its_dots(KOCH "n: 5", KOCH "n: 1"));
    assert_false(keeps_its_dots(DRAGON "n: 14", DRAGON "n: 15"));
    assert_false(keeps_its_dots(KOCH "n: 5", "angle: 60\nF -> F+G--G+F\nG -> GGG\nn: 5"));
}

int test_dive(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_dive_that_drops_frames_drops_iterations_and_gets_as_deep),
        cmocka_unit_test(the_crowd_of_a_tiling_is_seldom_measured),
        cmocka_unit_test(a_drawing_far_from_the_view_is_still_matched),
        cmocka_unit_test(the_overview_is_drawn_again_only_if_that_would_show),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

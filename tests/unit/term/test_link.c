#include "unit/suite.h"

#include "term/link.h"

static void a_distant_link_is_not_a_slow_one(void **state)
{
    (void)state;
    Link link = {0};
    link_sent(&link, 0, true, 0, 0);
    link_answered(&link, 300);
    link_sent(&link, 50000, true, 1000, 1001);
    assert_true(link_busy_until(&link, 1200) > 1200);
    link_answered(&link, 1310);
    assert_true(link_busy_until(&link, 1310) < 1310);
    assert_false(link_is_slow(&link, 50000));

    link_sent(&link, 50000, true, 2000, 2001);
    link_answered(&link, 2800);
    assert_true(link_is_slow(&link, 50000));
    assert_false(link_is_slow(&link, 5000));
}

static void a_lost_answer_holds_frames_back_only_once(void **state)
{
    (void)state;
    Link link = {0};
    link_sent(&link, 50000, true, 0, 1);
    assert_true(link_busy_until(&link, 60000) <= 60000);
    assert_false(link_wants_ping(&link, 50000));
}

int test_link(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_distant_link_is_not_a_slow_one),
        cmocka_unit_test(a_lost_answer_holds_frames_back_only_once),
    };
    return cmocka_run_group_tests_name("link", tests, NULL, NULL);
}

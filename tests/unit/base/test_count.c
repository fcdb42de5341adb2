#include "unit/suite.h"

#include "base/count.h"

static void counts_are_exact_until_two_to_the_127(void **state)
{
    (void)state;
    Count most = count_add(count_of(WIDE_LIMIT - 2), count_of(1));
    assert_string_equal(count_for_programs(most).text, "170141183460469231731687303715884105727");
    assert_string_equal(count_for_programs(count_add(most, count_of(1))).text,
                        "1.701411834604692e+38");
}

static void people_get_fifteen_digits_and_then_three(void **state)
{
    (void)state;
    assert_string_equal(count_for_people(count_of(999)).text, "999");
    assert_string_equal(count_for_people(count_of(999999999999999)).text, "999,999,999,999,999");
    assert_string_equal(count_for_people(count_of(9999000000000000)).text, "1.00e16");
}

static void ratios_hold_beyond_any_double(void **state)
{
    (void)state;
    Count huge = count_of(3);
    for (int i = 0; i < 20000; i++)
        huge = count_add(huge, huge);
    assert_true(count_ratio(huge, count_add(huge, huge)) == 0.5);
    assert_string_equal(count_for_people(huge).text, "1.19e6021");
}

int test_count(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(counts_are_exact_until_two_to_the_127),
        cmocka_unit_test(people_get_fifteen_digits_and_then_three),
        cmocka_unit_test(ratios_hold_beyond_any_double),
    };
    return cmocka_run_group_tests_name("count", tests, NULL, NULL);
}

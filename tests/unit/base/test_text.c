#include "unit/suite.h"

#include "base/utf8.h"

#include <string.h>

static void malformed_utf8_is_not_valid(void **state)
{
    (void)state;
    static const char *const malformed[] = {"\xc0\x80", "\xed\xa0\x80", "\xf4\x90\x80\x80",
                                            "\xe2\x86", "\x80"};
    for (size_t i = 0; i < COUNT_OF(malformed); i++)
        assert_false(utf8_valid(malformed[i], strchr(malformed[i], '\0')));
    Span good = span_of("aé→𝐅\xef\xbf\xbd");
    assert_true(utf8_valid(good.start, good.end));
}

static void a_copy_is_cut_between_characters(void **state)
{
    (void)state;
    char buffer[10];
    copy_visible(buffer, sizeof buffer, span_of("\033→→→"));
    assert_string_equal(buffer, "␛→");
}

static void a_long_line_is_quoted_around_the_place(void **state)
{
    (void)state;
    Text text = {0};
    Problem problem = {0};
    text_printf(&text, "first\n%0500d!%0500d", 0, 0);
    problem_place(&problem, "file", text_span(&text), strchr(text_string(&text), '!'));
    assert_int_equal(problem.line, 2);
    assert_int_equal(problem.column, 501);
    assert_int_equal(problem.excerpt[problem.caret], '!');
    assert_in_range(strlen(problem.excerpt), 40, 100);
    text_free(&text);
}

int test_text(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(malformed_utf8_is_not_valid),
        cmocka_unit_test(a_copy_is_cut_between_characters),
        cmocka_unit_test(a_long_line_is_quoted_around_the_place),
    };
    return cmocka_run_group_tests_name("text", tests, NULL, NULL);
}

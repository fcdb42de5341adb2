#include "unit/suite.h"

#include "derive/cursor.h"

static uint32_t symbol_at(const Derivation *derivation, Wide offset)
{
    Cursor cursor = cursor_at_start(derivation);
    Ref module;
    cursor_skip(&cursor, offset);
    uint32_t symbol = cursor_next_module(&cursor, &module)
                          ? modules_letter(&derivation->modules, module)->character
                          : 0;
    cursor_free(&cursor);
    return symbol;
}

/* The Thue-Morse word has a B wherever the place has an odd number of ones in binary. */
static void any_symbol_of_a_vast_string_can_be_read(void **state)
{
    (void)state;
    Scene scene = {0};
    prepare_scene(&scene, "n: 100\nA -> AB\nB -> BA");
    for (Wide offset = 1; offset < (Wide)1 << 100; offset = offset * 3 + 2) {
        int odd = __builtin_parityll((uint64_t)offset ^ (uint64_t)(offset >> 64));
        assert_int_equal(symbol_at(&scene.derivation, offset), odd ? 'B' : 'A');
    }
    assert_int_equal(symbol_at(&scene.derivation, (Wide)1 << 100), 0);
    assert_int_equal(scene.derivation.nodes.count, 199);
    scene_free(&scene);
}

static void what_weights_do_not_touch_is_still_shared(void **state)
{
    (void)state;
    Scene scene = {0};
    prepare_scene(&scene, "n: 80\naxiom: A\nA -> F+A : 1\nA -> F-A : 1\nF -> FF");
    assert_true(scene.derivation.length.digits == ((Wide)1 << 80) + 80);
    assert_in_range(scene.derivation.nodes.count, 79, 100);
    scene_free(&scene);
}

int test_cursor(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_symbol_of_a_vast_string_can_be_read),
        cmocka_unit_test(what_weights_do_not_touch_is_still_shared),
    };
    return cmocka_run_group_tests_name("cursor", tests, NULL, NULL);
}

/* Fuzzes expressions, as an argument, a condition, a weight or a setting. */
#include "exercise.h"

#include "base/encoding.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const places[][2] = {
        {"A(x,y) -> F(x)+(y)A(y,", ")"},
        {"A(x,y) : ", " -> F(x)[+A(y,x/2)]A(x+1,y)"},
        {"A(x,y) -> F(y)-A(y,x) : ", ""},
    };
    Text text = {0}, rule = {0};
    System system = {0};
    Problem problem;
    if (encoding_decode(span_of_bytes(data, size), "expression", &text, &problem)) {
        size_t place = size % (COUNT_OF(places) + 1);
        if (place < COUNT_OF(places))
            text_printf(&rule, "%s%s%s", places[place][0], text_string(&text), places[place][1]);
        require(system_set(&system, SETTING_AXIOM, "A(1,2)") &&
                    system_set(&system, SETTING_ITERATIONS, "4") &&
                    system_set(&system, SETTING_DEFINE, "R = 1.456") &&
                    system_set(&system, SETTING_RULE, text_string(&rule)) &&
                    system_set(&system, SETTING_RULE, "A(x,y) -> F+A(y,x) : 1") &&
                    system_set(&system, SETTING_ANGLE, rule.size ? "" : text_string(&text)),
                "there is memory");
        exercise_system(&system);
    }
    system_free(&system);
    text_free(&text);
    text_free(&rule);
    return 0;
}

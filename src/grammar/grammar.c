#include "grammar/grammar.h"

#include <string.h>

void grammar_free(Grammar *grammar)
{
    for (size_t i = 0; i < grammar->letters.count; i++) {
        array_free(&grammar->letters.items[i].rules);
        array_free(&grammar->letters.items[i].draw_rules);
    }
    array_free(&grammar->letters);
    array_free(&grammar->rules);
    table_free(&grammar->letter_index);
    arena_free(&grammar->arena);
}

bool grammar_uses(const Grammar *grammar, const char *characters)
{
    for (size_t i = 0; i < grammar->letters.count; i++) {
        uint32_t character = grammar->letters.items[i].character;
        if (character < 0x80 && strchr(characters, (int)character))
            return true;
    }
    return false;
}

bool grammar_not_finite(const Grammar *grammar, const Rule *rule, Problem *problem)
{
    problem_set(
        problem,
        "%s gives a number that is not finite, as from dividing by zero or from an overflow",
        rule ? "this rule" : "the axiom");
    problem->has_field = true;
    problem->field = rule ? (Field){SETTING_RULE, (int)(rule - grammar->rules.items)}
                          : (Field){SETTING_AXIOM, 0};
    return false;
}

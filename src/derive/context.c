#include "derive/context.h"

static const uint32_t NOWHERE = UINT32_MAX;

static const Letter *letter_at(const Context *context, size_t place)
{
    static const Letter side_branch = {.ignored = true};
    return ref_is_node(context->string[place])
               ? &side_branch
               : modules_letter(context->modules, context->string[place]);
}

bool context_prepare(Context *context, const Modules *modules, const Refs *string)
{
    *context = (Context){modules, string->items, string->count, .links = context->links};
    if (string->count >= NOWHERE || !array_reserve(&context->links, string->count))
        return false;

    ARRAY(uint32_t) open = {0};
    uint32_t *links = context->links.items;
    uint32_t neighbour = NOWHERE;
    bool ok = true;
    for (uint32_t place = 0; ok && place < string->count; place++) {
        const Letter *letter = letter_at(context, place);
        links[place] = neighbour;
        if (letter->ignored)
            continue;
        if (letter->role == ROLE_BRANCH) {
            ok = array_push(&open, place);
        } else if (letter->role != ROLE_BRANCH_END) {
            neighbour = place;
        } else if (open.count) {
            uint32_t start = open.items[--open.count];
            neighbour = links[start];
            links[start] = place;
        }
    }
    while (open.count)
        links[open.items[--open.count]] = (uint32_t)string->count - 1;
    array_free(&open);
    return ok;
}

void context_free(Context *context)
{
    array_free(&context->links);
}

static bool take(const Context *context, const Term *term, size_t place, double *parameters)
{
    Ref ref = context->string[place];
    const Module *module = &context->modules->list.items[ref];
    if (module->letter != term->letter || module->arity != term->arity)
        return false;
    for (uint32_t i = 0; i < term->arity; i++)
        parameters[i] = context->modules->parameters.items[module->first_parameter + i];
    return true;
}

bool context_step_left(const Context *context, size_t *place)
{
    *place = context->links.items[*place];
    return *place != NOWHERE;
}

/* `parameters` is the end of those of the left context. */
static bool matches_left(const Context *context, Word pattern, size_t place, double *parameters)
{
    for (size_t i = pattern.count; i-- > 0;) {
        const Term *term = &pattern.terms[i];
        if (context->modules->grammar->letters.items[term->letter].role == ROLE_BRANCH)
            continue; /* always stepped over */
        parameters -= term->arity;
        if (!context_step_left(context, &place) || !take(context, term, place, parameters))
            return false;
    }
    return true;
}

/* The next symbol from `place` on, past ignored ones and, if asked, side branches. */
static size_t look_right(Context *context, size_t place, bool skips_branches)
{
    if (place >= context->blank_from && place < context->blank_to)
        place = context->blank_to;
    size_t from = place;
    for (; place < context->count; place++) {
        const Letter *letter = letter_at(context, place);
        if (letter->ignored)
            continue;
        if (letter->role != ROLE_BRANCH || !skips_branches)
            break;
        place = context->links.items[place];
        from = place + 1;
    }
    if (place - from > 16)
        context->blank_from = from, context->blank_to = place;
    return place;
}

static size_t end_of_branch(Context *context, size_t place)
{
    while ((place = look_right(context, place, true)) < context->count &&
           letter_at(context, place)->role != ROLE_BRANCH_END)
        place++;
    return place;
}

static bool matches_right(Context *context, Word pattern, size_t place, double *parameters)
{
    for (const Term *term = pattern.terms; term < pattern.terms + pattern.count; term++) {
        Role role = context->modules->grammar->letters.items[term->letter].role;
        place = role == ROLE_BRANCH_END ? end_of_branch(context, place + 1)
                                        : look_right(context, place + 1, role != ROLE_BRANCH);
        if (place >= context->count || !take(context, term, place, parameters))
            return false;
        parameters += term->arity;
    }
    return true;
}

bool context_matches(Context *context, const Rule *rule, size_t place, double *parameters)
{
    parameters += rule->left_arity;
    return matches_left(context, rule->left, place, parameters) &&
           matches_right(context, rule->right, place, parameters + rule->symbol.arity);
}

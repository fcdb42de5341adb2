#include "ui/draft.h"

#include <string.h>

enum { MOST_STEPS = 500 };

bool anchor_carry(const Anchor *from, const Anchor *to, const double *center, Vec *carried)
{
    if (!center || !from->is_known || from->iterations == to->iterations)
        return false;
    *carried = outlook_carry_over(&from->outlook, &to->outlook, (Vec){center[0], center[1], 0});
    return isfinite(carried->x + carried->y);
}

uint64_t draft_hash(const Draft *draft)
{
    uint64_t hash = 0;
    for (int id = 0; id < SETTING_COUNT; id++)
        for (int i = 0; i < system_count(&draft->system, id) && !SETTINGS[id].is_view; i++) {
            const char *text = system_text(&draft->system, (Field){id, i});
            if (id != SETTING_ITERATIONS || !(draft->is_pinned || strcmp(text, "auto") == 0))
                hash = hash_bytes(hash_add(hash, (uint64_t)id), text, strlen(text));
        }
    return hash;
}

static void empty(Drafts *drafts)
{
    while (drafts->count)
        system_free(&drafts->items[--drafts->count].system);
}

bool history_note(History *history, const Draft *draft, int run)
{
    Drafts *past = &history->past;
    empty(&history->future);
    if (run && run == history->run)
        return true;
    if (past->count == MOST_STEPS) {
        system_free(&past->items[0].system);
        memmove(past->items, past->items + 1, --past->count * sizeof(Draft));
    }
    Draft copy = {.anchor = draft->anchor, .is_pinned = draft->is_pinned};
    if (!array_reserve(past, past->count + 1) || !system_copy(&copy.system, &draft->system))
        return false;
    past->items[past->count++] = copy;
    history->run = run;
    return true;
}

static bool step(History *history, Drafts *from, Drafts *to, Draft *draft)
{
    if (!from->count || !array_push(to, *draft))
        return false;
    *draft = from->items[--from->count];
    history->run = 0;
    return true;
}

bool history_undo(History *history, Draft *draft)
{
    return step(history, &history->past, &history->future, draft);
}

bool history_redo(History *history, Draft *draft)
{
    return step(history, &history->future, &history->past, draft);
}

void history_free(History *history)
{
    empty(&history->past);
    empty(&history->future);
    array_free(&history->past);
    array_free(&history->future);
}

#include "derive/cursor.h"

static void push(Cursor *cursor, RefSpan refs)
{
    if (array_push(&cursor->path, refs))
        return;
    cursor->failed = true;
    cursor->path.count = 0;
}

Cursor cursor_at_start(const Derivation *derivation)
{
    Cursor cursor = {.derivation = derivation};
    push(&cursor, refs_span(&derivation->top));
    return cursor;
}

void cursor_free(Cursor *cursor)
{
    array_free(&cursor->path);
}

bool cursor_next(Cursor *cursor, Ref *ref)
{
    while (cursor->path.count && !array_last(&cursor->path)->count)
        cursor->path.count--;
    if (!cursor->path.count)
        return false;
    RefSpan *rest = array_last(&cursor->path);
    *ref = *rest->refs++;
    rest->count--;
    return true;
}

void cursor_enter(Cursor *cursor, Ref node)
{
    push(cursor, derivation_children(cursor->derivation, node));
}

bool cursor_next_module(Cursor *cursor, Ref *module)
{
    while (cursor_next(cursor, module)) {
        if (!ref_is_node(*module))
            return true;
        cursor_enter(cursor, *module);
    }
    return false;
}

void cursor_skip(Cursor *cursor, Wide symbols)
{
    for (Ref ref; symbols && cursor_next(cursor, &ref);) {
        Wide length = count_to_wide(derivation_length(cursor->derivation, ref));
        if (length <= symbols && length < WIDE_LIMIT - 1)
            symbols -= length;
        else
            cursor_enter(cursor, ref);
    }
}

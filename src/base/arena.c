#include "base/arena.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

enum { SMALLEST_BLOCK = 4 << 10, LARGEST_BLOCK = 4 << 20 };

typedef struct ArenaBlock {
    struct ArenaBlock *older;
    size_t used, size;
    alignas(max_align_t) char data[];
} ArenaBlock;

static void *take(Arena *arena, size_t size)
{
    size = (size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    ArenaBlock *block = arena->newest;
    if (!block || block->size - block->used < size) {
        size_t room = arena->bytes < LARGEST_BLOCK ? arena->bytes + SMALLEST_BLOCK : LARGEST_BLOCK;
        if (room < size)
            room = size;
        block = malloc(sizeof *block + room);
        if (!block)
            return NULL;
        *block = (ArenaBlock){.older = arena->newest, .size = room};
        arena->newest = block;
        arena->bytes += room;
    }
    block->used += size;
    return block->data + block->used - size;
}

void *arena_alloc(Arena *arena, size_t size)
{
    void *memory = take(arena, size);
    return memory ? memset(memory, 0, size) : NULL;
}

void *arena_copy(Arena *arena, const void *data, size_t size)
{
    void *memory = take(arena, size);
    return memory && size ? memcpy(memory, data, size) : memory;
}

void arena_free(Arena *arena)
{
    while (arena->newest) {
        ArenaBlock *older = arena->newest->older;
        free(arena->newest);
        arena->newest = older;
    }
    arena->bytes = 0;
}

/* Memory for many things that die together. A zeroed arena is empty. */
#ifndef FROND_BASE_ARENA_H
#define FROND_BASE_ARENA_H

#include <stddef.h>

typedef struct {
    struct ArenaBlock *newest;
    size_t bytes; /* taken from the system so far */
} Arena;

/* Zeroed memory, or a copy of `data`, that never moves. NULL when memory runs out. */
void *arena_alloc(Arena *arena, size_t size);
void *arena_copy(Arena *arena, const void *data, size_t size);

void arena_free(Arena *arena);

#endif

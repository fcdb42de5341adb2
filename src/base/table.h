/* A hash index over items that the caller keeps in an array of its own. It maps a hash to the
 * positions of the items that may have it, and the caller compares them:
 *
 *     for (Probe probe = table_probe(hash); table_next(table, &probe);)
 *         if (same(items[probe.index], wanted)) ...
 *
 * A zeroed table is empty. */
#ifndef FROND_BASE_TABLE_H
#define FROND_BASE_TABLE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint32_t hash;
    uint32_t index_plus_one; /* 0 in a free slot */
} TableSlot;

typedef struct {
    TableSlot *slots;
    size_t count, capacity;
} Table;

typedef struct {
    uint32_t hash, slot, index;
} Probe;

static inline Probe table_probe(uint64_t hash)
{
    return (Probe){.hash = (uint32_t)hash, .slot = (uint32_t)hash};
}

static inline bool table_next(const Table *table, Probe *probe)
{
    while (table->capacity) {
        TableSlot slot = table->slots[probe->slot++ & (table->capacity - 1)];
        if (!slot.index_plus_one)
            break;
        if (slot.hash == probe->hash) {
            probe->index = slot.index_plus_one - 1;
            return true;
        }
    }
    return false;
}

/* False when memory runs out. */
bool table_add(Table *table, uint64_t hash, size_t index);
size_t table_bytes(const Table *table);
void table_free(Table *table);

/* Folds one more value into a hash. Start from 0. */
static inline uint64_t hash_add(uint64_t hash, uint64_t value)
{
    hash = (hash ^ value ^ (value >> 32)) * 0x9e3779b97f4a7c15U + 1;
    return hash ^ (hash >> 32);
}

uint64_t hash_bytes(uint64_t hash, const void *data, size_t size);

#endif

#include "base/table.h"

#include <stdlib.h>
#include <string.h>

static void place(Table *table, TableSlot slot)
{
    size_t mask = table->capacity - 1;
    size_t at = slot.hash & mask;
    while (table->slots[at].index_plus_one)
        at = (at + 1) & mask;
    table->slots[at] = slot;
}

static bool grow(Table *table)
{
    Table larger = {.count = table->count, .capacity = table->capacity ? table->capacity * 2 : 64};
    larger.slots = calloc(larger.capacity, sizeof *larger.slots);
    if (!larger.slots)
        return false;
    for (size_t i = 0; i < table->capacity; i++)
        if (table->slots[i].index_plus_one)
            place(&larger, table->slots[i]);
    free(table->slots);
    *table = larger;
    return true;
}

bool table_add(Table *table, uint64_t hash, size_t index)
{
    if (table->count * 3 >= table->capacity * 2 && !grow(table))
        return false;
    place(table, (TableSlot){(uint32_t)hash, (uint32_t)index + 1});
    table->count++;
    return true;
}

size_t table_bytes(const Table *table)
{
    return table->capacity * sizeof *table->slots;
}

void table_free(Table *table)
{
    free(table->slots);
    *table = (Table){0};
}

uint64_t hash_bytes(uint64_t hash, const void *data, size_t size)
{
    for (size_t at = 0; at < size; at += sizeof(uint64_t)) {
        uint64_t word = 0;
        memcpy(&word, (const char *)data + at, size - at < sizeof word ? size - at : sizeof word);
        hash = hash_add(hash, word);
    }
    return hash;
}

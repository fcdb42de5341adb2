/* Growing arrays of any type. A zeroed array is empty; its holder calls array_free. */
#ifndef FROND_BASE_ARRAY_H
#define FROND_BASE_ARRAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>

#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

#define COUNT_OF(fixed) (sizeof(fixed) / sizeof *(fixed))

/* These two are false when memory runs out, and leave the array as it was. */
#define array_reserve(array, total)                                                                \
    ((total) <= (array)->capacity ||                                                               \
     array_grow(&(array)->items, &(array)->capacity, (total), sizeof *(array)->items))
#define array_push(array, item)                                                                    \
    (array_reserve(array, (array)->count + 1) && ((array)->items[(array)->count++] = (item), true))

#define array_last(array) (&(array)->items[(array)->count - 1])
#define array_bytes(array) ((array)->count * sizeof *(array)->items)
#define array_free(array)                                                                          \
    (free((array)->items), (array)->items = NULL, (array)->count = (array)->capacity = 0)

/* `items` is the address of the array's pointer. */
bool array_grow(void *items, size_t *capacity, size_t total, size_t item_size);

#endif

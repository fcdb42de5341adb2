#include "turtle/seen.h"

enum { FEWEST_BITS = 13, MOST_BITS = 19 };

bool seen_adjust(Seen *seen, size_t effort, double grain)
{
    int bits = FEWEST_BITS;
    while (bits < MOST_BITS && (size_t)4 << bits < effort)
        bits += 2;
    seen->grain = exp2(floor(log2(grain))); /* each new grain starts the remembering afresh */
    if (bits == seen->bits)
        return true;
    free(seen->hashes);
    seen->hashes = calloc((size_t)1 << bits, sizeof *seen->hashes);
    seen->bits = bits;
    return seen->hashes != NULL;
}

void seen_free(Seen *seen)
{
    free(seen->hashes);
}

/* Until the grain is very coarse, a shape is not taken for one that lies beside it rather than on
 * it. */
bool seen_before(Seen *seen, const Part *part, Vec centre, double width, bool spatial)
{
    if (!seen->hashes)
        return false;
    double grain = seen->grain;
    while (grain > larger(part_radius(part) / 2, seen->grain / 256) && grain > SEEN_FINE_GRAIN)
        grain /= 2;
    uint64_t hash = seen_hash_point(shape_hash(part->shape), centre, 1 / grain);
    hash = seen_hash_point(hash, part->axes.x, part->shape->radius / grain);
    if (spatial)
        hash = seen_hash_point(hash, part->axes.y, part->shape->radius / grain);
    hash = hash_add(hash, (uint64_t)(smaller(width, 1e6) / grain));

    uint64_t *slot = &seen->hashes[hash >> (64 - seen->bits)];
    bool was_there = *slot == hash;
    *slot = hash;
    return was_there;
}

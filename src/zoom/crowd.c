#include "zoom/crowd.h"

#include "turtle/seen.h"
#include "turtle/traversal.h"

enum { PLACES = 1 << 14 };

/* In pixels. */
typedef struct {
    Sink sink;
    double ink, most;
    uint32_t places[PLACES]; /* hashes of the middles of strokes; it may forget */
} Census;

static bool has_enough(Sink *sink, Vec centre, double radius)
{
    (void)centre, (void)radius;
    return ((Census *)sink)->ink > ((Census *)sink)->most;
}

/* A tiling draws each edge many times, which adds nothing. */
static void count_stroke(Sink *sink, Vec from, Vec to, Ink ink)
{
    (void)ink;
    Census *census = (Census *)sink;
    Vec middle = vec_mix(from, to, 0.5);
    uint64_t hash = seen_hash_point(0, (Vec){middle.x, middle.y, 0}, 8);
    uint32_t *place = &census->places[(hash >> 32) % PLACES];
    if (*place != (uint32_t)hash)
        census->ink += clamp(vec_distance_in_plane(from, to), 1, larger(sink->size.y, 1));
    *place = (uint32_t)hash;
}

static void count_mark(Sink *sink, Vec at, Vec heading, double size, Ink ink)
{
    (void)heading, (void)size;
    count_stroke(sink, at, at, ink);
}

static void count_polygon(Sink *sink, const Vec *corners, size_t count, Ink ink)
{
    if (count)
        count_stroke(sink, corners[0], corners[count / 2], ink);
}

double crowd_measure(const Sight *sight, double most)
{
    Placed placed = sight_placed(sight);
    Vec size = {sight->canvas.width, sight->canvas.height, 0};
    Census census = {{size, placed.lens, .detail = 0.5, .is_covered = has_enough,
                      .stroke = count_stroke, .mark = count_mark, .fill = count_polygon},
                     .most = most * size.x * size.y};
    Problem problem;
    return traverse(placed.figure, &placed.whole, &census.sink, &(Work){0}, &problem)
               ? census.ink / (size.x * size.y)
               : INFINITY;
}

#include "turtle/walk.h"

#include "turtle/outline.h"
#include "turtle/tour.h"

enum {
    LOOK_EVERY = 1 << 14, /* effort between looks at the watch */
    SEEN_BITS = 19,
    RAINBOW_BANDS = 256, /* a line is split where its colour changes by more than one of these */
};

typedef struct {
    Tour tour;
    Sink *sink;
    Outline outline;
    size_t effort; /* parts met, and the like from shortcuts */
    double strain; /* the effort so far, over what a picture of this size should take */
    uint64_t
        *seen; /* hashes of placed shapes, once the walk runs long; a newer one may push one out */
} Walker;

static double reach_beyond_ball(const Sink *sink, const Part *part)
{
    double line = larger(pen_then(part->pen, part->shape->widest).fixed * sink->half_width, 0.5);
    return part->contents & HAS_MARKS ? larger(line, sink->mark_radius) : line;
}

static uint64_t add_rounded(uint64_t hash, Vec v, double scale)
{
    const double parts[] = {v.x, v.y, v.z};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        hash = hash_add(hash,
                        (uint64_t)(int64_t)(clamp(parts[i] * scale, -1e18, 1e18) + 0x1p40 + 0.37));
    return hash;
}

/* Whether this shape has been drawn at this place and heading. The greater the strain, the coarser
 * "the same" is, so that even a tangle that never repeats itself comes to an end. */
static bool was_seen(Walker *walker, const Part *part, Vec centre)
{
    double grains = 16 / (walker->strain * walker->strain); /* in a pixel */
    uint64_t hash = add_rounded((uintptr_t)part->shape, centre, grains);
    hash = add_rounded(hash, part->axes.x, part->shape->radius * grains);
    if (walker->tour.figure->script.spatial)
        hash = add_rounded(hash, part->axes.y, part->shape->radius * grains);
    hash = add_rounded(hash, (Vec){part->pen.fixed * walker->sink->half_width, 0, 0}, grains);

    uint64_t *slot = &walker->seen[hash >> (64 - SEEN_BITS)];
    bool seen = *slot == hash;
    *slot = hash;
    return seen;
}

static Ink ink_of(const Part *part)
{
    return (Ink){part_last_pen(part), part->start + part->span / 2};
}

static Vec end_of_straight(const Part *part)
{
    return vec_add(part->origin, vec_scale(part->axes.x, part->shape->straight));
}

static void draw_as_point(Sink *sink, const Part *part, Vec centre)
{
    if (part->contents & HAS_MARKS)
        sink->mark(sink, centre, part->axes.x, ink_of(part));
    if (part->contents & (HAS_STEPS | HAS_POLYGONS))
        sink->stroke(sink, centre, centre, ink_of(part));
}

static void draw_polygon(Walker *walker, const Part *part)
{
    Sink *sink = walker->sink;
    Outline *outline = &walker->outline;
    sink->failed |= !outline_trace(outline, walker->tour.figure, part, sink->size, sink->detail);
    if (!sink->failed)
        sink->fill(sink, outline->items, outline->count, ink_of(part));
    walker->effort += outline->count;
}

static void visit(Walker *walker, const Part *part)
{
    Sink *sink = walker->sink;
    const Shape *shape = part->shape;
    Vec centre = part_point(part, shape->centre);
    double radius = part_radius(part);
    double reach = radius + reach_beyond_ball(sink, part);
    if (!ball_shows(centre, reach, sink->size))
        return;

    if (shape->kind == SHAPE_STEP ||
        (shape->straight > 0 && (part->span * RAINBOW_BANDS <= 1 || radius <= 1))) {
        sink->stroke(sink, part->origin, end_of_straight(part), ink_of(part));
    } else if (radius <= sink->detail) {
        draw_as_point(sink, part, centre);
    } else if ((sink->is_covered && sink->is_covered(sink, centre, reach)) ||
               (walker->seen && was_seen(walker, part, centre))) {
        return;
    } else if (shape->kind == SHAPE_POLYGON) {
        draw_polygon(walker, part);
    } else {
        size_t effort = sink->shortcut ? sink->shortcut(sink, part, walker->strain) : 0;
        walker->effort += effort;
        if (!effort)
            tour_enter(&walker->tour, part);
    }
}

bool walk(Figure *figure, const Part *whole, Sink *sink, const Work *work, Problem *problem)
{
    Walker walker = {{figure, sink->has_depth ? TOUR_NEAREST_FIRST : TOUR_BACKWARD, HAS_INK}, sink};
    double fair_effort =
        20000 + sink->size.x * sink->size.y * 0.125 / (sink->detail * sink->detail);
    bool ok = true;
    if (whole->contents & HAS_INK)
        visit(&walker, whole);
    size_t next_look = LOOK_EVERY;
    for (Part part; ok && !sink->failed && tour_next(&walker.tour, &part);) {
        visit(&walker, &part);
        if (++walker.effort < next_look)
            continue;
        next_look = walker.effort + LOOK_EVERY;
        walker.strain = (double)walker.effort / fair_effort;
        if (walker.strain > 1 && !walker.seen)
            walker.seen = calloc((size_t)1 << SEEN_BITS, sizeof *walker.seen);
        sink->failed |= walker.strain > 1 && !walker.seen;
        ok = work_continues(work, "drawing", tour_done(&walker.tour), problem);
    }
    if (ok && (sink->failed || walker.tour.failed))
        ok = problem_out_of_memory(problem);
    tour_free(&walker.tour);
    array_free(&walker.outline);
    free(walker.seen);
    return ok;
}

bool walk_every_step(Figure *figure, StepVisitor *visit_step, void *visitor, const Work *work,
                     Problem *problem)
{
    Tour tour = {figure, TOUR_FORWARD, HAS_STEPS};
    Part part = part_in_place(figure->whole);
    tour_enter(&tour, &part);
    bool ok = true;
    for (size_t met = 1; ok && tour_next(&tour, &part); met++) {
        if (part.shape->kind != SHAPE_STEP)
            tour_enter(&tour, &part);
        else if (!visit_step(visitor, part.origin, end_of_straight(&part), ink_of(&part)))
            break;
        if (met % LOOK_EVERY == 0)
            ok = work_continues(work, "writing", part.start, problem);
    }
    if (tour.failed)
        ok = problem_out_of_memory(problem);
    tour_free(&tour);
    return ok;
}

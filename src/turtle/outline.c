#include "turtle/outline.h"

#include "turtle/tour.h"

/* An edge that piles up on itself is traced again, more coarsely, until it takes no more. */
enum { MOST_PARTS = 1 << 20 };

static bool is_corner(const Part *part)
{
    return part->shape->kind == SHAPE_STEP || part->shape->kind == SHAPE_POINT;
}

static Vec corner_of(const Part *part)
{
    return part_point(part, (Vec){part->shape->straight, 0, 0});
}

/* Adds a part's first corner or, backward, its last. */
static bool add_end(Outline *outline, const Tour *outer, Part part, TourOrder order)
{
    Tour tour = {outer->figure, order, outer->contents};
    do
        tour_enter(&tour, &part);
    while (tour_next(&tour, &part) && !is_corner(&part));
    bool ok = !tour.failed && array_push(outline, corner_of(&part));
    tour_free(&tour);
    return ok;
}

static bool add_part(Outline *outline, Tour *tour, const Part *part, Vec size, double detail)
{
    Vec centre = part_point(part, part->shape->centre);
    double radius = part_radius(part);
    if (is_corner(part))
        return array_push(outline, corner_of(part));
    if (!(radius > detail))
        return array_push(outline, centre);
    if (!ball_shows(centre, radius, size))
        return add_end(outline, tour, *part, TOUR_FORWARD) &&
               add_end(outline, tour, *part, TOUR_BACKWARD);
    tour_enter(tour, part);
    return !tour->failed;
}

bool outline_trace(Outline *outline, Figure *figure, const Part *polygon, Vec size, double detail)
{
    Tour tour = {figure, TOUR_FORWARD, polygon->shape->outline};
    bool ok = true;
    do {
        outline->count = tour.depth = 0;
        tour_enter(&tour, polygon);
        size_t allowed = MOST_PARTS + polygon->shape->part_count;
        for (Part part; ok && allowed-- && tour_next(&tour, &part);)
            ok = add_part(outline, &tour, &part, size, detail);
        detail *= 4;
    } while (ok && tour.depth);
    ok = ok && !tour.failed;
    tour_free(&tour);
    return ok;
}

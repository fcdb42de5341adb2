#include "zoom/match.h"

/* A part with this many strokes tells as much about their length as a larger one does. */
enum { ENOUGH_STROKES = 16 };

/* A weight: most of the parts on the way to a deep view are far from it. */
static const double NEGLIGIBLE = 1e-9;

/* What counts most: the middle of the view and, in space, what is in front there. */
typedef struct {
    Vec point;
    double radius;
} Focus;

static double weight_at(Focus focus, Vec point)
{
    double distance = vec_length(vec_subtract(point, focus.point)) / focus.radius;
    double falloff = 1 + smaller(distance * distance, 1e60);
    return 1 / (falloff * falloff);
}

static Vec middle_of(const Part *part)
{
    return part_point(part, part->shape->centre);
}

/* Where strokes are longer than the view, the focus widens to hold one. */
static Focus settled(Focus focus, const Pairs *pairs)
{
    const Pair *nearest = NULL;
    for (const Pair *pair = pairs->items; pair < pairs->items + pairs->count; pair++)
        if (!pair->is_opened && (!nearest || pair->distance < nearest->distance))
            nearest = pair;
    if (!nearest)
        return focus;
    focus.radius = larger(focus.radius, nearest->distance + part_radius(&nearest->own));
    focus.point.z = -INFINITY;
    for (const Pair *pair = pairs->items; pair < pairs->items + pairs->count; pair++)
        if (!pair->is_opened && pair->distance <= nearest->distance + focus.radius / 2)
            focus.point.z = larger(middle_of(&pair->own).z, focus.point.z);
    return focus;
}

/* Where the turtle leaves a node or a step. Anything else is known by its middle. */
static Vec end_of(const Part *part)
{
    const Shape *shape = part->shape;
    return shape->kind == SHAPE_STEP    ? part_end(part)
           : shape->kind == SHAPE_GROUP ? part_point(part, shape->turtle.at)
                                        : middle_of(part);
}

static bool fit_landmarks(const Pairs *pairs, Focus focus, Similarity *fit)
{
    Landmark *landmarks = calloc(2 * pairs->count, sizeof *landmarks);
    if (!landmarks)
        return false;
    for (size_t i = 0; i < pairs->count; i++) {
        const Part *own = &pairs->items[i].own, *other = &pairs->items[i].other;
        landmarks[2 * i] = (Landmark){other->origin, own->origin, weight_at(focus, own->origin)};
        landmarks[2 * i + 1] =
            (Landmark){end_of(other), end_of(own), weight_at(focus, end_of(own))};
    }
    *fit = similarity_fit(landmarks, 2 * pairs->count);
    free(landmarks);
    return true;
}

double match_stroke_of(const Part *part)
{
    const Shape *shape = part->shape;
    double scale = part->scale;
    if (shape->ink > 0)
        return shape->ink * scale / count_to_double(shape->steps);
    while (shape->kind == SHAPE_GROUP && shape->part_count) {
        const Part *inner = shape->parts;
        while (inner + 1 < shape->parts + shape->part_count && inner->start + inner->span <= 0.5)
            inner++;
        shape = inner->shape;
        scale *= inner->scale;
    }
    return 2 * shape->radius * scale;
}

/* Geometric means, over the parts that are no larger than the view. */
static void compare_strokes(const Pairs *pairs, Focus focus, Match *match)
{
    double total = 0, own_sum = 0, other_sum = 0;
    for (const Pair *pair = pairs->items; pair < pairs->items + pairs->count; pair++) {
        if (pair->is_opened && part_radius(&pair->own) > focus.radius)
            continue;
        double weight = weight_at(focus, middle_of(&pair->own)) *
                        smaller(count_to_double(pair->own.shape->strokes), ENOUGH_STROKES);
        if (weight < NEGLIGIBLE)
            continue;
        double own = match_stroke_of(&pair->own), other = match_stroke_of(&pair->other);
        if (!(own > 0 && other > 0))
            continue;
        total += weight;
        own_sum += weight * log(own);
        other_sum += weight * log(other);
    }
    match->stroke = exp(own_sum / total);
    match->gain = exp((own_sum - other_sum) / total) / match->fit.scale;
}

static void compare_hues(const Pairs *pairs, Focus focus, Canvas canvas, Match *match)
{
    double total = 0, change = 0;
    for (const Pair *pair = pairs->items; pair < pairs->items + pairs->count; pair++) {
        if (pair->is_opened)
            continue;
        Vec middle = middle_of(&pair->own);
        double weight = weight_at(focus, (Vec){middle.x, middle.y, focus.point.z});
        total += weight;
        change += weight * (part_progress(&pair->other, 0.5) - part_progress(&pair->own, 0.5));
        if (ball_shows(middle, 0, (Vec){canvas.width, canvas.height, 0}))
            match->rainbows += pair->own.span;
    }
    match->hue_change = change / total;
}

/* Makes the pairs what they look like. A turn must be found before that, since a camera that has
 * moved with the drawing's growth would pass for one. */
static bool look_through_lenses(Pairs *pairs, const Lens *own, const Lens *other, Focus focus,
                                Axes *turn)
{
    Similarity fit;
    const Pair *last = array_last(pairs); /* it is near the view's middle */
    if (!fit_landmarks(
            pairs,
            (Focus){middle_of(&last->own), larger(focus.radius, last->distance + last->radius)},
            &fit))
        return false;
    *turn = fit.turn;
    for (Pair *pair = pairs->items; pair < pairs->items + pairs->count; pair++) {
        pair->own = lens_part(own, &pair->own);
        pair->other = lens_part(other, &pair->other);
    }
    return true;
}

bool match_find(const Sight *own, const Sight *other, Match *match)
{
    Placed placed = sight_placed(own), counterpart = sight_placed(other);
    Focus focus = {own->viewport.middle, smaller(own->canvas.width, own->canvas.height) / 2};
    Pairs pairs = {0};
    *match = (Match){0};
    bool ok = (placed.whole.contents & HAS_INK) &&
              pairs_find(&placed, &counterpart, focus.point, focus.radius, &pairs);
    Axes turn = AXES_IDENTITY;
    bool has_lens = ok && lens_is_on(&placed.lens);
    ok = ok &&
         (!has_lens || look_through_lenses(&pairs, &placed.lens, &counterpart.lens, focus, &turn));
    if (ok)
        focus = settled(focus, &pairs);
    match->fit = (Similarity){.scale = 1, .turn = AXES_IDENTITY};
    ok = ok && (own->scene == other->scene || fit_landmarks(&pairs, focus, &match->fit));
    if (has_lens)
        match->fit.turn = turn;
    if (ok) {
        compare_strokes(&pairs, focus, match);
        compare_hues(&pairs, focus, own->canvas, match);
    }
    array_free(&pairs);
    return ok;
}

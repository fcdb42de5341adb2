#include "zoom/pairs.h"

enum {
    /* Where a drawing piles up, the parts near a point double at every level. Only so many of a
     * level are opened, and more only if those lead nowhere; */
    FIRST_BEAM = 24,
    WIDEST_BEAM = 24 * 6 * 6,
    FEWEST_OPENED = 3, /* but this many even if they are out of reach. */
    KEPT_WITHIN = 4,   /* times the reach */
    FAR_UP = 32, /* times the reach: such parts are only on the way, and get a third of the beam */
    USUAL_PAIRS = 1024, /* they are large, so the list is not grown a little at a time */
};

typedef struct {
    size_t pair;
    double rank; /* the lowest is opened first */
} Candidate;

typedef struct {
    Figure *figures[2];
    Lens lens; /* of the first */
    Parts scratch[2];
    Vec point;
    double reach;
    double nearest; /* distance, in the level that is being listed */
    Pairs *pairs;
    ARRAY(Candidate) candidates;
    size_t beam;
    bool was_narrow; /* it left out a part that was within reach */
} Search;

bool pairs_can_be_found(const Figure *figure)
{
    const Grammar *grammar = figure->derivation->modules.grammar;
    return !grammar->has_weights && !grammar->has_contexts && !figure->root_list.count;
}

/* Sets how far off it is, and how large. */
static inline void locate(Search *search, Pair *pair)
{
    Part through_lens;
    const Part *looks = &pair->own;
    if (lens_is_on(&search->lens)) {
        through_lens = lens_part(&search->lens, looks);
        looks = &through_lens;
    }
    pair->distance = vec_distance_in_plane(part_point(looks, looks->shape->centre), search->point);
    pair->radius = part_radius(looks);
    search->nearest = smaller(pair->distance, search->nearest);
}

/* Those of a level that are much further than its nearest are dropped. */
static bool is_kept(const Search *search, const Pair *pair)
{
    return pair->distance - pair->radius <= larger(KEPT_WITHIN * search->reach, search->nearest);
}

static bool add_within(Search *search, const Pair *outer, const Part *own, const Part *other)
{
    Pair pair;
    pair.own = part_within(&outer->own, own);
    locate(search, &pair);
    if (!is_kept(search, &pair))
        return true;
    pair.other = part_within(&outer->other, other);
    pair.is_opened = false;
    return array_push(search->pairs, pair);
}

static size_t list_length(const Figure *figure, const Shape *shape)
{
    const Derivation *derivation = figure->derivation;
    return shape->node ? derivation_children(derivation, shape->node).count : derivation->top.count;
}

/* A cut may have shortened one of the lists. */
static bool can_open(const Search *search, const Pair *pair)
{
    const Shape *own = pair->own.shape, *other = pair->other.shape;
    return (own->kind == SHAPE_GROUP || own->kind == SHAPE_CHUNK) && own->kind == other->kind &&
           list_length(search->figures[0], own) == list_length(search->figures[1], other);
}

/* Takes the parts that one child drew off the front. */
static PartSpan take_child(PartSpan *parts, uint32_t child)
{
    PartSpan taken = {parts->parts, 0};
    for (; parts->count && parts->parts->child <= child; parts->parts++, parts->count--)
        taken = parts->parts->child < child ? (PartSpan){parts->parts + 1, 0}
                                            : (PartSpan){taken.parts, taken.count + 1};
    return taken;
}

/* A step answers to the node that it becomes; a mark, or one of several steps, does not. */
static bool are_comparable(const Part *own, const Part *other)
{
    ShapeKind a = own->shape->kind, b = other->shape->kind;
    return (own->contents & HAS_INK) && (other->contents & HAS_INK) &&
           (a == b || (a == SHAPE_STEP && b == SHAPE_GROUP) ||
            (a == SHAPE_GROUP && b == SHAPE_STEP));
}

static bool open_pair(Search *search, size_t index)
{
    Pair pair = search->pairs->items[index];
    PartSpan own, other;
    bool ok = figure_parts(search->figures[0], pair.own.shape, &search->scratch[0], &own) &&
              figure_parts(search->figures[1], pair.other.shape, &search->scratch[1], &other);
    while (ok && own.count) {
        uint32_t child = own.parts->child;
        PartSpan these = take_child(&own, child), those = take_child(&other, child);
        for (size_t i = 0; ok && these.count == those.count && i < these.count; i++)
            if (are_comparable(&these.parts[i], &those.parts[i])) {
                search->pairs->items[index].is_opened = true;
                ok = add_within(search, &pair, &these.parts[i], &those.parts[i]);
            }
    }
    return ok;
}

static int by_rank(const void *first, const void *second)
{
    const Candidate *a = first, *b = second;
    return a->rank != b->rank ? (a->rank < b->rank ? -1 : 1) : (a->pair < b->pair ? -1 : 1);
}

static void thin_level(Search *search, size_t first)
{
    Pairs *pairs = search->pairs;
    size_t kept = first;
    for (size_t i = first; i < pairs->count; i++)
        if (is_kept(search, &pairs->items[i]) && kept++ != i)
            pairs->items[kept - 1] = pairs->items[i];
    pairs->count = kept;
    search->nearest = INFINITY;
}

static bool open_level(Search *search, size_t first)
{
    double reach = search->reach;
    bool ok = true;
    search->candidates.count = 0;
    for (size_t i = first; ok && i < search->pairs->count; i++) {
        const Pair *pair = &search->pairs->items[i];
        double radius = pair->radius;
        if (radius > larger(reach / 3, pair->distance / 3) && can_open(search, pair))
            ok = array_push(&search->candidates,
                            ((Candidate){i, pair->distance / (radius + reach)}));
    }
    if (search->candidates.count > FEWEST_OPENED)
        qsort(search->candidates.items, search->candidates.count, sizeof(Candidate), by_rank);
    for (size_t i = 0; ok && i < search->candidates.count; i++) {
        bool is_wanted = i < FEWEST_OPENED || search->candidates.items[i].rank <= 1;
        size_t index = search->candidates.items[i].pair;
        bool is_far_up = search->pairs->items[index].radius > FAR_UP * reach;
        bool has_room = i < (is_far_up ? search->beam / 3 : search->beam);
        if (is_wanted && has_room)
            ok = open_pair(search, index);
        search->was_narrow |= is_wanted && !has_room;
    }
    return ok;
}

static bool has_arrived(const Pairs *pairs, double reach)
{
    for (size_t i = pairs->count; i-- > 0;)
        if (pairs->items[i].distance <= reach && pairs->items[i].radius <= reach)
            return true;
    return false;
}

bool pairs_find(const Placed *own, const Placed *other, Vec point, double reach, Pairs *pairs)
{
    Search search = {
        {own->figure, other->figure}, own->lens, .point = point, .reach = reach, .pairs = pairs};
    bool ok = array_reserve(pairs, USUAL_PAIRS);
    for (search.beam = FIRST_BEAM; ok && search.beam <= WIDEST_BEAM; search.beam *= 6) {
        pairs->count = 0;
        search.was_narrow = false;
        search.nearest = INFINITY;
        Pair whole = {own->whole, other->whole};
        locate(&search, &whole);
        ok = array_push(pairs, whole);
        for (size_t first = 0, end; ok && first < pairs->count; first = end) {
            thin_level(&search, first);
            end = pairs->count;
            ok = open_level(&search, first);
        }
        if (!search.was_narrow || has_arrived(pairs, reach))
            break;
    }
    array_free(&search.scratch[0]);
    array_free(&search.scratch[1]);
    array_free(&search.candidates);
    return ok;
}

/* On a line, its nearest point; of anything else, its middle. */
static Vec point_of(const Lens *lens, const Part *part, Vec point)
{
    if (!(part->shape->straight > 0))
        return lens_point(lens, part_point(part, part->shape->centre));
    Vec start = lens_point(lens, part->origin), end = lens_point(lens, part_end(part));
    Vec along = vec_subtract(end, start), to = vec_subtract(point, start);
    double share = (along.x * to.x + along.y * to.y) / (along.x * along.x + along.y * along.y);
    return vec_mix(start, end, clamp(share, 0, 1));
}

/* Into the nearest part each time, down to a stroke or a polygon's corner. */
static bool descend(const Placed *placed, Part *part, Vec point)
{
    Parts scratch = {0};
    PartSpan parts;
    bool ok = true;
    for (unsigned wanted = HAS_INK; ok && part->shape->kind > SHAPE_POINT;) {
        wanted = part->shape->kind == SHAPE_POLYGON ? part->shape->outline : wanted;
        Part outer = *part;
        double least = INFINITY;
        ok = figure_parts(placed->figure, outer.shape, &scratch, &parts);
        for (size_t i = 0; ok && i < parts.count; i++) {
            Part inner = part_within(&outer, &parts.parts[i]);
            double distance = vec_distance_in_plane(point_of(&placed->lens, &inner, point), point);
            if ((inner.contents & wanted) && distance < least)
                least = distance, *part = inner;
        }
        ok = ok && least < INFINITY;
    }
    array_free(&scratch);
    return ok;
}

bool pairs_nearest_ink(const Placed *placed, Vec point, double reach, Vec *nearest)
{
    Pairs pairs = {0};
    Part best = placed->whole;
    double least = INFINITY;
    bool ok = pairs_find(placed, placed, point, reach, &pairs);
    for (size_t i = 0; ok && i < pairs.count; i++) {
        const Pair *pair = &pairs.items[i];
        double distance = vec_distance_in_plane(point_of(&placed->lens, &pair->own, point), point);
        if (!pair->is_opened && distance < least)
            least = distance, best = pair->own;
    }
    array_free(&pairs);
    ok = ok && descend(placed, &best, point);
    *nearest = point_of(&placed->lens, &best, point);
    return ok;
}

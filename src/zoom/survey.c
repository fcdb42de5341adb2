#include "zoom/survey.h"

enum {
    GROUP_CORNERS = 6, /* the most that one small shape counts for */
    MOST_TRIES = 3,
};

static void note(Survey *survey, Vec at, double corners, double ink)
{
    if (!(at.x >= 0 && at.x < survey->sink.size.x && at.y >= 0 && at.y < survey->sink.size.y))
        return;
    Patch *cell = &survey->cells[(int)at.y][(int)at.x];
    *cell = (Patch){cell->corners + corners, cell->ink + ink, at};
    if (survey->is_of_tip && cell->corners >= ENOUGH_CORNERS)
        survey->furthest = larger(vec_distance_in_plane(at, survey->start), survey->furthest);
}

static void note_stroke(Sink *sink, Vec from, Vec to, Ink ink)
{
    (void)ink;
    Survey *survey = (Survey *)sink;
    double area = smaller(vec_length(vec_subtract(to, from)), 2) * survey->line_width;
    note(survey, from, 0.5, area / 2);
    note(survey, to, 0.5, area / 2);
}

static void note_mark(Sink *sink, Vec at, Vec heading, double size, Ink ink)
{
    (void)heading, (void)ink;
    note((Survey *)sink, at, 1, pow(sink->mark_radius * size, 2));
}

static void note_polygon(Sink *sink, const Vec *corners, size_t count, Ink ink)
{
    (void)ink;
    for (size_t i = 0; i < count; i++)
        note((Survey *)sink, corners[i], 0.25, 0);
}

static size_t note_small_shape(Sink *sink, const Part *part, double overload)
{
    Survey *survey = (Survey *)sink;
    const Shape *shape = part->shape;
    double radius = part_radius(part), strokes = count_to_double(shape->strokes);
    if (shape->straight > 0) {
        note_stroke(sink, part->origin, part_end(part), part_ink(part));
        return 1;
    }
    if (radius > larger(overload, 1))
        return 0;
    double marks = part->contents & HAS_MARKS ? strokes - count_to_double(shape->steps) : 0;
    note(survey, part_point(part, shape->centre), smaller(strokes, GROUP_CORNERS),
         shape->ink * part->scale * survey->line_width + marks * pow(sink->mark_radius, 2) +
             (part->contents & HAS_POLYGONS ? radius * radius : 0));
    return 1;
}

/* Whether a ball has nothing to add, but for a cell's width at its rim. */
static bool is_full(Sink *sink, Vec centre, double radius)
{
    const Survey *survey = (Survey *)sink;
    if (survey->is_of_tip &&
        vec_distance_in_plane(centre, survey->start) + radius < survey->furthest - 1)
        return true;
    double reach = larger(radius - 1, radius / 2);
    Range rows = range_of(centre.y - reach, centre.y + reach, survey->height);
    bool meets_cells = false;
    for (int y = rows.first; y <= rows.last; y++) {
        double down = larger(fabs(y + 0.5 - centre.y) - 0.5, 0),
               across = sqrt(larger(reach * reach - down * down, 0));
        Range columns = range_of(centre.x - across, centre.x + across, survey->width);
        for (int x = columns.first; x <= columns.last; x++, meets_cells = true)
            if (survey->cells[y][x].corners < MANY_CORNERS)
                return false;
    }
    return meets_cells;
}

static bool has_patience(void *looks, const char *stage, double done)
{
    (void)stage, (void)done;
    return ++*(int *)looks < 2;
}

/* In pixels. The space between a curve's corners must not pass for a gap. */
static double cell_size(const Sight *sight)
{
    Part whole = sight_placed(sight).whole;
    double least = larger(sight->canvas.width, sight->canvas.height) / SURVEY_CELLS;
    return clamp(0.6 * match_stroke_of(&whole), least, 2.5 * least);
}

/* False if it gave up before the end. */
static bool try_with(Survey *survey, const Sight *sight, double cell, bool is_of_tip)
{
    Vec size = {smaller(sight->canvas.width / cell, SURVEY_CELLS),
                smaller(sight->canvas.height / cell, SURVEY_CELLS), 0};
    Sight coarse = {sight->scene, .viewport = viewport_shrunk(sight->viewport, cell)};
    Placed placed = sight_placed(&coarse);
    *survey =
        (Survey){{size, placed.lens, .detail = 0.1, .mark_radius = coarse.viewport.mark_radius,
                  .is_covered = is_full, .shortcut = note_small_shape, .stroke = note_stroke,
                  .mark = note_mark, .fill = note_polygon},
                 coarse.viewport,
                 (int)ceil(size.x),
                 (int)ceil(size.y),
                 larger(coarse.viewport.line_width, 1 / cell),
                 is_of_tip,
                 placed.whole.origin};
    Problem problem;
    int looks = 0;
    return traverse(placed.figure, &placed.whole, &survey->sink,
                    &(Work){.watch = has_patience, .watcher = &looks}, &problem);
}

/* In a pile, what a try did not come to would pass for a gap. The next has larger cells. */
void survey_take(Survey *survey, const Sight *sight, bool is_of_tip)
{
    for (int tries = 0; tries < MOST_TRIES; tries++)
        if (try_with(survey, sight, cell_size(sight) * (1 << tries), is_of_tip))
            return;
}

/* The three cells around one, moved inward at the edges. A row that the view cuts short is not
 * counted on. */
static Range three_of(int middle, double size)
{
    int first = (int)larger(smaller(middle - 1, floor(size) - 3), 0);
    return (Range){first, (int)smaller(first + 2, ceil(size) - 1)};
}

Patch survey_around(const Survey *survey, int x, int y)
{
    Range rows = three_of(y, survey->sink.size.y), columns = three_of(x, survey->sink.size.x);
    Patch sum = {0};
    for (int row = rows.first; row <= rows.last; row++)
        for (int column = columns.first; column <= columns.last; column++) {
            sum.corners += survey->cells[row][column].corners;
            sum.ink += survey->cells[row][column].ink;
        }
    sum.corners = smaller(sum.corners, MANY_CORNERS);
    return sum;
}

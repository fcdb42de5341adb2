#include "zoom/detail.h"

#include "zoom/survey.h"

/* A share of ink that looks solid. A gap has under a quarter of it, and of the share around. */
static const double DENSE = 0.35;

typedef struct {
    Vec point;
    double cost; /* infinite if there is no point */
} Choice;

/* Whether the ink near a cell has a gap. Without one it is a blot or an even grid. */
static bool has_room(const Survey *survey, int x, int y)
{
    double total = 0, least = INFINITY;
    for (int row = y - 2; row <= y + 2; row += 2)
        for (int column = x - 2; column <= x + 2; column += 2) {
            double share = survey_around(survey, column, row).ink / 9;
            total += share;
            least = smaller(share, least);
        }
    return least < smaller(total / 9, DENSE) / 4;
}

/* What a place must have around it, to count as detail. */
static double enough_corners(const Survey *survey)
{
    double most = 0;
    for (int y = 0; y < survey->height; y++)
        for (int x = 0; x < survey->width; x++)
            if (survey->cells[y][x].corners > 0 && most < MANY_CORNERS)
                most = larger(survey_around(survey, x, y).corners, most);
    return most * ENOUGH_CORNERS / MANY_CORNERS;
}

/* The detail that is furthest out, for a tip, or else the nearest to the view's middle that has
 * a gap beside it. */
static Choice choose(const Survey *survey)
{
    Choice best = {.cost = INFINITY};
    double enough = enough_corners(survey);
    for (int y = 0; y < survey->height; y++)
        for (int x = 0; x < survey->width; x++) {
            const Patch *cell = &survey->cells[y][x];
            if (cell->corners == 0)
                continue;
            double cost = survey->is_of_tip
                              ? -vec_distance_in_plane(cell->point, survey->start)
                              : vec_distance_in_plane(cell->point, survey->viewport.middle);
            if (cost >= best.cost || survey_around(survey, x, y).corners < enough)
                continue;
            cost += survey->is_of_tip || has_room(survey, x, y) ? 0 : 2 * SURVEY_CELLS;
            if (cost < best.cost)
                best = (Choice){cell->point, cost};
        }
    return best;
}

bool detail_find_ink(const Sight *sight, Vec *point)
{
    Placed placed = sight_placed(sight);
    Vec pixel;
    if (!(placed.whole.contents & HAS_INK) ||
        !pairs_nearest_ink(&placed, sight->viewport.middle, sight->canvas.height / 4.0, &pixel))
        return false;
    *point = viewport_point_at(&sight->viewport, pixel.x, pixel.y);
    return true;
}

static bool find(const Sight *sight, bool is_of_tip, Vec *point)
{
    Survey survey;
    survey_take(&survey, sight, is_of_tip);
    Choice choice = choose(&survey);
    if (isinf(choice.cost))
        return detail_find_ink(sight, point);
    *point = viewport_point_at(&survey.viewport, choice.point.x, choice.point.y);
    return true;
}

bool detail_find(const Sight *sight, Vec *point)
{
    return find(sight, false, point);
}

bool detail_find_tip(const Sight *sight, double lead, Vec *point)
{
    if (!find(sight, true, point))
        return false;
    *point = vec_add(*point, vec_scale(vec_unit(*point), lead / sight->viewport.scale));
    return true;
}

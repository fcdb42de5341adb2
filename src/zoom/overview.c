#include "zoom/overview.h"

#include "zoom/match.h"

static const Canvas CANVAS = {OVERVIEW_SIDE, OVERVIEW_SIDE, .is_text = true, .is_colourless = true};

void overview_outdate(Overview *overview, Stage change)
{
    overview->is_known &= change >= STAGE_PICTURE;
    overview->likeness.is_fine &= change >= STAGE_PICTURE || change == STAGE_DERIVATION;
}

static Likeness likeness_of(const Scene *scene, const Viewport *viewport)
{
    const Projection *projection = &scene->projection;
    Part whole = viewport_place(viewport, projection, &scene->figure);
    return (Likeness){
        vec_scale(vec_subtract(projection->frame.high, viewport->centre), viewport->scale),
        vec_scale(viewport->centre, -viewport->scale),
        vec_scale(vec_subtract(projection->end, viewport->centre), viewport->scale),
        match_stroke_of(&whole) < 4};
}

static bool are_alike(const Likeness *a, const Likeness *b)
{
    return a->is_fine && b->is_fine && vec_distance_in_plane(a->corner, b->corner) < 1 &&
           vec_distance_in_plane(a->start, b->start) < 1 &&
           vec_distance_in_plane(a->end, b->end) < 1;
}

static bool draw(Overview *overview, Scene *scene, Likeness likeness, const Work *work,
                 Problem *problem)
{
    Picture picture = {0};
    double draw_ms = scene->draw_ms;
    bool ok = scene_paint(scene, CANVAS, (Backdrop){0}, work, &picture, problem);
    for (int i = 0; ok && i < OVERVIEW_SIDE * OVERVIEW_SIDE; i++)
        overview->dots[i / OVERVIEW_SIDE][i % OVERVIEW_SIDE] = picture.raster.samples[i];
    if (ok)
        overview->likeness = likeness;
    picture_free(&picture);
    scene->draw_ms = draw_ms;
    return ok;
}

/* The whole of a pile costs more than a deep view of it, so the dots stay while a dive only refines
 * what they are too coarse to show. */
bool overview_update(Overview *overview, Scene *scene, const Work *work, Problem *problem)
{
    if (overview->is_known)
        return true;
    Settings own = scene->settings;
    if (!settings_reset_sizes(&scene->settings, problem))
        return false;
    overview->viewport = scene_viewport(scene, CANVAS);
    Likeness likeness = likeness_of(scene, &overview->viewport);
    overview->is_known =
        are_alike(&likeness, &overview->likeness) || draw(overview, scene, likeness, work, problem);
    scene->settings = own;
    return overview->is_known;
}

bool overview_has_ink(const Overview *overview, Box box)
{
    const Viewport *viewport = &overview->viewport;
    Vec low = vec_scale(vec_subtract(box.low, viewport->centre), viewport->scale),
        high = vec_scale(vec_subtract(box.high, viewport->centre), viewport->scale);
    /* The dots whose middles are in it. */
    Range columns = range_of(viewport->middle.x + low.x + 0.5, viewport->middle.x + high.x - 0.5,
                             OVERVIEW_SIDE),
          rows = range_of(viewport->middle.y - high.y + 0.5, viewport->middle.y - low.y - 0.5,
                          OVERVIEW_SIDE);
    for (int y = rows.first; y <= rows.last; y++)
        for (int x = columns.first; x <= columns.last; x++)
            if (overview->dots[y][x])
                return true;
    return false;
}

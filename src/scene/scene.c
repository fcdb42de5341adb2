#include "scene/scene.h"

#include "base/clock.h"
#include "base/threads.h"
#include "grammar/compile.h"
#include "scene/auto_iterations.h"
#include "scene/limit_search.h"
#include "scene/painter.h"

void scene_free(Scene *scene)
{
    pipeline_discard(scene, STAGE_DERIVATION);
    grammar_free(&scene->grammar);
    system_free(&scene->system);
    scene->stale = STAGE_GRAMMAR;
}

bool scene_load(Scene *scene, const System *system, Warnings *warnings, Problem *problem)
{
    Settings settings;
    if (!settings_read(system, &settings, problem))
        return false;
    Stage changed = scene->stale == STAGE_GRAMMAR ? STAGE_GRAMMAR
                                                  : system_difference(&scene->system, system, true);
    Grammar grammar = {0};
    if ((changed == STAGE_GRAMMAR && !grammar_compile(system, &grammar, warnings, problem)) ||
        !(system_copy(&scene->system, system) || problem_out_of_memory(problem))) {
        grammar_free(&grammar);
        return false;
    }

    pipeline_discard(scene, changed > STAGE_DERIVATION ? changed : STAGE_DERIVATION);
    if (changed == STAGE_GRAMMAR) {
        grammar_free(&scene->grammar);
        scene->grammar = grammar;
        scene->stale = STAGE_DERIVATION;
    }
    if (changed < STAGE_PICTURE)
        scene->chosen_for = (Canvas){0};
    scene->settings = settings;
    return true;
}

bool scene_prepare(Scene *scene, Need need, const Work *work, Problem *problem)
{
    double start = clock_ms();
    Stage stale = scene->stale;
    int before = scene->derivation.iterations;
    int iterations;
    bool ok = auto_iterations_choose(scene, need.canvas, work, &iterations, problem) &&
              pipeline_build(scene, iterations, need, work, problem);
    if (!ok && problem->kind == PROBLEM_TOO_MUCH)
        limit_search_report(scene, iterations, need, work, problem);
    if (!ok && problem->has_field)
        system_place(&scene->system, problem->field, problem->field_offset, problem);
    if (ok && (stale < STAGE_PICTURE || iterations != before))
        scene->expand_ms = clock_ms() - start;
    return ok;
}

double scene_heading(const Scene *scene)
{
    const double *given = settings_numbers(&scene->settings, SETTING_HEADING);
    return given ? *given : program_usual_heading(&scene->grammar);
}

Viewport scene_viewport(const Scene *scene, Canvas canvas)
{
    return viewport_find(&scene->projection, &scene->settings, canvas);
}

void scene_palette(const Scene *scene, const Viewport *viewport, Backdrop backdrop,
                   Palette *palette)
{
    palette_make(palette, &scene->settings, &scene->figure.program, backdrop);
    if (scene->projection.has_depth)
        palette_cue_depth(palette, box_size(&scene->projection.frame).z * viewport->scale);
}

/* A large picture is painted in bands, each as a picture of its own. */
typedef struct {
    const Scene *scene;
    const Raster *raster;
    const Palette *palette;
    Viewport viewport;
    int rows; /* in a band */
    bool must_be_fine, takes_heaps;
} Bands;

static bool paint_band(void *job, size_t band, const Work *work, Problem *problem)
{
    const Bands *bands = job;
    const Scene *scene = bands->scene;
    int top = (int)band * bands->rows;
    Raster raster =
        raster_rows(bands->raster, top, (int)smaller(bands->rows, bands->raster->height - top));
    Viewport viewport = bands->viewport;
    viewport.middle.y -= top;
    Figure figure = scene->figure; /* its shapes are only read, but its compass remembers */
    Part whole = viewport_place(&viewport, &scene->projection, &figure);
    Painter painter;
    bool ok = painter_start(&painter, &raster, bands->palette, &viewport,
                            settings_word(&scene->settings, SETTING_MARK), &figure) ||
              problem_out_of_memory(problem);
    painter.sink.must_be_fine = bands->must_be_fine;
    painter.sink.takes_heaps = bands->takes_heaps;
    ok = ok && traverse(&figure, &whole, &painter.sink, work, problem);
    painter_free(&painter);
    return ok;
}

/* A crisp picture is small, and its long lines would be rounded anew in each band. So it is cut up
 * only where the turtle must go over a long list of steps that are shorter than a pixel. */
static int count_bands(const Bands *bands)
{
    enum { BAND_PIXELS = 1 << 18, FEWEST_ROWS = 64, MOST_BANDS = 16, LONG_LIST = 50000 };
    const Raster *raster = bands->raster;
    const Figure *figure = &bands->scene->figure;
    double room = (double)raster->width * raster->height / BAND_PIXELS;
    if (raster->crisp) {
        bool is_fine =
            figure->whole->ink * bands->viewport.scale < count_to_double(figure->whole->steps);
        room =
            is_fine && figure->derivation->top.count + figure->root_list.count > LONG_LIST ? 4 : 1;
    }
    return (int)clamp(round(smaller(room, (double)raster->height / FEWEST_ROWS)), 1, MOST_BANDS);
}

static bool paint_afresh(Bands bands, int count, const Work *work, Problem *problem)
{
    const Raster *raster = bands.raster;
    if (problem->kind != PROBLEM_TOO_MUCH)
        return false;
    *problem = (Problem){0};
    memset(raster->samples, 0, (size_t)raster->width * (size_t)raster->height * sizeof(Samples));
    bands.rows = (raster->height + count - 1) / count;
    return threads_share(paint_band, &bands, (size_t)count, "drawing", work, problem);
}

/* A pile is found by trying. It is tried again with heaps, if it has marks or polygons; and at last
 * in one piece, since each band would approximate it in its own way, and their edges would show. */
static bool paint_bands(Bands bands, const Work *work, Problem *problem)
{
    int count = count_bands(&bands);
    bool has_areas = bands.scene->figure.whole->contents & (HAS_MARKS | HAS_POLYGONS);
    bands.rows = (bands.raster->height + count - 1) / count;
    bands.must_be_fine = count > 1 || has_areas;
    if (threads_share(paint_band, &bands, (size_t)count, "drawing", work, problem))
        return true;
    bands.takes_heaps = has_areas;
    if (has_areas && count > 1 && paint_afresh(bands, count, work, problem))
        return true;
    bands.must_be_fine = false;
    return paint_afresh(bands, 1, work, problem);
}

bool scene_paint(Scene *scene, Canvas canvas, Backdrop backdrop, const Work *work, Picture *picture,
                 Problem *problem)
{
    double start = clock_ms();
    int grain = canvas.grain > 1 ? canvas.grain : 1;
    Viewport viewport = scene_viewport(scene, canvas);
    if (grain > 1)
        viewport = viewport_shrunk(viewport, grain);
    Palette palette;
    scene_palette(scene, &viewport, backdrop, &palette);
    picture->ground = palette.ground;
    picture->is_plain =
        palette.method == PAINT_PLAIN && !palette.ground.is_painted && !scene->projection.has_depth;
    unsigned traits =
        (canvas.is_text || grain > 1 ? RASTER_CRISP : 0) |
        (canvas.is_colourless ? 0 : RASTER_COLOURS | (viewport.has_depth ? RASTER_DEPTH : 0));
    if (!raster_start(&picture->raster, (canvas.width + grain - 1) / grain,
                      (canvas.height + grain - 1) / grain, traits))
        return problem_out_of_memory(problem);

    picture->raster.has_avx2 = work->has_avx2;
    free(picture->shadow);
    picture->shadow = NULL;
    bool ok = paint_bands((Bands){scene, &picture->raster, &palette, viewport}, work, problem);
    if (ok && grain > 1)
        ok = picture_enlarge(picture, grain, canvas.width, canvas.height) ||
             problem_out_of_memory(problem);
    if (ok && viewport.shadow > 0)
        ok = picture_cast_shadow(picture, (int)viewport.shadow) || problem_out_of_memory(problem);
    scene->draw_ms = clock_ms() - start;
    return ok;
}

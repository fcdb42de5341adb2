/* Prints the seconds that the fitted frame of a system takes, and the mean of a dive's frames, each
 * from the settings to the image, in bytes or in cells, as in the explorer.
 *
 * usage: dive FILE PROTOCOL FRAMES */
#include "base/clock.h"
#include "base/count.h"
#include "base/limits.h"
#include "graphics/protocol.h"
#include "input/document.h"
#include "zoom/follow.h"
#include "zoom/overview.h"

#include <stdio.h>

typedef struct {
    const Protocol *protocol;
    Canvas canvas;
    Scene scene;
    Picture picture;
    Overview overview;
    Problem problem;
} Bench;

static bool draw(Bench *bench, const System *system)
{
    Work work = work_limited(LIMIT_SYMBOLS);
    Scene *scene = &bench->scene;
    Problem *problem = &bench->problem;
    Image image = {0};
    overview_outdate(&bench->overview, system_difference(&scene->system, system, true));
    bool ok = scene_load(scene, system, NULL, problem) &&
              scene_prepare(scene, (Need){STAGE_PICTURE, bench->canvas}, &work, problem) &&
              overview_update(&bench->overview, scene, &work, problem) &&
              scene_paint(scene, bench->canvas, (Backdrop){BACKDROP_TERMINAL}, &work,
                          &bench->picture, problem) &&
              bench->protocol->encode(&image, &bench->picture,
                                      (Budget){COLOURS_TRUE, 256, .quality = QUALITY_THRIFTY},
                                      &work, problem);
    image_free(&image);
    return ok;
}

static bool dive(Bench *bench, Guide *guide, int frames)
{
    Course course = {bench->scene.derivation.iterations};
    bool ok = true;
    for (int i = 0; ok && i < frames; i++)
        ok = guide_zoom(guide, bench->canvas, (Zoom){pow(LIMIT_ZOOM / 2, 1.0 / frames), ZOOM_DIVE},
                        &course) &&
             follow_zoom(guide, bench->canvas, &course) == STAY_NOT &&
             draw(bench, &guide_scene(guide)->system);
    return ok;
}

int main(int count, char **arguments)
{
    enum { FITTED_FRAMES = 20 };
    Bench bench = {.problem.message = "its iterations do not follow the zoom"};
    static Guide guide;
    Document document = {0};
    System system = {0};
    bench.protocol = count == 4 ? protocol_named(arguments[2]) : NULL;
    int frames = bench.protocol ? (int)strtol(arguments[3], NULL, 10) : 0;
    if (frames <= 0) {
        fputs("usage: dive FILE PROTOCOL FRAMES\n", stderr);
        return 2;
    }
    bench.canvas = bench.protocol->is_text ? canvas_of_cells(160, 50) : (Canvas){1000, 800};
    bool ok = document_open(&document, arguments[1], &bench.problem) &&
              document_read(&document, NULL, &system, NULL, &bench.problem) &&
              draw(&bench, &system) &&
              system_set(&system, SETTING_ITERATIONS,
                         numeral_of(bench.scene.derivation.iterations).text) &&
              draw(&bench, &system);

    double start = clock_ms();
    for (int i = 0; ok && i < FITTED_FRAMES; i++)
        ok = draw(&bench, &system);
    double fitted = (clock_ms() - start) / FITTED_FRAMES;
    start = clock_ms();
    ok = ok && guide_look(&guide, &system) && dive(&bench, &guide, frames);
    if (ok)
        printf("%.6f %.6f\n", fitted / 1000, (clock_ms() - start) / frames / 1000);
    else
        fprintf(stderr, "dive: %s\n", bench.problem.message);
    guide_free(&guide);
    picture_free(&bench.picture);
    scene_free(&bench.scene);
    system_free(&system);
    document_free(&document);
    return !ok;
}

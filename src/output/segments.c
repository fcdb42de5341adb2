/* The format segments. */
#include "output/export.h"

typedef struct {
    FILE *stream;
    Palette palette;
    double width;
} Lister;

/* Beside a place of ordinary size, 1e-17 is the rounding of a zero. */
static double without_dust(double value, double size)
{
    return fabs(value) < size * 1e-13 ? 0 : value + 0.0;
}

static bool list_step(void *visitor, Vec from, Vec to, Ink ink)
{
    const Lister *lister = visitor;
    double size = larger(vec_length(from), vec_length(to));
    return fprintf(lister->stream, "%.12g\t%.12g\t%.12g\t%.12g\t%.12g\t%.12g\t%.10g\t#%06x\n",
                   without_dust(from.x, size), without_dust(from.y, size),
                   without_dust(from.z, size), without_dust(to.x, size), without_dust(to.y, size),
                   without_dust(to.z, size), ink.pen.fixed * lister->width,
                   palette_colour(&lister->palette, &ink.pen, ink.progress, 0)) >= 0;
}

bool write_segments(const Export *job)
{
    Scene *scene = job->scene;
    Lister lister = {job->stream, .width = settings_number(&scene->settings, SETTING_WIDTH)};
    palette_make(&lister.palette, &scene->settings, &scene->figure.script,
                 (Backdrop){BACKDROP_FILE});
    return walk_every_step(&scene->figure, list_step, &lister, job->work, job->problem) &&
           export_check(job);
}

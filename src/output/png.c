/* The format png, through libpng. */
#include "config.h"

#include "grammar/lsys.h"
#include "input/embedded.h"
#include "output/export.h"

#ifdef HAVE_PNG
#include <png.h>

static void give_up(png_structp png, png_const_charp message)
{
    const Export *job = png_get_error_ptr(png);
    if (export_check(job))
        problem_set(job->problem, "cannot write %s: %s", job->name, message);
    png_longjmp(png, 1);
}

static void ignore_warning(png_structp png, png_const_charp message)
{
    (void)png, (void)message;
}

static bool write_rows(png_structp png, const Export *job, const Picture *picture, uint8_t *row)
{
    for (int y = 0; y < picture->raster.height; y++) {
        if (y % 64 == 0 &&
            !work_continues(job->work, "writing", (double)y / picture->raster.height, job->problem))
            return false;
        picture_row(picture, y, row);
        png_write_row(png, row);
    }
    png_write_end(png, NULL);
    return true;
}

static bool encode(png_structp png, png_infop info, const Export *job, const Picture *picture,
                   const Text *system, uint8_t *row)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_init_io(png, job->stream);
    png_set_IHDR(png, info, (png_uint_32)picture->raster.width, (png_uint_32)picture->raster.height,
                 8, picture->ground.is_painted ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_RGB_ALPHA,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_text chunk = {.compression = PNG_ITXT_COMPRESSION_NONE,
                      .key = (char *)EMBEDDED_PNG_KEYWORD,
                      .text = (char *)text_string(system)};
    png_set_text(png, info, &chunk, 1);

    /* Line art is runs of a few colours: filters only hide them, and a deep search finds little
     * more. */
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
    png_set_compression_level(png, 3);
    png_write_info(png, info);
    return write_rows(png, job, picture, row);
}

bool write_png(const Export *job)
{
    Picture picture = {0};
    Text system = {0};
    lsys_write(&system, &job->scene->system, false);
    uint8_t *row = calloc((size_t)job->canvas.width, 4);
    png_structp png =
        png_create_write_struct(PNG_LIBPNG_VER_STRING, (void *)job, give_up, ignore_warning);
    png_infop info = png ? png_create_info_struct(png) : NULL;

    bool ok = ((info && row && !system.failed) || problem_out_of_memory(job->problem)) &&
              export_paint(job, &picture) && encode(png, info, job, &picture, &system, row);
    png_destroy_write_struct(&png, &info);
    free(row);
    text_free(&system);
    picture_free(&picture);
    return ok;
}

#endif

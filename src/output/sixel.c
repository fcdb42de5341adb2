#include "config.h"

#include "output/sixel.h"

#include "output/export.h"
#include "output/indexed.h"

#ifdef HAVE_SIXEL
#undef PACKAGE_VERSION /* sixel.h has its own */
#include <sixel.h>

static int take_bytes(char *bytes, int size, void *text)
{
    text_add_span(text, (Span){bytes, bytes + size});
    return size;
}

/* Adds the escape sequence from its 'q' on, without its end. libsixel's own start never says that
 * the ground is transparent. */
static bool encode(Text *body, Indexed *indexed, const Raster *raster, bool skips_ground)
{
    /* Of just two colours, libsixel would send no palette, and the ink would lose its colour. */
    int count = indexed->count < 3 ? 3 : indexed->count;
    unsigned char palette[INDEXED_MOST * 3] = {0};
    for (int i = 0; i < indexed->count * 3; i++)
        palette[i] = (unsigned char)colour_channel(indexed->colours[i / 3], i % 3);

    sixel_output_t *output = NULL;
    sixel_dither_t *dither = NULL;
    bool ok = SIXEL_SUCCEEDED(sixel_output_new(&output, take_bytes, body, NULL)) &&
              SIXEL_SUCCEEDED(sixel_dither_new(&dither, count, NULL));
    if (ok) {
        sixel_dither_set_palette(dither, palette);
        sixel_dither_set_pixelformat(dither, SIXEL_PIXELFORMAT_PAL8);
        sixel_dither_set_transparent(dither, skips_ground ? INDEXED_GROUND : -1);
        sixel_output_set_skip_dcs_envelope(output, 1);
        ok = SIXEL_SUCCEEDED(
            sixel_encode(indexed->pixels, raster->width, raster->height, 1, dither, output));
    }
    /* A last newline could make a terminal scroll. */
    while (body->size && body->bytes[body->size - 1] == '-')
        text_truncate(body, body->size - 1);
    if (dither)
        sixel_dither_unref(dither);
    if (output)
        sixel_output_unref(output);
    return ok && !body->failed;
}

/* Terminals fill what is not sent with their own ground or colour 0, so make those the same. */
static void add_with_ground(Text *text, Span body, Colour ground)
{
    text_add_span(text, span_split(&body, '#'));
    text_add(text, "#0;2");
    for (int channel = 0; channel < 3; channel++)
        text_printf(text, ";%d", (colour_channel(ground, channel) * 100 + 127) / 255);
    text_add(text, "#");
    text_add_span(text, body);
}

bool sixel_add_picture(Text *text, const Picture *picture, int colours, bool replaces,
                       Problem *problem)
{
    Ground ground = picture->ground;
    Indexed indexed;
    Text body = {0};
    bool ok = indexed_from_picture(&indexed, picture, (int)clamp(colours, 2, INDEXED_MOST)) &&
              encode(&body, &indexed, &picture->raster, !ground.is_painted);
    text_add(text, ground.is_painted || (replaces && ground.is_known) ? "\033P" : "\033P0;1");
    if (replaces && ground.is_known && !ground.is_painted)
        add_with_ground(text, text_span(&body), ground.colour);
    else
        text_add_span(text, text_span(&body));
    text_add(text, "\033\\");
    text_free(&body);
    free(indexed.pixels);
    return (ok && !text->failed) || problem_out_of_memory(problem);
}

bool write_sixel(const Export *job)
{
    Picture picture = {0};
    Text text = {0};
    bool ok = export_paint(job, &picture) &&
              sixel_add_picture(&text, &picture, job->registers ? job->registers : INDEXED_MOST,
                                false, job->problem) &&
              export_text(job, &text);
    text_free(&text);
    picture_free(&picture);
    return ok;
}

#else

bool sixel_add_picture(Text *text, const Picture *picture, int colours, bool replaces,
                       Problem *problem)
{
    (void)text, (void)picture, (void)colours, (void)replaces;
    return problem_built_without(problem, "sixel", "libsixel");
}

#endif

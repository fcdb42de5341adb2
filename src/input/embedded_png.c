#include "config.h"

#include "input/embedded.h"

#include "base/limits.h"

#include <string.h>

bool embedded_is_png(Span bytes)
{
    return span_starts(bytes, "\x89PNG");
}

#ifdef HAVE_PNG
#include <png.h>

typedef struct {
    Span rest;
    char complaint[128];
} Source;

static void read_bytes(png_structp png, png_bytep into, size_t size)
{
    Source *source = png_get_io_ptr(png);
    if (span_size(source->rest) < size)
        png_error(png, "the file is cut short");
    memcpy(into, source->rest.start, size);
    source->rest.start += size;
}

static void note_warning(png_structp png, png_const_charp message)
{
    Source *source = png_get_error_ptr(png);
    copy_visible(source->complaint, sizeof source->complaint, span_of(message));
}

static void give_up(png_structp png, png_const_charp message)
{
    Source *source = png_get_error_ptr(png);
    if (!source->complaint[0])
        note_warning(png, message);
    png_longjmp(png, 1);
}

static const char *find_system(png_structp png, png_infop info)
{
    png_textp chunks = NULL;
    int count = png_get_text(png, info, &chunks, NULL);
    for (int i = 0; i < count; i++)
        if (strcmp(chunks[i].key, EMBEDDED_PNG_KEYWORD) == 0)
            return chunks[i].text;
    return NULL;
}

/* Without a last chunk that is cut short: libpng would set aside all the memory that it claims. */
static Span whole_chunks(Span bytes)
{
    enum { SIGNATURE = 8, FRAME = 12 };
    size_t size = SIGNATURE;
    if (span_size(bytes) < SIGNATURE)
        return bytes;
    while (span_size(bytes) - size >= FRAME) {
        size_t length = png_get_uint_32((png_const_bytep)bytes.start + size);
        if (length > span_size(bytes) - size - FRAME)
            break;
        size += length + FRAME;
    }
    return (Span){bytes.start, bytes.start + size};
}

static int skip_chunk(png_structp png, png_unknown_chunkp chunk)
{
    (void)png, (void)chunk;
    return 1;
}

/* Reads the text chunks, on both sides of the pixels, which it skips. */
static void read_chunks(png_structp png, png_infop info)
{
    if (setjmp(png_jmpbuf(png)))
        return;
    png_set_chunk_malloc_max(png, 2 * (size_t)LIMIT_INPUT_BYTES);
    png_set_chunk_cache_max(png, 32);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, (png_const_bytep) "IDAT", 1);
    png_set_read_user_chunk_fn(png, NULL, skip_chunk);
    png_read_info(png, info);
    if (!find_system(png, info))
        png_read_end(png, info);
}

bool embedded_read_png(Span bytes, const char *name, Text *text, Problem *problem)
{
    Source source = {.rest = whole_chunks(bytes)};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &source, give_up, note_warning);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    const char *system = NULL;
    if (info) {
        png_set_read_fn(png, &source, read_bytes);
        read_chunks(png, info);
        system = find_system(png, info);
    }
    if (system)
        text_add(text, system);
    else if (!info)
        problem_out_of_memory(problem);
    else if (strstr(source.complaint, "too large") ||
             strstr(source.complaint, "insufficient memory"))
        problem_set(problem, "%s: the text inside this PNG is " PAST_INPUT_LIMIT, name);
    else if (source.complaint[0])
        problem_set(problem, "%s: found no system in this PNG: %s", name, source.complaint);
    else
        problem_set(problem, "%s: this PNG holds no system; only those that frond wrote do", name);
    png_destroy_read_struct(&png, &info, NULL);
    return system != NULL;
}

#else

bool embedded_read_png(Span bytes, const char *name, Text *text, Problem *problem)
{
    (void)bytes, (void)name, (void)text;
    return problem_built_without(problem, "png", "libpng");
}

#endif

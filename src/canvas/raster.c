#include "canvas/raster.h"

#include <stdlib.h>

/* Direct3D's standard pattern for 16 samples: one in each row and column, and even along diagonals.
 */
const uint8_t SAMPLE_COLUMNS[SAMPLE_COUNT] = {1, 8, 4, 11, 15, 7, 3, 12, 0, 9, 5, 13, 2, 10, 6, 14};

bool raster_start(Raster *raster, int width, int height, bool crisp, bool has_depth)
{
    size_t pixels = (size_t)width * (size_t)height;
    *raster = (Raster){width,
                       height,
                       crisp,
                       calloc(pixels, sizeof(Samples)),
                       calloc(pixels, sizeof(Colour)),
                       has_depth ? calloc(pixels, sizeof(float)) : NULL};
    return raster->samples && raster->colours && (raster->depths || !has_depth);
}

void raster_free(Raster *raster)
{
    free(raster->samples);
    free(raster->colours);
    free(raster->depths);
    *raster = (Raster){0};
}

static bool covers_row(const Raster *raster, int y, Vec centre, double radius)
{
    double above = larger(fabs(y + 0.5 - centre.y) - 0.5, 0);
    double half = sqrt(larger(radius * radius - above * above, 0));
    Range columns = range_of(centre.x - half, centre.x + half, raster->width);
    float front = (float)(centre.z + half);
    size_t row = (size_t)y * (size_t)raster->width;
    for (int x = columns.first; x <= columns.last; x++)
        if (raster_is_open(raster, row + (size_t)x, front))
            return false;
    return true;
}

bool raster_covers(const Raster *raster, Vec centre, double radius)
{
    /* Paint in a crisp picture has no edge to spread beyond its pixel. */
    if (raster->crisp)
        radius -= 0.5;
    Range rows = range_of(centre.y - radius, centre.y + radius, raster->height);
    if (rows.first <= rows.last &&
        !covers_row(raster, (rows.first + rows.last) / 2, centre, radius))
        return false;
    for (int y = rows.first; y <= rows.last; y++)
        if (!covers_row(raster, y, centre, radius))
            return false;
    return true;
}

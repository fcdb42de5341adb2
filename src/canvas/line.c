#include "canvas/line.h"

static bool clip_side(double start, double change, double limit, double *enter, double *leave)
{
    if (change > 0)
        *leave = smaller((limit - start) / change, *leave);
    if (change < 0)
        *enter = larger((limit - start) / change, *enter);
    return change != 0 || start <= limit;
}

bool line_clip(Vec *from, Vec *to, Vec size, double margin)
{
    Vec middle = vec_scale(size, 0.5);
    if (fabs(from->x - middle.x) <= middle.x && fabs(from->y - middle.y) <= middle.y &&
        fabs(to->x - middle.x) <= middle.x && fabs(to->y - middle.y) <= middle.y)
        return true;

    Vec start = *from, change = vec_subtract(*to, *from);
    double enter = 0, leave = 1;
    if (!isfinite(change.x + change.y) ||
        !clip_side(start.x, change.x, size.x + margin, &enter, &leave) ||
        !clip_side(-start.x, -change.x, margin, &enter, &leave) ||
        !clip_side(start.y, change.y, size.y + margin, &enter, &leave) ||
        !clip_side(-start.y, -change.y, margin, &enter, &leave) || enter > leave)
        return false;
    if (leave < 1)
        *to = vec_add(start, vec_scale(change, leave));
    *from = vec_add(start, vec_scale(change, enter));
    for (Vec *end = from; end;
         end = end == from ? to : NULL) { /* a line of 1e30 pixels is cut with that much rounding */
        end->x = clamp(end->x, -margin - 1, size.x + margin + 1);
        end->y = clamp(end->y, -margin - 1, size.y + margin + 1);
    }
    return true;
}

static void paint_whole_pixel(Raster *raster, double x, double y, double z, Colour colour)
{
    if (x >= 0 && x < raster->width && y >= 0 && y < raster->height)
        raster_paint(raster, (size_t)(int)y * (size_t)raster->width + (size_t)(int)x, ALL_SAMPLES,
                     colour, (float)z);
}

/* One pixel for each along the longer side, from the centre of one end's pixel to the other's. */
static void draw_hairline(Raster *raster, Vec from, Vec to, Colour colour)
{
    from = (Vec){floor(from.x) + 0.5, floor(from.y) + 0.5, from.z};
    to = (Vec){floor(to.x) + 0.5, floor(to.y) + 0.5, to.z};
    int steps = (int)larger(fabs(to.x - from.x), fabs(to.y - from.y));
    Vec stride = vec_scale(vec_subtract(to, from), steps ? 1.0 / steps : 0);
    for (int i = 0; i <= steps; i++)
        paint_whole_pixel(raster, from.x + stride.x * i, from.y + stride.y * i,
                          from.z + stride.z * i, colour);
}

/* A line with round ends, which starts at the origin. */
typedef struct {
    float x, y; /* the unit vector along it */
    float length, radius;
} Capsule;

typedef float Floats __attribute__((vector_size(16)));
typedef int32_t Masks __attribute__((vector_size(16)));

enum { LANES = 4, GROUPS = SAMPLE_COUNT / LANES };

/* Each sample's distance from its pixel's centre, along a capsule and across it. */
typedef struct {
    Floats along[GROUPS], across[GROUPS];
} SampleOffsets;

static void find_offsets(SampleOffsets *offsets, const Capsule *capsule)
{
    for (int i = 0; i < GROUPS; i++) {
        const uint8_t *columns = &SAMPLE_COLUMNS[(size_t)i * LANES];
        Floats x = ((Floats){columns[0], columns[1], columns[2], columns[3]} - 7.5F) / SAMPLE_COUNT;
        Floats y = ((Floats){0, 1, 2, 3} + ((float)(i * LANES) - 7.5F)) / SAMPLE_COUNT;
        offsets->along[i] = x * capsule->x + y * capsule->y;
        offsets->across[i] = y * capsule->x - x * capsule->y;
    }
}

/* `along` is measured from the capsule's middle. */
static inline unsigned samples_inside(const Capsule *capsule, const SampleOffsets *offsets,
                                      float along, float across)
{
    Masks inside = {0};
    for (int i = 0; i < GROUPS; i++) {
        Floats beyond =
            (Floats)((Masks)(offsets->along[i] + along) & INT32_MAX) - capsule->length / 2;
        beyond = (Floats)((Masks)beyond & (beyond > 0));
        Floats aside = offsets->across[i] + across;
        inside |= (beyond * beyond + aside * aside <= capsule->radius * capsule->radius) &
                  ((Masks){1, 2, 4, 8} << i * LANES);
    }
    return (unsigned)(inside[0] | inside[1] | inside[2] | inside[3]);
}

/* The columns of a row that a line may touch. */
static Range columns_of(const Raster *raster, Vec from, Vec to, double radius, int y)
{
    double enter = 0, leave = 1;
    if (fabs(to.y - from.y) > 1) {
        double per_row = 1 / (to.y - from.y);
        enter = clamp((y - radius - from.y) * per_row, 0, 1);
        leave = clamp((y + 1 + radius - from.y) * per_row, 0, 1);
    }
    double a = from.x + (to.x - from.x) * enter, b = from.x + (to.x - from.x) * leave;
    return range_of(smaller(a, b) - radius, larger(a, b) + radius, raster->width);
}

static bool draw_capsule(Raster *raster, Vec from, Vec to, double radius, Colour colour)
{
    Vec change = vec_subtract(to, from), middle = vec_mix(from, to, 0.5);
    double length = sqrt(change.x * change.x + change.y * change.y);
    bool is_dot = length < 1e-6;
    Capsule capsule = {is_dot ? 1 : (float)(change.x / length),
                       is_dot ? 0 : (float)(change.y / length), (float)length, (float)radius};
    float slope = is_dot ? 0 : (float)(change.z / length);
    SampleOffsets offsets;
    find_offsets(&offsets, &capsule);

    bool shows = false;
    Range rows =
        range_of(smaller(from.y, to.y) - radius, larger(from.y, to.y) + radius, raster->height);
    for (int y = rows.first; y <= rows.last; y++) {
        Range columns = columns_of(raster, from, to, radius, y);
        float down = (float)(y + 0.5 - middle.y);
        for (int x = columns.first; x <= columns.last; x++) {
            float right = (float)(x + 0.5 - middle.x);
            float along = right * capsule.x + down * capsule.y,
                  across = down * capsule.x - right * capsule.y;
            float on_line = (float)clamp(along, -length / 2, length / 2);
            float z = (float)middle.z + slope * on_line;
            size_t pixel = (size_t)y * (size_t)raster->width + (size_t)x;
            if (!raster_is_open(raster, pixel, z))
                continue;
            bool centre_inside = (along - on_line) * (along - on_line) + across * across <=
                                 capsule.radius * capsule.radius;
            shows |= raster_paint(raster, pixel,
                                  raster->crisp ? ALL_SAMPLES * centre_inside
                                                : samples_inside(&capsule, &offsets, along, across),
                                  colour, z);
        }
    }
    return shows;
}

bool line_draw(Raster *raster, Vec from, Vec to, double width, Colour colour)
{
    if (!line_clip(&from, &to, (Vec){raster->width, raster->height, 0}, width / 2 + 1))
        return false;
    if (!raster->crisp)
        return draw_capsule(raster, from, to, larger(width, LINE_THINNEST) / 2, colour);
    if (!dot_is_thin(raster, width))
        return draw_capsule(raster, from, to, round(width) / 2 + 0.01, colour);
    draw_hairline(raster, from, to, colour);
    return true;
}

void dots_make(Dots *dots)
{
    /* A row of dots falls short of a line between them, so each is a little wider than the line. */
    static const float radii[DOT_WIDTHS] = {0.26F, 0.34F, 0.44F, 0.55F};
    Capsule capsule = {.x = 1};
    SampleOffsets offsets;
    find_offsets(&offsets, &capsule);
    *dots = (Dots){0};
    for (int width = 0; width < DOT_WIDTHS; width++) {
        capsule.radius = radii[width];
        for (int place = 0; place < DOT_PLACES * DOT_PLACES; place++) {
            int column = place % DOT_PLACES, row = place / DOT_PLACES;
            for (int pixel = 0; pixel < 4; pixel++) {
                float right = (float)(pixel & 1) - ((float)column + 0.5F) / DOT_PLACES,
                      down = (float)(pixel >> 1) - ((float)row + 0.5F) / DOT_PLACES;
                dots->samples[width][place] |=
                    (uint64_t)samples_inside(&capsule, &offsets, right, down)
                    << SAMPLE_COUNT * pixel;
            }
        }
    }
}

/* `across` and `down` are in DOT_PLACES to a pixel, from the centre of the pixel before the first.
 */
static void paint_dot(Raster *raster, uint64_t samples, int across, int down, float z,
                      Colour colour)
{
    for (int pixel = 0; pixel < 4; pixel++, samples >>= SAMPLE_COUNT) {
        int column = across / DOT_PLACES - 1 + (pixel & 1),
            row = down / DOT_PLACES - 1 + (pixel >> 1);
        if (column >= 0 && column < raster->width && row >= 0 && row < raster->height)
            raster_paint(raster, (size_t)row * (size_t)raster->width + (size_t)column,
                         samples & ALL_SAMPLES, colour, z);
    }
}

/* Most pixels get several dots. Whether this is the first cannot be predicted, so there is no
 * branch; and the pixel keeps the first one's colour. */
static inline void paint_flat(const Raster *raster, size_t pixel, Samples dot, Colour colour)
{
    Samples old = raster->samples[pixel];
    raster->samples[pixel] = old | dot;
    if (raster->colour_mask)
        raster->colours[pixel] ^= (raster->colours[pixel] ^ colour) & -(Colour)(old == 0);
}

void dots_scatter(Raster *raster, const uint64_t *dot, const Placing *placing, const Speck *specks,
                  size_t count, Colour colour)
{
    const Raster flat = *raster; /* copies, which painting is known not to change */
    const Placing place = *placing;
    size_t width = (size_t)flat.width;
    float right = (float)flat.width, bottom = (float)flat.height;
    for (size_t i = 0; i < count; i++) {
        float x = placing_apply(&place, specks[i], 0), y = placing_apply(&place, specks[i], 1);
        bool is_inside = x > 1 && x < right - 1 && y > 1 && y < bottom - 1,
             is_quick = is_inside && !flat.depths;
        /* Well behind a pixel that is painted over, it is hidden, or as good as. */
        if (is_inside && flat.depths &&
            !raster_is_open(&flat, (size_t)(int)y * width + (size_t)(int)x,
                            placing_apply(&place, specks[i], 2)))
            continue;
        if (flat.crisp) {
            if (is_quick)
                paint_flat(&flat, (size_t)(int)y * width + (size_t)(int)x, ALL_SAMPLES, colour);
            else
                paint_whole_pixel(raster, x, y, placing_apply(&place, specks[i], 2), colour);
        } else if (is_quick || (x > -0.5F && x < right + 0.5F && y > -0.5F && y < bottom + 0.5F)) {
            unsigned across = (unsigned)(int)((x + 0.5F) * DOT_PLACES),
                     down = (unsigned)(int)((y + 0.5F) * DOT_PLACES);
            uint64_t samples = dot[down % DOT_PLACES * DOT_PLACES + across % DOT_PLACES];
            size_t pixel = (down / DOT_PLACES) * width + across / DOT_PLACES;
            if (!is_quick) {
                paint_dot(raster, samples, (int)across, (int)down,
                          placing_apply(&place, specks[i], 2), colour);
                continue;
            }
            paint_flat(&flat, pixel - width - 1, (Samples)samples, colour);
            paint_flat(&flat, pixel - width, (Samples)(samples >> 16), colour);
            paint_flat(&flat, pixel - 1, (Samples)(samples >> 32), colour);
            paint_flat(&flat, pixel, (Samples)(samples >> 48), colour);
        }
    }
}

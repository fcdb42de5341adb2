#include "canvas/painter.h"

#include "canvas/fill.h"

/* In pixels: a cloud's cell, and the largest cloud before any strain. */
static const double CELL = 0.42, CRISP_CELL = 0.5, FLAT_CLOUD = 10, SPATIAL_CLOUD = 5;

static bool is_covered(Sink *sink, Vec centre, double radius)
{
    return raster_covers(((Painter *)sink)->raster, centre, radius);
}

static void paint_dot(Painter *painter, Vec at, double width, Colour colour)
{
    if (dot_is_thin(painter->raster, width))
        dot_draw(painter->raster, dots_of_width(&painter->dots, width), (float)at.x, (float)at.y,
                 (float)at.z, colour);
    else
        line_draw(painter->raster, at, at, width, colour);
}

static void paint_stroke(Sink *sink, Vec from, Vec to, Ink ink)
{
    Painter *painter = (Painter *)sink;
    double width = view_pen_width(&painter->view, ink.pen);
    Colour colour = palette_colour(painter->palette, &ink.pen, ink.progress, (from.z + to.z) / 2);
    if (from.x == to.x && from.y == to.y)
        paint_dot(painter, from.z > to.z ? from : to, width, colour);
    else
        line_draw(painter->raster, from, to, width, colour);
}

static void paint_mark(Sink *sink, Vec at, Vec heading, Ink ink)
{
    Painter *painter = (Painter *)sink;
    sink->failed |= !marks_stamp(&painter->marks, painter->raster, at, heading,
                                 palette_colour(painter->palette, &ink.pen, ink.progress, at.z));
}

static void paint_fill(Sink *sink, const Vec *corners, size_t count, Ink ink)
{
    Painter *painter = (Painter *)sink;
    Colour colour = palette_colour(painter->palette, &ink.pen, ink.progress, corners[0].z);
    sink->failed |= !fill_polygon(painter->raster, corners, count, colour);
    /* A crisp picture would lose a sliver that misses the centres of its pixels. */
    for (size_t i = 0; painter->raster->crisp && i < count; i++)
        line_draw(painter->raster, corners[i], corners[(i + 1) % count], 1, colour);
}

static void stamp(Painter *painter, const Part *part, const Cloud *cloud)
{
    Vec centre = part_point(part, part->shape->centre);
    Axes axes = axes_scale(&part->axes, part->shape->radius);
    Pen pen = pen_then(part->pen, cloud->pens[0]);
    for (size_t i = 0; i < cloud->count; i++) {
        Speck speck = cloud->specks[i];
        Vec at = vec_add(centre, axes_apply(&axes, (Vec){speck.x, speck.y, speck.z}));
        if (!cloud->has_one_pen)
            pen = pen_then(part->pen, cloud->pens[i]);
        paint_dot(painter, at, view_pen_width(&painter->view, pen),
                  palette_colour(painter->palette, &pen, part->start + part->span * speck.progress,
                                 at.z));
    }
}

/* A small shape of steps under a pixel long is stamped as a cloud. Under strain, larger ones are.
 */
static size_t paint_as_cloud(Sink *sink, const Part *part, double strain)
{
    Painter *painter = (Painter *)sink;
    const Shape *shape = part->shape;
    double largest = (painter->clouds.figure->script.spatial ? SPATIAL_CLOUD : FLAT_CLOUD) *
                     clamp(strain * 2, 1, 4);
    if (part_radius(part) > largest || !shape->node || (part->contents & HAS_INK) != HAS_STEPS ||
        shape->ink * part->scale > count_to_double(shape->steps))
        return 0;

    const Cloud *cloud = clouds_get(
        &painter->clouds, shape, part_radius(part) / (painter->raster->crisp ? CRISP_CELL : CELL));
    sink->failed |= !cloud;
    if (cloud)
        stamp(painter, part, cloud);
    return cloud ? 1 + cloud->count / 16 : 1;
}

void painter_start(Painter *painter, Raster *raster, const Palette *palette, const View *view,
                   Mark mark, Figure *figure)
{
    *painter = (Painter){
        .sink = {.size = {raster->width, raster->height, 0},
                 .detail = raster->crisp ? 0.4 : 0.3,
                 .half_width = view->line_width / 2,
                 .mark_radius = mark_reach(mark, view->mark_radius),
                 .has_depth = raster->depths != NULL,
                 .is_covered = is_covered,
                 .shortcut = paint_as_cloud,
                 .stroke = paint_stroke,
                 .mark = paint_mark,
                 .fill = paint_fill},
        .raster = raster,
        .palette = palette,
        .view = *view,
        .marks = {mark, view->mark_radius},
        .clouds = {figure},
    };
    if (!raster->crisp)
        dots_make(&painter->dots);
}

void painter_free(Painter *painter)
{
    marks_free(&painter->marks);
    clouds_free(&painter->clouds);
}

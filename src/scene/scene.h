/* A system on its way to a picture. It keeps what each stage made until that stage's input changes:
 * a pan only paints again, and a new angle does not derive again. */
#ifndef FROND_SCENE_SCENE_H
#define FROND_SCENE_SCENE_H

#include "scene/picture.h"
#include "scene/pipeline.h"

void scene_free(Scene *scene);

/* Takes a copy of a system and checks it. Warnings come only if its grammar is new to the scene. */
bool scene_load(Scene *scene, const System *system, Warnings *warnings, Problem *problem);

/* Past a limit, the message names the highest iteration that fits. */
bool scene_prepare(Scene *scene, Need need, const Work *work, Problem *problem);

/* These need a scene prepared through STAGE_CAMERA. */
static inline double scene_zoom(const Scene *scene)
{
    return settings_number(&scene->settings, SETTING_ZOOM);
}

/* The one that is given, or else the usual one for its grammar. */
double scene_heading(const Scene *scene);
Viewport scene_viewport(const Scene *scene, Canvas canvas);
void scene_palette(const Scene *scene, const Viewport *viewport, Backdrop backdrop,
                   Palette *palette);
/* Fills in an empty picture, which must be freed even after a failure. */
bool scene_paint(Scene *scene, Canvas canvas, Backdrop backdrop, const Work *work, Picture *picture,
                 Problem *problem);

#endif

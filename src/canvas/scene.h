/* A system on its way to a picture. It keeps what each stage made until that stage's input changes:
 * a pan only paints again, and a new angle does not derive again. */
#ifndef FROND_CANVAS_SCENE_H
#define FROND_CANVAS_SCENE_H

#include "canvas/picture.h"
#include "canvas/view.h"

/* Zeroed, it is empty. It points into itself, so it must not be moved. */
typedef struct {
    System system;
    Settings settings;
    Grammar grammar;
    Derivation derivation;
    Figure figure;
    Outlook outlook;
    Stage stale;       /* the first stage whose result is not good */
    Canvas chosen_for; /* the canvas that automatic iterations were chosen for, if they were */
    double expand_ms, draw_ms;
} Scene;

void scene_free(Scene *scene);

/* Takes a copy of a system and checks it. Warnings come only if its grammar is new to the scene. */
bool scene_load(Scene *scene, const System *system, Warnings *warnings, Problem *problem);

/* What a caller needs of a loaded scene. */
typedef struct {
    Stage stage; /* the last one whose result it reads */
    Canvas canvas;
    bool lists_symbols; /* it will go through the string one by one, so --limit binds its length */
} Need;

/* Past a limit, the message names the highest iteration that fits. */
bool scene_prepare(Scene *scene, Need need, const Work *work, Problem *problem);

/* These need a scene prepared through STAGE_CAMERA. */
View scene_view(const Scene *scene, Canvas canvas);
void scene_palette(const Scene *scene, const View *view, Backdrop backdrop, Palette *palette);
/* Fills in an empty picture, which must be freed even after a failure. */
bool scene_paint(Scene *scene, Canvas canvas, Backdrop backdrop, const Work *work, Picture *picture,
                 Problem *problem);

#endif

/* What the user is working on, and its history. Undo goes from one draft to another. */
#ifndef FROND_UI_DRAFT_H
#define FROND_UI_DRAFT_H

#include "canvas/outlook.h"

/* The drawing that a system's `center` is a point of. */
typedef struct {
    bool is_known;
    int iterations;
    Outlook outlook;
} Anchor;

typedef struct {
    System system;
    Anchor anchor;
    bool
        is_pinned; /* its iterations were `auto` until the view moved, which must not change them */
} Draft;

/* Where `center` goes when the drawing becomes another iteration. False if it stays. */
bool anchor_carry(const Anchor *from, const Anchor *to, const double *center, Vec *carried);

/* The same for two drafts that differ only in their view. */
uint64_t draft_hash(const Draft *draft);

typedef ARRAY(Draft) Drafts;

/* Zeroed, it is empty. */
typedef struct {
    Drafts past, future;
    int run; /* the kind of the last change, if more of that kind join it in one step; else 0 */
} History;

/* Keeps a copy of the draft before it is changed. False when memory runs out. */
bool history_note(History *history, const Draft *draft, int run);
/* Each exchanges the draft for a neighbour. False if there is none. */
bool history_undo(History *history, Draft *draft);
bool history_redo(History *history, Draft *draft);
void history_free(History *history);

#endif

/* The picture, which is written past curses: that knows nothing of sixel, nor of 24-bit colour on
 * most terminals. This remembers what the pane shows, so that nothing is sent twice. */
#ifndef FROND_UI_VIEW_PANE_H
#define FROND_UI_VIEW_PANE_H

#include "ui/layout.h"
#include "ui/renderer.h"

/* Zeroed, the pane is blank. */
typedef struct {
    Cells cells;
    uint64_t sixel_hash;
} ViewPane;

/* Adds the bytes that make the pane show the frame: only the cells that differ, and none if it
 * does. */
void view_pane_add_update(Text *bytes, ViewPane *pane, Rect place, const Frame *frame,
                          const Abilities *abilities);
/* Call when the screen has been cleared, and at the end. */
void view_pane_forget(ViewPane *pane);

#endif

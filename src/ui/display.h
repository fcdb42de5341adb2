/* Brings the terminal up to date with the session: the panes through curses, then the picture. */
#ifndef FROND_UI_DISPLAY_H
#define FROND_UI_DISPLAY_H

#include "term/link.h"
#include "term/tty.h"
#include "ui/session.h"
#include "ui/view_pane.h"

/* Fill in `tty`, and zero the rest. */
typedef struct {
    Tty *tty;
    Link link;
    ViewPane pane;
    Layout layout; /* with `medium`, what the screen was last cleared for */
    Medium medium;
    size_t sharp_bytes; /* that the last sharp picture took */
} Display;

/* `picture` and `activity` may be NULL. A picture waits while the link is busy with the last. */
void display_update(Display *display, Session *session, const Frame *picture,
                    const Activity *activity);
/* Asks the terminal what it can do. */
void display_ask(Display *display);
/* Offers the draft's command line to the clipboard. */
void display_copy_command(Display *display, Session *session);
void display_free(Display *display);

#endif

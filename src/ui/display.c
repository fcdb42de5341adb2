#include "ui/display.h"

#include "base/clock.h"
#include "grammar/lsys.h"
#include "term/clipboard.h"
#include "ui/panes.h"
#include "ui/screen.h"

#include <string.h>

/* Whatever moves the picture or changes its kind could leave some of the old one behind. */
static void clear_if_needed(Display *display, Session *session, const Layout *layout,
                            const Medium *medium)
{
    const Medium *old = &display->medium;
    if (!session->wants_redraw && memcmp(layout, &display->layout, sizeof *layout) == 0 &&
        old->graphics == medium->graphics && old->canvas.width == medium->canvas.width &&
        old->canvas.height == medium->canvas.height)
        return;
    screen_reset(layout->columns, layout->rows);
    view_pane_forget(&display->pane);
    display->layout = *layout;
    display->medium = *medium;
    session->wants_redraw = false;
}

static void send_picture(Display *display, Session *session, const Frame *picture,
                         bool shows_cursor)
{
    Text bytes = {0};
    view_pane_add_update(&bytes, &display->pane, display->layout.view, picture,
                         &session->abilities);
    if (session_check(session, !bytes.failed) && bytes.size) {
        bool pings = session->abilities.acknowledges && link_wants_ping(&display->link, bytes.size);
        double start = clock_ms();
        screen_write_around(&bytes, shows_cursor);
        if (pings)
            tty_write(display->tty, span_of(ABILITIES_PING));
        link_sent(&display->link, bytes.size, pings, start, clock_ms());
        if (!picture->is_coarse)
            display->sharp_bytes = bytes.size;
    }
    text_free(&bytes);
}

void display_update(Display *display, Session *session, const Frame *picture,
                    const Activity *activity)
{
    Layout layout = session_layout(session);
    Medium medium = session_medium(session);
    clear_if_needed(display, session, &layout, &medium);
    screen_begin();
    bool shows_cursor = panes_draw(session, &layout, activity);
    screen_update(shows_cursor);

    double now = clock_ms();
    if (picture && medium_equal(&picture->medium, &medium) &&
        link_busy_until(&display->link, now) <= now)
        send_picture(display, session, picture, shows_cursor);
}

void display_ask(Display *display)
{
    double now = clock_ms();
    tty_write(display->tty, span_of(abilities_questions()));
    link_sent(&display->link, 0, true, now, now);
}

void display_copy_command(Display *display, Session *session)
{
    Text command = {0}, bytes = {0};
    lsys_write_command(&command, &session->draft.system);
    clipboard_add_request(&bytes, text_span(&command));
    if (!abilities_has_clipboard()) {
        session_say(session, "%s", text_string(&command));
    } else if (session_check(session, !command.failed && !bytes.failed)) {
        tty_write(display->tty, text_span(&bytes));
        session_say(session, "Copied the command line, if this terminal allows that");
    }
    text_free(&command);
    text_free(&bytes);
}

void display_free(Display *display)
{
    view_pane_forget(&display->pane);
}

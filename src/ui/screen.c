#include "ui/screen.h"

#include "base/array.h"
#include "ui/style.h"

#include <curses.h>
#include <term.h>
#include <unistd.h>

/* Bracketed paste, and the mouse's presses and drags in the SGR encoding. */
#define REPORTS_ON "\033[?2004h\033[?1000h\033[?1002h\033[?1006h"
#define REPORTS_OFF "\033[?1006l\033[?1002l\033[?1000l\033[?2004l"

/* Global because a signal handler needs it, as curses' own state is anyway. */
static struct {
    Tty *tty;
    SCREEN *curses;
    char rescue[256];
} screen;

/* A server often lacks the description of a new terminal; nearly all of those are like xterm. */
static SCREEN *start_curses(void)
{
    static const char *const names[] = {NULL /* TERM */, "xterm-256color", "xterm", "vt100"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        int found;
        if (setupterm(names[i], STDOUT_FILENO, &found) != OK)
            continue; /* a failed newterm would leak */
        del_curterm(cur_term);
        return newterm(names[i], stdout, stdin);
    }
    return NULL;
}

bool screen_open(Tty *tty, bool has_colours, Problem *problem)
{
    screen.tty = tty;
    screen.curses = start_curses();
    if (!screen.curses || !cursor_address) {
        if (screen.curses)
            endwin();
        return problem_set(
            problem,
            "this terminal cannot move its cursor, or TERM does not say how; try frond --print");
    }
    /* The first code ends any picture that was being sent. */
    snprintf(screen.rescue, sizeof screen.rescue, "\033\\" REPORTS_OFF "\033[0m%s%s",
             cursor_normal ? cursor_normal : "", exit_ca_mode ? exit_ca_mode : "\r\n");
    idcok(stdscr, FALSE);
    typeahead(-1);
    style_start(has_colours);
    screen_enter();
    return true;
}

void screen_enter(void)
{
    refresh();
    tty_make_raw(screen.tty);
    def_prog_mode();
    tty_write(screen.tty, span_of(REPORTS_ON));
}

void screen_mute(void)
{
    tty_write(screen.tty, span_of(REPORTS_OFF));
}

/* Where there is no second screen to leave, the shell's prompt gets a clean one. */
void screen_leave(void)
{
    if (!exit_ca_mode) {
        clear();
        refresh();
    }
    endwin();
    tty_restore(screen.tty);
}

void screen_close(void)
{
    screen_leave();
    delscreen(screen.curses);
    screen.curses = NULL;
    screen.rescue[0] = '\0';
}

void screen_rescue(void)
{
    if (!screen.rescue[0])
        return;
    tty_write(screen.tty, span_of(screen.rescue));
    tty_restore(screen.tty);
}

void screen_reset(int width, int height)
{
    resize_term(height, width);
    clearok(curscr, TRUE);
}

void screen_begin(void)
{
    erase();
}

/* Curses takes the view pane for blank. Shown several changed rows at once, it would scroll them,
 * picture and all; shown one at a time, it finds none that has moved. The border on the right keeps
 * it from erasing to the end of a row. */
static void refresh_row_by_row(void)
{
    leaveok(stdscr, TRUE);
    for (int y = 0; y < LINES && !is_cleared(curscr); y++) {
        untouchwin(stdscr);
        touchline(stdscr, y, 1);
        refresh();
    }
    leaveok(stdscr, FALSE);
    touchwin(stdscr);
    refresh();
}

void screen_update(bool shows_cursor)
{
    if (!shows_cursor) {
        curs_set(0);
        move(LINES - 1, 0);
    }
    refresh_row_by_row();
    if (shows_cursor)
        curs_set(1);
}

void screen_write_around(Text *bytes, bool shows_cursor)
{
    tty_write(screen.tty, span_of(shows_cursor ? "\033[?25l\0337" : "\0337"));
    text_add(bytes, shows_cursor ? "\033[0m\0338\033[?25h" : "\033[0m\0338");
    tty_write(screen.tty, text_span(bytes));
}

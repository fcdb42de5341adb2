#include "config.h"

#include "term/abilities.h"

#include "base/limits.h"
#include "term/environment.h"

#include <langinfo.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

const char *const GRAPHICS_NAMES[GRAPHICS_COUNT] = {"auto", "sixel", "braille", "ascii"};

/* For sixel that was asked for where the size is not known: small, so that the picture fits. */
enum { ASSUMED_CELL_WIDTH = 6, ASSUMED_CELL_HEIGHT = 12 };

static bool is_antique(void)
{
    Span name = environment_get("TERM");
    return span_starts(name, "vt") && !span_starts(name, "vte");
}

static bool is_console(void)
{
    return span_starts(environment_get("TERM"), "linux") ||
           span_starts(environment_get("TERM"), "cons");
}

static ColourDepth colour_depth(int descriptor, ColorChoice choice)
{
    Span name = environment_get("TERM"), claim = environment_get("COLORTERM");
    bool is_plain = span_empty(name) || span_is(name, "dumb") || is_antique();
    if (choice == COLOR_NEVER ||
        (choice == COLOR_AUTO &&
         (is_plain || !span_empty(environment_get("NO_COLOR")) || !isatty(descriptor))))
        return COLOURS_NONE;
    if (is_console())
        return COLOURS_8;

    /* screen passes COLORTERM on, but not the colours. */
    bool in_screen = !span_empty(environment_get("STY"));
    if (!in_screen &&
        (span_is(claim, "truecolor") || span_is(claim, "24bit") || span_find(name, "direct")))
        return COLOURS_TRUE;
    bool is_modern = span_find(name, "256") || span_find(name, "kitty") ||
                     span_find(name, "ghostty") || span_starts(name, "foot") ||
                     span_starts(name, "alacritty") || span_starts(name, "wezterm") ||
                     span_starts(name, "mlterm");
    return is_modern || is_plain ? COLOURS_256 : COLOURS_8;
}

Abilities abilities_guess(int descriptor, ColorChoice choice)
{
    Abilities abilities = {.colours = colour_depth(descriptor, choice)};
    if (isatty(descriptor))
        environment_choose_locale();
    abilities.has_braille = strcmp(nl_langinfo(CODESET), "UTF-8") == 0 && !is_antique() &&
                            !is_console() && !span_is(environment_get("TERM"), "dumb");
    abilities_measure(&abilities, descriptor);
    return abilities;
}

static bool is_cell_size(int width, int height)
{
    return width >= 3 && height >= 6 && width <= 200 && height <= 400;
}

void abilities_measure(Abilities *abilities, int descriptor)
{
    struct winsize window = {0};
    bool known = ioctl(descriptor, TIOCGWINSZ, &window) == 0 && window.ws_col && window.ws_row;
    abilities->columns = known ? window.ws_col : 80;
    abilities->rows = known ? window.ws_row : 24;
    if (abilities->told_cell_size || !known ||
        !is_cell_size(window.ws_xpixel / window.ws_col, window.ws_ypixel / window.ws_row))
        return;
    abilities->cell_width = window.ws_xpixel / window.ws_col;
    abilities->cell_height = window.ws_ypixel / window.ws_row;
}

bool abilities_has_clipboard(void)
{
    return !is_console();
}

/* Every terminal answers the last, so its reply ends the wait. */
const char *abilities_questions(void)
{
    if (is_console())
        return ABILITIES_PING "\033[c";
    return "\033[16t\033[?1;1;0S\033[?2;1;0S\033]11;?\033\\" ABILITIES_PING "\033[c";
}

bool abilities_learn(Abilities *abilities, const Event *event)
{
    if (event->kind == EVENT_ATTRIBUTES) {
        abilities->answered = true;
        abilities->has_sixel = event->x != 0;
    } else if (event->kind == EVENT_CELL_SIZE && is_cell_size(event->x, event->y)) {
        abilities->told_cell_size = true;
        abilities->cell_width = event->x;
        abilities->cell_height = event->y;
    } else if (event->kind == EVENT_LARGEST_IMAGE && event->x >= 6 && event->y >= 6) {
        abilities->image_width = event->x;
        abilities->image_height = event->y;
    } else if (event->kind == EVENT_REGISTERS && event->x >= 2) {
        abilities->registers = event->x;
    } else if (event->kind == EVENT_BACKGROUND) {
        abilities->has_background = true;
        abilities->background = event->colour;
    } else if (event->kind == EVENT_READY) {
        abilities->acknowledges = true;
    }
    return event->kind >= EVENT_ATTRIBUTES;
}

Graphics abilities_graphics(const Abilities *abilities, Graphics chosen)
{
    if (chosen != GRAPHICS_AUTO)
        return chosen;
#ifdef HAVE_SIXEL
    if (abilities->has_sixel && abilities->cell_width)
        return GRAPHICS_SIXEL;
#endif
    return abilities->has_braille ? GRAPHICS_BRAILLE : GRAPHICS_ASCII;
}

int abilities_cell_width(const Abilities *abilities)
{
    return abilities->cell_width ? abilities->cell_width : ASSUMED_CELL_WIDTH;
}

int abilities_cell_height(const Abilities *abilities)
{
    return abilities->cell_height ? abilities->cell_height : ASSUMED_CELL_HEIGHT;
}

static int within(int size, int most)
{
    if (!most || most > LIMIT_PICTURE_SIDE / 4)
        most = LIMIT_PICTURE_SIDE / 4;
    return size < most ? size : most;
}

void abilities_image_size(const Abilities *abilities, int columns, int rows, int *width,
                          int *height)
{
    *width = within(columns * abilities_cell_width(abilities), abilities->image_width);
    *height = within(rows * abilities_cell_height(abilities), abilities->image_height) / 6 * 6;
}

/* Turns the bytes that a terminal sends into keys, mouse actions, pastes and replies. Over SSH any
 * of them may come late or in pieces, so this is a state machine that is fed whatever has arrived.
 */
#ifndef FROND_TERM_EVENTS_H
#define FROND_TERM_EVENTS_H

#include "base/colour.h"
#include "base/text.h"

/* A key is a Unicode character, a control character, or one of these. */
enum {
    PRESS_TAB = '\t',
    PRESS_ENTER = '\r',
    PRESS_ESCAPE = 0x1b,
    PRESS_BACKSPACE = 0x7f,
    PRESS_UP = 0x110000,
    PRESS_DOWN,
    PRESS_RIGHT,
    PRESS_LEFT,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_DELETE,
    PRESS_BACK_TAB,
    PRESS_F1,
    PRESS_WORD_LEFT,
    PRESS_WORD_RIGHT,
};

#define PRESS_CONTROL(letter) ((letter)&0x1f)

typedef enum {
    EVENT_KEY,
    EVENT_PASTE,
    EVENT_MOUSE_DOWN,
    EVENT_MOUSE_DRAG,
    EVENT_MOUSE_UP,
    EVENT_WHEEL_UP,
    EVENT_WHEEL_DOWN,
    /* Replies */
    EVENT_ATTRIBUTES, /* x: whether it has sixel */
    EVENT_CELL_SIZE,
    EVENT_LARGEST_IMAGE,
    EVENT_REGISTERS, /* x */
    EVENT_BACKGROUND,
    EVENT_READY,
} EventKind;

typedef struct {
    EventKind kind;
    uint32_t key;
    bool alt; /* an Esc came just before the key */
    int x, y; /* a cell, from 0, or a size */
    Colour colour;
    Span text; /* of a paste; good only while the event is handled */
} Event;

typedef void EventHandler(void *handler, const Event *event);

/* Fill in the first two, and zero the rest. */
typedef struct {
    EventHandler *handle;
    void *handler;
    bool expects_reply; /* the owner keeps this up to date; an Esc is then trusted less */

    enum {
        IN_NOTHING,
        IN_CHARACTER,
        IN_ESCAPE,
        IN_CSI,
        IN_SS3,
        IN_CONSOLE_KEY,
        IN_OSC,
        IN_STRING,
        IN_PASTE
    } state;
    char bytes[96]; /* of the sequence so far, after its introduction */
    size_t size;
    double since;     /* when its last byte came, in milliseconds */
    bool escape_sent; /* its Esc was taken for the key, after a long wait */
    bool alt;
    Text paste;
} Decoder;

void decoder_feed(Decoder *decoder, Span bytes, double now);
/* When to give up waiting for the rest of a sequence, by calling decoder_expire; else infinity. */
double decoder_deadline(const Decoder *decoder);
void decoder_expire(Decoder *decoder, double now);
void decoder_free(Decoder *decoder);

#endif

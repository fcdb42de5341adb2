/* How fast the terminal takes pictures in. Over SSH a write returns long before that, into buffers
 * that can hold seconds of frames; so a large frame ends with a ping, and the next waits for its
 * answer. Times are milliseconds on clock_ms. */
#ifndef FROND_TERM_LINK_H
#define FROND_TERM_LINK_H

#include <stdbool.h>
#include <stddef.h>

/* Zeroed, it is taken to be fast. */
typedef struct {
    int pings;         /* that are not answered yet */
    double pinged_at;  /* when the bytes before the last one began to be sent, */
    size_t bytes;      /* and how many they were */
    double round_trip; /* the shortest so far */
    double ms_per_byte;
    bool has_lost_ping; /* so they are not to be relied on */
} Link;

/* Whether a frame of this size should end with a ping, on a terminal that answers them. */
bool link_wants_ping(const Link *link, size_t bytes);
/* Notes bytes that were written from `start` until `end`. */
void link_sent(Link *link, size_t bytes, bool pinged, double start, double end);
void link_answered(Link *link, double now);

/* Until when the next frame must wait, unless an answer comes first. It may be past. */
double link_busy_until(Link *link, double now);
/* Whether sending this much takes too long for motion to feel direct. */
bool link_is_slow(const Link *link, size_t bytes);

#endif

#include "term/link.h"

#include <math.h>

enum { SMALL_FRAME = 1500, SLOW_MS = 130, LOST_MS = 3000 };

bool link_wants_ping(const Link *link, size_t bytes)
{
    return bytes > SMALL_FRAME && !link->has_lost_ping;
}

static void measure(Link *link, size_t bytes, double ms)
{
    double sample = fmax(ms, 0) / (double)bytes;
    if (bytes > SMALL_FRAME)
        link->ms_per_byte = link->ms_per_byte > 0 ? (link->ms_per_byte + sample) / 2 : sample;
}

/* Without a ping, a write that had to wait is the only sign. */
void link_sent(Link *link, size_t bytes, bool pinged, double start, double end)
{
    if (pinged) {
        link->pings++;
        link->pinged_at = start;
        link->bytes = bytes;
    } else if (end - start > 10 || (double)bytes * link->ms_per_byte > SLOW_MS) {
        measure(link, bytes, end - start);
    }
}

void link_answered(Link *link, double now)
{
    if (!link->pings || --link->pings)
        return;
    double ms = now - link->pinged_at;
    measure(link, link->bytes, ms - link->round_trip);
    link->round_trip = link->round_trip > 0 ? fmin(link->round_trip, ms) : ms;
    link->has_lost_ping = false;
}

double link_busy_until(Link *link, double now)
{
    if (!link->pings || link->has_lost_ping || link->bytes <= SMALL_FRAME)
        return -INFINITY;
    double lost_at = link->pinged_at + LOST_MS + 2 * (double)link->bytes * link->ms_per_byte;
    link->has_lost_ping = now >= lost_at;
    return lost_at;
}

bool link_is_slow(const Link *link, size_t bytes)
{
    return (double)bytes * link->ms_per_byte > SLOW_MS;
}

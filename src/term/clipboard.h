/* Setting the clipboard of the user's own machine, by OSC 52. */
#ifndef FROND_TERM_CLIPBOARD_H
#define FROND_TERM_CLIPBOARD_H

#include "base/text.h"

/* Adds what to send. A terminal is free to ignore it, and does not say if it has. */
void clipboard_add_request(Text *bytes, Span text);

#endif

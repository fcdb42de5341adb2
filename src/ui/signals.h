/* Signals, turned into something that the main loop can wait for. There is one set of them. */
#ifndef FROND_UI_SIGNALS_H
#define FROND_UI_SIGNALS_H

#include "base/problem.h"

/* A pipe that becomes readable after a signal. Workers write to it as well. */
typedef struct {
    int readable, writable;
} Waker;

/* A crash calls `rescue`, which must be safe in a signal handler, and then takes its course. */
bool signals_start(Waker *waker, void (*rescue)(void), Problem *problem);
void signals_stop(const Waker *waker);

typedef struct {
    bool resized, stopped, continued;
    int fatal; /* the signal that asks frond to end, or 0 */
} Signals;

/* Empties the pipe, and tells what has happened since the last call. */
Signals signals_take(const Waker *waker);
/* Stops the process, as Ctrl-Z would, and returns when it is continued. */
void signals_suspend(void);

#endif

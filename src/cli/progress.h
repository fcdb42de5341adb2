/* Watches a long export: shows how far it is on a terminal, and stops it cleanly on a signal. */
#ifndef FROND_CLI_PROGRESS_H
#define FROND_CLI_PROGRESS_H

#include "base/work.h"

typedef struct {
    bool may_show, is_showing;
    double next_ms;
} Progress;

/* With `catches_signals`, Ctrl-C and its kin cancel the work, so that no partial file is left. */
void progress_start(Progress *progress, Work *work, bool may_show, bool catches_signals);
/* Erases the line. If a signal was caught, the program ends by it here. */
void progress_end(Progress *progress);

#endif

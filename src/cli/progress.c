#include "cli/progress.h"

#include "base/array.h"
#include "base/clock.h"

#include <signal.h>
#include <stdio.h>
#include <unistd.h>

enum { QUIET_MS = 400, INTERVAL_MS = 100 };

static volatile sig_atomic_t caught;

static void catch_signal(int number)
{
    caught = number;
}

static bool watch(void *watcher, const char *stage, double done)
{
    Progress *progress = watcher;
    if (progress->may_show && clock_ms() >= progress->next_ms) {
        fprintf(stderr, "\rfrond: %s %d%%\033[K", stage, (int)(done * 100));
        progress->is_showing = true;
        progress->next_ms = clock_ms() + INTERVAL_MS;
    }
    return !caught;
}

void progress_start(Progress *progress, Work *work, bool may_show, bool catches_signals)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    *progress =
        (Progress){.may_show = may_show && isatty(STDERR_FILENO), .next_ms = clock_ms() + QUIET_MS};
    work->watch = watch;
    work->watcher = progress;
    for (size_t i = 0; catches_signals && i < COUNT_OF(signals); i++) {
        struct sigaction old;
        /* One that is ignored, as under nohup, stays so. */
        if (sigaction(signals[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
            sigaction(signals[i], &(struct sigaction){.sa_handler = catch_signal}, NULL);
    }
}

void progress_end(Progress *progress)
{
    if (progress->is_showing)
        fputs("\r\033[K", stderr);
    progress->is_showing = false;
    if (!caught)
        return;
    signal(caught, SIG_DFL);
    raise(caught);
}

#include "ui/signals.h"

#include "base/array.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

static const int NOTED[] = {SIGWINCH, SIGTSTP, SIGCONT, SIGINT, SIGTERM, SIGHUP};
static const int CRASHES[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGQUIT};

static atomic_uint pending; /* a bit for each of NOTED */
static int wake;
static void (*rescue_terminal)(void);

static void note(int number)
{
    int saved = errno;
    for (unsigned i = 0; i < COUNT_OF(NOTED); i++)
        if (NOTED[i] == number)
            pending |= 1U << i;
    ssize_t written = write(wake, "", 1);
    (void)written; /* if the pipe is full, the loop will wake anyway */
    errno = saved;
}

static void crash(int number)
{
    rescue_terminal();
    raise(number);
}

static void handle(int number, void (*handler)(int), unsigned flags)
{
    sigaction(number, &(struct sigaction){.sa_handler = handler, .sa_flags = (int)flags}, NULL);
}

bool signals_start(Waker *waker, void (*rescue)(void), Problem *problem)
{
    int ends[2];
    if (pipe(ends) != 0)
        return problem_from_errno(problem, errno, "make", "a pipe");
    for (int i = 0; i < 2; i++)
        fcntl(ends[i], F_SETFL, O_NONBLOCK);
    *waker = (Waker){ends[0], ends[1]};
    wake = ends[1];
    rescue_terminal = rescue;
    for (size_t i = 0; i < COUNT_OF(NOTED); i++)
        handle(NOTED[i], note, SA_RESTART);
    for (size_t i = 0; i < COUNT_OF(CRASHES); i++)
        handle(CRASHES[i], crash, SA_RESETHAND);
    return true;
}

void signals_stop(const Waker *waker)
{
    for (size_t i = 0; i < COUNT_OF(NOTED); i++)
        handle(NOTED[i], SIG_DFL, 0);
    close(waker->readable);
    close(waker->writable);
}

Signals signals_take(const Waker *waker)
{
    char bytes[256];
    while (read(waker->readable, bytes, sizeof bytes) > 0) {
    }
    unsigned bits = atomic_exchange(&pending, 0);
    Signals signals = {0};
    for (unsigned i = 0; i < COUNT_OF(NOTED); i++) {
        if (!(bits >> i & 1))
            continue;
        if (NOTED[i] == SIGWINCH)
            signals.resized = true;
        else if (NOTED[i] == SIGTSTP)
            signals.stopped = true;
        else if (NOTED[i] == SIGCONT)
            signals.continued = true;
        else
            signals.fatal = NOTED[i];
    }
    return signals;
}

void signals_suspend(void)
{
    handle(SIGTSTP, SIG_DFL, 0);
    kill(0, SIGTSTP);
    handle(SIGTSTP, note, SA_RESTART);
}

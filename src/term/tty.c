#include "term/tty.h"

#include "base/clock.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <unistd.h>

bool tty_open(Tty *tty, Problem *problem)
{
    *tty =
        (Tty){.input = isatty(STDIN_FILENO) ? STDIN_FILENO : open("/dev/tty", O_RDWR | O_CLOEXEC)};
    if (tty->input >= 0 && tcgetattr(tty->input, &tty->original) == 0)
        return true;
    problem_from_errno(problem, errno, "read keys from", "the terminal");
    tty_close(tty);
    return false;
}

void tty_close(Tty *tty)
{
    if (tty->input > STDIN_FILENO)
        close(tty->input);
    tty->input = -1;
}

void tty_make_raw(const Tty *tty)
{
    struct termios raw = tty->original;
    raw.c_iflag &= ~(tcflag_t)(ICRNL | INLCR | IGNCR | ISTRIP | IXON);
    raw.c_lflag &= ~(tcflag_t)(ECHO | ICANON | IEXTEN | ISIG);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    tcsetattr(tty->input, TCSANOW, &raw);
}

void tty_restore(const Tty *tty)
{
    tcsetattr(tty->input, TCSANOW, &tty->original);
}

void tty_write(Tty *tty, Span bytes)
{
    while (!span_empty(bytes) && !tty->is_lost) {
        ssize_t written = write(STDOUT_FILENO, bytes.start, span_size(bytes));
        if (written >= 0)
            bytes.start += written;
        else if (errno == EAGAIN)
            poll(&(struct pollfd){STDOUT_FILENO, POLLOUT, 0}, 1, -1);
        else
            tty->is_lost = errno != EINTR;
    }
}

int tty_timeout(double deadline)
{
    return isinf(deadline) && deadline > 0 ? -1 : (int)ceil(fmax(deadline - clock_ms(), 0));
}

bool tty_read(Tty *tty, Decoder *decoder, double deadline)
{
    if (tty->is_lost ||
        poll(&(struct pollfd){tty->input, POLLIN, 0}, 1, tty_timeout(deadline)) <= 0)
        return false;
    char bytes[4096];
    ssize_t size = read(tty->input, bytes, sizeof bytes);
    if (size > 0)
        decoder_feed(decoder, (Span){bytes, bytes + size}, clock_ms());
    else
        tty->is_lost = size == 0 || (errno != EINTR && errno != EAGAIN);
    return size > 0;
}

typedef struct {
    Abilities *abilities;
    bool interrupted;
} Asker;

static void take_answer(void *handler, const Event *event)
{
    Asker *asker = handler;
    if (!abilities_learn(asker->abilities, event))
        asker->interrupted |= event->kind == EVENT_KEY && event->key == PRESS_CONTROL('C');
}

void tty_ask(Abilities *abilities)
{
    enum { PATIENCE = 2000 }; /* milliseconds; only a terminal that never answers takes so long */
    Tty tty;
    Problem problem;
    if (!tty_open(&tty, &problem))
        return;
    pid_t foreground = tcgetpgrp(tty.input);
    if (foreground < 0 || foreground == getpgrp()) { /* a job in the background would be stopped */
        Asker asker = {abilities};
        Decoder decoder = {take_answer, &asker, .expects_reply = true};
        tty_make_raw(&tty);
        tty_write(&tty, span_of(abilities_questions()));
        for (double end = clock_ms() + PATIENCE;
             !abilities->answered && !asker.interrupted && !tty.is_lost && clock_ms() < end;)
            tty_read(&tty, &decoder, end);
        tty_restore(&tty);
        decoder_free(&decoder);
    }
    tty_close(&tty);
}

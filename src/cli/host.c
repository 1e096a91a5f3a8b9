#include "host.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static int64_t read_clock(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return (int64_t)now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

int64_t steady_time_us(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

int64_t unix_time_us(void)
{
    return read_clock(CLOCK_REALTIME);
}

bool make_nonblocking(int descriptor)
{
    const int flags = fcntl(descriptor, F_GETFL);
    return flags >= 0 && fcntl(descriptor, F_SETFL, flags | O_NONBLOCK) == 0;
}

bool is_writable(int descriptor)
{
    return poll(&(struct pollfd){descriptor, .events = POLLOUT}, 1, 0) == 1;
}

bool should_retry(void)
{
    return errno == EAGAIN || errno == EINTR || errno == ENOBUFS;
}

void notice(const char *format, ...)
{
    problem line;
    va_list values;
    va_start(values, format);
    vsnprintf(line.text, sizeof line.text, format, values);
    va_end(values);
    if (is_writable(STDERR_FILENO)) {
        fprintf(stderr, "ioprofile: %s\n", line.text);
    }
}

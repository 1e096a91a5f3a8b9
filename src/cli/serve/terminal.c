#include "endpoints.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

int open_terminal(endpoint_name *path, problem *why)
{
    const int near_end = posix_openpt(O_RDWR | O_NOCTTY);
    const bool is_open = near_end >= 0 && grantpt(near_end) == 0 && unlockpt(near_end) == 0;
    const char *far_end = is_open ? ptsname(near_end) : NULL;
    if (far_end != NULL) {
        snprintf(path->text, sizeof path->text, "%s", far_end);
        return near_end;
    }
    fail(why, "cannot open a pseudo-terminal: %s", strerror(errno));
    if (near_end >= 0) {
        close(near_end);
    }
    return -1;
}

int hold_far_end(const char *path, problem *why)
{
    const int far_end = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK);
    struct termios mode;
    if (far_end < 0) {
        fail(why, "%s: cannot open: %s", path, strerror(errno));
    } else if (tcgetattr(far_end, &mode) == 0) {
        mode.c_iflag = 0;
        mode.c_oflag = 0;
        mode.c_lflag = 0;
        mode.c_cc[VMIN] = 1;
        mode.c_cc[VTIME] = 0;
        tcsetattr(far_end, TCSANOW, &mode);
        tcflush(far_end, TCIFLUSH);
    }
    return far_end;
}

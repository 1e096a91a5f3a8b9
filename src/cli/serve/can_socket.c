#include "endpoints.h"

#ifdef __linux__

#include <errno.h>
#include <net/if.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include <linux/can.h>
#include <linux/can/error.h>
#include <linux/can/raw.h>

int open_can_socket(const char *interface, problem *why)
{
    const int descriptor = socket(AF_CAN, SOCK_RAW, CAN_RAW);
    if (descriptor < 0) {
        fail(why, "this system has no SocketCAN (%s); --slcan and --socketcand need none",
             strerror(errno));
        return -1;
    }
    const struct sockaddr_can place = {AF_CAN, .can_ifindex = (int)if_nametoindex(interface)};
    const can_err_mask_t errors = CAN_ERR_BUSOFF | CAN_ERR_RESTARTED;
    if (place.can_ifindex != 0 &&
        setsockopt(descriptor, SOL_CAN_RAW, CAN_RAW_ERR_FILTER, &errors, sizeof errors) == 0 &&
        bind(descriptor, (const struct sockaddr *)&place, sizeof place) == 0) {
        return descriptor;
    }
    fail(why, "cannot use this CAN interface: %s", strerror(errno));
    close(descriptor);
    return -1;
}

#else

int open_can_socket(const char *interface, problem *why)
{
    (void)interface;
    fail(why, "only Linux has SocketCAN; --slcan and --socketcand need none");
    return -1;
}

#endif

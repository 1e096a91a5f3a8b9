/* The operating system's side of each transport. A descriptor is -1 on failure. */
#ifndef IOP_CLI_ENDPOINTS_H
#define IOP_CLI_ENDPOINTS_H

#include "../problem.h"

typedef struct endpoint_name {
    char text[128];
} endpoint_name;

/* PORT on 127.0.0.1, HOST:PORT or [IPV6]:PORT. The name holds the port that it has got. */
int listen_on(const char *place, endpoint_name *name, problem *why);

/* Leaves the cause of a failure in errno. */
int accept_client(int listener, endpoint_name *name);

/* Call it after each read: a client that waits for a delayed acknowledgement loses 40 ms. */
void acknowledge_at_once(int client);

/* Gives the near end of a new pseudo-terminal, and the path of the far one. */
int open_terminal(endpoint_name *path, problem *why);

/* Makes the far end raw and empty. While it is held open, the near end reports no hang-up. */
int hold_far_end(const char *path, problem *why);

int open_can_socket(const char *interface, problem *why);

#endif

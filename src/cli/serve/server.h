/* The loop that joins devices, clients and inputs in real time. */
#ifndef IOP_CLI_SERVER_H
#define IOP_CLI_SERVER_H

#include "console.h"
#include "playback.h"
#include "process_models.h"

#include <signal.h>

typedef struct server {
    bus bus;
    hub hub;
    playback playback;
    console console;
    process_models models;
    bool runs_models;
    int64_t cycle_us;
    int64_t next_cycle_us;
    int64_t start_us; /* on the steady clock */
} server;

/* NULL without memory. Add devices to its bus and peers to its hub, then run it. */
server *server_new(void);
void server_free(server *self);

/* Until the flag is set, or it fails. */
bool server_run(server *self, const volatile sig_atomic_t *must_stop, problem *why);

#endif

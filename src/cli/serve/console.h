/* Script commands on a server's standard input. Neither stream ever holds up the bus. */
#ifndef IOP_CLI_CONSOLE_H
#define IOP_CLI_CONSOLE_H

#include "../recording/line_reader.h"
#include "../script/script.h"
#include "bus.h"
#include "hub.h"

typedef struct console {
    bus *bus;
    hub *hub;
    script script;
    int64_t now_us;
    int64_t resumes_us; /* after a `step` */
    bool shows_frames;
    bool has_ended;
    char chunk[4096]; /* what has been read, and is not yet in the line */
    size_t chunk_at;
    size_t chunk_size;
    char line[LINE_LIMIT + 1];
    size_t length;
    unsigned long number;
    bool follows_return;
    const char *flaw; /* why the line cannot be run, or NULL */
    char *output;     /* the next line waits until this is written */
    size_t output_at;
    size_t output_size;
} console;

/* `self` starts zeroed. Commands go to the first device until `node` names another. */
void console_start(console *self, bus *devices, hub *outside);
void console_release(console *self);

/* What to wait for. It brings `wake_us` forward if it can go on by itself. */
struct pollfd console_interest(const console *self, int64_t *wake_us);

/* Takes what has come of that wait, and runs a few lines. False after a failed expectation. */
bool console_run(console *self, const struct pollfd *waited, int64_t now_us, problem *why);

/* Call it with each frame from a device: those that answer `can` are printed. */
void console_hear(console *self, const frame *sent);

#endif

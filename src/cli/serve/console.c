#include "console.h"

#include "../host.h"
#include "../recording/utf8_text.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define LINES_A_TURN 32

/* A pipe that polls as writable takes this much without waiting. */
#define SAFE_WRITE 512

static void send_frame(void *context, const frame *sent)
{
    console *self = context;
    bus_run(self->bus, self->now_us);
    hub_broadcast(self->hub, sent);
    self->shows_frames = true;
    bus_deliver(self->bus, sent, self->now_us);
    self->shows_frames = false;
}

static void pause_for(void *context, int64_t duration_us)
{
    console *self = context;
    self->resumes_us = self->now_us + duration_us;
}

static simulator *find_device(void *context, unsigned node_id)
{
    return bus_find(((console *)context)->bus, node_id);
}

void console_start(console *self, bus *devices, hub *outside)
{
    static const script_server hooks = {send_frame, pause_for, find_device};
    self->bus = devices;
    self->hub = outside;
    self->script = (script){devices->stations[0].sim, .server = &hooks, .context = self};
}

void console_release(console *self)
{
    free(self->output);
    self->output = NULL;
    self->output_at = 0;
    self->output_size = 0;
}

void console_hear(console *self, const frame *sent)
{
    if (self->shows_frames) {
        script_print_frame(self->script.out, sent);
    }
}

static bool is_writing(const console *self)
{
    return self->output_at < self->output_size;
}

struct pollfd console_interest(const console *self, int64_t *wake_us)
{
    if (is_writing(self)) {
        return (struct pollfd){STDOUT_FILENO, .events = POLLOUT};
    }
    if (self->chunk_at < self->chunk_size) {
        *wake_us = earlier(*wake_us, self->resumes_us);
        return (struct pollfd){.fd = -1};
    }
    return (struct pollfd){self->has_ended ? -1 : STDIN_FILENO, .events = POLLIN};
}

static void write_output(console *self)
{
    while (is_writing(self) && is_writable(STDOUT_FILENO)) {
        const size_t left = self->output_size - self->output_at;
        const ssize_t written = write(STDOUT_FILENO, self->output + self->output_at,
                                      left < SAFE_WRITE ? left : SAFE_WRITE);
        if (written < 0 && should_retry()) {
            return;
        }
        self->output_at += written > 0 ? (size_t)written : left;
    }
}

static void read_chunk(console *self)
{
    const ssize_t size = read(STDIN_FILENO, self->chunk, sizeof self->chunk);
    self->chunk_at = 0;
    self->chunk_size = size > 0 ? (size_t)size : 0;
    if (size == 0 || (size < 0 && !should_retry())) {
        self->has_ended = true;
        self->chunk[self->chunk_size++] = '\n';
    }
}

/* The cycle after the line lets a master see an input as soon as the command is done. */
static outcome run_line(console *self, problem *why)
{
    console_release(self);
    self->script.out = open_memstream(&self->output, &self->output_size);
    if (self->script.out == NULL) {
        return done_or(OUTCOME_FAILED, fail(why, "out of memory"));
    }
    bus_catch_up(self->bus, self->now_us);
    const size_t mark = strlen(UTF8_BYTE_ORDER_MARK);
    const char *line =
        self->line + (strncmp(self->line, UTF8_BYTE_ORDER_MARK, mark) == 0 ? mark : 0);
    const outcome result = self->flaw == NULL
                               ? script_run_text(&self->script, line, why)
                               : done_or(OUTCOME_BAD_INPUT, fail(why, "%s", self->flaw));
    self->flaw = NULL;
    fclose(self->script.out);
    cycle_until(self->script.sim, self->now_us);
    write_output(self);
    return result;
}

static bool completes_line(console *self)
{
    while (self->chunk_at < self->chunk_size) {
        const char byte = self->chunk[self->chunk_at++];
        const bool is_second_half = byte == '\n' && self->follows_return;
        self->follows_return = byte == '\r';
        if (is_second_half) {
            continue;
        }
        if (byte == '\n' || byte == '\r') {
            self->line[self->length] = '\0';
            self->length = 0;
            self->number++;
            return true;
        }
        if (byte == '\0') {
            self->flaw = "this is UTF-16 or not text; a server takes UTF-8";
        } else if (self->length == LINE_LIMIT) {
            self->flaw = "the line is longer than 1 MiB";
        } else {
            self->line[self->length++] = byte;
        }
    }
    return false;
}

bool console_run(console *self, const struct pollfd *waited, int64_t now_us, problem *why)
{
    self->now_us = now_us;
    if (waited->fd == STDIN_FILENO && waited->revents != 0) {
        read_chunk(self);
    }
    write_output(self);
    for (unsigned lines = 0; lines < LINES_A_TURN && !is_writing(self) &&
                             now_us >= self->resumes_us && completes_line(self);
         lines++) {
        const outcome result = run_line(self, why);
        if (result == OUTCOME_DONE) {
            continue;
        }
        fail_within(why, "standard input:%lu", self->number);
        if (result == OUTCOME_FAILED && !isatty(STDIN_FILENO)) {
            return false;
        }
        notice("%s", why->text);
    }
    return true;
}

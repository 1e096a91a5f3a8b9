#include "command.h"

#include "../output_file.h"
#include "../serve/server.h"
#include "../text/words.h"

#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define DEVICES_AT_FULL_RATE 8
#define SLOWEST_CYCLE_US     10000

static volatile sig_atomic_t must_stop;

static void stop(int signal_number)
{
    (void)signal_number;
    must_stop = 1;
}

/* SIGTTIN would halt a server in a shell's background as soon as somebody types. */
static void handle_signals(void)
{
    const struct sigaction action = {.sa_handler = stop};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    signal(SIGTTIN, SIG_IGN);
}

/* A socket must not take the number of a standard stream that the caller has closed. */
static void fill_standard_streams(void)
{
    int descriptor = 0;
    do {
        descriptor = open("/dev/null", O_RDWR);
    } while (descriptor >= 0 && descriptor <= STDERR_FILENO);
    close(descriptor);
}

/* Cuts @ID or @FIRST-LAST off the text. Any other '@' is part of a file's name. */
static bool take_node_ids(char *text, int64_t *first, int64_t *last, problem *why)
{
    char *at = strrchr(text, '@');
    if (at == NULL || at[1 + strspn(at + 1, "0123456789abcdefABCDEFx-")] != '\0' ||
        strchr("0123456789-", at[1]) == NULL) {
        return true;
    }
    *at++ = '\0';
    char *dash = strchr(at, '-');
    if (dash != NULL) {
        *dash++ = '\0';
    }
    return parse_integer(at, "the node-ID", 1, HIGHEST_NODE_ID, first, why) &&
           parse_integer(dash != NULL ? dash : at, "the last node-ID", *first, HIGHEST_NODE_ID,
                         last, why);
}

/* Whether the capture leaves this file of the run alone. */
static bool spares(const arguments *given, const char *path, problem *why)
{
    const char *capture = option_value(given, "--pcap", 0);
    return !is_same_file(capture, path) ||
           fail(why, "--pcap %s would overwrite another file of this run", capture);
}

static bool add_devices(server *self, const arguments *given, const char *text,
                        model_options options, problem *why)
{
    char *name = strdup(text);
    if (name == NULL) {
        return fail(why, "out of memory");
    }
    int64_t first = options.node_id;
    int64_t last = first;
    bool is_added = (take_node_ids(name, &first, &last, why) || fail_within(why, "%s", text)) &&
                    spares(given, name, why);
    options.node.shares_store |= last > first;
    for (int64_t node_id = first; is_added && node_id <= last; node_id++) {
        options.node_id = (uint8_t)node_id;
        options.is_repeated = node_id > first;
        is_added = bus_add(&self->bus, name, options, why);
    }
    free(name);
    return is_added;
}

static bool start_devices(server *self, const arguments *given, problem *why)
{
    model_options options;
    bool is_started = read_model_options(given, &options, why);
    options.node.shares_store = operand(given, 1) != NULL;
    for (size_t i = 0; is_started && operand(given, i) != NULL; i++) {
        is_started = add_devices(self, given, operand(given, i), options, why);
    }
    return is_started;
}

static bool choose_cycle(server *self, const char *word, problem *why)
{
    if (word == NULL) {
        self->cycle_us = self->bus.count <= DEVICES_AT_FULL_RATE ? CYCLE_US : SLOWEST_CYCLE_US;
        return true;
    }
    if (!parse_time(word, &self->cycle_us, why)) {
        return fail_within(why, "--cycle");
    }
    return self->cycle_us >= CYCLE_US || fail(why, "--cycle must be 1ms or more, not %s", word);
}

static bool connect_inputs(server *self, const arguments *given, problem *why)
{
    static const option of_replay[] = {FEED_OPTIONS};
    const char *path = option_value(given, "--replay", 0);
    self->runs_models = option_value(given, "--models", 0) != NULL;
    if (path != NULL) {
        return self->runs_models ? fail(why, "inputs come from --replay or from --models, not both")
                                 : playback_open(&self->playback, path, given, &self->bus, why);
    }
    for (size_t i = 0; i < sizeof of_replay / sizeof of_replay[0]; i++) {
        if (option_value(given, of_replay[i].name, 0) != NULL) {
            return fail(why, "%s needs --replay", of_replay[i].name);
        }
    }
    for (size_t i = 0; self->runs_models && i < self->bus.count; i++) {
        if (!process_models_connect(self->bus.stations[i].sim)) {
            return fail(why, "out of memory");
        }
    }
    return true;
}

/* The name stays empty if the argument is no transport. */
static bool open_transport(hub *outside, const argument *given, endpoint_name *name, problem *why)
{
    const char *kind = given->option != NULL ? given->option->name : "";
    if (strcmp(kind, "--slcan") == 0) {
        return strcmp(given->value, "pty") == 0
                   ? hub_add_terminal(outside, name, why)
                   : hub_listen(outside, &slcan_protocol, given->value, name, why);
    }
    if (strcmp(kind, "--socketcand") == 0) {
        return hub_listen(outside, &socketcand_protocol, given->value, name, why);
    }
    if (strcmp(kind, "--socketcan") == 0) {
        snprintf(name->text, sizeof name->text, "%s", given->value);
        const int descriptor = open_can_socket(given->value, why);
        return descriptor >= 0 && hub_add_can_socket(outside, descriptor, given->value, why);
    }
    return true;
}

/* The capture comes last, so that a run that cannot start leaves an earlier one alone. */
static bool open_outside(server *self, const arguments *given, endpoint_name *names, problem *why)
{
    for (size_t i = 0; i < given->count; i++) {
        const argument *each = &given->items[i];
        if (!open_transport(&self->hub, each, &names[i], why)) {
            return fail_within(why, "%s %s", each->option->name, each->value);
        }
    }
    if (self->hub.listener_count == 0 && self->hub.peer_count == 0) {
        return fail(why, "serve needs --slcan, --socketcand or --socketcan, such as --slcan 0");
    }
    const char *capture = option_value(given, "--pcap", 0);
    return capture == NULL || (spares(given, option_value(given, "--replay", 0), why) &&
                               spares(given, option_value(given, "--store", 0), why) &&
                               hub_add_capture(&self->hub, capture, why));
}

static outcome serve(server *self, const arguments *given, endpoint_name *names, problem *why)
{
    fill_standard_streams();
    if (!start_devices(self, given, why) ||
        !choose_cycle(self, option_value(given, "--cycle", 0), why) ||
        !connect_inputs(self, given, why) || !open_outside(self, given, names, why)) {
        return OUTCOME_BAD_INPUT;
    }
    handle_signals();
    if (!hub_flush(&self->hub, why)) {
        return OUTCOME_FAILED;
    }
    for (size_t i = 0; i < given->count; i++) {
        if (names[i].text[0] != '\0') {
            printf("listening on %s\n", names[i].text);
        }
    }
    fflush(stdout);
    return done_or(OUTCOME_FAILED, server_run(self, &must_stop, why));
}

static outcome run(const arguments *given, problem *why)
{
    server *self = server_new();
    endpoint_name *names = calloc(given->count, sizeof *names);
    const outcome result = self != NULL && names != NULL
                               ? serve(self, given, names, why)
                               : done_or(OUTCOME_FAILED, fail(why, "out of memory"));
    free(names);
    server_free(self);
    return result;
}

static void print_details(FILE *out)
{
    fputs(
        "A device is NAME, NAME@NODE-ID or NAME@FIRST-LAST. A bare port is on 127.0.0.1, and port\n"
        "0 is a free one. Standard input takes the commands of `run`; `node N` chooses their\n"
        "device, and `step` waits. Ctrl-C ends the server.\n",
        out);
}

static const option options[] = {
    {"--slcan", "[HOST:]PORT|pty", "slcan over TCP, or on a pseudo-terminal", true},
    {"--socketcand", "[HOST:]PORT", "The protocol of socketcand", true},
    {"--socketcan", "INTERFACE", "A CAN interface of Linux, such as can0", false},
    {"--pcap", "FILE", "Records the bus for Wireshark", false},
    {"--cycle", "TIME", "1ms for up to 8 devices, else 10ms", false},
    {"--models", NULL, "Built-in models move the inputs", false},
    {"--replay", "FILE", "A recording moves them, in a loop", false},
    FEED_OPTIONS,
    {0},
};

const command serve_command = {
    .name = "serve",
    .operands = "DEVICE...",
    .fewest_operands = 1,
    .most_operands = UINT_MAX,
    .summary = "Puts devices on a CAN bus, in real time",
    .example = "ioprofile serve euromap75@1 euromap75-1.1@2 --slcan 7575 --models",
    .takes_device = true,
    .options = options,
    .print_details = print_details,
    .run = run,
};

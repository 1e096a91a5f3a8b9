#include "served.h"

#include <arpa/inet.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define PATIENCE_MS 30000

static pid_t running;
static bool is_open[1024];

static int keep(int descriptor)
{
    assert_in_range(descriptor, 0, COUNT(is_open) - 1);
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    is_open[descriptor] = true;
    return descriptor;
}

void hang_up(int descriptor)
{
    is_open[descriptor] = false;
    close(descriptor);
}

int served_leave(void **state)
{
    if (running != 0) {
        kill(running, SIGKILL);
        waitpid(running, NULL, 0);
        running = 0;
    }
    for (int descriptor = 0; descriptor < (int)COUNT(is_open); descriptor++) {
        if (is_open[descriptor]) {
            hang_up(descriptor);
        }
    }
    return shell_leave(state);
}

served served_start(const char *const *arguments)
{
    int in[2];
    int out[2];
    assert_int_equal(pipe(in) | pipe(out), 0);
    served server = {.in = keep(in[1]), .out = keep(out[0])};
    server.process = running = fork();
    if (running == 0) {
        signal(SIGPIPE, SIG_DFL);
        become_command((FILE *[]){fdopen(in[0], "r"), fdopen(out[1], "w"), fopen("errors", "w")},
                       arguments);
    }
    signal(SIGPIPE, SIG_IGN);
    close(in[0]);
    close(out[1]);
    snprintf(server.place, sizeof server.place, "%s", next_place(&server));
    return server;
}

int served_end(const served *server, int signal_number)
{
    int status = 0;
    assert_int_equal(kill(server->process, signal_number), 0);
    for (const int64_t start = now_ms(); waitpid(server->process, &status, WNOHANG) == 0;) {
        assert_true(now_ms() - start < PATIENCE_MS);
        poll(NULL, 0, 5);
    }
    running = 0;
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

void tell(const served *server, const char *lines)
{
    put(server->in, lines);
    put(server->in, "\necho done\n");
    while (strcmp(take_until(server->out, '\n'), "done\n") != 0) {
    }
}

const char *next_place(const served *server)
{
    static char place[200];
    assert_int_equal(sscanf(take_until(server->out, '\n'), "listening on %199s", place), 1);
    return place;
}

int connect_to(const char *place)
{
    struct sockaddr_in to = {.sin_family = AF_INET};
    to.sin_port = htons((uint16_t)strtoul(strrchr(place, ':') + 1, NULL, 10));
    to.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    const int client = keep(socket(AF_INET, SOCK_STREAM, 0));
    assert_int_equal(connect(client, (const struct sockaddr *)&to, sizeof to), 0);
    return client;
}

int open_slcan(const char *place)
{
    const int client = place[0] == '/' ? keep(open(place, O_RDWR | O_NOCTTY)) : connect_to(place);
    put(client, "O\r");
    assert_next(client, "\r");
    return client;
}

int open_socketcand(const char *place)
{
    const int client = connect_to(place);
    assert_next(client, "< hi >");
    put(client, "< open can0 >");
    assert_next(client, "< ok >");
    put(client, "< rawmode >");
    assert_next(client, "< ok >");
    return client;
}

void put_bytes(int descriptor, const void *bytes, size_t size)
{
    assert_int_equal(write(descriptor, bytes, size), size);
}

void put(int descriptor, const char *text)
{
    put_bytes(descriptor, text, strlen(text));
}

bool has_input_within(int descriptor, int wait_ms)
{
    return poll(&(struct pollfd){descriptor, .events = POLLIN}, 1, wait_ms) == 1;
}

const char *take_until(int descriptor, char end)
{
    static char text[2000];
    size_t length = 0;
    do {
        assert_true(length < sizeof text - 1 && has_input_within(descriptor, PATIENCE_MS));
        assert_int_equal(read(descriptor, &text[length], 1), 1);
    } while (text[length++] != end);
    text[length] = '\0';
    return text;
}

const char *await_line(int descriptor, const char *start)
{
    for (const int64_t begun = now_ms();;) {
        const char *line = take_until(descriptor, '\r');
        line += strspn(line, "\a");
        if (strncmp(line, start, strlen(start)) == 0) {
            return line;
        }
        assert_true(now_ms() - begun < PATIENCE_MS);
    }
}

int32_t upload(int client, unsigned node_id, unsigned index, unsigned sub)
{
    char line[64];
    snprintf(line, sizeof line, "t%03X840%02X%02X%02X00000000\r", 0x600 + node_id, index & 0xFF,
             index >> 8, sub);
    put(client, line);
    snprintf(line, sizeof line, "t%03X84", 0x580 + node_id);
    const char *data = await_line(client, line) + strlen("t581843001000");
    const uint32_t swapped = (uint32_t)strtoul(data, NULL, 16);
    return (int32_t)(swapped >> 24 | (swapped >> 8 & 0xFF00) | (swapped << 8 & 0xFF0000) |
                     swapped << 24);
}

int64_t now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

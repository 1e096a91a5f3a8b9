/* A running `ioprofile serve` on loopback, and plain clients of it. */
#ifndef IOP_TESTS_SERVED_H
#define IOP_TESTS_SERVED_H

#include "cli/shell.h"

#include <sys/types.h>

/* A test in a folder of its own, after which no server or connection is left. */
#define SERVED_TEST(test) cmocka_unit_test_setup_teardown(test, shell_enter, served_leave)
int served_leave(void **state);

typedef struct served {
    pid_t process;
    int in; /* its standard streams; standard error is the file "errors" */
    int out;
    char place[200]; /* from its first `listening on` */
} served;

#define serve(...) served_start((const char *[]){"serve", __VA_ARGS__, NULL})
served served_start(const char *const *arguments);

/* The exit status, after that signal; 0 sends none. */
int served_end(const served *server, int signal_number);

/* Returns once these script lines have run. It skips what they print. */
void tell(const served *server, const char *lines);

/* What follows the next `listening on`. */
const char *next_place(const served *server);

/* To the port of such a place, on 127.0.0.1. */
int connect_to(const char *place);
int open_slcan(const char *place);
int open_socketcand(const char *place);
void hang_up(int descriptor);

void put(int descriptor, const char *text);
void put_bytes(int descriptor, const void *bytes, size_t size);

/* Up to and with that character. It lasts until the next call. */
const char *take_until(int descriptor, char end);
#define assert_next(descriptor, text)                                                              \
    assert_string_equal(take_until(descriptor, (text)[sizeof(text) - 2]), text)

/* Skips slcan lines up to one that starts so. */
const char *await_line(int descriptor, const char *start);

bool has_input_within(int descriptor, int wait_ms);

/* An Integer32 of a node by SDO, over slcan. */
int32_t upload(int client, unsigned node_id, unsigned index, unsigned sub);

int64_t now_ms(void);

#endif

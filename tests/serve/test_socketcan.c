/* The SocketCAN side of a server. A pair of datagram sockets stands in for the interface. */
#include "serve/server.h"
#include "served.h"

#include <linux/can.h>
#include <linux/can/error.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

static int interface;
static pid_t child;

static int run_server(int descriptor)
{
    static const sig_atomic_t never = 0;
    problem why = {""};
    server *self = server_new();
    signal(SIGPIPE, SIG_IGN);
    bool is_ready = freopen("/dev/null", "r", stdin) != NULL &&
                    hub_add_can_socket(&self->hub, descriptor, "can0", &why);
    for (uint8_t node_id = 1; is_ready && node_id <= 127; node_id++) {
        is_ready = bus_add(&self->bus, "euromap75", (model_options){1, .node_id = node_id}, &why);
    }
    self->cycle_us = 100000;
    const bool has_failed = is_ready && !server_run(self, &never, &why);
    server_free(self);
    return has_failed && strstr(why.text, "can0: the CAN interface has failed") != NULL ? 0 : 1;
}

static struct can_frame receive(void)
{
    struct can_frame frames[2];
    assert_true(has_input_within(interface, 30000));
    assert_int_equal(read(interface, frames, sizeof frames), sizeof frames[0]);
    return frames[0];
}

static void transmit(struct can_frame sent)
{
    put_bytes(interface, &sent, sizeof sent);
}

/* The queue is short, like a controller's, so the burst of boot-ups has to wait. */
static int start(void **state)
{
    (void)state;
    int pair[2];
    assert_int_equal(socketpair(AF_UNIX, SOCK_SEQPACKET, 0, pair), 0);
    setsockopt(pair[1], SOL_SOCKET, SO_SNDBUF, &(int){1}, sizeof(int));
    fflush(NULL);
    child = fork();
    if (child == 0) {
        close(pair[0]);
        _exit(run_server(pair[1]));
    }
    close(pair[1]);
    interface = pair[0];
    for (canid_t id = 0x701; id <= 0x77F; id++) {
        assert_int_equal(receive().can_id, id);
    }
    return 0;
}

/* An interface that goes away ends the run, with a message. */
static int stop(void **state)
{
    (void)state;
    int status = -1;
    close(interface);
    waitpid(child, &status, 0);
    return status;
}

static void a_request_is_answered_and_a_stray_datagram_is_not(void **state)
{
    (void)state;
    put(interface, "short");
    transmit((struct can_frame){0x605 | CAN_EFF_FLAG, .can_dlc = 8, .data = {0x40, 0x08, 0x10}});
    transmit((struct can_frame){0x605, .can_dlc = 8, .data = {0x40, 0x00, 0x10}});
    const struct can_frame answer = receive();
    assert_int_equal(answer.can_id, 0x585);
    assert_int_equal(answer.can_dlc, 8);
    assert_memory_equal(answer.data, "\x43\x00\x10\x00\x94\x01\x22\x00", 8);
    transmit((struct can_frame){0x705 | CAN_RTR_FLAG, .can_dlc = 1});
    assert_int_equal(receive().data[0], 0x7F);
}

static void the_nodes_report_a_bus_off_once_it_is_over(void **state)
{
    (void)state;
    transmit((struct can_frame){CAN_ERR_FLAG | CAN_ERR_BUSOFF, .can_dlc = CAN_ERR_DLC});
    assert_false(has_input_within(interface, 100));
    transmit((struct can_frame){CAN_ERR_FLAG | CAN_ERR_RESTARTED, .can_dlc = CAN_ERR_DLC});
    const struct can_frame emergency = receive();
    assert_int_equal(emergency.can_id, 0x081);
    assert_memory_equal(emergency.data, "\x40\x81", 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(a_request_is_answered_and_a_stray_datagram_is_not, start,
                                        stop),
        cmocka_unit_test_setup_teardown(the_nodes_report_a_bus_off_once_it_is_over, start, stop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

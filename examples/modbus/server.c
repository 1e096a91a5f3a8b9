/* A four-channel EUROMAP 75 amplifier on Modbus TCP, for one master at a time. */
#include "registers.h"

#include <arpa/inet.h>
#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum {
    CHANNELS = 4,
    SILENCE_MS = 2000 /* after which the master counts as gone */
};

static const iop_range charges[] = {{0, 2000000}, {0, 20000000}};
static const iop_range_group piezo = {IOP_LIST_PIEZOELECTRIC, 2, charges};
static const iop_amplifier_channel channel = {sizeof channel, .groups = &piezo, .group_count = 1,
                                              .sensor = IOP_SENSOR_PIEZOELECTRIC};
static const iop_amplifier_config amplifier = {sizeof amplifier, iop_euromap75_amplifier, CHANNELS,
                                               1, &channel};
static const iop_alarms_config alarms = {sizeof alarms, iop_euromap75_alarms, CHANNELS, 2};
static const iop_config config = {sizeof config, .amplifier = &amplifier, .alarms = &alarms};
static uint8_t
    memory[IOP_DEVICE_SIZE(IOP_AMPLIFIER_SIZE(CHANNELS) + IOP_EUROMAP75_ALARMS_SIZE(CHANNELS, 2))];
static iop_device *device;

/* In place of converters: with each conversion, channel n rises by n times 100 pC. */
static void start_sampling(void *context, uint16_t first_channel, uint16_t count)
{
    static int32_t levels[1 + CHANNELS];
    (void)context;
    for (int n = first_channel; n < first_channel + count; n++) {
        levels[n] = (levels[n] + n * 100000) % 10000000;
    }
    iop_set_analog_inputs(device, first_channel, count, &levels[first_channel]);
}

static void catch_up_with_the_clock(void)
{
    static int64_t last_us;
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    const int64_t now_us = (int64_t)now.tv_sec * 1000000 + now.tv_nsec / 1000;
    const int64_t elapsed_us = last_us != 0 ? now_us - last_us : 0;
    iop_process(device, elapsed_us < UINT32_MAX ? (uint32_t)elapsed_us : UINT32_MAX, false);
    last_us = now_us;
}

static void serve_master(modbus_t *bus, modbus_mapping_t *registers)
{
    iop_notify(device, IOP_BUS_LINK_RESTORED);
    struct pollfd link = {.fd = modbus_get_socket(bus), .events = POLLIN};
    while (poll(&link, 1, SILENCE_MS) > 0) {
        uint8_t message[MODBUS_TCP_MAX_ADU_LENGTH];
        const int size = modbus_receive(bus, message);
        catch_up_with_the_clock();
        if (size <= 0 || serve_message(bus, registers, device, message, size) < 0) {
            break;
        }
    }
    modbus_close(bus);
    iop_notify(device, IOP_BUS_LINK_LOST);
    catch_up_with_the_clock();
}

int main(int argc, char **argv)
{
    char *end = NULL;
    const long port = argc == 3 ? strtol(argv[2], &end, 10) : -1;
    struct sockaddr_in address;
    if (port < 0 || port > UINT16_MAX || end == argv[2] || *end != '\0' ||
        inet_pton(AF_INET, argv[1], &address.sin_addr) != 1) {
        fprintf(stderr, "Usage: %s IPV4-ADDRESS PORT, such as 127.0.0.1 1502\n", argv[0]);
        return 2;
    }
    const iop_hooks hooks = {sizeof hooks, .start_sampling = start_sampling};
    const iop_status status =
        iop_device_init(memory, sizeof memory, &config, &hooks, &device, NULL);
    if (status != IOP_OK) {
        fprintf(stderr, "%s\n", iop_status_text(status));
        return 1;
    }

    modbus_t *bus = modbus_new_tcp(argv[1], (int)port);
    modbus_mapping_t *registers = modbus_mapping_new(0, 0, REGISTER_COUNT, 0);
    int listener = bus != NULL && registers != NULL ? modbus_tcp_listen(bus, 1) : -1;
    socklen_t size = sizeof address;
    if (listener >= 0 && getsockname(listener, (struct sockaddr *)&address, &size) == 0) {
        printf("listening on %s:%u\n", argv[1], ntohs(address.sin_port));
        fflush(stdout);
        while (modbus_tcp_accept(bus, &listener) >= 0) {
            serve_master(bus, registers);
        }
    }
    fprintf(stderr, "%s:%ld: %s\n", argv[1], port, modbus_strerror(errno));
    modbus_mapping_free(registers);
    modbus_free(bus);
    return 1;
}

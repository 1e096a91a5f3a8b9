/* A EUROMAP 75 amplifier as Modbus holding registers. A register holds two bytes, the first low. */
#ifndef EXAMPLE_MODBUS_REGISTERS_H
#define EXAMPLE_MODBUS_REGISTERS_H

#include <ioprofile/ioprofile.h>
#include <modbus/modbus.h>

enum {
    OUTPUT_IMAGE = 0,  /* written whole; each is a sync */
    REQUEST = 200,     /* written whole: command, index, sub-index, offset or size, data */
    INPUT_IMAGE = 400, /* read */
    RESPONSE = 600,    /* read: abort code (2), the entry's size, data */
    REGISTER_COUNT = RESPONSE + MODBUS_MAX_READ_REGISTERS
};

enum {
    COMMAND_READ = 1,
    COMMAND_WRITE = 2
};

/* Acts on a message from modbus_receive() and answers it. Returns -1 if the link has failed. */
int serve_message(modbus_t *bus, modbus_mapping_t *registers, iop_device *device,
                  const uint8_t *message, int size);

#endif

#include "registers.h"

enum {
    MOST_BYTES = 2 * MODBUS_MAX_READ_REGISTERS,
    REQUEST_HEAD = 4, /* registers */
    RESPONSE_HEAD = 3
};

/* What one message asks for. It writes first. */
typedef struct transfer {
    unsigned read_from, read_count, write_to, write_count;
    const uint8_t *words; /* big-endian, as all of Modbus */
} transfer;

static uint16_t word(const uint8_t *words, size_t number)
{
    return (uint16_t)(words[2 * number] << 8 | words[2 * number + 1]);
}

static void to_bytes(uint8_t *bytes, const uint8_t *words, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        bytes[i] = words[i ^ 1];
    }
}

static void to_registers(uint16_t *registers, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        registers[i] = (uint16_t)(bytes[2 * i + 1] << 8 | bytes[2 * i]);
    }
}

/* This and the next two return a Modbus exception, or 0. */
static unsigned parse(const uint8_t *pdu, transfer *out)
{
    const bool both = pdu[0] == MODBUS_FC_WRITE_AND_READ_REGISTERS;
    const bool reads = both || pdu[0] == MODBUS_FC_READ_HOLDING_REGISTERS;
    const bool writes = both || pdu[0] == MODBUS_FC_WRITE_MULTIPLE_REGISTERS;
    const uint8_t *first = pdu + 1;
    const uint8_t *last = both ? first + 4 : first;
    if (!reads && !writes) {
        return MODBUS_EXCEPTION_ILLEGAL_FUNCTION;
    }
    *out = (transfer){reads ? word(first, 0) : INPUT_IMAGE, reads ? word(first, 1) : 0,
                      writes ? word(last, 0) : OUTPUT_IMAGE, writes ? word(last, 1) : 0, last + 5};
    if ((reads && (out->read_count == 0 || out->read_count > MODBUS_MAX_READ_REGISTERS)) ||
        (writes && (out->write_count == 0 || 2 * out->write_count != last[4]))) {
        return MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE;
    }
    if (out->read_from < INPUT_IMAGE || out->read_from + out->read_count > REGISTER_COUNT ||
        (out->write_to != OUTPUT_IMAGE && out->write_to != REQUEST)) {
        return MODBUS_EXCEPTION_ILLEGAL_DATA_ADDRESS;
    }
    return 0;
}

static unsigned take_image(iop_device *device, const transfer *asked)
{
    uint8_t image[MODBUS_MAX_ADU_LENGTH];
    const size_t size = 2 * (size_t)asked->write_count;
    to_bytes(image, asked->words, size);
    if (iop_euromap75_unpack(device, image, size) != IOP_ABORT_NONE) {
        return MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE;
    }
    iop_process(device, 0, true);
    return 0;
}

static unsigned take_request(iop_device *device, const transfer *asked, uint16_t *response)
{
    if (asked->write_count < REQUEST_HEAD || word(asked->words, 2) > UINT8_MAX) {
        return MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE;
    }
    const uint16_t command = word(asked->words, 0);
    const uint16_t index = word(asked->words, 1);
    const uint8_t sub = (uint8_t)word(asked->words, 2);
    const size_t extent = word(asked->words, 3);
    uint8_t data[MOST_BYTES - 2 * RESPONSE_HEAD] = {0};
    size_t total = 0;
    iop_abort result = IOP_ABORT_NONE;
    if (command == COMMAND_READ) {
        result = iop_read(device, index, sub, extent, data, sizeof data, &total);
    } else if (command == COMMAND_WRITE && (extent + 1) / 2 == asked->write_count - REQUEST_HEAD) {
        uint8_t value[MODBUS_MAX_ADU_LENGTH];
        to_bytes(value, asked->words + 2 * (size_t)REQUEST_HEAD, extent);
        result = iop_write(device, index, sub, value, extent);
    } else {
        return MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE;
    }
    response[0] = (uint16_t)result;
    response[1] = (uint16_t)(result >> 16);
    response[2] = (uint16_t)total;
    to_registers(response + RESPONSE_HEAD, data, sizeof data / 2);
    return 0;
}

int serve_message(modbus_t *bus, modbus_mapping_t *registers, iop_device *device,
                  const uint8_t *message, int size)
{
    transfer asked;
    unsigned exception = parse(message + modbus_get_header_length(bus), &asked);
    if (exception == 0 && asked.write_count > 0) {
        exception = asked.write_to == OUTPUT_IMAGE
                        ? take_image(device, &asked)
                        : take_request(device, &asked, registers->tab_registers + RESPONSE);
    }
    if (exception != 0) {
        return modbus_reply_exception(bus, message, exception);
    }
    iop_process(device, 0, false); /* so that this answer shows what the write has set in motion */
    uint8_t image[MOST_BYTES] = {0};
    iop_euromap75_pack(device, image, sizeof image);
    to_registers(registers->tab_registers + INPUT_IMAGE, image, sizeof image / 2);
    return modbus_reply(bus, message, size, registers);
}

/* CAN frames to every preset: raw ones, and a master's whole transfers, which it may spoil. */
#include "subject.h"

#include <string.h>

enum {
    NMT = 0x000,
    SYNC = 0x080,
    SDO_REQUEST = 0x600,
    RESET_COMMUNICATION = 0x82,
    SEGMENT_SIZE = 7
};

static uint32_t own_id(const subject *self, uint32_t base)
{
    return base + self->sim->model->node.node_id;
}

static void deliver(subject *self, const iop_can_frame *sent)
{
    self->last_answer = (iop_can_frame){0};
    iop_canopen_receive(self->sim->node.stack, sent);
    simulator_settle(self->sim);
}

static void send_raw(subject *self, input *from)
{
    static const uint16_t own[] = {0x180, 0x200, 0x280, 0x300, 0x400, 0x500, 0x600, 0x600, 0x700};
    static const uint16_t common[] = {NMT, SYNC, 0x100, 0x702};
    const uint32_t form = take(from, 1);
    iop_can_frame sent = {.id = form < 0x80 ? own_id(self, own[form % COUNT(own)])
                                            : common[form % COUNT(common)]};
    sent.id = form >= 0xF0 ? take(from, form >= 0xF8 ? 4 : 2) : sent.id;
    const uint32_t shape = take(from, 1);
    sent.id |= shape >= 0xE0 ? IOP_CAN_REMOTE : 0;
    sent.size = (uint8_t)(shape % 16 < 8 ? shape % 16 : 8);
    take_bytes(from, sent.data, sent.size);
    sent.size = shape == 0xDF ? UINT8_MAX : sent.size;
    note_state(self);
    REQUIRE(iop_canopen_receive(self->sim->node.stack, &sent) || has_noted_state(self));
    if (shape % 32 < 24) {
        simulator_settle(self->sim);
    }
}

static void command_nmt(subject *self, uint8_t command)
{
    deliver(self, &(iop_can_frame){NMT, {command}, 2});
}

static void send_nmt(subject *self, input *from)
{
    static const uint8_t commands[] = {0x01, 0x01, 0x01, 0x01, 0x02, 0x80, 0x81, 0x82};
    command_nmt(self, commands[take_below(from, COUNT(commands))]);
}

static void ask(subject *self, unsigned command, uint16_t index, uint8_t sub, uint32_t data)
{
    deliver(self, &(iop_can_frame){own_id(self, SDO_REQUEST),
                                   {(uint8_t)command, (uint8_t)index, (uint8_t)(index >> 8), sub,
                                    (uint8_t)data, (uint8_t)(data >> 8), (uint8_t)(data >> 16),
                                    (uint8_t)(data >> 24)},
                                   8});
}

static void download(subject *self, uint16_t index, uint8_t sub, uint32_t number)
{
    ask(self, 0x22, index, sub, number);
}

/* Starts any transfer; raw frames may go on with it. */
static void initiate(subject *self, input *from)
{
    const iop_entry *entry = take_entry(&self->entries, from);
    const uint32_t command = take(from, 1);
    ask(self, command, entry->index, entry->sub, take(from, 4));
}

static void download_expedited(subject *self, input *from)
{
    const iop_entry *entry = take_entry(&self->writable, from);
    const value sent = take_value(self, entry, from);
    const unsigned command =
        sent.size >= 1 && sent.size <= 4 ? 0x33 - 4 * (unsigned)sent.size : 0x22;
    ask(self, command, entry->index, entry->sub, take(&(input){sent.bytes, sent.size}, 4));
}

static uint16_t crc_of(const value *sent)
{
    unsigned crc = 0;
    for (size_t bit = 0; bit < 8 * sent->size; bit++) {
        crc = crc << 1 ^
              0x1021U * ((crc >> 15 ^ (unsigned)sent->bytes[bit / 8] >> (7 - bit % 8)) & 1);
    }
    return (uint16_t)crc;
}

/* One command byte in 16 is spoilt. */
static unsigned take_damage(input *from)
{
    return take(from, 1) >= 0xF0 ? take(from, 1) : 0;
}

static void download_in_parts(subject *self, input *from)
{
    const iop_entry *entry = take_entry(&self->writable, from);
    const value sent = take_value(self, entry, from);
    const bool is_block = take(from, 1) % 2 != 0;
    unsigned unused = 0;
    ask(self, (is_block ? 0xC6 : 0x21) ^ take_damage(from), entry->index, entry->sub,
        (uint32_t)sent.size);
    input rest = {sent.bytes, sent.size};
    for (unsigned number = 0; number == 0 || rest.size > 0; number++) {
        iop_can_frame segment = {own_id(self, SDO_REQUEST), .size = 8};
        unused = rest.size < SEGMENT_SIZE ? SEGMENT_SIZE - (unsigned)rest.size : 0;
        take_bytes(&rest, segment.data + 1, SEGMENT_SIZE);
        const unsigned is_last = rest.size == 0;
        const unsigned command =
            is_block ? is_last << 7 | (number + 1) : number % 2 << 4 | unused << 1 | is_last;
        segment.data[0] = (uint8_t)(command ^ take_damage(from));
        deliver(self, &segment);
    }
    if (is_block) {
        ask(self, (0xC1 | unused << 2) ^ take_damage(from), crc_of(&sent), 0, 0);
    }
}

static void upload_in_parts(subject *self, input *from)
{
    const iop_entry *entry = take_entry(&self->entries, from);
    const uint32_t block_size = take(from, 1);
    ask(self, block_size != 0 ? 0xA4 : 0x40, entry->index, entry->sub, block_size);
    if (block_size != 0) {
        ask(self, 0xA3 ^ take_damage(from), 0, 0, 0);
    }
    for (size_t number = 0, count = take_below(from, 6); number < count; number++) {
        const unsigned command = block_size != 0 ? 0xA2 : 0x60 | (unsigned)number % 2 << 4;
        const uint32_t received =
            take(from, 1) % 2 != 0 ? take(from, 1) : self->last_answer.data[0];
        ask(self, command ^ take_damage(from), (uint16_t)(block_size << 8 | (received & 0x7F)), 0,
            0);
    }
    if (block_size != 0) {
        ask(self, 0xA1 ^ take_damage(from), 0, 0, 0);
    }
}

/* CiA 301's procedure, which random writes would hardly ever get through. */
static void remap_pdo(subject *self, input *from)
{
    const uint32_t form = take(from, 1);
    const bool is_tpdo = form % 2 != 0;
    const uint16_t number = form / 2 % 4;
    const uint16_t parameters = (uint16_t)((is_tpdo ? 0x1800 : 0x1400) + number);
    const uint16_t mapping = (uint16_t)(parameters + 0x200);
    const uint32_t id = own_id(self, (is_tpdo ? 0x180U : 0x200U) + 0x100U * number);
    const uint8_t count = (uint8_t)take_below(from, 9);
    download(self, parameters, 1, id | UINT32_C(0x80000000));
    download(self, mapping, 0, 0);
    for (uint8_t sub = 1; sub <= count; sub++) {
        const iop_entry *entry = take_entry(&self->mappable, from);
        const uint32_t bits = form >= 0xC0 ? take(from, 1) : 8 * entry->size & 0xFF;
        download(self, mapping, sub, IOP_LINK(entry->index, entry->sub, bits));
    }
    download(self, mapping, 0, count);
    for (uint8_t sub = 2; sub <= 6; sub++) {
        download(self, parameters, sub, take(from, 1));
    }
    download(self, parameters, 1, id);
}

/* The few objects that start a service would be lost among a profile's many. */
static void set_up_service(subject *self, input *from)
{
    static const struct {
        uint16_t index;
        uint32_t base;
        uint32_t varied;
    } settings[] = {
        {0x1010, SAVE_SIGNATURE, 0},
        {0x1011, RESTORE_SIGNATURE, 0},
        {0x1016, 0x00020000, 0xFF},
        {0x1005, SYNC, 0x01},
        {0x1003, 0, 0},
        {0x1006, 0, 0xFF},
        {0x100C, 0, 0xFF},
        {0x100D, 0, 0x03},
        {0x1015, 0, 0xFF},
        {0x1017, 0, 0xFF},
        {0x1019, 0, 0x07},
        {0x1029, 0, 0x03},
        {0x1F80, 0, 0x0F},
    };
    const size_t chosen = take_below(from, COUNT(settings));
    iop_entry entry = {.struct_size = sizeof entry};
    iop_find_entry(self->device, settings[chosen].index, 0, &entry);
    const uint8_t sub = (uint8_t)take_below(from, entry.highest_sub + 1U);
    download(self, settings[chosen].index, sub,
             settings[chosen].base | (take(from, 1) & settings[chosen].varied));
}

static void trouble_driver(subject *self, input *from)
{
    const uint32_t form = take(from, 1);
    self->is_driver_busy = form % 4 == 1;
    iop_canopen_report_bus_off(self->sim->node.stack, form % 4 == 2);

    /* A slot is input too. */
    storage_slot *slot = &self->sim->node.slots[form / 4 % 2];
    if (form >= 0xC0 && slot->size != 0) {
        const size_t at = take(from, 2) % slot->size;
        slot->bytes[at] = (uint8_t)take(from, 1);
    }
}

/* Whatever has gone before, a reset brings the node back. */
static void check_recovery(subject *self)
{
    self->is_driver_busy = false;
    iop_canopen_report_bus_off(self->sim->node.stack, false);
    command_nmt(self, RESET_COMMUNICATION);
    ask(self, 0x40, 0x1000, 0, 0);
    REQUIRE(self->last_answer.data[0] == 0x43 && self->last_answer.data[2] == 0x10);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static void (*const steps[])(subject *, input *) = {
        send_raw,           send_raw,          send_raw,        send_nmt,  initiate,
        download_expedited, download_in_parts, upload_in_parts, remap_pdo, set_up_service,
        set_up_service,     trouble_driver,    take_step,       take_step,
    };
    input from = {data, size};
    subject *self = fresh_preset(take_below(&from, preset_count()));
    while (from.size > 0) {
        steps[take_below(&from, COUNT(steps))](self, &from);
    }
    if (size % 4 == 0) {
        check_recovery(self);
    }
    return 0;
}

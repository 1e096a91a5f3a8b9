#include "bus.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static iop_abort refuse(iop_request *request)
{
    (void)request;
    return IOP_ABORT_HARDWARE;
}

static const iop_object_rules unreadable = {sizeof unreadable, .read = refuse};

#define IN(member) IOP_VARIABLE(variables, member)

static const iop_object rows[] = {
    {0x2000, 1, 8, IOP_UNSIGNED8, RW | IOP_MAPPABLE, IN(bytes[0])},
    {0x2001, 1, 4, IOP_UNSIGNED16, RW | IOP_MAPPABLE, IN(words[0])},
    {0x2002, 0, 0, IOP_UNSIGNED32, RW | IOP_STORED, IN(parameter), .initial = 7},
    {0x2003, 0, 0, IOP_VISIBLE_STRING, RW | IOP_STORED, IN(text)},
    {0x2004, 0, 0, IOP_DOMAIN, RW, IN(domain)},
    {0x2005, 0, 0, IOP_DOMAIN, RW, IN(large)},
    {0x2006, 1, 2, IOP_BOOLEAN, RW | IOP_MAPPABLE, IN(flags[0])},
    {0x2007, 0, 0, IOP_VISIBLE_STRING, RO | IOP_CONSTANT, .data = "abc"},
    {0x2008, 0, 0, IOP_DOMAIN, RO, .rules = &unreadable},
    {0x6FF0, 0, 0, IOP_UNSIGNED16, RW | IOP_STORED, IN(profiled)},
};

/* The driver */

static bool send(void *context, const iop_can_frame *frame)
{
    bus *self = context;
    const unsigned offer = self->offer_count++;
    if (self->is_busy || (offer < 64 && (self->busy_offers >> offer & 1U) != 0)) {
        return false;
    }
    assert_in_range(self->frame_count, 0, MOST_FRAMES - 1);
    assert_in_range(frame->id, 1, 0x7FF);
    assert_in_range(frame->size, 1, 8);
    self->times_us[self->frame_count] = self->now_us;
    self->frames[self->frame_count++] = *frame;
    return true;
}

static const void *read_slot(void *context, uint8_t slot, size_t *size)
{
    const flash *memory = &((bus *)context)->flash;
    *size = memory->capacity;
    return memory->slots[slot];
}

static bool write_slot(void *context, uint8_t slot, size_t offset, const uint8_t *piece, bool last)
{
    flash *memory = &((bus *)context)->flash;
    assert_int_equal(offset % IOP_CANOPEN_PIECE_SIZE, 0);
    if (offset == 0 && !memory->overwrites) {
        memset(memory->slots[slot], 0xFF, SLOT_SIZE);
    }
    for (size_t at = 0; at < IOP_CANOPEN_PIECE_SIZE; at++) {
        if (memory->bytes_to_cut == 0 || offset + at >= memory->capacity) {
            return false;
        }
        memory->bytes_to_cut--;
        memory->slots[slot][offset + at] = piece[at];
    }
    memory->commits += last ? 1 : 0;
    return true;
}

/* Life cycle */

static bus *current;

static void switch_off(void)
{
    (void)rig_release(NULL);
    if (current != NULL) {
        free(current->memory);
        current->memory = NULL;
    }
}

int bus_release(void **state)
{
    (void)state;
    switch_off();
    free(current);
    current = NULL;
    return 0;
}

#define EMERGENCY_SLOTS 127

bus *bus_new(void)
{
    static const iop_emergencies_config emergencies = {
        sizeof emergencies, iop_application_emergencies, EMERGENCY_SLOTS};
    (void)bus_release(NULL);
    bus *self = current = calloc(1, sizeof *self);
    assert_non_null(self);
    self->device_config =
        (iop_config){sizeof(iop_config), .objects = &self->shaped,
                     .object_support = iop_object_support, .emergencies = &emergencies};
    self->hooks = (iop_hooks){sizeof(iop_hooks), .context = self};
    self->table = (iop_object_table){sizeof self->table, COUNT(rows), .objects = rows,
                                     .context = &self->values, .context_size = sizeof self->values};
    self->shaped = self->table;
    self->shaped.object_count = 0;
    self->shaped.next = &self->table;
    self->config = (iop_canopen_config){sizeof self->config,
                                        .node_id = 1,
                                        .consumer_count = 2,
                                        .rpdo_count = 4,
                                        .tpdo_count = 4,
                                        .download_size = 64,
                                        .block_transfer = iop_canopen_block_transfer,
                                        .context = self};
    self->driver = (iop_canopen_driver){sizeof self->driver, self,      send,
                                        iop_canopen_storage, read_slot, write_slot};
    self->flash.bytes_to_cut = -1;
    self->flash.capacity = SLOT_SIZE;
    memset(self->flash.slots, 0xFF, sizeof self->flash.slots);
    return self;
}

iop_status bus_init(bus *self, iop_culprit *culprit)
{
    switch_off();
    self->device = rig_start(&self->device_config, &self->hooks);
    /* One byte in, so that the node must align itself and ends where the allocation does. */
    const size_t size = iop_canopen_size(&self->config) + self->spare_memory;
    uint8_t *memory = self->memory = malloc(size + 1);
    assert_non_null(memory);
    memset(memory, 0x5A, size + 1);
    self->frame_count = 0;
    return iop_canopen_init(memory + 1, size, self->device, &self->config, &self->driver,
                            &self->node, culprit);
}

bus *bus_start(bus *self)
{
    assert_int_equal(bus_init(self, NULL), IOP_OK);
    (void)pass_us(self, 0);
    self->frame_count = 0;
    return self;
}

/* Frames and time */

iop_can_frame frame_from(const char *text)
{
    char *end = NULL;
    iop_can_frame frame = {.id = (uint32_t)strtoul(text, &end, 16)};
    frame.id |= (end - text > 3 ? IOP_CAN_EXTENDED : 0) | (end[1] == 'R' ? IOP_CAN_REMOTE : 0);
    memset(frame.data, 0xEE, sizeof frame.data);
    for (text = end + 1; *text != '\0' && *text != ' ' && *text != 'R'; text += 2) {
        const char digits[] = {text[0], text[1], '\0'};
        frame.data[frame.size++] = (uint8_t)strtoul(digits, NULL, 16);
    }
    return frame;
}

void say(bus *self, const char *frames)
{
    for (const char *text = frames; text != NULL; text = strchr(text + 1, ' ')) {
        const iop_can_frame frame = frame_from(*text == ' ' ? text + 1 : text);
        (void)iop_canopen_receive(self->node, &frame);
        sleep_us(self, 0);
    }
}

uint32_t pass_us(bus *self, uint32_t elapsed_us)
{
    self->now_us += elapsed_us;
    return iop_canopen_process(self->node, elapsed_us);
}

void pass_ms(bus *self, unsigned count)
{
    while (count-- > 0) {
        (void)pass_us(self, 1000);
    }
}

void sleep_us(bus *self, uint64_t duration_us)
{
    unsigned spins = 0;
    for (uint32_t wait_us = pass_us(self, 0); duration_us > 0 || wait_us == 0;) {
        const uint32_t step_us = wait_us < duration_us ? wait_us : (uint32_t)duration_us;
        spins = step_us == 0 ? spins + 1 : 0;
        assert_in_range(spins, 0, 8);
        duration_us -= step_us;
        wait_us = pass_us(self, step_us);
    }
}

const char *heard(bus *self)
{
    static char text[MOST_FRAMES * 21 + 1];
    char *end = text;
    *end = '\0';
    for (const iop_can_frame *frame = self->frames; frame < self->frames + self->frame_count;
         frame++) {
        end += sprintf(end, "%s%03X#", end == text ? "" : " ", (unsigned)frame->id);
        for (unsigned at = 0; at < frame->size; at++) {
            end += sprintf(end, "%02X", frame->data[at]);
        }
    }
    self->frame_count = 0;
    return text;
}

/* The master */

/* Gives the reply's command, and its last four bytes in `value`. */
static uint8_t transfer(bus *self, unsigned command, uint16_t index, uint8_t sub, uint32_t *value)
{
    iop_can_frame request = {0x600U + self->config.node_id,
                             {(uint8_t)command, (uint8_t)index, (uint8_t)(index >> 8), sub},
                             8};
    for (unsigned at = 0; at < 4; at++) {
        request.data[4 + at] = (uint8_t)(*value >> 8 * at);
    }
    size_t at = self->frame_count;
    assert_true(iop_canopen_receive(self->node, &request));
    sleep_us(self, 0);
    while (at < self->frame_count && self->frames[at].id != request.id - 0x80) {
        at++;
    }
    assert_true(at < self->frame_count);
    const iop_can_frame reply = self->frames[at];
    for (self->frame_count--; at < self->frame_count; at++) {
        self->frames[at] = self->frames[at + 1];
        self->times_us[at] = self->times_us[at + 1];
    }
    assert_memory_equal(reply.data + 1, request.data + 1, 3);
    for (unsigned byte = 7; byte >= 4; byte--) {
        *value = *value << 8 | reply.data[byte];
    }
    return reply.data[0];
}

iop_abort download(bus *self, uint16_t index, uint8_t sub, uint32_t value)
{
    iop_entry entry = {.struct_size = sizeof entry, .size = 4};
    (void)iop_find_entry(self->device, index, sub, &entry);
    const uint8_t reply = transfer(self, 0x23U | (4 - entry.size) << 2, index, sub, &value);
    assert_int_equal(reply, value == 0 ? 0x60 : 0x80);
    return value;
}

iop_abort upload(bus *self, uint16_t index, uint8_t sub, uint32_t *value)
{
    *value = 0;
    const uint8_t reply = transfer(self, 0x40, index, sub, value);
    assert_true(reply == 0x80 || (reply & 0xF3) == 0x43);
    return reply == 0x80 ? *value : 0;
}

uint32_t get_at(const char *file, int line, bus *self, uint16_t index, uint8_t sub)
{
    uint32_t value = 0;
    _assert_int_equal(upload(self, index, sub, &value), 0, file, line);
    return value;
}

void configure_pdo(bus *self, uint16_t index, uint32_t cob_id, uint8_t type,
                   const uint32_t *entries)
{
    const uint16_t mapping = (uint16_t)(index + 0x200);
    set(self, index, 1, cob_id | INVALID);
    set(self, index, 2, type);
    set(self, mapping, 0, 0);
    uint8_t count = 0;
    for (; entries[count] != 0; count++) {
        set(self, mapping, (uint8_t)(count + 1), entries[count]);
    }
    set(self, mapping, 0, count);
    set(self, index, 1, cob_id);
}

void set_inhibit_time(bus *self, uint16_t index, uint16_t time)
{
    const uint32_t cob_id = get(self, index, 1);
    set(self, index, 1, cob_id | INVALID);
    set(self, index, 3, time);
    set(self, index, 1, cob_id);
}

void go(bus *self)
{
    say(self, "000#0100");
    self->frame_count = 0;
}

void report(bus *self, uint8_t state, uint16_t code, uint8_t register_bits)
{
    const iop_emergency emergency = {code % EMERGENCY_SLOTS, code, state,
                                     .register_bits = register_bits};
    assert_int_equal(iop_report_emergency(self->device, &emergency), IOP_OK);
    sleep_us(self, 0);
}

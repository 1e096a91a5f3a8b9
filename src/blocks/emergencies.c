/* The application's emergencies: reports wait in their slots until the cycle announces them. */
#include <ioprofile/emergencies.h>

#include "../dictionary/news.h"

typedef struct slot {
    iop_emergency lasting; /* as announced; its code is 0 if nothing lasts */
    iop_emergency next;    /* likewise, if nothing waits */
    bool lasting_ends;
    bool next_ends;
} slot;

typedef struct emergencies {
    iop_block block;
    slot *slots;
} emergencies;

static slot *slots_of(iop_block *block)
{
    return ((emergencies *)(void *)block)->slots;
}

static iop_status configure(iop_block *shape, const void *config, iop_culprit *culprit)
{
    const iop_emergencies_config *wanted = config;
    (void)culprit;
    shape->channel_count = wanted->slot_count;
    return wanted->slot_count == 0 || wanted->slot_count > IOP_SLOTS_PER_BLOCK
               ? IOP_ERROR_EMERGENCY_SLOT_COUNT
               : IOP_OK;
}

static void start(iop_block *block, const void *config)
{
    (void)block;
    (void)config;
}

/* CiA 301 groups its codes by their first digits. */
static unsigned register_bits_of(uint16_t code)
{
    static const uint8_t by_first_digit[16] = {
        [0x2] = IOP_REGISTER_CURRENT,
        [0x3] = IOP_REGISTER_VOLTAGE,
        [0x4] = IOP_REGISTER_TEMPERATURE,
    };
    const unsigned group = code >> 8;
    return IOP_REGISTER_GENERIC | by_first_digit[group >> 4] |
           (group == 0x81 || group == 0x82 ? IOP_REGISTER_COMMUNICATION : 0) |
           (group == 0xFF ? IOP_REGISTER_MANUFACTURER : 0);
}

/* The code that will last once everything is announced, or 0. */
static uint16_t final_code(const slot *self)
{
    if (self->next.code != 0) {
        return self->next.state == IOP_EMERGENCY_RAISED && !self->next_ends ? self->next.code : 0;
    }
    return self->lasting_ends ? 0 : self->lasting.code;
}

/* False if the report changes nothing. */
static bool take(slot *self, const iop_emergency *report)
{
    const uint16_t code = report->state == IOP_EMERGENCY_CLEARED ? 0 : report->code;
    if (report->state != IOP_EMERGENCY_NOTICE && code == final_code(self)) {
        return false;
    }
    self->lasting_ends = true;
    self->next_ends = code == 0;
    if (code != 0) {
        self->next = *report;
    }
    if (report->state == IOP_EMERGENCY_RAISED) {
        self->next.register_bits |= (uint8_t)register_bits_of(code);
    }
    return true;
}

iop_status iop_report_emergency(iop_device *device, const iop_emergency *emergency)
{
    iop_block *block = iop_dictionary_of(device)->blocks[IOP_KIND_EMERGENCIES];
    if (emergency == NULL || emergency->state > IOP_EMERGENCY_NOTICE ||
        (emergency->code == 0 && emergency->state != IOP_EMERGENCY_CLEARED)) {
        return IOP_ERROR_ARGUMENT;
    }
    if (block == NULL) {
        return IOP_ERROR_NO_BLOCK;
    }
    if (emergency->slot >= block->channel_count) {
        return IOP_ERROR_NO_CHANNEL;
    }
    if (take(&slots_of(block)[emergency->slot], emergency)) {
        iop_mark_written(block);
        block->dictionary->pending = true;
    }
    return IOP_OK;
}

static void announce_end(const iop_block *block, iop_emergency emergency)
{
    if (emergency.code != 0 && emergency.state == IOP_EMERGENCY_RAISED) {
        emergency.state = IOP_EMERGENCY_CLEARED;
        iop_announce_emergency(block, emergency);
    }
}

/* The slot takes its new state first, because a hook may report in it again. */
static void announce_slot(const iop_block *block, slot *self)
{
    const slot was = *self;
    *self = (slot){0};
    if (final_code(&was) != 0) {
        self->lasting = was.next;
    }
    announce_end(block, was.lasting);
    if (was.next.code != 0) {
        iop_announce_emergency(block, was.next);
    }
    if (was.next_ends) {
        announce_end(block, was.next);
    }
}

static void announce(iop_block *block)
{
    if (!iop_take_written(block->dictionary, IOP_KIND_EMERGENCIES)) {
        return;
    }
    for (unsigned n = 0; n < block->channel_count; n++) {
        if (slots_of(block)[n].lasting_ends) {
            announce_slot(block, &slots_of(block)[n]);
        }
    }
}

const iop_table *iop_application_emergencies(void)
{
    static const iop_field fields[] = {{IOP_FIELD(emergencies, slots, IOP_EACH_CHANNEL, 0)}};
    static const iop_block_class behaviour = {
        .fields = fields,
        .field_count = 1,
        .kind = IOP_KIND_EMERGENCIES,
        .config_size = sizeof(iop_emergencies_config),
        .state_size = sizeof(emergencies),
        .ignores_sync = true,
        .configure = configure,
        .start = start,
        .announce = announce,
    };
    static const iop_row none = {.field = IOP_NO_FIELD};
    static const iop_table table = {.behaviour = &behaviour, .rows = &none};
    return &table;
}

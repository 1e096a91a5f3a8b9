/* The default process images of EUROMAP 75. */
#include "../blocks/alarm_block.h"
#include "../blocks/amplifier_block.h"
#include "../dictionary/value.h"
#include "euromap75_edition.h"

#include <ioprofile/euromap75.h>

enum {
    HEADER_SIZE = 2,
    SETTINGS_SIZE = 4,
    READING_SIZE = 6,
    SETTINGS_KNOWN = 0x01, /* a reserved control bit, so that no settings are 0 */
    SENSOR_INDEX = 0x6110,
    RANGE_INDEX = 0x61E3
};

/* Through the dictionary, so that the checks and a vendor's rules apply. */
static void put(const iop_channel *channel, uint16_t index, unsigned value)
{
    iop_place place;
    if (iop_locate_locally(channel->amplifier->block.dictionary, index, (uint8_t)(channel->n + 1U),
                           &place) == IOP_ABORT_NONE &&
        (place.access & IOP_WRITE) != 0) {
        (void)iop_value_put(&place, IOP_ORIGIN_CYCLIC, value);
    }
}

/* Whether the channel has this type and range without a doubt. */
static bool has_selected(const iop_channel *channel, uint32_t settings)
{
    const uint8_t sensor = channel->amplifier->sensor[channel->n];
    return settings >> 16 == ((uint32_t)sensor << 8 | channel->amplifier->range[channel->n]) &&
           sensor != IOP_SENSOR_GENERAL && (channel->state & CHANNEL_MISCONFIGURED) == 0;
}

/* With no vendor's row among the three objects, only a new type or range needs the dictionary. */
static void put_settings(iop_channel *channel, uint32_t settings, bool is_plain)
{
    const uint32_t before = channel->image_settings;
    const unsigned control = (unsigned)(settings & IOP_CONTROL_ALL);
    if (is_plain) {
        iop_channel_control(channel, control);
    } else {
        const iop_euromap75_edition *edition = channel->amplifier->block.table->edition;
        put(channel, edition->control_index, control);
    }
    if (before != 0 ? (settings ^ before) >> 16 != 0
                    : !(is_plain && has_selected(channel, settings))) {
        put(channel, RANGE_INDEX, (uint8_t)(settings >> 16));
        put(channel, SENSOR_INDEX, (uint8_t)(settings >> 24));
    }
    channel->image_settings = settings;
}

/* By the class's pointer, so that a device without alarms links none. */
static void command_alarms(iop_block *block, unsigned commands)
{
    for (unsigned i = 0; i < ALARM_COMMAND_COUNT; i++, commands >>= 1) {
        if ((commands & 1U) != iop_alarms_of(block)->cyclic_commands[i]) {
            block->table->behaviour->set(block, (uint8_t)(ALARM_RESET_ALL + i), 0, commands & 1U,
                                         IOP_ORIGIN_CYCLIC);
        }
    }
}

static iop_abort check_image(const iop_block *amplifier, const uint8_t *image, size_t size)
{
    if (amplifier == NULL) {
        return IOP_ABORT_NO_OBJECT;
    }
    if (size < HEADER_SIZE) {
        return IOP_ABORT_TOO_SHORT;
    }
    if (image[0] == 0 || image[0] > amplifier->channel_count) {
        return image[0] == 0 ? IOP_ABORT_TOO_LOW : IOP_ABORT_TOO_HIGH;
    }
    if (size != IOP_EUROMAP75_OUTPUT_SIZE(image[0])) {
        return size < IOP_EUROMAP75_OUTPUT_SIZE(image[0]) ? IOP_ABORT_TOO_SHORT
                                                          : IOP_ABORT_TOO_LONG;
    }
    return IOP_ABORT_NONE;
}

iop_abort iop_euromap75_unpack(iop_device *device, const void *image, size_t size)
{
    iop_dictionary *dictionary = iop_dictionary_of(device);
    const uint8_t *bytes = image;
    const iop_abort refusal = check_image(dictionary->blocks[IOP_KIND_AMPLIFIER], bytes, size);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    if (dictionary->blocks[IOP_KIND_ALARMS] != NULL) {
        command_alarms(dictionary->blocks[IOP_KIND_ALARMS], bytes[1]);
    }
    iop_amplifier *amplifier = iop_amplifier_of(dictionary->blocks[IOP_KIND_AMPLIFIER]);
    const bool is_plain =
        dictionary->highest_listed < SENSOR_INDEX || dictionary->lowest_listed > RANGE_INDEX;
    const uint8_t *end = bytes + size;
    iop_channel *channel = amplifier->channels;
    amplifier->exchanged = bytes[0];
    for (bytes += HEADER_SIZE; bytes != end; bytes += SETTINGS_SIZE, channel++) {
        const uint32_t settings = iop_get32(bytes) | SETTINGS_KNOWN;
        if (settings != channel->image_settings) {
            put_settings(channel, settings, is_plain);
        }
    }
    dictionary->pending = true;
    return IOP_ABORT_NONE;
}

static uint8_t alarm_bits(iop_block *block)
{
    const iop_alarms *alarms = iop_alarms_of(block);
    if (alarms == NULL || alarms->set[ALARM_EVERY] == 0) {
        return 0;
    }
    return alarms->set[ALARM_EVERY] == alarms->armed[ALARM_EVERY] ? 0x03 : 0x01;
}

size_t iop_euromap75_pack(const iop_device *device, void *image, size_t capacity)
{
    const iop_dictionary *dictionary = iop_const_dictionary_of(device);
    if (dictionary->blocks[IOP_KIND_AMPLIFIER] == NULL) {
        return 0;
    }
    const iop_amplifier *amplifier = iop_amplifier_of(dictionary->blocks[IOP_KIND_AMPLIFIER]);
    const size_t count = amplifier->exchanged;
    if (capacity >= IOP_EUROMAP75_INPUT_SIZE(count)) {
        const uint16_t *status = amplifier->status;
        const int32_t *values = amplifier->value;
        uint8_t *bytes = image;
        bytes[0] = (uint8_t)count;
        bytes[1] = alarm_bits(dictionary->blocks[IOP_KIND_ALARMS]);
        bytes += HEADER_SIZE;
        for (size_t n = 0; n < count; n++, bytes += READING_SIZE) {
            iop_put16(bytes, status[n]);
            iop_put32(bytes + 2, (uint32_t)values[n]);
        }
    }
    return IOP_EUROMAP75_INPUT_SIZE(count);
}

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
    SETTINGS_KNOWN = 0x01 /* a reserved control bit, so that no settings are 0 */
};

static void put(const iop_dictionary *dictionary, uint16_t index, size_t n, unsigned value)
{
    iop_place place;
    if (iop_locate_locally(dictionary, index, (uint8_t)(n + 1), &place) == IOP_ABORT_NONE &&
        (place.access & IOP_WRITE) != 0) {
        (void)iop_value_put(&place, IOP_ORIGIN_CYCLIC, value);
    }
}

/* Through the dictionary, so that a vendor's rules apply. */
static void put_settings(iop_amplifier *amplifier, size_t n, uint32_t settings)
{
    const iop_dictionary *dictionary = amplifier->block.dictionary;
    const iop_euromap75_edition *edition = amplifier->block.table->edition;
    const uint32_t before = amplifier->channels[n].image_settings;
    put(dictionary, edition->control_index, n, (uint16_t)settings & IOP_CONTROL_ALL);
    if (before == 0 || (settings ^ before) >> 16 != 0) {
        put(dictionary, 0x61E3, n, (uint8_t)(settings >> 16));
        put(dictionary, 0x6110, n, (uint8_t)(settings >> 24));
    }
    amplifier->channels[n].image_settings = settings;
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
    /* By the class's pointers, so that a device without alarms links none. */
    iop_block *alarms = dictionary->blocks[IOP_KIND_ALARMS];
    if (alarms != NULL) {
        alarms->table->behaviour->set(alarms, ALARM_RESET_ALL, 0, bytes[1] & 1, IOP_ORIGIN_CYCLIC);
        alarms->table->behaviour->set(alarms, ALARM_TRIGGER, 0, bytes[1] & 2, IOP_ORIGIN_CYCLIC);
    }
    iop_amplifier *amplifier = iop_amplifier_of(dictionary->blocks[IOP_KIND_AMPLIFIER]);
    const iop_channel *channels = amplifier->channels;
    const size_t count = bytes[0];
    amplifier->exchanged = bytes[0];
    for (size_t n = 0; n < count; n++) {
        const uint32_t settings =
            iop_get32(bytes + HEADER_SIZE + n * SETTINGS_SIZE) | SETTINGS_KNOWN;
        if (settings != channels[n].image_settings) {
            put_settings(amplifier, n, settings);
        }
    }
    dictionary->pending = true;
    return IOP_ABORT_NONE;
}

static uint8_t alarm_bits(const iop_block *alarms)
{
    if (alarms == NULL) {
        return 0;
    }
    const iop_block_class *behaviour = alarms->table->behaviour;
    return (uint8_t)(behaviour->get(alarms, ALARM_ANY, 0) | behaviour->get(alarms, ALARM_ALL, 0)
                                                                << 1);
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

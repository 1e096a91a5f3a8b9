/* The default PDOs of CiA 404. The profile gives each number a topic; the entries are ours. */
#include "cia404_rows.h"

#include <ioprofile/map.h>

/* As many channels as fit a frame, each with one entry or two. */
typedef struct topic {
    uint8_t kind;
    uint8_t channels;
    uint32_t first;
    uint32_t second;
} topic;

#define VALUE(index) IOP_LINK(index, 0, 16)
#define BYTE(index)  IOP_LINK(index, 0, 8)

static const topic transmitted[] = {
    {IOP_KIND_MEASURING, 2, VALUE(0x7130), BYTE(0x6150)},
    {IOP_KIND_CONTROLLERS, 4, VALUE(0x6410), 0},
    {IOP_KIND_ALARMS, 8, BYTE(0x6600), 0},
    {IOP_KIND_DIGITAL_INPUTS, 8, BYTE(0x6000), 0},
};

static const topic received[] = {
    {IOP_KIND_EXCHANGE, 2, VALUE(0x7F50), BYTE(0x6F52)},
    {IOP_KIND_CONTROLLERS, 2, VALUE(0x7402), BYTE(0x6425)},
    {IOP_KIND_EXCHANGE, 2, VALUE(0x7F51), BYTE(0x6F53)},
    {IOP_KIND_DIGITAL_OUTPUTS, 8, BYTE(0x6200), 0},
    {IOP_KIND_MEASURING, 8, BYTE(0x6160), 0},
};

static const topic analog_outputs = {IOP_KIND_ACTUATORS, 4, VALUE(0x7300), 0};

/* The entries of a topic's PDO number `part`, from 0. */
static size_t fill(const iop_dictionary *dictionary, const topic *what, uint32_t part,
                   uint32_t *entries)
{
    const iop_block *block = dictionary->blocks[what->kind];
    const uint32_t last = (part + 1) * what->channels;
    size_t count = 0;
    for (uint32_t sub = last - what->channels + 1;
         block != NULL && sub <= last && sub <= block->channel_count; sub++) {
        entries[count++] = what->first | sub << 8;
        if (what->second != 0) {
            entries[count++] = what->second | sub << 8;
        }
    }
    return count;
}

/* Numbers that no block of the device needs take the further inputs, or the analogue outputs. */
size_t iop_cia404_default_mapping(const iop_block *block, uint8_t direction, unsigned number,
                                  uint32_t *entries)
{
    const iop_dictionary *dictionary = block->dictionary;
    const bool sends = direction == IOP_FROM_DEVICE;
    const topic *topics = sends ? transmitted : received;
    const size_t topic_count = (sends ? sizeof transmitted : sizeof received) / sizeof(topic);
    uint32_t spare_before = number - 1;
    for (size_t n = 0; n < topic_count && n < number; n++) {
        if (dictionary->blocks[topics[n].kind] == NULL) {
            continue;
        }
        if (n + 1 == number) {
            return fill(dictionary, &topics[n], 0, entries);
        }
        spare_before--;
    }
    return sends ? fill(dictionary, &transmitted[0], spare_before + 1, entries)
                 : fill(dictionary, &analog_outputs, spare_before, entries);
}

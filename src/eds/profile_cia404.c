/* CiA 404 in a file. */
#include "profile.h"

#include <string.h>

enum {
    SENSOR_TYPE = 0x6110,
    OUTPUT_TYPE = 0x6310,
    MOST_RATES = 16,
    WIDEST_CHOICE = 128,
    VARIANT_STEP = 0x1000,
    VARIANTS_END = 4 * VARIANT_STEP
};

/* The second digit of an index is its block. */
static unsigned block_of(uint16_t index)
{
    const unsigned digit = index >> 8 & 0xFU;
    if (digit <= ALARMS) {
        return digit;
    }
    return digit == 6 ? ALARMS : EXCHANGE;
}

/* Sensor or output types. A channel has no more than this. */
typedef struct code_list {
    uint16_t codes[UINT8_MAX];
    unsigned count;
} code_list;

static void add_code(code_list *list, uint64_t code)
{
    for (unsigned n = 0; n < list->count; n++) {
        if (list->codes[n] == code) {
            return;
        }
    }
    if (list->count < COUNT(list->codes) && code <= UINT16_MAX) {
        list->codes[list->count++] = (uint16_t)code;
    }
}

/* The defaults come first, since the list may fill up. Wide limits do not mean a choice of types.
 */
static void add_allowed_codes(const eds_file *file, unsigned index, code_list *list)
{
    const eds_entry *first = file->entries + iop_eds_position(file, index, 0);
    const eds_entry *end = file->entries + iop_eds_position(file, index + 1, 0);
    for (const eds_entry *entry = first; entry < end; entry++) {
        if (entry->source == index && entry->has_value) {
            add_code(list, entry->value);
        }
    }
    for (const eds_entry *entry = first; entry < end; entry++) {
        const uint64_t width = entry->maximum - entry->minimum;
        if (entry->source == index && entry->is_limited && width < WIDEST_CHOICE) {
            for (unsigned n = 0; n <= width; n++) {
                add_code(list, entry->minimum + n);
            }
        }
    }
}

/* A type that the preset does not know is added as a straight line. */
static void configure_inputs(eds_file *file, iop_measuring_config *measuring)
{
    iop_measuring_channel *channel = iop_eds_allocate(file, 1, sizeof *channel);
    iop_measuring_sensor *sensors = iop_eds_allocate(file, UINT8_MAX, sizeof *sensors);
    if (channel == NULL || sensors == NULL) {
        return;
    }
    *channel = measuring->pattern[0];
    channel->sensors = memcpy(sensors, channel->sensors, channel->sensor_count * sizeof *sensors);
    channel->span = (iop_range){0, 0}; /* a span that the file does not show must not act */
    code_list list = {0};
    for (; list.count < channel->sensor_count; list.count++) {
        list.codes[list.count] = sensors[list.count].code;
    }
    add_allowed_codes(file, SENSOR_TYPE, &list);
    for (unsigned n = channel->sensor_count; n < list.count; n++) {
        sensors[channel->sensor_count++] =
            (iop_measuring_sensor){sizeof *sensors, .code = list.codes[n]};
    }
    measuring->pattern = channel;
}

static void configure_outputs(eds_file *file, iop_actuators_config *actuators)
{
    iop_actuator_channel *channel = iop_eds_allocate(file, 1, sizeof *channel);
    iop_actuator_type *types = iop_eds_allocate(file, UINT8_MAX, sizeof *types);
    if (channel == NULL || types == NULL) {
        return;
    }
    *channel = actuators->pattern[0];
    channel->types = memcpy(types, channel->types, channel->type_count * sizeof *types);
    code_list list = {{IOP_OUTPUT_OFF}, 1};
    for (unsigned n = 0; n < channel->type_count; n++) {
        add_code(&list, types[n].code);
    }
    const unsigned known = list.count;
    add_allowed_codes(file, OUTPUT_TYPE, &list);
    for (unsigned n = known; n < list.count; n++) {
        types[channel->type_count++] = (iop_actuator_type){sizeof *types, .code = list.codes[n]};
    }
    actuators->pattern = channel;
}

/* A group of objects, by their Real32 indices, of which two must differ. */
typedef struct range_objects {
    uint16_t start;
    uint16_t end;
    uint16_t last;
} range_objects;

/* The end's entry, if it equals the start in every type that the file has of both. */
static const eds_entry *empty_end(const eds_file *file, const range_objects *range, unsigned sub)
{
    const eds_entry *found = NULL;
    for (unsigned step = 0; step < VARIANTS_END; step += VARIANT_STEP) {
        const eds_entry *start = iop_eds_find(file, range->start + step, sub);
        const eds_entry *end = iop_eds_find(file, range->end + step, sub);
        if (start != NULL && end != NULL && end->source != 0 && start->has_value &&
            end->has_value) {
            if (start->value != end->value) {
                return NULL;
            }
            found = end;
        }
    }
    return found;
}

static void unbind(const eds_file *file, const range_objects *range, unsigned sub)
{
    for (unsigned step = 0; step < VARIANTS_END; step += VARIANT_STEP) {
        for (unsigned index = range->start; index <= range->last; index++) {
            eds_entry *entry = iop_eds_find(file, index + step, sub);
            if (entry != NULL) {
                entry->source = 0;
            }
        }
    }
}

/* Editors fill in 0 where the vendor gave nothing, and a channel would never be valid with that. */
static void leave_out_empty_ranges(const eds_file *file)
{
    static const range_objects ranges[] = {{0x6120, 0x6122, 0x6123}, {0x6148, 0x6149, 0x6149}};
    for (const range_objects *range = ranges; range < ranges + COUNT(ranges); range++) {
        for (unsigned sub = 0; sub <= UINT8_MAX; sub++) {
            const eds_entry *end = empty_end(file, range, sub);
            if (end != NULL) {
                iop_eds_warn(file, end->line,
                             "%04X:%02X equals %04X:%02X, so x%03X to x%03X of that channel are "
                             "stored values",
                             end->index, sub, end->index - range->end + range->start, sub,
                             range->start % VARIANT_STEP, range->last % VARIANT_STEP);
                unbind(file, range, sub);
            }
        }
    }
}

static void configure(eds_file *file, eds_blocks *blocks)
{
    const unsigned rates = iop_eds_highest_sub(file, TRANSMISSION_RATE);
    blocks->exchange.tpdo_count = (uint8_t)(rates < MOST_RATES ? rates : MOST_RATES);
    leave_out_empty_ranges(file);
    if (blocks->config.measuring != NULL) {
        configure_inputs(file, &blocks->measuring);
    }
    if (blocks->config.actuators != NULL) {
        configure_outputs(file, &blocks->actuators);
    }
}

/*
 * A value has four indices, one for each type. Where a file has an object of another type at one
 * of them, the type says how it is scaled.
 */
static uint16_t variant_of(const eds_entry *entry)
{
    const eds_type type = iop_eds_type(entry->type);
    if (entry->index < PROFILE_AREA || entry->index >= 0xA000 || type.size < 2 || type.size > 4) {
        return entry->index;
    }
    const unsigned variant = type.kind == KIND_REAL ? 6 : 5U + type.size;
    return (uint16_t)(variant << 12 | (entry->index & 0xFFFU));
}

const eds_profile iop_eds_cia404 = {"cia404",
                                    "CiA 404",
                                    &iop_eds_cia404_preset,
                                    .number = 404,
                                    .most_channels = 199,
                                    .block_of = block_of,
                                    .configure = configure,
                                    .source_of = variant_of};

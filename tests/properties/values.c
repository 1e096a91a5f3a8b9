#include "values.h"

#include <string.h>

int32_t some_number(void)
{
    static const int32_t edges[] = {INT32_MIN, -0x800000, -32769, -32768, -129,     -1,
                                    127,       255,       256,    32767,  32768,    65535,
                                    0x7FFFFF,  0x800000,  500001, 100000, INT32_MAX};
    static const int32_t reaches[] = {2, 2, 4, 8, 8, 100, 1000, 20000};
    switch (ROLL(10)) {
    case 0:
        return PICK(edges);
    case 1:
        return (int32_t)random_between(INT32_MIN, INT32_MAX);
    case 2:
        return -(int32_t)ROLL(1000);
    default: {
        const int32_t reach = PICK(reaches);
        return (int32_t)ROLL(reach);
    }
    }
}

static uint32_t some_real(void)
{
    /* -0, the least and the greatest, infinity, and NaN. */
    static const uint32_t edges[] = {0x80000000, 1, 0x7F7FFFFF, 0xFF7FFFFF, 0x7F800000, 0x7FC00000};
    static const float scales[] = {1, 1, 0.5F, 0.001F};
    if (random_one_in(8)) {
        return random_one_in(2) ? PICK(edges) : random_bits();
    }
    float value = (float)some_number();
    value *= PICK(scales);
    uint32_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static uint32_t link_to(const iop_entry *entry)
{
    return IOP_LINK(entry->index, entry->sub, 8 * entry->size & 0xFF);
}

static bool takes_link(uint16_t index)
{
    return (index & 0xFF0F) == 0x6503 || (index & 0xFF0F) == 0x6505 || index == 0x6303 ||
           index == 0x6210 || (index & 0xFFF8) == 0x6280;
}

/* What chance would hardly find. */
static const struct {
    uint16_t index;
    uint32_t values[3];
} codes[] = {
    {0x1010, {0x65766173, 0x65766173, 0x65766173}},
    {0x1011, {0x64616F6C}},
    {0x1016, {0x0A0005, 0x0B0020, 0x0A0100}},
    {0x6110, {IOP_SENSOR_PIEZOELECTRIC, IOP_SENSOR_THERMOCOUPLE_N, 1000}},
    {0x6125, {0x6F72657A, 0x6F72657A}},
    {0x6131, {IOP_UNIT_CELSIUS, IOP_UNIT_KELVIN, IOP_UNIT_FAHRENHEIT}},
    {0x6139, {0x61726174, 0x61726174}},
    {0x6160, {0x10, 0x18, 0x1D0}},
    {0x6162, {0x10, 0x18, 0x310}},
    {0x6420, {0x0001, 0x0020, 0x0080}},
    {0x6434, {IOP_UNIT_SECOND, 0xFD030000, 0x00470000}},
    {0x6440, {0x0001, 0x0020, 0x0080}},
    {0x6458, {IOP_UNIT_SECOND, 0xFD030000, 0x00470000}},
};

uint32_t some_value(const trial *self, const iop_entry *entry)
{
    for (size_t n = 0; n < COUNT(codes); n++) {
        if (codes[n].index == entry->index && !random_one_in(3)) {
            return PICK(codes[n].values);
        }
    }
    if (takes_link(entry->index) && !random_one_in(4)) {
        return link_to(trial_pick(self, random_one_in(4) ? IOP_READ : IOP_READ | IOP_MAPPABLE));
    }
    if (random_one_in(10)) {
        return (uint32_t)entry->initial;
    }
    if (entry->type == IOP_REAL32) {
        return some_real();
    }
    if (entry->limited && random_one_in(2)) {
        return (uint32_t)random_between(entry->minimum - 1, entry->maximum + 1);
    }
    return entry->type == IOP_BOOLEAN ? ROLL(3) : (uint32_t)some_number();
}

size_t some_mapping(const trial *self, uint8_t direction, unsigned most_bits, uint32_t *entries)
{
    const unsigned access = IOP_MAPPABLE | (direction == IOP_TO_DEVICE ? IOP_WRITE : IOP_READ);
    const iop_entry *const last = &self->entries[self->entry_count - 1];
    const iop_entry *entry = trial_pick(self, access);
    const size_t wanted = 1 + ROLL(MOST_MAPPED);
    size_t count = 0;
    for (unsigned bits = 0; count < wanted; count++) {
        uint32_t link = random_one_in(12) ? IOP_LINK(5, 0, 1 + ROLL(8)) : link_to(entry);
        if (entry->type == IOP_BOOLEAN && random_one_in(2)) {
            link = IOP_LINK(entry->index, entry->sub, 1);
        }
        bits += link & 0xFF;
        if (bits > most_bits) {
            break;
        }
        entries[count] = link;
        /* Neighbours are the usual case, and may be served by one copy. */
        const bool goes_on = entry < last && entry[1].index == entry->index && !random_one_in(4);
        entry = goes_on ? entry + 1 : trial_pick(self, access);
    }
    return count;
}

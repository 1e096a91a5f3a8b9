/* Process images of any mapping, against the same entries read and written one by one. */
#include "subject.h"

#include <stdlib.h>
#include <string.h>

#define MOST_ENTRIES 24

typedef struct mapping {
    uint8_t direction;
    size_t count;
    size_t length;
    uint32_t links[MOST_ENTRIES];
    iop_entry entries[MOST_ENTRIES];
} mapping;

static bool is_gap(const iop_entry *entry)
{
    return entry->index <= IOP_UNSIGNED32;
}

/* Neighbours come in runs, because those are what a map merges. */
static void take_mapping(const subject *self, input *from, mapping *chosen)
{
    const uint8_t needed = chosen->direction == IOP_TO_DEVICE ? IOP_WRITE : IOP_READ;
    const entry_list *list = &self->mappable;
    size_t bit_count = 0;
    size_t at = 0;
    chosen->count = take_below(from, MOST_ENTRIES + 1);
    for (size_t i = 0; i < chosen->count; i++) {
        const uint32_t form = take(from, 1);
        at = form < 0x80 && i > 0 ? at + 1 : take(from, 2);
        while ((list->items[at % list->count].access & needed) == 0 && at < 0x10000 + list->count) {
            at++;
        }
        iop_entry entry = list->items[at % list->count];
        if (form >= 0xF8) {
            entry = *take_entry(&self->entries, from);
        } else if (form >= 0xF0) {
            entry = (iop_entry){.index = (uint16_t)(form & 7)};
        }
        const uint32_t bits = form >= 0xE0 ? take(from, 1) : 8 * entry.size & 0xFF;
        chosen->entries[i] = entry;
        chosen->links[i] = IOP_LINK(entry.index, entry.sub, bits);
        bit_count += bits;
    }
    chosen->length = (bit_count + 7) / 8;
}

static void copy_bits(uint8_t *to, size_t to_at, const uint8_t *from, size_t from_at, size_t count)
{
    for (; count > 0; count--, to_at++, from_at++) {
        const unsigned bit = 1U << to_at % 8;
        const bool is_set = (from[from_at / 8] >> from_at % 8 & 1) != 0;
        to[to_at / 8] = (uint8_t)(is_set ? to[to_at / 8] | bit : to[to_at / 8] & ~bit);
    }
}

/* Reading CiA 401's interrupt source clears it, so only its first place in an image shows it. */
static bool is_cleared(const mapping *chosen, size_t place)
{
    const iop_entry *entry = &chosen->entries[place];
    bool is_repeated = false;
    for (const iop_entry *before = chosen->entries; before < entry; before++) {
        is_repeated |= before->index == entry->index && before->sub == entry->sub;
    }
    return is_repeated && entry->index == 0x6422 && entry->type == IOP_UNSIGNED32;
}

static void check_pack(subject *self, const mapping *chosen, const iop_map *map, uint8_t *image)
{
    uint8_t expected[MOST_ENTRIES * 32] = {0};
    for (size_t i = 0, at = 0; i < chosen->count; at += chosen->links[i++] & 0xFF) {
        const iop_entry *entry = &chosen->entries[i];
        const uint32_t bits = chosen->links[i] & 0xFF;
        uint8_t bytes[32] = {0};
        if (!is_gap(entry) && !is_cleared(chosen, i)) {
            iop_peek(self->device, entry->index, entry->sub, 0, bytes, sizeof bytes, NULL);
        }
        if (bits < 32 && take(&(input){bytes, 4}, 4) >> bits != 0) {
            memset(bytes, 0xFF, 4);
        }
        copy_bits(expected, at, bytes, 0, bits);
    }
    memset(image, 0xA5, chosen->length);
    REQUIRE(iop_map_pack(map, image, chosen->length) == IOP_ABORT_NONE);
    REQUIRE(memcmp(image, expected, chosen->length) == 0);
}

static void write_one_by_one(subject *self, const mapping *chosen, const uint8_t *image)
{
    for (size_t i = 0, at = 0; i < chosen->count; at += chosen->links[i++] & 0xFF) {
        const iop_entry *entry = &chosen->entries[i];
        uint8_t bytes[32] = {0};
        copy_bits(bytes, 0, image, at, chosen->links[i] & 0xFF);
        if (!is_gap(entry)) {
            iop_write_cyclic(self->device, entry->index, entry->sub, bytes, entry->size);
        }
    }
}

static void check_unpack(subject *self, mapping *chosen, const iop_map *map, const uint8_t *image)
{
    const entry_list mapped = {chosen->entries, chosen->count};
    note_state(self);
    write_one_by_one(self, chosen, image);
    const uint64_t expected = survey(self, &mapped);
    return_to_noted_state(self);
    REQUIRE(iop_map_unpack(map, image, chosen->length) == IOP_ABORT_NONE);
    REQUIRE(survey(self, &mapped) == expected);
}

static void take_image(const subject *self, const mapping *chosen, input *from, uint8_t *image)
{
    memset(image, 0, chosen->length);
    for (size_t i = 0, at = 0; i < chosen->count; at += chosen->links[i++] & 0xFF) {
        const value next = take_value(self, &chosen->entries[i], from);
        copy_bits(image, at, next.bytes, 0, chosen->links[i] & 0xFF);
    }
}

static void exchange(subject *self, mapping *chosen, const iop_map *map, input *from)
{
    uint8_t *image = allocate(chosen->length);
    REQUIRE(iop_map_length(map) == chosen->length);
    if (chosen->length > 0) {
        note_state(self);
        REQUIRE(iop_map_pack(map, image, chosen->length - 1) != IOP_ABORT_NONE);
        REQUIRE(iop_map_unpack(map, image, chosen->length - 1) != IOP_ABORT_NONE);
        REQUIRE(has_noted_state(self));
    }
    for (size_t rounds = 1 + take_below(from, 3); rounds > 0; rounds--) {
        if (chosen->direction == IOP_TO_DEVICE) {
            take_image(self, chosen, from, image);
            check_unpack(self, chosen, map, image);
        } else {
            take_step(self, from);
            check_pack(self, chosen, map, image);
        }
    }
    free(image);
}

static void use_map(subject *self, input *from)
{
    mapping chosen = {.direction = take(from, 1) % 2 != 0 ? IOP_TO_DEVICE : IOP_FROM_DEVICE};
    take_mapping(self, from, &chosen);
    const size_t misalignment = take_below(from, 8);
    const size_t size = iop_map_size(chosen.count);
    uint8_t *memory = allocate(misalignment + size);
    iop_map *map = NULL;
    const iop_abort abort =
        iop_map_check(self->device, chosen.direction, chosen.links, chosen.count, SIZE_MAX, NULL);
    REQUIRE(iop_map_build(memory + misalignment, size, self->device, chosen.direction, chosen.links,
                          chosen.count, &map) == abort);
    if (abort == IOP_ABORT_NONE) {
        exchange(self, &chosen, map, from);
    }
    free(memory);
}

static void use_euromap75_image(subject *self, input *from)
{
    const size_t size = take_below(from, 64);
    uint8_t *image = allocate(size);
    take_bytes(from, image, size);
    note_state(self);
    REQUIRE(iop_euromap75_unpack(self->device, image, size) == IOP_ABORT_NONE ||
            has_noted_state(self));
    simulator_cycle(self->sim, CYCLE_US);
    iop_euromap75_pack(self->device, image, size);
    free(image);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static void (*const steps[])(subject *, input *) = {use_map, use_map, use_euromap75_image,
                                                        take_step};
    input from = {data, size};
    subject *self = fresh_preset(take_below(&from, preset_count()));
    while (from.size > 0) {
        steps[take_below(&from, COUNT(steps))](self, &from);
    }
    return 0;
}

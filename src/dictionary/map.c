/* Process images. A mapping becomes a list of steps, in which neighbours in memory are one copy. */
#include <ioprofile/map.h>

#include "value.h"

#include <string.h>

#define LAST_DUMMY_INDEX  7U
#define LONGEST_STEP_BITS 0xFF00U

enum step_kind {
    GAP,
    COPY,  /* bytes that lie in memory as they do in the image */
    ROW,   /* a profile's entry */
    OBJECT /* a vendor's */
};

typedef struct step {
    union {
        void *memory;
        iop_block *block;
    } of;
    uint16_t bits;
    uint16_t number;  /* of the row in its table, or the object's index */
    uint16_t element; /* or the object's sub-index; for a copy, how far on its twin lies, or 0 */
    uint8_t kind;
    bool acknowledges;
} step;

struct iop_map {
    iop_dictionary *dictionary;
    size_t length;
    size_t step_count;
    uint16_t written; /* as the dictionary's */
    uint8_t direction;
    bool copies_only;
    bool acknowledges;
    step steps[];
};

_Static_assert(IOP_MAP_SIZE(0) >= sizeof(iop_map) + _Alignof(iop_map) - 1 &&
                   IOP_MAP_SIZE(1) - IOP_MAP_SIZE(0) >= sizeof(step),
               "IOP_MAP_SIZE is safe");

size_t iop_map_size(size_t entry_count)
{
    return entry_count > (SIZE_MAX - IOP_MAP_SIZE(0)) / (IOP_MAP_SIZE(1) - IOP_MAP_SIZE(0))
               ? SIZE_MAX
               : IOP_MAP_SIZE(entry_count);
}

size_t iop_map_length(const iop_map *map)
{
    return map->length;
}

/* Building */

static bool is_little_endian(void)
{
    const uint16_t one = 1;
    return *(const uint8_t *)&one == 1;
}

static bool takes_bits(const iop_place *place, unsigned bits, bool on_a_byte)
{
    const uint8_t type = place->type;
    if (!iop_type_is_number(type)) {
        return on_a_byte && bits % 8 == 0 && bits / 8 <= place->object->size;
    }
    const size_t whole = 8 * iop_type_size(type);
    return bits == whole || (bits < whole && !iop_type_is_signed(type) && type != IOP_REAL32);
}

static iop_abort resolve(const iop_dictionary *dictionary, uint8_t direction, uint32_t entry,
                         bool on_a_byte, step *result, uint16_t *written)
{
    const uint16_t index = (uint16_t)(entry >> 16);
    const uint8_t bits = (uint8_t)entry;
    *result = (step){.kind = GAP, .bits = bits};
    if (index <= LAST_DUMMY_INDEX) {
        return bits != 0 ? IOP_ABORT_NONE : IOP_ABORT_NOT_MAPPABLE;
    }
    iop_place place;
    const iop_abort refusal = iop_locate(dictionary, index, (uint8_t)(entry >> 8), &place);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    const unsigned rights = IOP_MAPPABLE | (direction == IOP_TO_DEVICE ? IOP_WRITE : IOP_READ);
    if ((place.access & rights) != rights || bits == 0 || !takes_bits(&place, bits, on_a_byte)) {
        return IOP_ABORT_NOT_MAPPABLE;
    }
    const bool acknowledges = iop_value_is_acknowledged(&place);
    void *memory = iop_value_address(&place, direction == IOP_TO_DEVICE);
    if (!iop_type_is_number(place.type) ||
        (memory != NULL && on_a_byte && bits == 8 * iop_type_size(place.type) &&
         (bits == 8 || is_little_endian()))) {
        const uint16_t distance = (uint16_t)iop_value_twin(&place, direction == IOP_TO_DEVICE);
        *result = (step){{.memory = memory}, bits, 0, distance, COPY, false};
        if (place.row != NULL) {
            *written |= (uint16_t)(1U << place.block->table->behaviour->kind);
        }
    } else if (place.object != NULL) {
        *result = (step){{NULL}, bits, index, place.sub, OBJECT, acknowledges};
    } else {
        const uint16_t number = (uint16_t)(place.row - place.block->table->rows);
        *result = (step){{.block = place.block}, bits, number, place.element, ROW, acknowledges};
    }
    return IOP_ABORT_NONE;
}

static bool continues(const step *last, const step *next)
{
    return last->kind == COPY && next->kind == COPY && last->element == next->element &&
           last->bits < LONGEST_STEP_BITS &&
           (uint8_t *)last->of.memory + last->bits / 8 == next->of.memory;
}

typedef struct mapping {
    const iop_dictionary *dictionary;
    const uint32_t *entries;
    size_t entry_count;
    size_t longest;
    size_t accepted;
    uint8_t direction;
} mapping;

/* Fills a map's header. It has room for its steps only if `keeps_steps`. */
static iop_abort plan(mapping *wanted, iop_map *map, bool keeps_steps)
{
    *map = (iop_map){.direction = wanted->direction, .copies_only = true};
    wanted->accepted = 0;
    if (wanted->direction != IOP_TO_DEVICE && wanted->direction != IOP_FROM_DEVICE) {
        return IOP_ABORT_INVALID;
    }
    /* Positions in the image are counted in bits. */
    const size_t most_bits = wanted->longest < SIZE_MAX / 16 ? 8 * wanted->longest : SIZE_MAX / 2;
    size_t bits = 0;
    step last = {.kind = GAP};
    for (; wanted->accepted < wanted->entry_count; wanted->accepted++) {
        step next;
        const iop_abort refusal =
            resolve(wanted->dictionary, wanted->direction, wanted->entries[wanted->accepted],
                    bits % 8 == 0, &next, &map->written);
        bits += next.bits;
        if (refusal != IOP_ABORT_NONE || bits > most_bits) {
            return refusal != IOP_ABORT_NONE ? refusal : IOP_ABORT_MAP_TOO_LONG;
        }
        if (continues(&last, &next)) {
            last.bits = (uint16_t)(last.bits + next.bits);
        } else {
            last = next;
            map->step_count++;
        }
        if (keeps_steps) {
            map->steps[map->step_count - 1] = last;
        }
        map->copies_only = map->copies_only && next.kind == COPY;
        map->acknowledges = map->acknowledges || next.acknowledges;
    }
    map->length = (bits + 7) / 8;
    return IOP_ABORT_NONE;
}

iop_abort iop_map_check(const iop_device *device, uint8_t direction, const uint32_t *entries,
                        size_t entry_count, size_t longest, size_t *failed_entry)
{
    mapping wanted = {iop_const_dictionary_of(device), entries, entry_count, longest, 0, direction};
    iop_map header;
    const iop_abort refusal = plan(&wanted, &header, false);
    if (failed_entry != NULL) {
        *failed_entry = wanted.accepted;
    }
    return refusal;
}

iop_abort iop_map_build(iop_device *device, uint8_t direction, const uint32_t *entries,
                        size_t entry_count, void *memory, size_t size, iop_map **map)
{
    mapping wanted = {iop_dictionary_of(device), entries, entry_count, SIZE_MAX, 0, direction};
    iop_map header;
    const iop_abort refusal = plan(&wanted, &header, false);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    if (memory == NULL || size < iop_map_size(header.step_count)) {
        return IOP_ABORT_NO_MEMORY;
    }
    *map = iop_align(memory, _Alignof(iop_map));
    (void)plan(&wanted, *map, true);
    (*map)->dictionary = iop_dictionary_of(device);
    return IOP_ABORT_NONE;
}

/* Exchanging */

static void place_of(const iop_map *map, const step *entry, iop_place *place)
{
    if (entry->kind == OBJECT) {
        (void)iop_locate(map->dictionary, entry->number, (uint8_t)entry->element, place);
        return;
    }
    place->block = entry->of.block;
    place->row = &place->block->table->rows[entry->number];
    place->object = NULL;
    place->element = entry->element;
    place->type = place->row->type;
}

static uint32_t all_ones(unsigned bits)
{
    return UINT32_MAX >> (32 - bits);
}

static void pack_entry(const iop_map *map, const step *entry, uint8_t *image, size_t at)
{
    iop_place place;
    int64_t number = 0;
    place_of(map, entry, &place);
    if (iop_value_get(&place, IOP_ORIGIN_CYCLIC, &number) != IOP_ABORT_NONE) {
        return;
    }
    const uint32_t most = all_ones(entry->bits);
    uint64_t bits = (uint64_t)(number > most ? most : (uint32_t)number & most) << at % 8;
    for (uint8_t *byte = image + at / 8; bits != 0; bits >>= 8) {
        *byte++ |= (uint8_t)bits;
    }
    iop_value_mark_sent(&place);
}

static void unpack_entry(const iop_map *map, const step *entry, const uint8_t *image, size_t at)
{
    uint64_t bits = 0;
    for (size_t byte = (at + entry->bits + 7) / 8; byte > at / 8; byte--) {
        bits = bits << 8 | image[byte - 1];
    }
    uint8_t bytes[4];
    iop_put32(bytes, (uint32_t)(bits >> at % 8) & all_ones(entry->bits));
    iop_place place;
    place_of(map, entry, &place);
    (void)iop_value_put(&place, IOP_ORIGIN_CYCLIC, iop_type_decode(place.type, bytes));
}

static iop_abort check_exchange(const iop_map *map, uint8_t direction, size_t size)
{
    if (map->direction != direction) {
        return IOP_ABORT_WRONG_STATE;
    }
    return size < map->length ? IOP_ABORT_TOO_SHORT : IOP_ABORT_NONE;
}

static void clear_twin(const step *copy)
{
    if (copy->element != 0) {
        memset((uint8_t *)copy->of.memory + copy->element, 0, copy->bits / 8U);
    }
}

static void pack_steps(const iop_map *map, bool acknowledging, uint8_t *image)
{
    size_t at = 0;
    for (const step *entry = map->steps; entry < map->steps + map->step_count; entry++) {
        if (entry->kind == COPY && !acknowledging) {
            memcpy(image + at / 8, entry->of.memory, entry->bits / 8U);
            clear_twin(entry);
        } else if (entry->kind >= ROW && entry->acknowledges == acknowledging) {
            pack_entry(map, entry, image, at);
        }
        at += entry->bits;
    }
}

iop_abort iop_map_pack(const iop_map *map, void *image, size_t capacity)
{
    const iop_abort refusal = check_exchange(map, IOP_FROM_DEVICE, capacity);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    if (!map->copies_only) {
        memset(image, 0, map->length);
    }
    pack_steps(map, false, image);
    /* These come last, so that the image still shows the flags that they clear. */
    if (map->acknowledges) {
        pack_steps(map, true, image);
    }
    return IOP_ABORT_NONE;
}

iop_abort iop_map_unpack(const iop_map *map, const void *image, size_t size)
{
    const iop_abort refusal = check_exchange(map, IOP_TO_DEVICE, size);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    size_t at = 0;
    for (const step *entry = map->steps; entry < map->steps + map->step_count; entry++) {
        if (entry->kind == COPY) {
            memcpy(entry->of.memory, (const uint8_t *)image + at / 8, entry->bits / 8U);
            clear_twin(entry);
        } else if (entry->kind != GAP) {
            unpack_entry(map, entry, image, at);
        }
        at += entry->bits;
    }
    map->dictionary->written |= map->written;
    map->dictionary->pending = true;
    return IOP_ABORT_NONE;
}

/* Process images. A mapping becomes a list of steps, in which neighbours in memory are one copy. */
#include <ioprofile/map.h>

#include "value.h"

#include <string.h>

#define LAST_DUMMY_INDEX  7U
#define LONGEST_STEP_BITS 0xFF00U
#define MOST_BITS         (SIZE_MAX / 2)
#define FRAME_SIZE        8U

/*
 * How a step is taken. Below GAP it is a copy of bytes that lie in memory as they do in the image,
 * and the number says how far on their twins lie, if it is not 0.
 */
#define GAP          0x1000U
#define KEPT         0x2000U /* a keeper's entry */
#define ROW          0x4000U /* a profile's, plus the kind of its block */
#define ACKNOWLEDGES 0x8000U
#define KIND_BITS    0x000FU

typedef struct step {
    union {
        uint8_t *memory;
        struct {
            uint16_t number;  /* of the row in its table, or the index */
            uint16_t element; /* or the sub-index */
        } entry;
    } of;
    uint16_t bits;
    uint16_t how;
} step;

struct iop_map {
    iop_dictionary *dictionary;
    size_t bits;
    uint16_t written; /* as the dictionary's */
    uint8_t direction;
    uint8_t form;
    step steps[];
};

enum form {
    HAS_ENTRIES = 0x01,
    HAS_ACKNOWLEDGEMENTS = 0x02
};

_Static_assert(IOP_MAP_SIZE(0) >= sizeof(iop_map) + sizeof(void *) &&
                   _Alignof(iop_map) <= _Alignof(void *) &&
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
    return (map->bits + 7) / 8;
}

/* Building */

static bool takes_bits(const iop_place *place, unsigned bits, bool on_a_byte)
{
    const uint8_t type = place->type;
    if (!iop_type_is_number(type)) {
        return on_a_byte && bits % 8 == 0 && bits / 8 <= place->object->size;
    }
    const size_t whole = 8 * iop_type_size(type);
    return bits == whole || (bits < whole && !iop_type_is_signed(type) && type != IOP_REAL32);
}

/* The step for the entry that follows what the map has so far. */
static iop_abort resolve(const iop_dictionary *dictionary, iop_map *map, uint32_t entry,
                         step *result)
{
    const uint16_t index = (uint16_t)(entry >> 16);
    const uint8_t bits = (uint8_t)entry;
    *result = (step){.bits = bits, .how = GAP};
    if (index <= LAST_DUMMY_INDEX) {
        return bits != 0 ? IOP_ABORT_NONE : IOP_ABORT_NOT_MAPPABLE;
    }
    iop_place place;
    const iop_abort refusal = iop_locate(dictionary, index, (uint8_t)(entry >> 8), &place);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    const bool writes = map->direction == IOP_TO_DEVICE;
    const bool on_a_byte = map->bits % 8 == 0;
    const unsigned rights = IOP_MAPPABLE | (writes ? IOP_WRITE : IOP_READ);
    if ((place.access & rights) != rights || bits == 0 || !takes_bits(&place, bits, on_a_byte)) {
        return IOP_ABORT_NOT_MAPPABLE;
    }
    const size_t size = iop_type_size(place.type);
    const unsigned kind = place.row != NULL ? place.block->table->behaviour->kind : IOP_KIND_COUNT;
    unsigned how = iop_value_is_acknowledged(&place) ? ACKNOWLEDGES : 0;
    result->of.memory = iop_value_address(&place, writes);
    if (result->of.memory != NULL && on_a_byte &&
        (size == 0 || (bits == 8 * size && (size == 1 || iop_is_little_endian())))) {
        how = (unsigned)iop_value_twin(&place, writes);
        map->written |= (uint16_t)(1U << kind);
    } else if (place.keeper != NULL) {
        how |= KEPT;
        result->of.entry.number = index;
        result->of.entry.element = place.sub;
    } else {
        how |= ROW | kind;
        result->of.entry.number = (uint16_t)(place.row - place.block->table->rows);
        result->of.entry.element = place.element;
    }
    result->how = (uint16_t)how;
    return IOP_ABORT_NONE;
}

static bool continues(const step *last, const step *next)
{
    return last->how < GAP && last->how == next->how && last->bits < LONGEST_STEP_BITS &&
           last->of.memory + last->bits / 8 == next->of.memory;
}

typedef struct mapping {
    const uint32_t *entries;
    size_t entry_count;
    size_t most_bits;
    size_t accepted;
    size_t step_count;
    step last;
} mapping;

/* Fills a map's header, which has its direction, and `steps` unless that is NULL. */
static iop_abort plan(const iop_dictionary *dictionary, mapping *wanted, iop_map *map, step *steps)
{
    wanted->accepted = wanted->step_count = map->bits = 0;
    map->written = 0;
    map->form = 0;
    if (map->direction != IOP_TO_DEVICE && map->direction != IOP_FROM_DEVICE) {
        return IOP_ABORT_INVALID;
    }
    step *last = &wanted->last;
    last->how = GAP;
    for (; wanted->accepted < wanted->entry_count; wanted->accepted++) {
        step next;
        const iop_abort refusal =
            resolve(dictionary, map, wanted->entries[wanted->accepted], &next);
        map->bits += next.bits;
        if (refusal != IOP_ABORT_NONE || map->bits > wanted->most_bits) {
            return refusal != IOP_ABORT_NONE ? refusal : IOP_ABORT_MAP_TOO_LONG;
        }
        if (continues(last, &next)) {
            last->bits = (uint16_t)(last->bits + next.bits);
        } else {
            *last = next;
            wanted->step_count++;
        }
        if (steps != NULL) {
            steps[wanted->step_count - 1] = *last;
        }
        map->form = (uint8_t)(map->form | (next.how >= GAP ? HAS_ENTRIES : 0) |
                              (next.how >= ACKNOWLEDGES ? HAS_ACKNOWLEDGEMENTS : 0));
    }
    return IOP_ABORT_NONE;
}

iop_abort iop_map_check(const iop_device *device, uint8_t direction, const uint32_t *entries,
                        size_t entry_count, size_t longest, size_t *failed_entry)
{
    mapping wanted;
    wanted.entries = entries;
    wanted.entry_count = entry_count;
    wanted.most_bits = longest < MOST_BITS / 8 ? 8 * longest : MOST_BITS;
    iop_map header;
    header.direction = direction;
    const iop_abort refusal = plan(iop_const_dictionary_of(device), &wanted, &header, NULL);
    if (failed_entry != NULL) {
        *failed_entry = wanted.accepted;
    }
    return refusal;
}

iop_abort iop_map_build(void *memory, size_t size, iop_device *device, uint8_t direction,
                        const uint32_t *entries, size_t entry_count, iop_map **map)
{
    mapping wanted;
    wanted.entries = entries;
    wanted.entry_count = entry_count;
    wanted.most_bits = MOST_BITS;
    iop_map header;
    header.dictionary = iop_dictionary_of(device);
    header.direction = direction;
    const iop_abort refusal = plan(header.dictionary, &wanted, &header, NULL);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    const size_t overhead = iop_padding(memory, _Alignof(iop_map)) + sizeof header;
    if (memory == NULL || size < overhead || (size - overhead) / sizeof(step) < wanted.step_count) {
        return IOP_ABORT_NO_MEMORY;
    }
    *map = iop_align(memory, _Alignof(iop_map));
    **map = header;
    return plan(header.dictionary, &wanted, *map, (*map)->steps);
}

iop_abort iop_slice_find(const iop_device *device, uint8_t direction, const uint32_t *entries,
                         size_t entry_count, uint8_t longest, iop_slice *slice)
{
    mapping wanted;
    wanted.entries = entries;
    wanted.entry_count = entry_count;
    wanted.most_bits = (size_t)8 * longest;
    iop_map header;
    header.direction = direction;
    const iop_abort refusal = plan(iop_const_dictionary_of(device), &wanted, &header, NULL);
    if (refusal == IOP_ABORT_NONE) {
        const bool is_slice = wanted.step_count == 1 && wanted.last.how < GAP;
        slice->memory = is_slice ? wanted.last.of.memory : NULL;
        slice->twins = wanted.last.how;
        slice->length = (uint8_t)iop_map_length(&header);
        for (slice->kind = 0; header.written >> slice->kind > 1;) {
            slice->kind++;
        }
    }
    return refusal;
}

/* Exchanging */

static void place_of(const iop_map *map, const step *entry, iop_place *place)
{
    if ((entry->how & KEPT) != 0) {
        (void)iop_locate(map->dictionary, entry->of.entry.number, (uint8_t)entry->of.entry.element,
                         place);
        return;
    }
    place->block = map->dictionary->blocks[entry->how & KIND_BITS];
    place->row = &place->block->table->rows[entry->of.entry.number];
    place->keeper = NULL;
    place->element = entry->of.entry.element;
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
    uint32_t bits = number > most ? most : (uint32_t)number & most;
    uint8_t *byte = image + at / 8;
    for (unsigned shift = at % 8; bits != 0; bits >>= 8 - shift, shift = 0, byte++) {
        *byte = (uint8_t)(*byte | bits << shift);
    }
    iop_value_mark_sent(&place);
}

static void unpack_entry(const iop_map *map, const step *entry, const uint8_t *image, size_t at)
{
    const uint8_t *byte = image + at / 8;
    uint32_t bits = (uint32_t)*byte >> at % 8;
    for (unsigned taken = 8 - at % 8; taken < entry->bits; taken += 8) {
        bits |= (uint32_t) * ++byte << taken;
    }
    iop_place place;
    place_of(map, entry, &place);
    (void)iop_value_put(&place, IOP_ORIGIN_CYCLIC,
                        iop_type_extend(place.type, bits & all_ones(entry->bits)));
}

static iop_abort check_exchange(const iop_map *map, uint8_t direction, size_t size)
{
    if (map->direction != direction) {
        return IOP_ABORT_WRONG_STATE;
    }
    return size < iop_map_length(map) ? IOP_ABORT_TOO_SHORT : IOP_ABORT_NONE;
}

/* With a size that the compiler knows, this is a few moves. */
static inline void copy(uint8_t *memory, size_t twins, void *to, const void *from, size_t size)
{
    memcpy(to, from, size);
    if (twins != 0) {
        memset(memory + twins, 0, size);
    }
}

static void pack_steps(const iop_map *map, unsigned acknowledging, uint8_t *image)
{
    const step *next = map->steps;
    for (size_t at = 0; at < map->bits; at += next->bits, next++) {
        if ((next->how & ACKNOWLEDGES) != acknowledging) {
            continue;
        }
        if (next->how < GAP) {
            copy(next->of.memory, next->how, image + at / 8, next->of.memory, next->bits / 8U);
        } else if (next->how != GAP) {
            pack_entry(map, next, image, at);
        }
    }
}

iop_abort iop_map_pack(const iop_map *map, void *image, size_t capacity)
{
    const iop_abort refusal = check_exchange(map, IOP_FROM_DEVICE, capacity);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    if ((map->form & HAS_ENTRIES) != 0) {
        memset(image, 0, iop_map_length(map));
    }
    pack_steps(map, 0, image);
    /* These come last, so that the image still shows the flags that they clear. */
    if ((map->form & HAS_ACKNOWLEDGEMENTS) != 0) {
        pack_steps(map, ACKNOWLEDGES, image);
    }
    return IOP_ABORT_NONE;
}

static void mark_written(iop_dictionary *dictionary, unsigned kinds)
{
    dictionary->written |= (uint16_t)kinds;
    dictionary->pending = true;
}

iop_abort iop_map_unpack(const iop_map *map, const void *image, size_t size)
{
    const iop_abort refusal = check_exchange(map, IOP_TO_DEVICE, size);
    if (refusal != IOP_ABORT_NONE) {
        return refusal;
    }
    const step *next = map->steps;
    for (size_t at = 0; at < map->bits; at += next->bits, next++) {
        if (next->how < GAP) {
            copy(next->of.memory, next->how, next->of.memory, (const uint8_t *)image + at / 8,
                 next->bits / 8U);
        } else if (next->how != GAP) {
            unpack_entry(map, next, image, at);
        }
    }
    mark_written(map->dictionary, map->written);
    return IOP_ABORT_NONE;
}

/* Slices */

static inline void copy_slice(const iop_slice *slice, void *to, const void *from)
{
    if (slice->length == FRAME_SIZE) {
        copy(slice->memory, slice->twins, to, from, FRAME_SIZE);
    } else {
        copy(slice->memory, slice->twins, to, from, slice->length);
    }
}

void iop_slice_pack(const iop_slice *slice, void *image)
{
    copy_slice(slice, image, slice->memory);
}

void iop_slice_unpack(iop_device *device, const iop_slice *slice, const void *image)
{
    mark_written(iop_dictionary_of(device), 1U << slice->kind);
    copy_slice(slice, slice->memory, image);
}

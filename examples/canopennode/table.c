/*
 * CANopenNode's table, from the device's entries. It holds no values, only each sub-index's rights
 * and length, so objects of one shape share their list. Objects fill the memory from its start and
 * the lists from its end.
 */
#define OD_DEFINITION
#include "adapter.h"

typedef struct builder {
    adapter *self;
    OD_obj_record_t *lists; /* the lowest in use */
    OD_obj_record_t *end;
} builder;

static bool has_room(const builder *build, size_t size)
{
    adapter *self = build->self;
    const size_t needed = self->table.size * sizeof(OD_entry_t) +
                          (size_t)(build->end - build->lists) * sizeof(OD_obj_record_t) + size;
    self->memory_used = needed > self->memory_used ? needed : self->memory_used;
    return needed <= (size_t)((char *)build->end - (char *)self->memory);
}

static bool add_object(builder *build, OD_entry_t object)
{
    OD_t *table = &build->self->table;
    if (!has_room(build, sizeof object)) {
        return false;
    }
    table->list[table->size++] = object;
    return true;
}

static bool add_sub(builder *build, OD_obj_record_t sub)
{
    if (!has_room(build, sizeof sub)) {
        return false;
    }
    *--build->lists = sub;
    return true;
}

/* Without ODA_MB the stack passes the bytes as the bus has them, which is how we take them. */
static OD_obj_record_t describe(const iop_entry *entry)
{
    const bool is_mappable = (entry->access & IOP_MAPPABLE) != 0 && entry->fixed_size;
    OD_obj_record_t sub = {.subIndex = entry->sub,
                           .dataLength = entry->fixed_size ? entry->size : 0};
    if ((entry->access & IOP_READ) != 0) {
        sub.attribute |= is_mappable ? ODA_SDO_R | ODA_TPDO : ODA_SDO_R;
    }
    if ((entry->access & IOP_WRITE) != 0) {
        sub.attribute |= is_mappable ? ODA_SDO_W | ODA_RPDO : ODA_SDO_W;
    }
    return sub;
}

static bool is_same(const OD_obj_record_t *a, const OD_obj_record_t *b)
{
    return a->subIndex == b->subIndex && a->attribute == b->attribute &&
           a->dataLength == b->dataLength;
}

/* Gives up the newest list for an older one that is the same. */
static const OD_obj_record_t *share(builder *build, size_t count)
{
    for (OD_obj_record_t *older = build->lists + count; (size_t)(build->end - older) >= count;
         older++) {
        size_t same = 0;
        while (same < count && is_same(&older[same], &build->lists[same])) {
            same++;
        }
        if (same == count) {
            build->lists += count;
            return older;
        }
    }
    return build->lists;
}

/* Adds the object at which `entry` stands, and steps to the next; index 0 is the end. */
static bool add_device_object(builder *build, iop_entry *entry)
{
    adapter *self = build->self;
    OD_obj_record_t *const before = build->lists;
    const uint16_t index = entry->index;
    bool is_stacks = OD_find(self->communication, index) != NULL;
    OD_obj_record_t all_channels = {0};

    while (entry->index == index) {
        is_stacks = is_stacks || (entry->access & IOP_IN_STACK) != 0;
        if (entry->all_channels) {
            /* It is the device that refuses to have it read. */
            all_channels =
                (OD_obj_record_t){NULL, IOP_ALL_CHANNELS, ODA_SDO_RW, describe(entry).dataLength};
        }
        /* The stack counts an object's sub-indices in a byte, so there is no room for FFh. */
        if (entry->sub != UINT8_MAX && !add_sub(build, describe(entry))) {
            return false;
        }
        if (!iop_next_entry(self->device, entry)) {
            entry->index = 0;
        }
    }
    if (is_stacks) {
        build->lists = before;
        return true;
    }
    if (all_channels.subIndex != 0 && !add_sub(build, all_channels)) {
        return false;
    }
    const uint8_t count = (uint8_t)(before - build->lists);
    return add_object(build,
                      (OD_entry_t){index, count, ODT_REC, share(build, count), &self->access});
}

bool adapter_build_table(adapter *self)
{
    const size_t size = self->memory_size - self->memory_size % sizeof(void *);
    OD_obj_record_t *end = (void *)((char *)self->memory + size);
    builder build = {self, end, end};
    self->table = (OD_t){0, self->memory};

    const OD_entry_t *theirs = self->communication->list;
    const OD_entry_t *const their_end = theirs + self->communication->size;
    iop_entry ours = {.struct_size = sizeof ours};
    bool fits = true;
    (void)iop_next_entry(self->device, &ours);
    while (fits && (theirs != their_end || ours.index != 0)) {
        const bool is_theirs_next =
            theirs != their_end && (ours.index == 0 || theirs->index < ours.index);
        fits = is_theirs_next ? add_object(&build, *theirs++) : add_device_object(&build, &ours);
    }
    return fits;
}

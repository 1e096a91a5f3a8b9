/* Descriptions of entries, for a stack's own table, an EDS or a manual. */
#include "all_channels.h"
#include "field.h"
#include "stack_entries.h"
#include "value.h"
#include "vendor_lookup.h"
#include "vendor_value.h"
#include "view_defaults.h"

static uint8_t object_code(const iop_dictionary *dictionary, const iop_place *place)
{
    const iop_object_table *table = NULL;
    const iop_object *first = iop_find_object(dictionary, place->index, &table);
    if (first != NULL && first->object_code != 0) {
        return first->object_code;
    }
    iop_stack_entry own;
    if (first == NULL && iop_stack_lists(dictionary, place->index, &own)) {
        return own.object_code;
    }
    if (place->highest_sub == 0) {
        return IOP_VAR;
    }
    if (first != NULL && !iop_object_is_whole_view(first)) {
        const iop_object *values = first->sub == 0 ? first + 1 : first;
        const unsigned count = values->count == 0 ? 0 : iop_object_count(table, values);
        return count == place->highest_sub ? IOP_ARRAY : IOP_RECORD;
    }
    iop_place member;
    (void)iop_locate(dictionary, place->index, 1, &member);
    return member.row->shape == IOP_SHAPE_MEMBER ? IOP_RECORD : IOP_ARRAY;
}

static void narrow(iop_entry *entry, int64_t minimum, int64_t maximum)
{
    entry->limited = entry->limited || minimum > entry->minimum || maximum < entry->maximum;
    entry->minimum = minimum > entry->minimum ? minimum : entry->minimum;
    entry->maximum = maximum < entry->maximum ? maximum : entry->maximum;
}

static void narrow_to_source(const iop_place *place, iop_entry *entry)
{
    const iop_row *row = place->row;
    const iop_field *field = iop_field_of(place->block, row);
    if (row->type != IOP_BOOLEAN && row->type != IOP_REAL32) {
        narrow(entry, iop_type_saturate(row->type, INT64_MIN),
               iop_type_saturate(row->type, INT64_MAX));
    }
    if ((field->flags & IOP_LIMITED) != 0) {
        narrow(entry, field->lowest, field->highest != 0 ? field->highest : INT64_MAX);
    }
}

static void describe_limits(const iop_place *place, iop_entry *entry)
{
    const iop_object_rules *rules = place->object != NULL ? place->object->rules : NULL;
    if (rules != NULL && rules->limited) {
        entry->limited = true;
        entry->minimum = rules->minimum;
        entry->maximum = rules->maximum;
    } else if (place->type != IOP_BOOLEAN && place->type != IOP_REAL32) {
        entry->minimum = iop_type_saturate(place->type, INT64_MIN);
        entry->maximum = iop_type_saturate(place->type, INT64_MAX);
    } else {
        return;
    }
    /* A callback may convert the value, so the source's limits would be in other units. */
    if (iop_written_row(place) != NULL && (place->access & IOP_WRITE) != 0 &&
        place->type != IOP_REAL32 && (rules == NULL || rules->check == NULL)) {
        narrow_to_source(place, entry);
    }
}

/* The default that a keeper gives, perhaps with IOP_NODE_ID in it. */
static int64_t own_default(const iop_place *place)
{
    if (place->object != NULL) {
        return iop_vendor_initial(place);
    }
    iop_request request;
    (void)iop_stack_give(place, IOP_ORIGIN_LOAD, &request);
    return request.number;
}

static bool find_default(const iop_dictionary *dictionary, const iop_place *place, int64_t *number)
{
    const iop_object *object = place->object;
    /* Reading these would give the node-ID as a number, or nothing before a stack is attached. */
    if (place->keeper != NULL && (place->access & IOP_CONSTANT) != 0 &&
        (object == NULL || iop_has_node_id(object->initial) ||
         (object->access & IOP_IN_STACK) != 0)) {
        *number = own_default(place);
        return true;
    }
    /* With IOP_HAS_INITIAL, a profile's read-only row says that its value is fixed. */
    if ((place->access & IOP_CONSTANT) != 0 ||
        (place->row != NULL && (place->row->access & IOP_HAS_INITIAL) != 0)) {
        return iop_value_get(place, IOP_ORIGIN_LOCAL, number) == IOP_ABORT_NONE;
    }
    if ((place->access & (IOP_WRITE | IOP_STORED | IOP_HAS_INITIAL)) == 0) {
        return false;
    }
    /* A default for lines may name some that the device does not have. */
    const bool of_lines = iop_written_row(place) != NULL &&
                          iop_field_of(place->block, place->row)->extent >= IOP_EACH_LINE;
    if (place->row == NULL || ((place->access & IOP_HAS_INITIAL) != 0 && !of_lines)) {
        *number = own_default(place);
        return true;
    }
    if (iop_written_row(place) == NULL) {
        return false;
    }
    *number = iop_row_show(place, iop_stored_default(dictionary, place));
    return object == NULL || iop_vendor_show(place, IOP_ORIGIN_LOCAL, number) == IOP_ABORT_NONE;
}

static void describe_number(const iop_dictionary *dictionary, const iop_place *place,
                            iop_entry *entry)
{
    entry->size = (uint32_t)iop_type_size(place->type);
    if (find_default(dictionary, place, &entry->initial)) {
        entry->access |= IOP_HAS_INITIAL;
    }
    if (iop_has_node_id(entry->initial)) {
        entry->initial -= IOP_NODE_ID;
        entry->access |= IOP_PLUS_NODE_ID;
    }
    describe_limits(place, entry);
}

static uint32_t size_of_bytes(const iop_place *place)
{
    if (place->object != NULL && iop_object_has_variable(place->object)) {
        return place->object->size;
    }
    iop_window window = {0};
    (void)iop_value_read(place, IOP_ORIGIN_LOCAL, &window);
    return (uint32_t)window.total;
}

/* A callback may answer with any length. */
static bool has_fixed_size(const iop_place *place)
{
    const iop_object *object = place->object;
    return iop_type_is_number(place->type) ||
           (object != NULL && object->size != 0 && object->type != IOP_VISIBLE_STRING &&
            (object->rules == NULL || object->rules->read == NULL));
}

static void describe(const iop_dictionary *dictionary, const iop_place *place, iop_entry *entry)
{
    *entry = (iop_entry){
        .struct_size = sizeof *entry,
        .index = place->index,
        .sub = place->sub,
        .highest_sub = place->highest_sub,
        .object_code = object_code(dictionary, place),
        .type =
            place->object != NULL && place->object->type != 0 ? place->object->type : place->type,
        .access = (uint8_t)(place->access & ~IOP_HAS_INITIAL),
        .fixed_size = has_fixed_size(place),
        .all_channels = place->sub != 0 && (place->access & IOP_WRITE) != 0 &&
                        place->highest_sub < IOP_ALL_CHANNELS &&
                        iop_broadcast_of(dictionary) != NULL &&
                        iop_channels_addressed(dictionary, place->index) != 0,
    };
    if (iop_type_is_number(place->type)) {
        describe_number(dictionary, place, entry);
    } else {
        entry->size = size_of_bytes(place);
    }
}

iop_abort iop_find_entry(const iop_device *device, uint16_t index, uint8_t sub, iop_entry *entry)
{
    if (entry->struct_size != sizeof *entry) {
        return IOP_ABORT_TYPE;
    }
    const iop_dictionary *dictionary = iop_const_dictionary_of(device);
    iop_place place;
    const iop_abort refusal = iop_locate(dictionary, index, sub, &place);
    if (refusal == IOP_ABORT_NONE) {
        describe(dictionary, &place, entry);
    }
    return refusal;
}

bool iop_next_entry(const iop_device *device, iop_entry *entry)
{
    if (entry->struct_size != sizeof *entry) {
        return false;
    }
    const iop_dictionary *dictionary = iop_const_dictionary_of(device);
    iop_place place;
    if (iop_locate(dictionary, entry->index, 0, &place) != IOP_ABORT_NONE) {
        place.highest_sub = 0;
    }
    place.index = entry->index;
    place.sub = entry->sub;
    if (!iop_next_place(dictionary, iop_locate, &place)) {
        return false;
    }
    describe(dictionary, &place, entry);
    return true;
}

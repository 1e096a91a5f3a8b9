/* Descriptions of entries, for a stack's own table, an EDS or a manual. */
#include "field.h"
#include "value.h"

static uint8_t object_code(const iop_dictionary *dictionary, const iop_place *place)
{
    const iop_object_table *table = dictionary->objects;
    const iop_object *first = iop_find_object(&table, place->index);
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

static void describe_limits(const iop_place *place, iop_entry *entry)
{
    const iop_object_rules *rules = place->object != NULL ? place->object->rules : NULL;
    if (rules != NULL && rules->limited) {
        entry->limited = true;
        entry->minimum = rules->minimum;
        entry->maximum = rules->maximum;
        return;
    }
    /* A callback may convert the value, so the field's limits would be in other units. */
    if (place->row == NULL || (place->access & IOP_WRITE) == 0 || place->type == IOP_REAL32 ||
        (rules != NULL && rules->check != NULL)) {
        return;
    }
    const iop_field *field = iop_field_of(place->block, place->row);
    if ((field->flags & IOP_LIMITED) != 0) {
        const int64_t highest = field->highest != 0 ? field->highest : INT64_MAX;
        entry->limited = true;
        entry->minimum = field->lowest;
        entry->maximum =
            iop_type_saturate(place->type, iop_type_saturate(place->row->type, highest));
    }
}

static void describe_number(const iop_place *place, iop_entry *entry)
{
    entry->size = (uint32_t)iop_type_size(place->type);
    if ((place->access & IOP_CONSTANT) != 0) {
        if (iop_value_get(place, IOP_ORIGIN_LOCAL, &entry->initial) == IOP_ABORT_NONE) {
            entry->access |= IOP_HAS_INITIAL;
        }
    } else if ((place->access & (IOP_WRITE | IOP_STORED | IOP_HAS_INITIAL)) != 0) {
        entry->initial = iop_value_initial(place);
        entry->access |= IOP_HAS_INITIAL;
    }
    describe_limits(place, entry);
}

static uint32_t size_of_bytes(const iop_place *place)
{
    if (place->row == NULL && iop_object_has_variable(place->object)) {
        return place->object->size;
    }
    iop_window window = {0};
    (void)iop_value_read(place, IOP_ORIGIN_LOCAL, &window);
    return (uint32_t)window.total;
}

static void describe(const iop_dictionary *dictionary, const iop_place *place, iop_entry *entry)
{
    *entry = (iop_entry){
        .struct_size = sizeof *entry,
        .index = place->index,
        .sub = place->sub,
        .highest_sub = place->highest_sub,
        .object_code = object_code(dictionary, place),
        .type = place->type,
        .access = (uint8_t)(place->access & ~IOP_HAS_INITIAL),
    };
    if (iop_type_is_number(place->type)) {
        describe_number(place, entry);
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

#include "names.h"

#include "../dictionary/stack_entries.h"
#include "../dictionary/vendor_lookup.h"

static const char *find(const iop_object_name *names, uint16_t index, uint8_t sub)
{
    for (; names != NULL && names->text != NULL; names++) {
        if (names->index == index && names->sub == sub) {
            return names->text;
        }
    }
    return NULL;
}

static const char *vendor_name(const iop_object_table *table, uint16_t index, uint8_t sub)
{
    if (table->sorted_name_count == 0) {
        return find(table->names, index, sub);
    }
    const iop_object_name *low = table->names;
    for (const iop_object_name *high = low + table->sorted_name_count; low < high;) {
        const iop_object_name *middle = low + (high - low) / 2;
        if (middle->index == index && middle->sub == sub) {
            return middle->text;
        }
        if (middle->index < index || (middle->index == index && middle->sub < sub)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return NULL;
}

static const char *stack_name(const iop_stack *stack, uint16_t index, uint8_t sub, unsigned *member)
{
    uint16_t number = 0;
    const char *name = stack->objects->name != NULL
                           ? stack->objects->name(stack->context, index, sub, &number)
                           : NULL;
    *member = number;
    return name;
}

/* The name of the profile's object or record member that an entry shows. */
static const char *profile_name(const iop_place *place, bool of_member, unsigned *member)
{
    const bool is_member = of_member && place->row->shape == IOP_SHAPE_MEMBER;
    *member = (unsigned)place->element / place->block->channel_count + 1;
    if (place->block->table->profile_number == 401) {
        *member = place->element / IOP_BANK_LINES + 1U;
        return find(iop_cia401_names, place->row->index, 0);
    }
    if (place->block->table->profile_number == 404) {
        const uint16_t index = place->row->index;
        return find(iop_cia404_names, index < 0x7000 ? index : 0x6000 | (index & 0x0FFF), 0);
    }
    return find(iop_euromap75_names, place->row->index,
                is_member ? iop_source_sub(place->object, place->sub) : 0);
}

/* A view without a name of its own goes by that of its source. */
static const char *name_of(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                           unsigned *member)
{
    const iop_object_table *table = NULL;
    const iop_object *first = iop_find_object(dictionary, index, &table);
    iop_stack_entry own;
    if (first == NULL && iop_stack_lists(dictionary, index, &own)) {
        return stack_name(dictionary->stack, index, sub, member);
    }
    const char *name = first != NULL ? vendor_name(table, index, sub) : NULL;
    if (first != NULL && first->family != 0) {
        *member = iop_object_member(table, first, index) + 1;
        name = name != NULL ? name : vendor_name(table, first->index, sub);
    }
    iop_place place;
    if (name != NULL || iop_locate_locally(dictionary, index, sub, &place) != IOP_ABORT_NONE) {
        return name;
    }
    if (sub == 0 && place.highest_sub != 0) {
        /* An array or record has its source's name only if it has one source. */
        (void)iop_locate_locally(dictionary, index, place.highest_sub, &place);
        const bool one_source =
            place.row != NULL && (place.object == NULL || place.object == first);
        return one_source ? profile_name(&place, false, member) : NULL;
    }
    if (place.row == NULL) {
        return NULL;
    }
    const bool single_view =
        place.object != NULL && place.object->count == 0 && !iop_object_is_whole_view(place.object);
    const bool in_array = sub != 0 && place.row->shape != IOP_SHAPE_MEMBER && !single_view;
    return in_array ? NULL : profile_name(&place, true, member);
}

size_t iop_entry_name(const iop_device *device, uint16_t index, uint8_t sub, char *out,
                      size_t capacity)
{
    iop_window window = {(uint8_t *)out, capacity, 0, 0};
    unsigned member = 0;
    const char *name = name_of(iop_const_dictionary_of(device), index, sub, &member);
    for (; name != NULL && *name != '\0'; name++) {
        if (*name != '#' || member == 0) {
            iop_window_append(&window, name, 1);
            continue;
        }
        for (unsigned unit = 1000; unit > 0; unit /= 10) {
            if (member >= unit) {
                iop_window_append_number(&window, '0' + member / unit % 10, 1);
            }
        }
    }
    if (capacity != 0) {
        out[window.total < capacity ? window.total : capacity - 1] = '\0';
    }
    return window.total;
}

#include "names.h"

#include "../dictionary/place.h"

static const char *find(const iop_object_name *names, uint16_t index, uint8_t sub)
{
    for (; names != NULL && names->text != NULL; names++) {
        if (names->index == index && names->sub == sub) {
            return names->text;
        }
    }
    return NULL;
}

static const char *profile_name(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                                unsigned *member)
{
    iop_place place;
    if (iop_locate_in_profile(dictionary, index, 0, &place) != IOP_ABORT_NONE ||
        iop_locate_in_profile(dictionary, index, place.highest_sub, &place) != IOP_ABORT_NONE) {
        return NULL;
    }
    *member = (uint16_t)(index - place.row->index) / IOP_FAMILY_STEP + 1;
    return find(iop_euromap75_names, place.row->index, sub);
}

/* A view without a name of its own goes by that of its source. */
static const char *name_of(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                           unsigned *member)
{
    const iop_object_table *table = dictionary->objects;
    const iop_object *object = iop_find_object(&table, index);
    if (object == NULL) {
        return profile_name(dictionary, index, sub, member);
    }
    const char *name = find(table->names, index, sub);
    return name != NULL ? name : profile_name(dictionary, object->source, sub, member);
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
        if (member >= 10) {
            iop_window_append_number(&window, '0' + member / 10, 1);
        }
        iop_window_append_number(&window, '0' + member % 10, 1);
    }
    if (capacity != 0) {
        out[window.total < capacity ? window.total : capacity - 1] = '\0';
    }
    return window.total;
}

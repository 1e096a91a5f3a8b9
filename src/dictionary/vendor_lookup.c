#include "vendor_lookup.h"

#include "../signal/hints.h"
#include "news.h"

const iop_family *iop_family_of(const iop_object_table *table, const iop_object *object)
{
    static const iop_family single = {1, 1, 0};
    return object->family != 0 ? &table->families[object->family - 1] : &single;
}

bool iop_object_reaches(const iop_object_table *table, const iop_object *object, unsigned distance)
{
    const iop_family *family = iop_family_of(table, object);
    return distance < (unsigned)family->member_count * family->step && distance % family->step == 0;
}

unsigned iop_object_count(const iop_object_table *table, const iop_object *object)
{
    if (object->count != IOP_PER_CHANNEL) {
        return object->count == 0 ? 1 : object->count;
    }
    const unsigned own = iop_family_of(table, object)->channel_count;
    return own != 0 ? own : table->channel_count;
}

/* The position of a table's first row above an entry; else its row count. */
static unsigned first_above(const iop_object_table *table, uint16_t index, uint8_t sub)
{
    unsigned low = 0;
    unsigned high = table->object_count;
    /* In a long chain, most tables lie to one side of the index. */
    if (high != 0 && index > table->objects[high - 1].index) {
        return high;
    }
    if (high != 0 && index < table->objects[0].index) {
        return 0;
    }
    while (low < high) {
        const unsigned middle = low + (high - low) / 2;
        const iop_object *object = &table->objects[middle];
        if (object->index < index || (object->index == index && object->sub <= sub)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/* The position of the first row with the index of the one at `at`. */
static unsigned first_of_index(const iop_object_table *table, unsigned at)
{
    const uint16_t index = table->objects[at].index;
    return at > 0 && table->objects[at - 1].index == index
               ? first_above(table, (uint16_t)(index - 1), UINT8_MAX)
               : at;
}

/* Whether the row before a position is near enough to have a member at this index or above. */
static bool may_reach(const iop_object_table *table, unsigned at, uint16_t index)
{
    const unsigned reach = table->family_count != 0 ? IOP_FAMILY_REACH : 1;
    return at > 0 && (unsigned)(index - table->objects[at - 1].index) < reach;
}

static uint16_t next_in_table(const iop_object_table *table, uint16_t after)
{
    unsigned at = first_above(table, after, UINT8_MAX);
    uint16_t next = at < table->object_count ? table->objects[at].index : 0;
    while (may_reach(table, at, after)) {
        at = first_of_index(table, at - 1);
        const iop_object *object = &table->objects[at];
        const iop_family *family = iop_family_of(table, object);
        const unsigned member =
            family->member_count > 1 ? iop_object_member(table, object, after) + 1 : 1;
        const uint16_t index = (uint16_t)(object->index + member * family->step);
        if (member < family->member_count && (next == 0 || index < next)) {
            next = index;
        }
    }
    return next;
}

uint16_t iop_vendor_next_listed(const iop_dictionary *dictionary, uint16_t after)
{
    uint16_t nearest = 0;
    for (const iop_object_table *table = dictionary->objects; table != NULL; table = table->next) {
        nearest = iop_lower_index(nearest, next_in_table(table, after));
    }
    return nearest;
}

static const iop_object *find_in_table(const iop_object_table *table, uint16_t index)
{
    for (unsigned at = first_above(table, index, UINT8_MAX); may_reach(table, at, index);) {
        at = first_of_index(table, at - 1);
        const iop_object *object = &table->objects[at];
        if (iop_object_reaches(table, object, (unsigned)(index - object->index))) {
            return object;
        }
    }
    return NULL;
}

static const iop_object *find_from(const iop_object_table **table, uint16_t index)
{
    for (; *table != NULL; *table = (*table)->next) {
        const iop_object *first = find_in_table(*table, index);
        if (first != NULL) {
            return first;
        }
    }
    return NULL;
}

const iop_object *iop_find_object(const iop_dictionary *dictionary, uint16_t index,
                                  const iop_object_table **table)
{
    *table = dictionary->objects;
    return find_from(table, index);
}

static iop_abort locate_in_view(const iop_dictionary *dictionary, const iop_object *view,
                                iop_place *place)
{
    const uint16_t index = place->index;
    const uint8_t sub = place->sub;
    const uint8_t highest_sub = place->highest_sub;
    const iop_abort refusal =
        iop_locate_in_profile(dictionary, (uint16_t)(view->source + index - view->index),
                              iop_source_sub(view, sub), place);
    place->index = index;
    place->sub = sub;
    if (!iop_object_is_whole_view(view)) {
        place->highest_sub = highest_sub; /* and not that of the source */
    }
    if (refusal == IOP_ABORT_NONE && place->row != NULL) {
        place->type = view->type != 0 ? iop_type_served(view->type) : place->type;
        place->access = (uint8_t)((view->access & ~IOP_STORED) | (place->access & IOP_STORED));
    }
    return refusal;
}

iop_abort iop_locate_in_object(const iop_dictionary *dictionary, const iop_object *object,
                               iop_place *place)
{
    if (object->source != 0) {
        const iop_abort refusal = locate_in_view(dictionary, object, place);
        if (refusal != IOP_ABORT_NONE || place->row == NULL) {
            return refusal;
        }
    } else {
        const unsigned before = iop_object_member(place->table, object, place->index) *
                                iop_object_count(place->table, object);
        place->row = NULL;
        place->element = (uint16_t)(before + place->sub - object->sub);
        place->type = iop_type_served(object->type);
        place->access = object->access;
    }
    place->keeper = dictionary->keepers[IOP_KEEPER_VENDOR];
    place->object = object;
    place->stack = dictionary->stack;
    return IOP_ABORT_NONE;
}

/* Of the rows from an index's first, the one that has the place's sub-index, or NULL. */
IOP_OUT_OF_LINE static const iop_object *covering(const iop_object *first, iop_place *place)
{
    const iop_object_table *table = place->table;
    const iop_object *object = first;
    const iop_object *last = first;
    if (first + 1 < table->objects + table->object_count && first[1].index == first->index) {
        last = &table->objects[first_above(table, first->index, UINT8_MAX) - 1];
        if (place->sub >= first[1].sub) {
            object = &table->objects[first_above(table, first->index, place->sub) - 1];
        }
    }
    place->highest_sub = (uint8_t)(last->sub + iop_object_count(table, last) - 1);
    return place->sub >= object->sub && place->sub < object->sub + iop_object_count(table, object)
               ? object
               : NULL;
}

iop_abort iop_vendor_search(const iop_dictionary *dictionary, iop_place *place)
{
    const bool is_near =
        place->index >= dictionary->lowest_listed && place->index <= dictionary->highest_listed;
    const iop_object *first = is_near ? find_from(&place->table, place->index) : NULL;
    if (first == NULL || iop_object_hides(first)) {
        return first == NULL ? IOP_NOT_LISTED : IOP_ABORT_NO_OBJECT;
    }
    if (iop_object_is_whole_view(first)) {
        return iop_locate_in_object(dictionary, first, place);
    }
    const iop_object *object = covering(first, place);
    if (object == NULL) {
        iop_point_at_highest_sub(place);
        return place->sub == 0 ? IOP_ABORT_NONE : IOP_ABORT_NO_SUB_INDEX;
    }
    return iop_locate_in_object(dictionary, object, place);
}

void iop_vendor_tell_of_views(const iop_dictionary *dictionary, const iop_row *row, uint16_t index,
                              uint8_t sub)
{
    for (const iop_object_table *table = dictionary->objects; table != NULL; table = table->next) {
        for (unsigned number = 0; number < table->object_count; number++) {
            const iop_object *view = &table->objects[number];
            const uint16_t distance = (uint16_t)(index - view->source);
            if (iop_object_is_moved_view(view) && iop_object_reaches(table, view, distance)) {
                iop_tell_if_shown(dictionary, row, view, (uint16_t)(view->index + distance),
                                  iop_view_sub(view, sub));
            }
        }
    }
}

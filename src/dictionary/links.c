#include "links.h"

#include "../signal/integers.h"
#include "field.h"
#include "value.h"

static const int32_t always_good = IOP_HEALTH_GOOD;

static bool locate_link(const iop_dictionary *dictionary, uint32_t link, iop_place *place)
{
    return iop_locate_locally(dictionary, (uint16_t)(link >> 16), (uint8_t)(link >> 8), place) ==
               IOP_ABORT_NONE &&
           (place->access & IOP_READ) != 0 && iop_type_is_number(place->type);
}

iop_abort iop_link_check(const iop_dictionary *dictionary, uint32_t link)
{
    iop_place place;
    const uint8_t bits = (uint8_t)link;
    if (link == 0) {
        return IOP_ABORT_NONE;
    }
    if (!locate_link(dictionary, link, &place)) {
        return IOP_ABORT_INVALID;
    }
    const bool fits = bits == 0 || bits == 8 * iop_type_size(place.type) ||
                      (bits == 1 && place.type == IOP_BOOLEAN);
    return fits ? IOP_ABORT_NONE : IOP_ABORT_INVALID;
}

static const int32_t *health_at(const iop_place *place)
{
    const bool has_health =
        place->row != NULL && place->row->shape == IOP_SHAPE_ARRAY && place->block->health != NULL;
    return has_health ? &place->block->health[place->element] : &always_good;
}

static bool is_measured(const iop_place *place)
{
    return place->row != NULL && place->row->field != IOP_NO_FIELD &&
           (iop_field_of(place->block, place->row)->flags & IOP_MEASURED) != 0;
}

iop_source iop_link_source(const iop_dictionary *dictionary, uint32_t link)
{
    iop_source source = {NULL, &always_good};
    iop_place place;
    if (locate_link(dictionary, link, &place)) {
        source.health = health_at(&place);
        if (place.type == IOP_INTEGER32 && is_measured(&place)) {
            source.value = iop_value_address(&place, false);
        }
    }
    return source;
}

bool iop_link_read(const iop_dictionary *dictionary, uint32_t link, int64_t *value)
{
    iop_place place;
    int64_t number = 0;
    if (!locate_link(dictionary, link, &place) ||
        iop_value_get_as(&place, IOP_INTEGER64, &number) != IOP_ABORT_NONE) {
        return false;
    }
    /* Only a Real32 can be larger, and differences of linked values must not overflow. */
    const int64_t most = INT64_MAX / 4;
    *value = iop_clamp(number, -most, most);
    return !is_measured(&place) || *health_at(&place) == IOP_HEALTH_GOOD;
}

#include "links.h"

#include "../signal/fixed.h"
#include "../signal/integers.h"
#include "../signal/real32.h"
#include "field.h"
#include "value.h"

#include <string.h>

static const int32_t zero = 0;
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

unsigned iop_link_element(const iop_block *block, uint8_t field, uint32_t link)
{
    iop_place place;
    const bool names_it = locate_link(block->dictionary, link, &place) && place.row != NULL &&
                          place.block == block && place.row->field == field;
    return names_it ? place.element : IOP_NOT_LINKED;
}

static unsigned flags_at(const iop_place *place)
{
    const iop_row *row = place->row;
    return row != NULL && row->field != IOP_NO_FIELD ? iop_field_of(place->block, row)->flags : 0;
}

static const int32_t *health_at(const iop_place *place)
{
    const iop_block *block = place->block;
    if (place->row == NULL || place->row->shape != IOP_SHAPE_ARRAY ||
        block->table->behaviour->health_offset == 0) {
        return &always_good;
    }
    const int32_t *health;
    memcpy((void *)&health, (const uint8_t *)block + block->table->behaviour->health_offset,
           sizeof health);
    const unsigned first = (flags_at(place) & IOP_SECOND_HEALTH) != 0 ? block->channel_count : 0;
    return &health[first + place->element];
}

static const int32_t *own_health_at(const iop_place *place)
{
    return (flags_at(place) & IOP_MEASURED) != 0 ? health_at(place) : &always_good;
}

bool iop_link_source(const iop_dictionary *dictionary, uint32_t link, iop_source *source)
{
    iop_place place;
    source->value = &zero;
    source->health = &always_good;
    if (!locate_link(dictionary, link, &place)) {
        return link == 0;
    }
    source->health = health_at(&place);
    const int32_t *value = iop_value_address(&place, false);
    if (value == NULL || place.type != IOP_INTEGER32 || (flags_at(&place) & IOP_MEASURED) == 0) {
        return false;
    }
    source->value = value;
    return true;
}

static bool is_nan(const iop_place *place, int64_t number)
{
    return place->type == IOP_REAL32 && iop_real32_is_nan((uint32_t)number);
}

bool iop_link_read(const iop_dictionary *dictionary, uint32_t link, int64_t *value)
{
    iop_place place;
    if (!locate_link(dictionary, link, &place) ||
        iop_value_get(&place, IOP_ORIGIN_LOCAL, value) != IOP_ABORT_NONE ||
        is_nan(&place, *value)) {
        *value = 0;
        return false;
    }
    if (place.type == IOP_REAL32) {
        /* Differences of linked values must not overflow. */
        *value = iop_clamp(iop_real32_to_integer((uint32_t)*value), -INT64_MAX / 4, INT64_MAX / 4);
    }
    return iop_health_has_value(*own_health_at(&place));
}

/* Fixed values */

static bool holds_fixed(const iop_place *place)
{
    return place->row != NULL && place->row->field != IOP_NO_FIELD && place->row->view != 0 &&
           iop_field_of(place->block, place->row)->type == IOP_INTEGER64;
}

static bool get_fixed(const iop_place *place, int64_t *value)
{
    if (holds_fixed(place)) {
        *value = iop_field_get(place->block, place->row, place->element);
        return true;
    }
    int64_t number = 0;
    const bool is_real = place->type == IOP_REAL32;
    if (iop_value_get(place, IOP_ORIGIN_LOCAL, &number) != IOP_ABORT_NONE ||
        is_nan(place, number)) {
        return false;
    }
    *value = iop_clamp(is_real ? iop_fixed_from_real32((uint32_t)number) : number * IOP_FIXED_ONE,
                       -IOP_FIXED_MOST, IOP_FIXED_MOST);
    return true;
}

bool iop_link_read_fixed(const iop_dictionary *dictionary, uint32_t link, int64_t *value)
{
    iop_place place;
    return locate_link(dictionary, link, &place) && get_fixed(&place, value) &&
           iop_health_has_value(*own_health_at(&place));
}

iop_fixed_source iop_link_fixed_source(const iop_block *reader, uint32_t link)
{
    iop_fixed_source source = {NULL, &always_good};
    iop_place place;
    if (locate_link(reader->dictionary, link, &place) && holds_fixed(&place) &&
        (flags_at(&place) & IOP_COMPUTED) == 0 &&
        place.block->table->behaviour->kind < reader->table->behaviour->kind) {
        source.value =
            iop_field_address(place.block, iop_field_of(place.block, place.row), place.element);
        source.health = own_health_at(&place);
    }
    return source;
}

/* It takes a row that shows the same field as an integer, which follows the one for Real32. */
static bool has_digits(const iop_place *place)
{
    const iop_table *table = place->block->table;
    const iop_row *row = place->row->type == IOP_REAL32 ? place->row + 1 : place->row;
    return table->digits != NULL && row < table->rows + table->row_count &&
           row->field == place->row->field;
}

unsigned iop_link_digits(const iop_dictionary *dictionary, uint32_t link, uint32_t fallback)
{
    for (; (link | fallback) != 0; link = fallback, fallback = 0) {
        iop_place place;
        if (!locate_link(dictionary, link, &place)) {
            continue;
        }
        if (holds_fixed(&place) && has_digits(&place)) {
            return place.block->table->digits(place.block, place.row, place.element);
        }
        if (!holds_fixed(&place) && place.type != IOP_REAL32) {
            break;
        }
    }
    return 0;
}

#include "news.h"

#include "place.h"

void iop_tell_if_shown(const iop_dictionary *dictionary, const iop_row *row,
                       const iop_object *moved, uint16_t index, uint8_t sub)
{
    iop_place place;
    if (iop_locate(dictionary, index, sub, &place) != IOP_ABORT_NONE || place.row != row ||
        (place.access & IOP_MAPPABLE) == 0) {
        return;
    }
    const bool is_moved = place.object != NULL && iop_object_is_moved_view(place.object);
    if ((is_moved ? place.object : NULL) != moved) {
        return;
    }
    if (dictionary->stack != NULL && dictionary->stack->changed != NULL) {
        dictionary->stack->changed(dictionary->stack->context, index, sub);
    }
    if (dictionary->hooks.changed != NULL) {
        dictionary->hooks.changed(dictionary->hooks.context, index, sub);
    }
}

bool iop_has_listener(const iop_dictionary *dictionary)
{
    return dictionary->stack != NULL || dictionary->hooks.changed != NULL;
}

static void announce_element(const iop_block *block, const iop_row *row, unsigned element)
{
    const unsigned per_index =
        row->shape == IOP_SHAPE_BANKS ? IOP_BANK_LINES : block->channel_count;
    const unsigned sub =
        row->shape == IOP_SHAPE_VAR ? 0 : (element % per_index >> iop_row_shift(row)) + 1;
    /* The narrower objects do not reach the last lines. */
    if (sub > UINT8_MAX) {
        return;
    }
    const iop_dictionary *dictionary = block->dictionary;
    const uint16_t index = iop_row_index(row, element / per_index);
    iop_tell_if_shown(dictionary, row, NULL, index, (uint8_t)sub);
    if (dictionary->has_moved_views) {
        dictionary->keepers[IOP_KEEPER_VENDOR]->tell_of_views(dictionary, row, index, (uint8_t)sub);
    }
}

void iop_announce_line(const iop_block *block, uint8_t field, unsigned line, unsigned before)
{
    if (!iop_has_listener(block->dictionary)) {
        return;
    }
    const iop_row *end = block->table->rows + block->table->row_count;
    for (const iop_row *row = block->table->rows; row < end; row++) {
        if (row->field == field && (line ^ before) >> iop_row_shift(row) != 0) {
            announce_element(block, row, line);
        }
    }
}

void iop_announce(const iop_block *block, uint8_t field, unsigned element)
{
    iop_announce_line(block, field, element, IOP_NO_LINE);
}

void iop_announce_emergency(const iop_block *block, iop_emergency emergency)
{
    const iop_dictionary *dictionary = block->dictionary;
    emergency.slot |= (uint16_t)(block->table->behaviour->kind * IOP_SLOTS_PER_BLOCK);
    if (emergency.error_class == 0) {
        emergency.error_class = block->table->error_class;
    }
    if (dictionary->stack != NULL && dictionary->stack->emergency != NULL) {
        dictionary->stack->emergency(dictionary->stack->context, &emergency);
    }
    if (dictionary->hooks.emergency != NULL) {
        dictionary->hooks.emergency(dictionary->hooks.context, &emergency);
    }
}

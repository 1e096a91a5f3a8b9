#include "news.h"

#include "vendor_lookup.h"

#include <ioprofile/device.h>

/* `moved` is the view that is asked about; NULL asks about the row's own place. */
static void announce_if_shown(const iop_dictionary *dictionary, const iop_row *row,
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
    if (dictionary->hooks->changed != NULL) {
        dictionary->hooks->changed(dictionary->hooks->context, index, sub);
    }
}

static void announce_entry(const iop_dictionary *dictionary, const iop_row *row, uint16_t index,
                           uint8_t sub)
{
    announce_if_shown(dictionary, row, NULL, index, sub);
    if (!dictionary->has_moved_views) {
        return;
    }
    for (const iop_object_table *table = dictionary->objects; table != NULL;
         table = iop_next_table(dictionary, table)) {
        for (unsigned number = 0; number < table->object_count; number++) {
            const iop_object *view = &table->objects[number];
            const uint16_t distance = (uint16_t)(index - view->source);
            if (view->source != 0 && iop_object_reaches(table, view, distance)) {
                announce_if_shown(dictionary, row, view, (uint16_t)(view->index + distance),
                                  iop_view_sub(view, sub));
            }
        }
    }
}

bool iop_has_listener(const iop_dictionary *dictionary)
{
    return dictionary->stack != NULL || dictionary->hooks->changed != NULL;
}

static void announce_element(const iop_block *block, const iop_row *row, unsigned element)
{
    const unsigned per_index =
        row->shape == IOP_SHAPE_BANKS ? IOP_BANK_LINES : block->channel_count;
    const unsigned sub =
        row->shape == IOP_SHAPE_VAR ? 0 : (element % per_index >> iop_row_shift(row)) + 1;
    /* The narrower objects do not reach the last lines. */
    if (sub <= UINT8_MAX) {
        announce_entry(block->dictionary, row, iop_row_index(row, element / per_index),
                       (uint8_t)sub);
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
    if (dictionary->hooks->emergency != NULL) {
        dictionary->hooks->emergency(dictionary->hooks->context, &emergency);
    }
}

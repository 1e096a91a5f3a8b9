#include "view_defaults.h"

#include "field.h"
#include "vendor_lookup.h"
#include "vendor_value.h"

/* For one element of a field. Views give their defaults in ascending order, so the last counts. */
typedef struct search {
    const iop_dictionary *dictionary;
    const iop_row *row; /* one of the field's, with the element's entry at the next two */
    uint16_t index;
    uint8_t sub;
    uint16_t element;
    uint16_t latest; /* the index of the view that has given `stored`; 0 for none */
    int64_t stored;  /* with the element's line in bit 0, if it is one */
} search;

static void consider(search *self, uint16_t index, uint8_t sub)
{
    const unsigned shift = iop_row_shift(self->row);
    iop_place view;
    if (index < self->latest || iop_locate(self->dictionary, index, sub, &view) != IOP_ABORT_NONE ||
        iop_written_row(&view) != self->row || (view.access & IOP_HAS_INITIAL) == 0 ||
        view.object == NULL || (view.element ^ self->element) >> shift != 0) {
        return;
    }
    (void)iop_vendor_check(&view, iop_vendor_initial(&view), &self->stored);
    if (view.element != self->element) {
        self->stored = (uint32_t)self->stored >> (self->element - view.element);
    }
    self->latest = index;
}

static void consider_views(search *self)
{
    const iop_dictionary *dictionary = self->dictionary;
    consider(self, self->index, self->sub);
    for (const iop_object_table *table = dictionary->has_moved_views ? dictionary->objects : NULL;
         table != NULL; table = table->next) {
        for (unsigned number = 0; number < table->object_count; number++) {
            const iop_object *view = &table->objects[number];
            const uint16_t distance = (uint16_t)(self->index - view->source);
            if (view->source != 0 && iop_object_reaches(table, view, distance)) {
                consider(self, (uint16_t)(view->index + distance), iop_view_sub(view, self->sub));
            }
        }
    }
}

/* The rows of a field differ in their index and, for lines, in how many a sub-index holds. */
static void aim(search *self, const iop_place *entry)
{
    const iop_row *row = self->row;
    if (row->shape < IOP_SHAPE_BANKS) {
        self->index = (uint16_t)(iop_source_index(entry) - entry->row->index + row->index);
        self->sub = iop_source_sub(entry->object, entry->sub);
    } else if (row->shape == IOP_SHAPE_BANKS) {
        self->index = iop_row_index(row, self->element / IOP_BANK_LINES);
        self->sub = (uint8_t)(self->element % IOP_BANK_LINES + 1);
    } else {
        self->index = row->index;
        self->sub = (uint8_t)((self->element >> iop_row_shift(row)) + 1);
    }
}

static int64_t default_of(const iop_dictionary *dictionary, const iop_place *entry,
                          unsigned element)
{
    const iop_table *table = entry->block->table;
    search found = {dictionary, .element = (uint16_t)element,
                    .stored = iop_field_initial(entry->block, entry->row, element)};
    for (found.row = table->rows; found.row < table->rows + table->row_count; found.row++) {
        if (found.row->field == entry->row->field) {
            aim(&found, entry);
            consider_views(&found);
        }
    }
    return found.stored;
}

int64_t iop_stored_default(const iop_dictionary *dictionary, const iop_place *entry)
{
    if (iop_field_of(entry->block, entry->row)->extent < IOP_EACH_LINE) {
        return default_of(dictionary, entry, entry->element);
    }
    uint32_t lines = 0;
    for (unsigned bit = 0; bit < 1U << iop_row_shift(entry->row) &&
                           entry->element + bit < entry->block->channel_count;
         bit++) {
        lines |= (uint32_t)(default_of(dictionary, entry, entry->element + bit) & 1) << bit;
    }
    return lines;
}

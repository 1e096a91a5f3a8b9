/* A block's values as it stores them. */
#ifndef IOP_FIELD_H
#define IOP_FIELD_H

#include "model.h"

#include <string.h>

/* Of these calls, only iop_field_get() takes a row with IOP_NO_FIELD. */
static inline const iop_field *iop_field_of(const iop_block *block, const iop_row *row)
{
    return &block->table->behaviour->fields[row->field];
}

/* The type of what iop_field_get() gives for this row. */
static inline uint8_t iop_field_type(const iop_block *block, const iop_row *row)
{
    const iop_field *field = iop_field_of(block, row);
    /* A twinned word is signed or unsigned as the edition has it. */
    const bool is_word = field->extent == IOP_EACH_TWINNED && row->view == 0;
    return field->type == IOP_AS_SHOWN || is_word ? row->type : field->type;
}

/* The storage of a field that is not IOP_SINGLE. */
static inline uint8_t *iop_field_array(const iop_block *block, const iop_field *field)
{
    uint8_t *array = NULL;
    memcpy((void *)&array, (const uint8_t *)block + field->offset, sizeof array);
    return array;
}

/* Whether a row is the first stored one of its field: that one has its default and its key. */
bool iop_row_is_home(const iop_block *block, const iop_row *row);

/* Where a value lies that is not computed. */
void *iop_field_address(iop_block *block, const iop_field *field, unsigned element);

/* Whether that memory is a variable of the row's type, with no bit that must stay 0. */
bool iop_field_is_variable(const iop_block *block, const iop_row *row, unsigned element);

/* The bytes from a value to its twin; 0 if the field has no twins. */
static inline size_t iop_twin_distance(const iop_block *block, const iop_field *field)
{
    if (field->extent == IOP_EACH_TWINNED_LINE) {
        return (block->channel_count + 7U) / 8;
    }
    return field->extent == IOP_EACH_TWINNED ? sizeof(uint16_t) * block->channel_count : 0;
}

/* As iop_field_get(), but lines past the last have their default: an update may add them. */
int64_t iop_field_saved(iop_block *block, const iop_row *row, unsigned element);

int64_t iop_field_get(iop_block *block, const iop_row *row, unsigned element);
int64_t iop_field_initial(const iop_block *block, const iop_row *row, unsigned element);
iop_abort iop_field_check(const iop_block *block, const iop_row *row, unsigned element,
                          int64_t value);
void iop_field_set(iop_block *block, const iop_row *row, unsigned element, int64_t value,
                   uint8_t origin);

#endif

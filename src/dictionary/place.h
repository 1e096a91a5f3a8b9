/* Finding entries. */
#ifndef IOP_PLACE_H
#define IOP_PLACE_H

#include "model.h"

/*
 * A resolved entry. A profile's has a row, a vendor's has an object, and a view has both.
 * With neither, it is the sub-index 0 that tells the highest one.
 */
typedef struct iop_place {
    iop_block *block;
    const iop_row *row;
    const iop_object_table *table;
    const iop_object *object;
    const iop_stack *stack; /* with an object; may be NULL */
    uint16_t index;
    uint16_t element; /* of the row's field, or else of the object's variable */
    uint8_t sub;
    uint8_t highest_sub;
    uint8_t type;
    uint8_t access;
} iop_place;

/* How far apart the indices of a family are. */
#define IOP_FAMILY_STEP 0x10U

#define IOP_BANK_LINES 128U
#define IOP_MOST_BANKS 8U

/* How many indices a row stands for in this block, and the one of each. */
unsigned iop_row_index_count(const iop_block *block, const iop_row *row);

static inline uint16_t iop_row_index(const iop_row *row, unsigned member)
{
    return (uint16_t)(row->index + member * (row->shape == IOP_SHAPE_BANKS ? 1 : IOP_FAMILY_STEP));
}

/* A sub-index of the row holds 1 << this channels or lines. */
static inline unsigned iop_row_shift(const iop_row *row)
{
    return row->shape > IOP_SHAPE_LINES_1 ? 3U + row->shape - IOP_SHAPE_LINES_8 : 0;
}

static inline bool iop_object_is_whole_view(const iop_object *object)
{
    return object->source != 0 && object->source_sub == 0 && object->sub == 0;
}

/* From a sub-index of a view to that of its source. Without a view, they are the same. */
static inline uint8_t iop_source_sub(const iop_object *view, uint8_t sub)
{
    return view == NULL || view->source_sub == 0 ? sub
                                                 : (uint8_t)(view->source_sub + sub - view->sub);
}

/* The other way. The view may not reach that far. */
static inline uint8_t iop_view_sub(const iop_object *view, uint8_t source_sub)
{
    return view->source_sub == 0 ? source_sub
                                 : (uint8_t)(view->sub + source_sub - view->source_sub);
}

/* Read-only bytes that have `data` are a constant of that size. */
static inline bool iop_object_has_variable(const iop_object *object)
{
    return object->size != 0 &&
           (object->data == NULL || iop_type_is_number(iop_type_served(object->type)) ||
            (object->access & (IOP_WRITE | IOP_STORED)) != 0);
}

/* Whether a view shows its source anywhere but in the source's own place. */
static inline bool iop_object_is_moved_view(const iop_object *object)
{
    return object->source != 0 && (object->source != object->index || object->source_sub != 0);
}

/* The profile's row that a write reaches. A view of a read-only one has only its callback. */
static inline const iop_row *iop_written_row(const iop_place *place)
{
    const iop_row *row = place->row;
    return row != NULL && (row->access & (IOP_WRITE | IOP_STORED)) != 0 ? row : NULL;
}

/* Whether the value is a stack's to keep, and one that keeps values is attached. */
static inline bool iop_is_in_stack(const iop_place *place)
{
    return place->object != NULL && (place->object->access & IOP_IN_STACK) != 0 &&
           place->stack != NULL && place->stack->write != NULL;
}

static inline bool iop_has_node_id(int64_t initial)
{
    return initial >= IOP_NODE_ID / 2;
}

static inline bool iop_object_hides(const iop_object *object)
{
    return object->type == 0 && object->access == 0 && object->source == 0;
}

static inline void iop_point_at_highest_sub(iop_place *place)
{
    place->row = NULL;
    place->object = NULL;
    place->type = IOP_UNSIGNED8;
    place->access = IOP_READ | IOP_CONSTANT;
}

/* The profile's index behind a place that has a row. */
static inline uint16_t iop_source_index(const iop_place *place)
{
    const iop_object *view = place->object;
    return view != NULL ? (uint16_t)(view->source + place->index - view->index) : place->index;
}

/* Enters a block's indices into the hash table, which must keep a free slot. */
void iop_enter_indices(iop_dictionary *dictionary, uint8_t kind);

/* What the profile defines, hidden or not. */
iop_abort iop_locate_in_profile(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                                iop_place *place);

/* What the bus sees. */
iop_abort iop_locate(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                     iop_place *place);

/* What the bus sees, or else what the profile defines. */
iop_abort iop_locate_locally(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                             iop_place *place);

/* How many channels a write to a missing sub-index is meant for. */
unsigned iop_channels_addressed(const iop_dictionary *dictionary, uint16_t index, uint8_t sub);

typedef iop_abort iop_locator(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                              iop_place *place);

/* Steps `place` to the next entry that the locator finds. Start with a zeroed place. */
bool iop_next_place(const iop_dictionary *dictionary, iop_locator *locate, iop_place *place);

#endif

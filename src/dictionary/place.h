/* Finding entries. */
#ifndef IOP_PLACE_H
#define IOP_PLACE_H

#include "model.h"

/*
 * A resolved entry. A profile's has a row, and any other a keeper; a vendor's view has both.
 * With neither, it is the sub-index 0 that tells the highest one.
 */
typedef struct iop_place {
    uint16_t index;
    uint16_t element; /* of the row's field, or else of the object's variable */
    uint8_t sub;
    uint8_t highest_sub;
    uint8_t type;
    uint8_t access;
    iop_block *block;
    const iop_row *row;
    const iop_keeper *keeper;
    const iop_stack *stack;        /* with a keeper; may be NULL */
    const iop_object *object;      /* the vendor's row, or NULL */
    const iop_object_table *table; /* the object's; a search of the chain starts here */
} iop_place;

typedef iop_abort iop_locator(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                              iop_place *place);

/* From a keeper's search: the index is not its own, so the search goes on. */
#define IOP_NOT_LISTED UINT32_C(1)

/* Added to the origin of a write that is to change nothing. */
#define IOP_ONLY_CHECK 0x80U

typedef struct iop_area {
    uint16_t first;
    uint16_t last;
} iop_area;

/* Gives the entries of all keepers their defaults. False if one was refused. */
bool iop_default_kept(const iop_dictionary *dictionary, bool of_parameters, iop_area indices,
                      iop_culprit *culprit);

/*
 * The vendor's rows or the stack's entries. Nothing else names their code, so a device that has
 * none links none of it. The calls on values are those of value.h.
 */
struct iop_keeper {
    /* Completes a place that has its index and sub-index. */
    iop_abort (*search)(const iop_dictionary *dictionary, iop_place *place);
    /* The lowest index above `after` that it may list; 0 if there is none. */
    uint16_t (*next_listed)(const iop_dictionary *dictionary, uint16_t after);
    /* For a view, `number` already holds what the row shows. */
    iop_abort (*get_number)(const iop_place *place, uint8_t origin, int64_t *number);
    iop_abort (*put_number)(const iop_place *place, uint8_t origin, int64_t number);
    iop_abort (*read_bytes)(const iop_place *place, uint8_t origin, iop_window *window);
    /* Gives an entry its default, if it has its own and is a parameter or else a variable. */
    iop_abort (*set_default)(const iop_place *place, bool of_parameters);
    /* Always iop_default_kept(), which a device with no keeper then does not link. */
    bool (*default_kept)(const iop_dictionary *dictionary, bool of_parameters, iop_area indices,
                         iop_culprit *culprit);

    /* The rest is the vendor's alone, for places with an object. */
    iop_status (*attach)(iop_dictionary *dictionary, iop_culprit *culprit);
    iop_abort (*write_bytes)(const iop_place *place, uint8_t origin, const uint8_t *bytes,
                             size_t size);
    void *(*address)(const iop_place *place, bool for_writing);
    /* Tells of each view that shows this entry of a row anywhere but in its own place. */
    void (*tell_of_views)(const iop_dictionary *dictionary, const iop_row *row, uint16_t index,
                          uint8_t sub);
};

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
    place->keeper = NULL;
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
void iop_enter_indices(const iop_block *block);

/* What the profile defines, hidden or not. */
iop_abort iop_locate_in_profile(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                                iop_place *place);

/* What the bus sees. */
iop_abort iop_locate(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                     iop_place *place);

/* The same in two steps, so that a walk searches the vendor's chain only once for each index. */
static inline void iop_point_at_index(const iop_dictionary *dictionary, uint16_t index,
                                      iop_place *place)
{
    place->index = index;
    place->table = dictionary->objects;
}

iop_abort iop_locate_sub(const iop_dictionary *dictionary, uint8_t sub, iop_place *place);

/* What the bus sees, if it has the right: IOP_READ or IOP_WRITE. */
iop_abort iop_locate_for(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                         uint8_t right, iop_place *place);

/* What the bus sees, or else what the profile defines. */
iop_abort iop_locate_locally(const iop_dictionary *dictionary, uint16_t index, uint8_t sub,
                             iop_place *place);

/* The lowest index above `after` that a keeper may list; 0 if there is none. */
uint16_t iop_next_kept_index(const iop_dictionary *dictionary, uint16_t after);

/* The lower of two indices, where 0 is none. */
static inline uint16_t iop_lower_index(uint16_t a, uint16_t b)
{
    return (uint16_t)(a - 1) < (uint16_t)(b - 1) ? a : b;
}

/* Steps `place` to the next entry that the locator finds. Start with a zeroed place. */
bool iop_next_place(const iop_dictionary *dictionary, iop_locator *locate, iop_place *place);

#endif

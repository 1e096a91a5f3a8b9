#include "vendor_tables.h"

#include "place.h"

enum {
    MOST_TABLES = 255, /* more is taken for a chain that loops */
    ALL_ACCESS = IOP_READ | IOP_WRITE | IOP_CONSTANT | IOP_MAPPABLE | IOP_STORED | IOP_HAS_INITIAL
};

static bool owns_index_alone(const iop_object *object)
{
    return iop_object_hides(object) || iop_object_is_whole_view(object);
}

static bool follows(const iop_object_table *table, const iop_object *object)
{
    if (object == table->objects) {
        return object->index != 0;
    }
    const iop_object *before = object - 1;
    if (object->index != before->index) {
        return object->index > before->index;
    }
    return object->sub >= before->sub + iop_object_count(table, before) &&
           !owns_index_alone(before) && !owns_index_alone(object);
}

static bool has_proper_access(const iop_object *object)
{
    const uint8_t access = object->access;
    const bool changes = (access & (IOP_WRITE | IOP_STORED)) != 0;
    if ((access & ~ALL_ACCESS) != 0 || (access & (IOP_READ | IOP_WRITE)) == 0 ||
        (changes && (access & IOP_CONSTANT) != 0)) {
        return false;
    }
    if (object->source != 0 || object->size != 0 || !changes) {
        return true;
    }
    /* With no variable, only callbacks can take a value and give it back for saving. */
    return object->rules != NULL && object->rules->write != NULL &&
           (object->rules->read != NULL || (access & IOP_STORED) == 0);
}

static bool is_mapped_bytes(uint8_t type, uint8_t access)
{
    return !iop_type_is_number(type) && (access & IOP_MAPPABLE) != 0;
}

static iop_status check_view_of(const iop_place *place)
{
    const iop_row *row = place->row;
    const iop_object *object = place->object;
    const bool is_number = iop_type_is_number(row->type);
    /* A block makes its bytes piece by piece, so no callback could be shown them. */
    if (is_number != iop_type_is_number(place->type) || (!is_number && object->rules != NULL)) {
        return IOP_ERROR_OBJECT_TYPE;
    }
    const bool writable = (row->access & (IOP_WRITE | IOP_STORED)) != 0;
    const bool readable = (row->access & (IOP_READ | IOP_STORED)) != 0;
    const iop_object_rules *rules = object->rules;
    if (((object->access & IOP_HAS_INITIAL) != 0 && !writable) ||
        ((object->access & IOP_WRITE) != 0 && !writable &&
         (rules == NULL || rules->write == NULL)) ||
        ((object->access & IOP_READ) != 0 && !readable && (rules == NULL || rules->read == NULL)) ||
        is_mapped_bytes(row->type, object->access)) {
        return IOP_ERROR_OBJECT_ACCESS;
    }
    return IOP_OK;
}

static iop_status check_view(const iop_dictionary *dictionary, const iop_object_table *table,
                             const iop_object *object)
{
    if (object->size != 0) {
        return IOP_ERROR_OBJECT_SIZE;
    }
    const bool whole = iop_object_is_whole_view(object);
    unsigned last = object->sub + iop_object_count(table, object) - 1;
    if (object->source_sub + last - object->sub > UINT8_MAX) {
        return IOP_ERROR_OBJECT_SOURCE;
    }
    iop_status status = IOP_OK;
    for (unsigned sub = object->sub; sub <= last && status == IOP_OK; sub++) {
        iop_place place;
        if (iop_locate_in_object(dictionary, table, object, (uint8_t)sub, &place) != 0) {
            return IOP_ERROR_OBJECT_SOURCE;
        }
        last = whole ? place.highest_sub : last;
        status = place.row != NULL ? check_view_of(&place) : IOP_OK;
    }
    return status;
}

static bool variable_fits(const iop_object_table *table, const iop_object *object)
{
    const uint8_t type = iop_type_served(object->type);
    if (iop_type_is_number(type) && object->size != iop_type_size_in_memory(type)) {
        return false;
    }
    return table->context != NULL && object->offset <= table->context_size &&
           object->size <= (table->context_size - object->offset) / iop_object_count(table, object);
}

static iop_status check_object(const iop_dictionary *dictionary, const iop_object_table *table,
                               const iop_object *object)
{
    const unsigned count = iop_object_count(table, object);
    if (count == 0 || object->sub + count > UINT8_MAX + 1 ||
        (object->sub == 0 && object->count != 0)) {
        return IOP_ERROR_OBJECT_COUNT;
    }
    if (!follows(table, object)) {
        return IOP_ERROR_OBJECT_ORDER;
    }
    if (iop_object_hides(object) && object->sub == 0) {
        return IOP_OK;
    }
    if (object->rules != NULL && object->rules->struct_size != sizeof *object->rules) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    const uint8_t type = iop_type_served(object->type);
    if (!iop_type_is_public(type) && (type != 0 || object->source == 0)) {
        return IOP_ERROR_OBJECT_TYPE;
    }
    if (!has_proper_access(object)) {
        return IOP_ERROR_OBJECT_ACCESS;
    }
    if (object->source != 0) {
        return check_view(dictionary, table, object);
    }
    /* A map can only copy bytes. */
    if (is_mapped_bytes(type, object->access) &&
        (object->rules != NULL || !iop_object_has_variable(object))) {
        return IOP_ERROR_OBJECT_ACCESS;
    }
    const bool lacks_size =
        object->data != NULL && object->size == 0 && object->type != IOP_VISIBLE_STRING;
    if (lacks_size || (iop_object_has_variable(object) && !variable_fits(table, object))) {
        return IOP_ERROR_OBJECT_SIZE;
    }
    if (iop_type_is_number(type) && iop_type_saturate(type, object->initial) != object->initial) {
        return IOP_ERROR_OBJECT_INITIAL;
    }
    return IOP_OK;
}

static iop_status attach_table(iop_dictionary *dictionary, const iop_object_table *table,
                               iop_culprit *culprit)
{
    if (table->struct_size != sizeof *table) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    if (table->objects == NULL && table->object_count != 0) {
        return IOP_ERROR_ARGUMENT;
    }
    for (unsigned number = 0; number < table->object_count; number++) {
        const iop_object *object = &table->objects[number];
        *culprit = (iop_culprit){object, 0, object->index, object->sub};
        const iop_status status = check_object(dictionary, table, object);
        if (status != IOP_OK) {
            return status;
        }
        dictionary->has_moved_views |= iop_object_is_moved_view(object);
        if (object->index < dictionary->lowest_listed) {
            dictionary->lowest_listed = object->index;
        }
        if (object->index > dictionary->highest_listed) {
            dictionary->highest_listed = object->index;
        }
    }
    return IOP_OK;
}

iop_status iop_attach_objects(iop_dictionary *dictionary, const iop_object_table *tables,
                              iop_culprit *culprit)
{
    dictionary->objects = tables;
    dictionary->lowest_listed = UINT16_MAX;
    dictionary->highest_listed = 0;
    unsigned count = 0;
    for (const iop_object_table *table = tables; table != NULL; table = table->next) {
        *culprit = (iop_culprit){.structure = table};
        const iop_status status =
            ++count > MOST_TABLES ? IOP_ERROR_ARGUMENT : attach_table(dictionary, table, culprit);
        if (status != IOP_OK) {
            return status;
        }
    }
    return IOP_OK;
}

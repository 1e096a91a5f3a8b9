/* Checking a vendor's rows, and making them part of the dictionary. */
#include "vendor_lookup.h"
#include "vendor_value.h"

enum {
    MOST_TABLES = 255, /* more is taken for a chain that loops */
    ALL_ACCESS = IOP_READ | IOP_WRITE | IOP_CONSTANT | IOP_MAPPABLE | IOP_STORED | IOP_HAS_INITIAL |
                 IOP_IN_STACK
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
    if ((access & IOP_IN_STACK) != 0) {
        return object->source == 0 && object->size == 0 &&
               iop_type_is_number(iop_type_served(object->type));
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
                             const iop_object *object, uint16_t index)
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
        iop_place place = {.index = index, .sub = (uint8_t)sub, .table = table};
        if (iop_locate_in_object(dictionary, object, &place) != IOP_ABORT_NONE) {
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
    const uint32_t count =
        (uint32_t)iop_family_of(table, object)->member_count * iop_object_count(table, object);
    return table->context != NULL && object->offset <= table->context_size && count <= UINT16_MAX &&
           object->size <= (table->context_size - object->offset) / count;
}

/* From a row's own index to that of its last member. */
static uint32_t width_of(const iop_family *family)
{
    return family->member_count != 0 ? (uint32_t)(family->member_count - 1U) * family->step : 0;
}

static bool has_proper_family(const iop_object_table *table, const iop_object *object)
{
    if (object->family > table->family_count ||
        (object != table->objects && object[-1].index == object->index &&
         object[-1].family != object->family)) {
        return false;
    }
    const iop_family *family = iop_family_of(table, object);
    return family->step != 0 && width_of(family) < IOP_FAMILY_REACH &&
           object->index + width_of(family) <= UINT16_MAX;
}

static iop_status check_views(const iop_dictionary *dictionary, const iop_object_table *table,
                              const iop_object *object)
{
    const iop_family *family = iop_family_of(table, object);
    iop_status status = iop_has_node_id(object->initial) ? IOP_ERROR_OBJECT_INITIAL : IOP_OK;
    for (unsigned member = 0; member < family->member_count && status == IOP_OK; member++) {
        status = check_view(dictionary, table, object,
                            (uint16_t)(object->index + member * family->step));
    }
    return status;
}

static iop_status check_own_value(const iop_object_table *table, const iop_object *object,
                                  uint8_t type)
{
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
    const int64_t initial = object->initial - (iop_has_node_id(object->initial) ? IOP_NODE_ID : 0);
    if (iop_type_is_number(type) && iop_type_saturate(type, initial) != initial) {
        return IOP_ERROR_OBJECT_INITIAL;
    }
    return IOP_OK;
}

static iop_status check_object(const iop_dictionary *dictionary, const iop_object_table *table,
                               const iop_object *object)
{
    if (!has_proper_family(table, object)) {
        return IOP_ERROR_OBJECT_FAMILY;
    }
    if (iop_family_of(table, object)->member_count == 0) {
        return follows(table, object) ? IOP_OK : IOP_ERROR_OBJECT_ORDER;
    }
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
        return check_views(dictionary, table, object);
    }
    return check_own_value(table, object, type);
}

/* It also widens the range of indices in which tables are searched. */
static iop_status check_table(iop_dictionary *dictionary, const iop_object_table *table,
                              iop_culprit *culprit)
{
    *culprit = (iop_culprit){.structure = table};
    if (table->struct_size != sizeof *table) {
        return IOP_ERROR_STRUCT_SIZE;
    }
    if ((table->objects == NULL && table->object_count != 0) ||
        (table->families == NULL && table->family_count != 0)) {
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
        const uint16_t last = (uint16_t)(object->index + width_of(iop_family_of(table, object)));
        if (last > dictionary->highest_listed) {
            dictionary->highest_listed = last;
        }
    }
    return IOP_OK;
}

static iop_status attach(iop_dictionary *dictionary, iop_culprit *culprit)
{
    dictionary->lowest_listed = UINT16_MAX;
    dictionary->highest_listed = 0;
    unsigned count = 0;
    for (const iop_object_table *table = dictionary->objects; table != NULL; table = table->next) {
        *culprit = (iop_culprit){.structure = table};
        const iop_status status =
            ++count > MOST_TABLES ? IOP_ERROR_ARGUMENT : check_table(dictionary, table, culprit);
        if (status != IOP_OK) {
            return status;
        }
    }
    return IOP_OK;
}

const iop_keeper *iop_object_support(void)
{
    static const iop_keeper vendor = {
        .search = iop_vendor_search,
        .next_listed = iop_vendor_next_listed,
        .get_number = iop_vendor_get,
        .put_number = iop_vendor_put,
        .read_bytes = iop_vendor_read_bytes,
        .set_default = iop_vendor_set_default,
        .default_kept = iop_default_kept,
        .attach = attach,
        .write_bytes = iop_vendor_write_bytes,
        .address = iop_vendor_address,
        .tell_of_views = iop_vendor_tell_of_views,
    };
    return &vendor;
}

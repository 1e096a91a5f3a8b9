#include "rows.h"

#include "pdo.h"
#include "settings.h"

enum {
    CIA_401 = 401,
    CIA_404 = 404,
    FIRST_TEXT = 0x1008,
    IDENTITY = 0x1018,
    SDO_SERVER = 0x1200,
    STARTUP = 0x1F80
};

/* How many sub-indices a row stands for. With none, its object does not exist. */
enum extent {
    ONE,
    TWO,
    FOUR,
    ERRORS,
    CONSUMERS,
    CLASSES,
    AREAS,
    ENTRIES,
    IF_GIVEN
};

typedef struct row {
    uint16_t index; /* for PDOs, that of the first */
    uint8_t sub;
    uint8_t extent;
    uint8_t type;
    uint8_t access;
} row;

enum {
    U8 = IOP_UNSIGNED8,
    U16 = IOP_UNSIGNED16,
    U32 = IOP_UNSIGNED32,
    TEXT = IOP_VISIBLE_STRING,

    CONSTANT = IOP_READ | IOP_CONSTANT,
    REGISTER = IOP_READ | IOP_IN_STACK | IOP_MAPPABLE | IOP_HAS_INITIAL,
    COMMAND = IOP_READ | IOP_WRITE | IOP_IN_STACK,
    PARAMETER = COMMAND | IOP_STORED
};

/* clang-format off */
static const row rows[] = {
    {0x1000, 0, ONE,       U32,  CONSTANT},
    {0x1001, 0, ONE,       U8,   REGISTER},
    {0x1003, 0, ONE,       U8,   COMMAND},
    {0x1003, 1, ERRORS,    U32,  IOP_READ},
    {0x1005, 0, ONE,       U32,  PARAMETER},
    {0x1006, 0, ONE,       U32,  PARAMETER},
    {0x1007, 0, ONE,       U32,  PARAMETER},
    {0x1008, 0, IF_GIVEN,  TEXT, CONSTANT},
    {0x1009, 0, IF_GIVEN,  TEXT, CONSTANT},
    {0x100A, 0, IF_GIVEN,  TEXT, CONSTANT},
    {0x100C, 0, ONE,       U16,  PARAMETER},
    {0x100D, 0, ONE,       U8,   PARAMETER},
    {0x1010, 1, AREAS,     U32,  COMMAND},
    {0x1011, 1, AREAS,     U32,  COMMAND},
    {0x1014, 0, ONE,       U32,  PARAMETER},
    {0x1015, 0, ONE,       U16,  PARAMETER},
    {0x1016, 1, CONSUMERS, U32,  PARAMETER},
    {0x1017, 0, ONE,       U16,  PARAMETER},
    {0x1018, 1, FOUR,      U32,  CONSTANT},
    {0x1029, 1, CLASSES,   U8,   PARAMETER},
    {0x1200, 1, TWO,       U32,  CONSTANT},
    {0x1400, 1, ONE,       U32,  PARAMETER},
    {0x1400, 2, ONE,       U8,   PARAMETER},
    {0x1400, 5, ONE,       U16,  PARAMETER},
    {0x1600, 0, ONE,       U8,   PARAMETER},
    {0x1600, 1, ENTRIES,   U32,  PARAMETER},
    {0x1800, 1, ONE,       U32,  PARAMETER},
    {0x1800, 2, ONE,       U8,   PARAMETER},
    {0x1800, 3, ONE,       U16,  PARAMETER},
    {0x1800, 5, ONE,       U16,  PARAMETER},
    {0x1A00, 0, ONE,       U8,   PARAMETER},
    {0x1A00, 1, ENTRIES,   U32,  PARAMETER},
    {0x1F80, 0, ONE,       U32,  PARAMETER},
};
/* clang-format on */

#define ROWS_END (rows + sizeof rows / sizeof rows[0])

static uint16_t profile_of(const iop_canopen *self)
{
    return (uint16_t)iop_device_type(self->device);
}

static const char *text_of(const iop_canopen_config *config, uint16_t index)
{
    if (index == FIRST_TEXT) {
        return config->device_name;
    }
    return index == FIRST_TEXT + 1 ? config->hardware_version : config->software_version;
}

/* Communication; then outputs and inputs in CiA 401, and the six blocks in CiA 404. */
static unsigned class_count(const iop_canopen *self)
{
    const uint16_t profile = profile_of(self);
    return 1U + (profile == CIA_401 ? 2U : 0U) + (profile == CIA_404 ? 6U : 0U);
}

static unsigned count_of(const iop_canopen *self, const row *at)
{
    switch (at->extent) {
    case ERRORS:
        return self->sizes.history;
    case CONSUMERS:
        return self->config->consumer_count;
    case CLASSES:
        return class_count(self);
    case AREAS:
        return self->driver->storage != NULL ? 4 : 0;
    case ENTRIES:
        return self->sizes.mapping;
    case IF_GIVEN:
        return text_of(self->config, at->index) != NULL ? 1 : 0;
    default:
        return 1U << at->extent;
    }
}

/* The index of the rows for an object. Those of a PDO that does not exist match none. */
static uint16_t row_index(const iop_canopen *self, uint16_t index)
{
    if (!iop_is_pdo_index(index)) {
        return index;
    }
    return iop_pdo_at_index(self, index) != NULL ? (uint16_t)(index - index % IOP_MOST_PDOS) : 0;
}

static iop_abort find_entry(void *context, uint16_t index, uint8_t sub, iop_stack_entry *entry)
{
    const iop_canopen *self = context;
    iop_abort result = IOP_ABORT_NO_OBJECT;
    if (index > STARTUP || self->config->no_standard_objects) {
        return result;
    }
    index = row_index(self, index);
    entry->type = 0;
    for (const row *at = rows; at < ROWS_END && at->index <= index; at++) {
        const unsigned count = at->index == index ? count_of(self, at) : 0;
        if (count == 0) {
            continue;
        }
        entry->highest_sub = (uint8_t)(at->sub + count - 1);
        if (sub >= at->sub && sub <= entry->highest_sub) {
            entry->type = at->type;
            entry->access = at->access;
        }
        entry->object_code = index == IDENTITY || index >= SDO_SERVER ? IOP_RECORD : IOP_ARRAY;
        entry->object_code = at->sub != 0 ? entry->object_code : IOP_VAR;
        result = sub == 0 || entry->type != 0 ? IOP_ABORT_NONE : IOP_ABORT_NO_SUB_INDEX;
    }
    return result;
}

static uint16_t index_after(void *context, uint16_t after)
{
    const uint16_t next = (uint16_t)(after + 1);
    if (iop_is_pdo_index(next) && iop_pdo_at_index(context, next) != NULL) {
        return next;
    }
    for (const row *at = rows; at < ROWS_END; at++) {
        if (at->index > after) {
            return at->index;
        }
    }
    return 0;
}

/* Values */

static int64_t pdo_default(const iop_canopen *self, uint16_t index, uint8_t sub)
{
    const bool is_mapping = (index & IOP_MOST_PDOS) != 0;
    if (!is_mapping && sub != 1) {
        return sub - 1 == IOP_TRANSMISSION_TYPE ? UINT8_MAX : 0;
    }
    const bool transmits = index >= IOP_TPDO_COMMUNICATION;
    const uint16_t number = (uint16_t)(index % IOP_MOST_PDOS + 1U);
    uint32_t entries[IOP_DEFAULT_MAPPING_SIZE];
    size_t count = iop_default_mapping(self->device, transmits ? IOP_FROM_DEVICE : IOP_TO_DEVICE,
                                       number, entries);
    count = count < self->sizes.mapping ? count : self->sizes.mapping;
    if (is_mapping) {
        return sub == 0 ? (uint32_t)count : (sub <= count ? entries[sub - 1] : 0);
    }
    if (number > IOP_PREDEFINED_PDOS) {
        return IOP_COB_INVALID;
    }
    return IOP_NODE_ID +
           (iop_predefined_id(transmits, number) | (count != 0 ? 0 : IOP_COB_INVALID));
}

static uint32_t identity_of(const iop_canopen_config *config, uint8_t sub)
{
    const uint32_t identity[] = {config->vendor_id, config->product_code, config->revision,
                                 config->serial_number};
    return identity[sub - 1];
}

/* A constant, or a default. */
static int64_t initial_of(const iop_canopen *self, uint16_t index, uint8_t sub)
{
    switch (index) {
    case 0x1000:
        return iop_device_type(self->device);
    case 0x1005:
        return IOP_ID_SYNC;
    case IOP_STORE:
    case IOP_RESTORE:
        return 1;
    case 0x1014:
        return IOP_NODE_ID + IOP_ID_EMERGENCY;
    case 0x1017:
        return self->config->heartbeat_ms;
    case IDENTITY:
        return identity_of(self->config, sub);
    case IOP_ERROR_BEHAVIOUR:
        return profile_of(self) == CIA_404 && sub != IOP_CLASS_LINK ? IOP_CARRY_ON
                                                                    : IOP_GO_PRE_OPERATIONAL;
    case SDO_SERVER:
        return IOP_NODE_ID + (sub == 1 ? IOP_ID_SDO_REQUEST : IOP_ID_SDO_REPLY);
    case STARTUP:
        return self->config->starts_operational ? 0 : IOP_STARTUP_WAITS;
    default:
        return iop_is_pdo_index(index) ? pdo_default(self, index, sub) : 0;
    }
}

static iop_abort give_value(iop_request *request)
{
    const iop_canopen *self = request->context;
    const uint16_t index = request->index;
    if (index >= FIRST_TEXT && index <= FIRST_TEXT + 2) {
        const char *text = text_of(self->config, index);
        request->bytes = text;
        while (text[request->size] != '\0') {
            request->size++;
        }
    } else if (request->origin == IOP_ORIGIN_LOAD || !iop_settings_get(request)) {
        request->number = initial_of(self, index, request->sub);
    }
    return index == IOP_HISTORY && request->sub > self->settings[IOP_HISTORY_COUNT]
               ? IOP_ABORT_NO_DATA
               : IOP_ABORT_NONE;
}

static iop_abort read_setting(iop_request *request)
{
    (void)iop_settings_get(request);
    return IOP_ABORT_NONE;
}

static const char *give_name(void *context, uint16_t index, uint8_t sub, uint16_t *number)
{
    const iop_canopen *self = context;
    const uint16_t first = row_index(self, index);
    const iop_object_name *at = self->config->names != NULL ? self->config->names() : NULL;
    *number = (uint16_t)(index - first + 1);
    while (at != NULL && at->text != NULL && (at->index != first || at->sub != sub)) {
        at++;
    }
    return at != NULL ? at->text : NULL;
}

const iop_stack_objects iop_node_objects = {
    sizeof iop_node_objects, find_entry,         index_after, give_value, read_setting,
    iop_settings_check,      iop_settings_write, give_name};

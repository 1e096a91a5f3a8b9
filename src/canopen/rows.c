#include "rows.h"

#include "pdo.h"
#include "settings.h"

enum {
    CIA_401 = 401,
    CIA_404 = 404,
    IDENTITY = 0x1018,
    SDO_SERVER = 0x1200,
    STARTUP = 0x1F80
};

enum {
    U8 = IOP_UNSIGNED8,
    U16 = IOP_UNSIGNED16,
    U32 = IOP_UNSIGNED32,
    TEXT = IOP_VISIBLE_STRING,

    HIDDEN = 0,
    CONSTANT = IOP_READ | IOP_CONSTANT,
    REGISTER = IOP_READ | IOP_IN_STACK | IOP_MAPPABLE | IOP_HAS_INITIAL,
    COMMAND = IOP_READ | IOP_WRITE | IOP_IN_STACK,
    PARAMETER = COMMAND | IOP_STORED
};

#define KEPT(type, member) offsetof(type, member), sizeof(((type *)0)->member)
#define NODE(member)       KEPT(iop_canopen, member)
#define WATCH(member)      KEPT(iop_watch, setting.member)
#define PDO(member)        KEPT(iop_pdo, member)
#define CONFIG(member)     offsetof(iop_canopen_config, member), 0
#define NOWHERE            0, 0

/* clang-format off */
static const iop_node_row rows[] = {
    {0x1000, 0, U32,  CONSTANT,  IOP_ROLE_DEVICE_TYPE,    NOWHERE},
    {0x1001, 0, U8,   REGISTER,  IOP_ROLE_REGISTER,       NODE(error_register)},
    {0x1003, 0, U8,   COMMAND,   IOP_ROLE_HISTORY_COUNT,  NODE(history_count)},
    {0x1003, 1, U32,  IOP_READ,  IOP_ROLE_HISTORY,        0, sizeof(uint32_t)},
    {0x1005, 0, U32,  PARAMETER, IOP_ROLE_SYNC_ID,        NODE(sync_id)},
    {0x1006, 0, U32,  PARAMETER, IOP_ROLE_PLAIN,          NODE(sync_period_us)},
    {0x1007, 0, U32,  PARAMETER, IOP_ROLE_SYNC_WINDOW,    NODE(sync_window_us)},
    {0x1008, 0, TEXT, CONSTANT,  IOP_ROLE_TEXT,           CONFIG(device_name)},
    {0x1009, 0, TEXT, CONSTANT,  IOP_ROLE_TEXT,           CONFIG(hardware_version)},
    {0x100A, 0, TEXT, CONSTANT,  IOP_ROLE_TEXT,           CONFIG(software_version)},
    {0x100C, 0, U16,  PARAMETER, IOP_ROLE_GUARDING,       WATCH(guard.time_ms)},
    {0x100D, 0, U8,   PARAMETER, IOP_ROLE_GUARDING,       WATCH(guard.factor)},
    {0x1010, 1, U32,  COMMAND,   IOP_ROLE_COMMAND,        NOWHERE},
    {0x1011, 1, U32,  COMMAND,   IOP_ROLE_COMMAND,        NOWHERE},
    {0x1014, 0, U32,  PARAMETER, IOP_ROLE_EMERGENCY_ID,   NODE(emergency_id)},
    {0x1015, 0, U16,  PARAMETER, IOP_ROLE_PLAIN,          NODE(emergency_inhibit_100us)},
    {0x1016, 1, U32,  PARAMETER, IOP_ROLE_CONSUMER,       WATCH(consumer)},
    {0x1017, 0, U16,  PARAMETER, IOP_ROLE_HEARTBEAT,      NODE(heartbeat_ms)},
    {0x1018, 1, U32,  CONSTANT,  IOP_ROLE_IDENTITY,       CONFIG(vendor_id)},
    {0x1029, 1, U8,   PARAMETER, IOP_ROLE_BEHAVIOUR,      NODE(error_behaviour[0])},
    {0x1200, 1, U32,  CONSTANT,  IOP_ROLE_SDO_ID,         NOWHERE},
    {0x1400, 1, U32,  PARAMETER, IOP_ROLE_PDO_ID,         PDO(cob_id)},
    {0x1400, 2, U8,   PARAMETER, IOP_ROLE_PDO_TYPE,       PDO(type)},
    {0x1400, 3, U16,  PARAMETER, IOP_ROLE_PDO_INHIBIT,    PDO(inhibit_100us)},
    {0x1400, 4, U8,   HIDDEN,    IOP_ROLE_PDO_PLAIN,      PDO(compatibility)},
    {0x1400, 5, U16,  PARAMETER, IOP_ROLE_PDO_EVENT_TIME, PDO(event_time_ms)},
    {0x1400, 6, U8,   HIDDEN,    IOP_ROLE_PDO_SYNC_START, PDO(sync_start)},
    {0x1600, 0, U8,   PARAMETER, IOP_ROLE_PDO_COUNT,      PDO(count)},
    {0x1600, 1, U32,  PARAMETER, IOP_ROLE_PDO_ENTRY,      PDO(entries[0])},
    {0x1F80, 0, U32,  PARAMETER, IOP_ROLE_STARTUP,        NODE(startup)},
};
/* clang-format on */

#define ROWS_END (rows + sizeof rows / sizeof rows[0])

_Static_assert(offsetof(iop_canopen_config, serial_number) ==
                   offsetof(iop_canopen_config, vendor_id) + 3 * sizeof(uint32_t),
               "the identity is an array");

const iop_node_row *iop_node_row_of(uint16_t index, uint8_t sub)
{
    if (iop_is_pdo_index(index)) {
        index = iop_is_mapping_index(index) ? IOP_RPDO_MAPPING : IOP_RPDO_COMMUNICATION;
    }
    for (const iop_node_row *row = ROWS_END; row-- != rows;) {
        if (row->index == index && row->sub <= sub) {
            return row;
        }
    }
    return NULL;
}

static const void *in_config(const iop_canopen *self, const iop_node_row *row)
{
    return (const uint8_t *)self->config + row->offset;
}

static const char *text_of(const iop_canopen *self, const iop_node_row *row)
{
    return *(const char *const *)in_config(self, row);
}

static uint16_t profile_of(const iop_canopen *self)
{
    return (uint16_t)iop_device_type(self->device);
}

/* How many sub-indices a row shows. With none, it does not exist. */
static unsigned count_of(const iop_canopen *self, const iop_node_row *row)
{
    switch (row->role) {
    case IOP_ROLE_TEXT:
        return text_of(self, row) != NULL ? 1 : 0;
    case IOP_ROLE_IDENTITY:
        return 4;
    case IOP_ROLE_SDO_ID:
        return 2;
    case IOP_ROLE_COMMAND:
        return self->driver->storage != NULL ? 4 : 0;
    case IOP_ROLE_HISTORY:
        return self->history_size;
    case IOP_ROLE_BEHAVIOUR: {
        /* Communication; then outputs and inputs in CiA 401, and the six blocks in CiA 404. */
        const uint16_t profile = profile_of(self);
        return profile == CIA_401 ? 3 : (profile == CIA_404 ? 7 : 1);
    }
    case IOP_ROLE_CONSUMER:
        return self->config->consumer_count;
    case IOP_ROLE_PDO_ENTRY:
        return self->mapping_size;
    default:
        return 1;
    }
}

static bool is_shown(const iop_node_row *row, uint16_t index)
{
    return row->access != HIDDEN &&
           (row->role != IOP_ROLE_PDO_INHIBIT || index >= IOP_TPDO_COMMUNICATION);
}

static iop_abort find_entry(void *context, uint16_t index, uint8_t sub, iop_stack_entry *entry)
{
    iop_canopen *self = context;
    if (index > STARTUP || self->config->no_standard_objects ||
        (iop_is_pdo_index(index) && iop_pdo_at_index(self, index) == NULL)) {
        return IOP_ABORT_NO_OBJECT;
    }
    /* No row that is shown begins above sub-index 5. */
    const iop_node_row *last = iop_node_row_of(index, 5);
    const unsigned count = last != NULL ? count_of(self, last) : 0;
    if (count == 0) {
        return IOP_ABORT_NO_OBJECT;
    }
    entry->highest_sub = (uint8_t)(last->sub + count - 1);
    entry->object_code = index == IDENTITY || index >= SDO_SERVER ? IOP_RECORD : IOP_ARRAY;
    entry->object_code = last->sub != 0 ? entry->object_code : IOP_VAR;
    entry->type = 0;
    const iop_node_row *row = iop_node_row_of(index, sub);
    if (row == NULL) {
        return IOP_ABORT_NONE;
    }
    entry->type = row->type;
    entry->access = row->access;
    return sub <= entry->highest_sub && is_shown(row, index) ? IOP_ABORT_NONE
                                                             : IOP_ABORT_NO_SUB_INDEX;
}

static uint16_t index_after(void *context, uint16_t after)
{
    const uint16_t next = (uint16_t)(after + 1);
    if (iop_is_pdo_index(next)) {
        return iop_pdo_at_index(context, next) != NULL
                   ? next
                   : (uint16_t)(next - next % IOP_MOST_PDOS + IOP_MOST_PDOS);
    }
    for (const iop_node_row *row = rows; row < ROWS_END; row++) {
        if (row->index > after) {
            return row->index;
        }
    }
    return 0;
}

/* Values */

bool iop_cell_find(const iop_request *request, iop_cell *cell)
{
    iop_canopen *self = request->context;
    const iop_node_row *row = cell->row = iop_node_row_of(request->index, request->sub);
    if (row == NULL || row->size == 0) {
        return false;
    }
    const unsigned role = row->role;
    unsigned element = (unsigned)request->sub - row->sub;
    if (element >= (role == IOP_ROLE_BEHAVIOUR ? IOP_ERROR_CLASSES : count_of(self, row))) {
        return false;
    }
    void *home = self;
    if (role >= IOP_ROLE_PDO_PLAIN) {
        home = iop_pdo_at_index(self, request->index);
        if (home == NULL) {
            return false;
        }
    } else if (role >= IOP_ROLE_GUARDING) {
        home = &iop_watches(self)[request->sub];
        element = 0;
    } else if (role == IOP_ROLE_HISTORY) {
        home = iop_history(self);
    }
    void *place = (uint8_t *)home + row->offset + (size_t)element * row->size;
    cell->home = home;
    cell->place = place;
    cell->value = row->size == 1   ? *(uint8_t *)place
                  : row->size == 2 ? *(uint16_t *)place
                                   : *(uint32_t *)place;
    return true;
}

static int64_t pdo_default(const iop_canopen *self, uint16_t index, uint8_t sub)
{
    const bool transmits = index >= IOP_TPDO_COMMUNICATION;
    const uint16_t number = (uint16_t)(index % IOP_MOST_PDOS + 1U);
    uint32_t entries[IOP_DEFAULT_MAPPING_SIZE];
    size_t count = iop_default_mapping(self->device, transmits ? IOP_FROM_DEVICE : IOP_TO_DEVICE,
                                       number, entries);
    count = count < self->mapping_size ? count : self->mapping_size;
    if (iop_is_mapping_index(index)) {
        return sub == 0 ? (uint32_t)count : (sub <= count ? entries[sub - 1] : 0);
    }
    if (number > IOP_PREDEFINED_PDOS) {
        return IOP_COB_INVALID;
    }
    return IOP_NODE_ID +
           (iop_predefined_id(transmits, number) | (count != 0 ? 0 : IOP_COB_INVALID));
}

/* A constant, or a default. */
static int64_t initial_of(const iop_request *request, const iop_node_row *row)
{
    const iop_canopen *self = request->context;
    const uint8_t sub = request->sub;
    switch (row->role) {
    case IOP_ROLE_DEVICE_TYPE:
        return iop_device_type(self->device);
    case IOP_ROLE_IDENTITY:
        return ((const uint32_t *)in_config(self, row))[sub - 1];
    case IOP_ROLE_SDO_ID:
        return IOP_NODE_ID + (sub == 1 ? IOP_ID_SDO_REQUEST : IOP_ID_SDO_REPLY);
    case IOP_ROLE_COMMAND:
        return 1;
    case IOP_ROLE_SYNC_ID:
        return IOP_ID_SYNC;
    case IOP_ROLE_EMERGENCY_ID:
        return IOP_NODE_ID + IOP_ID_EMERGENCY;
    case IOP_ROLE_HEARTBEAT:
        return self->config->heartbeat_ms;
    case IOP_ROLE_BEHAVIOUR:
        return profile_of(self) == CIA_404 && sub != IOP_CLASS_LINK ? IOP_CARRY_ON
                                                                    : IOP_GO_PRE_OPERATIONAL;
    case IOP_ROLE_STARTUP:
        return self->config->starts_operational ? 0 : IOP_STARTUP_WAITS;
    case IOP_ROLE_PDO_TYPE:
        return UINT8_MAX;
    case IOP_ROLE_PDO_ID:
    case IOP_ROLE_PDO_COUNT:
    case IOP_ROLE_PDO_ENTRY:
        return pdo_default(self, request->index, sub);
    default:
        return 0;
    }
}

static bool is_forgotten(const iop_request *request, const iop_node_row *row)
{
    const iop_canopen *self = request->context;
    return row->role == IOP_ROLE_HISTORY && request->sub > self->history_count;
}

static iop_abort give_value(iop_request *request)
{
    const iop_canopen *self = request->context;
    iop_cell cell;
    if (iop_cell_find(request, &cell) && request->origin != IOP_ORIGIN_LOAD) {
        request->number = cell.value;
        return is_forgotten(request, cell.row) ? IOP_ABORT_NO_DATA : IOP_ABORT_NONE;
    }
    if (cell.row->role == IOP_ROLE_TEXT) {
        const char *text = text_of(self, cell.row);
        request->bytes = text;
        while (text[request->size] != '\0') {
            request->size++;
        }
    } else {
        request->number = initial_of(request, cell.row);
    }
    return IOP_ABORT_NONE;
}

static iop_abort read_setting(iop_request *request)
{
    iop_cell cell;
    if (iop_cell_find(request, &cell)) {
        request->number = is_forgotten(request, cell.row) ? 0 : cell.value;
    }
    return IOP_ABORT_NONE;
}

static const char *give_name(void *context, uint16_t index, uint8_t sub, uint16_t *number)
{
    const iop_canopen *self = context;
    const uint16_t first =
        iop_is_pdo_index(index) ? (uint16_t)(index - index % IOP_MOST_PDOS) : index;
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

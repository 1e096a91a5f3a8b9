#include "settings.h"

#include "error_control.h"
#include "pdo.h"
#include "rows.h"
#include "storage.h"

#define SAVE_SIGNATURE    UINT32_C(0x65766173) /* "save" */
#define RESTORE_SIGNATURE UINT32_C(0x64616F6C) /* "load" */
#define SYNC_PRODUCER     UINT32_C(0x40000000)
#define EXTENDED_ID_BITS  UINT32_C(0x3FFFF800)
#define STARTUP_BITS      UINT32_C(0x0C) /* the others are a master's */

#define ABORT_INCOMPATIBLE UINT32_C(0x06040043)

/* Checks */

static iop_abort allow_if(bool is_allowed)
{
    return is_allowed ? IOP_ABORT_NONE : IOP_ABORT_INVALID;
}

static bool is_restricted(uint32_t id)
{
    static const uint16_t ranges[][2] = {{0x000, 0x07F}, {0x101, 0x180}, {0x581, 0x5FF},
                                         {0x601, 0x67F}, {0x6E0, 0x6FF}, {0x701, 0x7FF}};
    for (unsigned n = 0; n < sizeof ranges / sizeof ranges[0]; n++) {
        if (id >= ranges[n][0] && id <= ranges[n][1]) {
            return true;
        }
    }
    return false;
}

/* An identifier can change only while its object is not valid, or as it stops being so. */
static bool is_good_cob_id(uint32_t old, uint32_t value)
{
    if ((value & EXTENDED_ID_BITS) != 0) {
        return false;
    }
    return (value & IOP_COB_INVALID) != 0 ||
           (!is_restricted(value & IOP_ID_BITS) &&
            (!iop_cob_is_valid(old) || ((old ^ value) & IOP_ID_BITS) == 0));
}

static bool is_good_type(bool transmits, uint32_t type)
{
    return type <= IOP_LAST_SYNCHRONOUS ||
           type >= (transmits ? IOP_REMOTE_SYNCHRONOUS : IOP_FIRST_EVENT_DRIVEN);
}

/* For the identifier, the count and the entries. */
static iop_abort check_mapping(const iop_canopen *self, const iop_cell *cell, uint32_t value,
                               bool is_fixed)
{
    const iop_pdo *pdo = cell->home;
    const bool is_entry = cell->row->role == IOP_ROLE_PDO_ENTRY;
    size_t count = (size_t)value;
    if (cell->row->role == IOP_ROLE_PDO_ID) {
        if (!is_good_cob_id(cell->value, value)) {
            return IOP_ABORT_INVALID;
        }
        count = (value & IOP_COB_INVALID) == 0 ? pdo->count : 0;
    } else if (is_fixed || (is_entry && pdo->count != 0)) {
        return IOP_ABORT_WRONG_STATE;
    }
    iop_slice unused;
    return is_entry ? iop_pdo_check_mapping(self, pdo, &value, value != 0 ? 1 : 0, &unused)
                    : iop_pdo_check_mapping(self, pdo, pdo->entries, count, &unused);
}

static iop_abort check_pdo(const iop_canopen *self, const iop_cell *cell, uint32_t value)
{
    const iop_pdo *pdo = cell->home;
    const unsigned role = cell->row->role;
    const bool is_fixed = iop_cob_is_valid(pdo->cob_id) && !self->config->changes_while_valid;
    const bool transmits = iop_pdo_transmits(self, pdo);
    if (role >= IOP_ROLE_PDO_ID) {
        return check_mapping(self, cell, value, is_fixed);
    }
    if (role == IOP_ROLE_PDO_TYPE) {
        return allow_if(is_good_type(transmits, value));
    }
    if (role == IOP_ROLE_PDO_SYNC_START && value > IOP_LAST_SYNCHRONOUS) {
        return IOP_ABORT_INVALID;
    }
    const bool needs_a_pause = role == IOP_ROLE_PDO_INHIBIT || role == IOP_ROLE_PDO_SYNC_START;
    return allow_if(!(needs_a_pause && transmits && is_fixed));
}

/* One node is watched by one entry at most. */
static iop_abort check_consumer(const iop_canopen *self, const iop_watch *watch, uint32_t value)
{
    const uint8_t node_id = iop_watched_node(value);
    return iop_watched_ms(value) != 0 && iop_is_node_id(node_id) &&
                   iop_consumer_of(self, node_id, watch) != NULL
               ? ABORT_INCOMPATIBLE
               : IOP_ABORT_NONE;
}

static iop_abort check_command(const iop_request *request, uint32_t value)
{
    const iop_canopen *self = request->context;
    if (value != (request->index == IOP_STORE ? SAVE_SIGNATURE : RESTORE_SIGNATURE)) {
        return IOP_ABORT_SIGNATURE;
    }
    return self->driver->storage != NULL ? IOP_ABORT_NONE : IOP_ABORT_HARDWARE;
}

static iop_abort check_change(const iop_canopen *self, const iop_cell *cell, uint32_t value)
{
    switch (cell->row->role) {
    case IOP_ROLE_HISTORY_COUNT:
    case IOP_ROLE_HISTORY:
        return allow_if(value == 0);
    case IOP_ROLE_SYNC_ID:
        return allow_if((value & SYNC_PRODUCER) == 0 &&
                        is_good_cob_id(IOP_COB_INVALID, value & ~IOP_COB_INVALID));
    case IOP_ROLE_EMERGENCY_ID:
        return allow_if((value & IOP_COB_NO_REMOTE) == 0 && is_good_cob_id(cell->value, value));
    case IOP_ROLE_BEHAVIOUR:
        return allow_if(value <= IOP_GO_STOPPED);
    case IOP_ROLE_STARTUP:
        return allow_if((value & ~STARTUP_BITS) == 0);
    case IOP_ROLE_CONSUMER:
        return check_consumer(self, cell->home, value);
    default:
        return cell->row->role >= IOP_ROLE_PDO_PLAIN ? check_pdo(self, cell, value)
                                                     : IOP_ABORT_NONE;
    }
}

iop_abort iop_settings_check(iop_request *request)
{
    const uint32_t value = (uint32_t)request->number;
    /* Defaults and saved values come one by one, so they cannot follow a master's procedure. */
    const bool is_loaded = request->origin == IOP_ORIGIN_LOAD;
    iop_cell cell;
    if (!iop_cell_find(request, &cell)) {
        if (cell.row == NULL || cell.row->role != IOP_ROLE_COMMAND) {
            return IOP_ABORT_NO_OBJECT;
        }
        return is_loaded ? IOP_ABORT_NONE : check_command(request, value);
    }
    /* A vendor's row may have a wider type than the node can keep or time. */
    if (cell.row->size < sizeof value && value >> 8 * cell.row->size != 0) {
        return IOP_ABORT_TOO_HIGH;
    }
    /* Masters write back what they have read. Only the history's count is not just a value. */
    const bool is_unchanged = value == cell.value && cell.row->role != IOP_ROLE_HISTORY_COUNT;
    return is_loaded || is_unchanged ? IOP_ABORT_NONE
                                     : check_change(request->context, &cell, value);
}

/* Effects. The cell has the value from before. */

static void follow_in_pdo(iop_canopen *self, const iop_cell *cell, uint32_t value)
{
    iop_pdo *pdo = cell->home;
    const unsigned role = cell->row->role;
    const bool transmits = iop_pdo_transmits(self, pdo);
    if (role == IOP_ROLE_PDO_EVENT_TIME) {
        pdo->event = 0;
        if (!transmits) {
            pdo->errors &= (uint8_t)~IOP_PDO_OVERDUE;
        }
    } else if (role == IOP_ROLE_PDO_TYPE && transmits) {
        pdo->syncs_left = 0;
    } else if (role == IOP_ROLE_PDO_ID ? iop_cob_is_valid(cell->value) != iop_cob_is_valid(value)
                                       : role == IOP_ROLE_PDO_COUNT && cell->value != value) {
        (void)iop_pdo_activate(self, pdo);
    }
}

static void follow_in_node(iop_canopen *self, const iop_cell *cell)
{
    const unsigned role = cell->row->role;
    if (role >= IOP_ROLE_GUARDING) {
        iop_watch_restart(cell->home);
    } else if (role == IOP_ROLE_SYNC_WINDOW) {
        self->sync_window = 0;
        self->is_window_closed = false;
    } else if (role == IOP_ROLE_HEARTBEAT) {
        iop_heartbeat_restart(self);
    }
}

void iop_settings_write(const iop_request *request)
{
    iop_canopen *self = request->context;
    const uint32_t value = (uint32_t)request->number;
    const bool is_loaded = request->origin == IOP_ORIGIN_LOAD;
    iop_cell cell;
    self->has_work = true;
    if (!iop_cell_find(request, &cell)) {
        if (!is_loaded) {
            iop_storage_of(self)->order(self, request);
        }
        return;
    }
    const iop_node_row *row = cell.row;
    /* Errors are what has happened, and have no default. */
    if (row->role == IOP_ROLE_REGISTER ||
        (is_loaded && (row->role == IOP_ROLE_HISTORY_COUNT || row->role == IOP_ROLE_HISTORY))) {
        return;
    }
    if (row->size == 1) {
        *(uint8_t *)cell.place = (uint8_t)value;
    } else if (row->size == 2) {
        *(uint16_t *)cell.place = (uint16_t)value;
    } else {
        *(uint32_t *)cell.place = value;
    }
    if (row->role < IOP_ROLE_PDO_PLAIN) {
        follow_in_node(self, &cell);
    } else if (is_loaded) {
        ((iop_pdo *)cell.home)->flags = IOP_PDO_STALE;
    } else {
        follow_in_pdo(self, &cell, value);
    }
}

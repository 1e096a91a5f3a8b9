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

static iop_abort check_pdo(const iop_canopen *self, const iop_cell *cell, uint32_t value)
{
    const iop_pdo *pdo = cell->home;
    const bool is_fixed = iop_cob_is_valid(pdo->cob_id) && !self->config->changes_while_valid;
    const bool transmits = iop_pdo_transmits(self, pdo);
    const uint32_t *entries = pdo->entries;
    size_t count = (size_t)value;
    switch (cell->row->role) {
    case IOP_ROLE_PDO_TYPE:
        return allow_if(value <= IOP_LAST_SYNCHRONOUS ||
                        value >= (transmits ? IOP_REMOTE_SYNCHRONOUS : IOP_FIRST_EVENT_DRIVEN));
    case IOP_ROLE_PDO_INHIBIT:
        return allow_if(!(transmits && is_fixed));
    case IOP_ROLE_PDO_SYNC_START:
        return allow_if(!(transmits && is_fixed) && value <= IOP_LAST_SYNCHRONOUS);
    case IOP_ROLE_PDO_ID:
        if (!is_good_cob_id(pdo->cob_id, value)) {
            return IOP_ABORT_INVALID;
        }
        count = (value & IOP_COB_INVALID) == 0 ? pdo->count : 0;
        break;
    case IOP_ROLE_PDO_COUNT:
        if (is_fixed) {
            return IOP_ABORT_WRONG_STATE;
        }
        break;
    case IOP_ROLE_PDO_ENTRY:
        if (is_fixed || pdo->count != 0) {
            return IOP_ABORT_WRONG_STATE;
        }
        entries = &value;
        count = value != 0 ? 1 : 0;
        break;
    default:
        return IOP_ABORT_NONE;
    }
    return iop_pdo_check_mapping(self, pdo, entries, count);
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
        return cell->row->role >= IOP_ROLE_PDO_ID ? check_pdo(self, cell, value) : IOP_ABORT_NONE;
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

static void follow(iop_canopen *self, const iop_cell *cell, uint32_t value)
{
    iop_pdo *pdo = cell->home;
    switch (cell->row->role) {
    case IOP_ROLE_SYNC_WINDOW:
        self->sync_window = 0;
        self->is_window_closed = false;
        break;
    case IOP_ROLE_HEARTBEAT:
        iop_timer_start(self, &self->heartbeat, iop_heartbeat_us(self));
        if (value != 0) {
            iop_watch_restart(iop_watches(self));
        }
        break;
    case IOP_ROLE_GUARDING:
    case IOP_ROLE_CONSUMER:
        iop_watch_restart(cell->home);
        break;
    case IOP_ROLE_PDO_ID:
        if (iop_cob_is_valid(cell->value) != iop_cob_is_valid(value)) {
            (void)iop_pdo_activate(self, pdo);
        }
        break;
    case IOP_ROLE_PDO_COUNT:
        if (cell->value != value) {
            (void)iop_pdo_activate(self, pdo);
        }
        break;
    case IOP_ROLE_PDO_TYPE:
        if (iop_pdo_transmits(self, pdo)) {
            pdo->syncs_left = 0;
        }
        break;
    case IOP_ROLE_PDO_EVENT_TIME:
        pdo->event = 0;
        if (!iop_pdo_transmits(self, pdo)) {
            pdo->errors &= (uint8_t)~IOP_PDO_OVERDUE;
        }
        break;
    default:
        break;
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
    if (is_loaded && row->role >= IOP_ROLE_PDO_ID) {
        ((iop_pdo *)cell.home)->flags = IOP_PDO_STALE;
    } else {
        follow(self, &cell, value);
    }
}

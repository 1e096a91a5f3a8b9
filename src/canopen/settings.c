#include "settings.h"

#include "error_control.h"
#include "pdo.h"
#include "storage.h"

#define SAVE_SIGNATURE    UINT32_C(0x65766173) /* "save" */
#define RESTORE_SIGNATURE UINT32_C(0x64616F6C) /* "load" */
#define SYNC_PRODUCER     UINT32_C(0x40000000)
#define EXTENDED_ID_BITS  UINT32_C(0x3FFFF800)
#define STARTUP_BITS      UINT32_C(0x0C) /* the others are a master's */

#define ABORT_INCOMPATIBLE UINT32_C(0x06040043)

unsigned iop_setting_at(uint16_t index, uint8_t sub)
{
    static const uint16_t indices[IOP_SETTING_COUNT] = {
        [IOP_ERROR_REGISTER] = 0x1001,    [IOP_HISTORY_COUNT] = IOP_HISTORY,
        [IOP_SYNC_ID] = 0x1005,           [IOP_SYNC_PERIOD_US] = 0x1006,
        [IOP_SYNC_WINDOW_US] = 0x1007,    [IOP_GUARD_TIME_MS] = 0x100C,
        [IOP_LIFE_TIME_FACTOR] = 0x100D,  [IOP_EMERGENCY_ID] = 0x1014,
        [IOP_EMERGENCY_INHIBIT] = 0x1015, [IOP_HEARTBEAT_MS] = 0x1017,
        [IOP_STARTUP] = 0x1F80,
    };
    unsigned setting = 0;
    while (setting < IOP_SETTING_COUNT && (indices[setting] != index || sub != 0)) {
        setting++;
    }
    return setting;
}

/* Where a value is kept. A command has no place. */
typedef struct cell {
    uint32_t *wide;
    uint16_t *narrow;
    iop_pdo *pdo;
    unsigned setting;
    uint32_t value;
} cell;

static bool is_command(const iop_request *request)
{
    return (request->index == IOP_STORE || request->index == IOP_RESTORE) && request->sub != 0;
}

static bool is_mapping(const iop_request *request)
{
    return (request->index & IOP_MOST_PDOS) != 0;
}

static void find_in_pdo(const iop_canopen *self, const iop_request *request, cell *found)
{
    const unsigned sub = request->sub;
    iop_pdo *pdo = iop_pdo_at_index(self, request->index);
    found->pdo = pdo;
    if (pdo == NULL) {
        return;
    }
    if (is_mapping(request)) {
        if (sub == 0) {
            found->narrow = &pdo->settings[IOP_ENTRY_COUNT];
        } else if (sub <= self->sizes.mapping) {
            uint32_t *entries = (void *)(pdo->map + self->map_size);
            found->wide = &entries[sub - 1];
        }
    } else if (sub == 1) {
        found->wide = &pdo->cob_id;
    } else if (sub - 1 < IOP_PDO_SETTING_COUNT) {
        found->narrow = &pdo->settings[sub - 1];
    }
}

static bool find(const iop_request *request, cell *found)
{
    iop_canopen *self = request->context;
    const uint16_t index = request->index;
    const unsigned element = request->sub - 1U;
    *found = (cell){.setting = iop_setting_at(index, request->sub)};
    if (found->setting < IOP_SETTING_COUNT) {
        found->wide = &self->settings[found->setting];
    } else if (iop_is_pdo_index(index)) {
        find_in_pdo(self, request, found);
    } else if (index == IOP_HISTORY && element < self->sizes.history) {
        found->wide = &self->history[(self->newest_error + element) % self->sizes.history];
    } else if (index == IOP_CONSUMERS && element < self->config->consumer_count) {
        found->wide = &iop_consumers(self)[element].setting;
    } else if (index == IOP_ERROR_BEHAVIOUR && element < IOP_ERROR_CLASSES) {
        found->narrow = &self->error_behaviour[element];
    }
    if (found->wide == NULL && found->narrow == NULL) {
        return false;
    }
    found->value = found->wide != NULL ? *found->wide : *found->narrow;
    return true;
}

bool iop_settings_get(iop_request *request)
{
    const iop_canopen *self = request->context;
    cell found;
    if (!find(request, &found)) {
        return false;
    }
    const bool is_forgotten =
        request->index == IOP_HISTORY && request->sub > self->settings[IOP_HISTORY_COUNT];
    request->number = is_forgotten ? 0 : found.value;
    return true;
}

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

static bool is_fixed(const iop_canopen *self, const iop_pdo *pdo)
{
    return iop_cob_is_valid(pdo->cob_id) && !self->config->changes_while_valid;
}

static iop_abort check_mapping(const iop_request *request, const iop_pdo *pdo, uint32_t value)
{
    const iop_canopen *self = request->context;
    if (is_fixed(self, pdo) || (request->sub != 0 && pdo->settings[IOP_ENTRY_COUNT] != 0)) {
        return IOP_ABORT_WRONG_STATE;
    }
    if (request->sub == 0) {
        return iop_pdo_check_mapping(self, pdo, iop_pdo_entries(self, pdo), (size_t)value);
    }
    return value != 0 ? iop_pdo_check_mapping(self, pdo, &value, 1) : IOP_ABORT_NONE;
}

static iop_abort check_communication(const iop_request *request, const iop_pdo *pdo, uint32_t value)
{
    const iop_canopen *self = request->context;
    const bool transmits = iop_pdo_transmits(self, pdo);
    const bool may_change = !transmits || !is_fixed(self, pdo);
    if (request->sub == 1) {
        if (!is_good_cob_id(pdo->cob_id, value)) {
            return IOP_ABORT_INVALID;
        }
        const size_t count = (value & IOP_COB_INVALID) == 0 ? pdo->settings[IOP_ENTRY_COUNT] : 0;
        return iop_pdo_check_mapping(self, pdo, iop_pdo_entries(self, pdo), count);
    }
    switch (request->sub - 1) {
    case IOP_TRANSMISSION_TYPE:
        return allow_if(value <= IOP_LAST_SYNCHRONOUS ||
                        (value >= (transmits ? IOP_REMOTE_SYNCHRONOUS : IOP_FIRST_EVENT_DRIVEN) &&
                         value <= UINT8_MAX));
    case IOP_INHIBIT_TIME:
        return allow_if(may_change);
    case IOP_SYNC_START:
        return allow_if(may_change && value <= IOP_LAST_SYNCHRONOUS);
    default:
        return IOP_ABORT_NONE;
    }
}

/* One node is watched by one entry at most. */
static iop_abort check_consumer(const iop_request *request, uint32_t value)
{
    const iop_canopen *self = request->context;
    if (iop_watched_ms(value) == 0 || !iop_is_node_id(iop_watched_node(value))) {
        return IOP_ABORT_NONE;
    }
    for (unsigned sub = 1; sub <= self->config->consumer_count; sub++) {
        const uint32_t other = iop_consumers(self)[sub - 1].setting;
        if (sub != request->sub && iop_watched_ms(other) != 0 &&
            iop_watched_node(other) == iop_watched_node(value)) {
            return ABORT_INCOMPATIBLE;
        }
    }
    return IOP_ABORT_NONE;
}

static iop_abort check_command(const iop_request *request, uint32_t value)
{
    const iop_canopen *self = request->context;
    if (value != (request->index == IOP_STORE ? SAVE_SIGNATURE : RESTORE_SIGNATURE)) {
        return IOP_ABORT_SIGNATURE;
    }
    return self->driver->storage != NULL ? IOP_ABORT_NONE : IOP_ABORT_HARDWARE;
}

static iop_abort check_change(const iop_request *request, const cell *found, uint32_t value)
{
    if (found->pdo != NULL) {
        return (is_mapping(request) ? check_mapping : check_communication)(request, found->pdo,
                                                                           value);
    }
    switch (request->index) {
    case IOP_HISTORY:
        return allow_if(value == 0);
    case 0x1005:
        return allow_if((value & SYNC_PRODUCER) == 0 &&
                        is_good_cob_id(IOP_COB_INVALID, value & ~IOP_COB_INVALID));
    case 0x1014:
        return allow_if((value & IOP_COB_NO_REMOTE) == 0 && is_good_cob_id(found->value, value));
    case IOP_CONSUMERS:
        return check_consumer(request, value);
    case IOP_ERROR_BEHAVIOUR:
        return allow_if(value <= IOP_GO_STOPPED);
    case 0x1F80:
        return allow_if((value & ~STARTUP_BITS) == 0);
    default:
        return IOP_ABORT_NONE;
    }
}

/* A vendor's row may have a wider type than the node can keep or time. */
static uint32_t highest_value(const cell *found)
{
    if (found->setting == IOP_LIFE_TIME_FACTOR) {
        return UINT8_MAX;
    }
    const bool is_short = found->narrow != NULL || found->setting == IOP_GUARD_TIME_MS ||
                          found->setting == IOP_HEARTBEAT_MS;
    return is_short ? UINT16_MAX : UINT32_MAX;
}

iop_abort iop_settings_check(iop_request *request)
{
    const uint32_t value = (uint32_t)request->number;
    /* Defaults and saved values come one by one, so they cannot follow a master's procedure. */
    const bool is_loaded = request->origin == IOP_ORIGIN_LOAD;
    cell found;
    if (is_command(request)) {
        return is_loaded ? IOP_ABORT_NONE : check_command(request, value);
    }
    if (!find(request, &found)) {
        return IOP_ABORT_NO_OBJECT;
    }
    if (value > highest_value(&found)) {
        return IOP_ABORT_TOO_HIGH;
    }
    /* Masters write back what they have read. Only the history's count is not just a value. */
    const bool is_unchanged = value == found.value && found.setting != IOP_HISTORY_COUNT;
    return is_loaded || is_unchanged ? IOP_ABORT_NONE : check_change(request, &found, value);
}

/* Effects */

/* Whether a PDO has become valid or not, or its mapping has been switched on or off. */
static bool changes_use(const cell *found)
{
    const iop_pdo *pdo = found->pdo;
    if (found->wide == &pdo->cob_id) {
        return iop_cob_is_valid(found->value) != iop_cob_is_valid(pdo->cob_id);
    }
    return found->narrow == &pdo->settings[IOP_ENTRY_COUNT] &&
           found->value != pdo->settings[IOP_ENTRY_COUNT];
}

static void follow_pdo(iop_canopen *self, const iop_request *request, const cell *found)
{
    iop_pdo *pdo = found->pdo;
    if (request->origin == IOP_ORIGIN_LOAD) {
        pdo->flags = IOP_PDO_STALE;
    } else if (changes_use(found)) {
        (void)iop_pdo_activate(self, pdo);
    } else if (found->narrow == &pdo->settings[IOP_EVENT_TIME_MS]) {
        pdo->event = 0;
        if (!iop_pdo_transmits(self, pdo)) {
            iop_forgive(&pdo->as.rx.overdue);
        }
    } else if (found->narrow == &pdo->settings[IOP_TRANSMISSION_TYPE] &&
               iop_pdo_transmits(self, pdo)) {
        pdo->as.tx.syncs_left = 0;
    }
}

static void follow(iop_canopen *self, const iop_request *request, const cell *found)
{
    if (found->pdo != NULL) {
        follow_pdo(self, request, found);
    } else if (request->index == IOP_CONSUMERS) {
        iop_watch_restart(&iop_consumers(self)[request->sub - 1]);
    } else if (found->setting == IOP_SYNC_WINDOW_US) {
        self->sync_window = 0;
        self->is_window_closed = false;
    } else if (found->setting == IOP_GUARD_TIME_MS || found->setting == IOP_LIFE_TIME_FACTOR) {
        iop_watch_restart(&self->guarding);
    } else if (found->setting == IOP_HEARTBEAT_MS) {
        iop_timer_start(self, &self->heartbeat, 1000 * self->settings[IOP_HEARTBEAT_MS]);
        if (self->heartbeat != 0) {
            iop_watch_restart(&self->guarding);
        }
    }
}

void iop_settings_write(const iop_request *request)
{
    iop_canopen *self = request->context;
    const bool is_loaded = request->origin == IOP_ORIGIN_LOAD;
    cell found;
    self->has_work = true;
    if (!find(request, &found)) {
        if (!is_loaded) {
            iop_storage_of(self)->order(self, request);
        }
        return;
    }
    /* Errors are what has happened, and have no default. */
    if (found.setting == IOP_ERROR_REGISTER || (is_loaded && request->index == IOP_HISTORY)) {
        return;
    }
    if (found.wide != NULL) {
        *found.wide = (uint32_t)request->number;
    } else {
        *found.narrow = (uint16_t)request->number;
    }
    follow(self, request, &found);
}

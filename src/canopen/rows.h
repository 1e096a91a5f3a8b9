/* The standard objects from 1000h to 1FFFh: one table says what they are and where they lie. */
#ifndef IOP_NODE_ROWS_H
#define IOP_NODE_ROWS_H

#include "node.h"

#define IOP_STORE 0x1010U

/* What an entry means to the node. That decides its count, default, rule and effect. */
enum iop_role {
    IOP_ROLE_PLAIN,
    IOP_ROLE_DEVICE_TYPE,
    IOP_ROLE_TEXT,
    IOP_ROLE_IDENTITY,
    IOP_ROLE_SDO_ID,
    IOP_ROLE_REGISTER,
    IOP_ROLE_COMMAND,
    IOP_ROLE_HISTORY_COUNT,
    IOP_ROLE_HISTORY,
    IOP_ROLE_SYNC_ID,
    IOP_ROLE_SYNC_WINDOW,
    IOP_ROLE_EMERGENCY_ID,
    IOP_ROLE_HEARTBEAT,
    IOP_ROLE_BEHAVIOUR,
    IOP_ROLE_STARTUP,

    /* These lie in a watch, */
    IOP_ROLE_GUARDING,
    IOP_ROLE_CONSUMER,

    /* and these in a PDO. */
    IOP_ROLE_PDO_PLAIN,
    IOP_ROLE_PDO_EVENT_TIME,
    IOP_ROLE_PDO_INHIBIT,
    IOP_ROLE_PDO_SYNC_START,
    IOP_ROLE_PDO_TYPE,

    /* The last three decide whether a mapping is in force. */
    IOP_ROLE_PDO_ID,
    IOP_ROLE_PDO_COUNT,
    IOP_ROLE_PDO_ENTRY
};

typedef struct iop_node_row {
    uint16_t index; /* for PDOs, that of the first RPDO */
    uint8_t sub;    /* the first */
    uint8_t type;
    uint8_t access; /* with 0, only a vendor's row shows it */
    uint8_t role;
    uint8_t offset;
    uint8_t size; /* of the number that the node keeps, or 0 */
} iop_node_row;

/* The row of an entry, if its array is long enough; or else NULL or the row before it. */
const iop_node_row *iop_node_row_of(uint16_t index, uint8_t sub);

/* A number that the node keeps. */
typedef struct iop_cell {
    const iop_node_row *row;
    void *home; /* the node, a watch or a PDO */
    void *place;
    uint32_t value;
} iop_cell;

/* A request's context is the node. If it keeps no such number, this fills only `row`. */
bool iop_cell_find(const iop_request *request, iop_cell *cell);

/* Their context is the node. */
extern const iop_stack_objects iop_node_objects;

#endif

/*
 * Chapter 9 of the manual, row by row. The bus sees nothing else.
 *
 * A row is one of four things: a fixed value, a variable of the product, an entry that the node
 * keeps and acts on, or a view of the profile's object in the manual's type.
 */
#include "ecan7015_objects.h"

enum {
    LAST_SYNCHRONOUS = 240,
    ASYNCHRONOUS = 255,
    START_OPERATIONAL = 0,
    START_PRE_OPERATIONAL = 4,
    ENABLED = 255
};

static iop_abort allow_if(bool is_listed)
{
    return is_listed ? IOP_ABORT_NONE : IOP_ABORT_INVALID;
}

static iop_abort check_type(iop_request *request)
{
    return allow_if(request->number <= LAST_SYNCHRONOUS || request->number == ASYNCHRONOUS);
}

static iop_abort check_startup(iop_request *request)
{
    return allow_if(request->number == START_OPERATIONAL ||
                    request->number == START_PRE_OPERATIONAL);
}

static iop_abort check_sensor(iop_request *request)
{
    return allow_if(request->number == ECAN7015_UNUSED || request->number == ECAN7015_VOLTAGE ||
                    request->number == ECAN7015_CURRENT);
}

/* The profile's TRUE is 1. */
static iop_abort read_enable(iop_request *request)
{
    request->number = request->number != 0 ? ENABLED : 0;
    return IOP_ABORT_NONE;
}

static void map_own_channel(iop_request *request)
{
    request->number = IOP_LINK(ECAN7015_MEASURES, request->sub, 16);
}

static const iop_object_rules type = {sizeof type, .check = check_type};
static const iop_object_rules mapping = {sizeof mapping, .initial = map_own_channel};
static const iop_object_rules startup = {sizeof startup, .check = check_startup};
static const iop_object_rules sensor = {sizeof sensor, .check = check_sensor};
static const iop_object_rules enable = {sizeof enable, .read = read_enable};

#define U8   .type = IOP_UNSIGNED8
#define U16  .type = IOP_UNSIGNED16
#define U32  .type = IOP_UNSIGNED32
#define I16  .type = IOP_INTEGER16
#define TEXT .type = IOP_VISIBLE_STRING

enum access {
    RO = IOP_READ | IOP_HAS_INITIAL,
    RW = RO | IOP_WRITE,
    MAPPABLE = IOP_READ | IOP_MAPPABLE,
    SETTING = RW | IOP_STORED,
    NODE_STATE = RO | IOP_IN_STACK,
    NODE_COMMAND = RW | IOP_IN_STACK,
    NODE_SETTING = SETTING | IOP_IN_STACK
};

/* clang-format off */
static const iop_object rows[] = {
    /* index, sub, count */
    {0x1000,       U32,  RO,           .initial = 0x00040191},
    {0x1001,       U8,   NODE_STATE},
    {0x1002,       U32,  RO},
    {0x1003,       U8,   NODE_COMMAND},
    {0x1003, 1, 1, U32,  NODE_STATE},
    {0x1005,       U32,  NODE_SETTING, .initial = 0x80},
    {0x1006,       U32,  NODE_SETTING},
    {0x1007,       U32,  NODE_SETTING},
    {0x1008,       TEXT, RO,           .data = "ECAN 7015"},
    {0x1009,       TEXT, RO,           .data = "1.00"},
    {0x100A,       TEXT, RO,           .data = "2.10"},
    {0x1010, 1, 1, U32,  NODE_COMMAND},
    {0x1011, 1, 1, U32,  NODE_COMMAND},
    {0x1014,       U32,  NODE_SETTING, .initial = IOP_NODE_ID + 0x80},
    {0x1015,       U32,  NODE_SETTING},
    {0x1016, 1, 1, U32,  NODE_SETTING},
    {0x1017,       U16,  NODE_SETTING},
    {0x1018, 1,    U32,  RO,           .initial = 0x03CD},
    {0x1018, 2,    U32,  RO,           .initial = 3},
    {0x1018, 3, 2, U32,  RO},
    {0x1029, 1, 1, U8,   NODE_SETTING},
    {0x1200, 1,    U32,  RO,           .initial = IOP_NODE_ID + 0x600, .object_code = IOP_ARRAY},
    {0x1200, 2,    U32,  RO,           .initial = IOP_NODE_ID + 0x580},
    {0x1801, 1,    U32,  NODE_SETTING, .initial = IOP_NODE_ID + 0x280},
    {0x1801, 2,    U8,   NODE_SETTING, .initial = ASYNCHRONOUS, .rules = &type},
    {0x1801, 3,    U16,  NODE_SETTING},
    {0x1801, 5,    U16,  NODE_SETTING},
    {0x1A01,       U8,   NODE_SETTING, .initial = 4},
    {0x1A01, 1, 4, U32,  NODE_SETTING, .rules = &mapping},
    {0x1F80,       U32,  NODE_SETTING, .initial = START_OPERATIONAL, .rules = &startup},

    {0x2101,       U8,   RO,           .initial = IOP_NODE_ID},
    {0x2102,       U8,   RO,           .initial = ECAN7015_FACTORY_BIT_RATE,
                                       IOP_VARIABLE(ecan7015, board.bit_rate)},
    {0x2107, 1, 4, U8,   SETTING,      .initial = ECAN7015_VOLTAGE, .rules = &sensor,
                                       IOP_VARIABLE(ecan7015, sensors[0])},

    /* The profile's 6421h is not listed. Its default selects these three triggers. */
    {0x6401,       I16,  MAPPABLE,     .source = 0x6401},
    {0x6423,       U8,   RW,           .source = 0x6423, .rules = &enable},
    {0x6424,       I16,  RW,           .source = 0x6424},
    {0x6425,       I16,  RW,           .source = 0x6425},
    {0x6426,       I16,  RW,           .source = 0x6426, .initial = 10},
};
/* clang-format on */

iop_object_table ecan7015_objects(ecan7015 *self)
{
    return (iop_object_table){sizeof(iop_object_table), sizeof rows / sizeof rows[0],
                              .objects = rows, .context = self, .context_size = sizeof *self};
}

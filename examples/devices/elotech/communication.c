/* The objects that the manual leaves to CiA 301: those of the services that it lists. */
#include "parts.h"

#define TEXT    .type = IOP_VISIBLE_STRING
#define HISTORY ELOTECH_HISTORY_SIZE

/* Profile 404, with every block but the analogue outputs. */
#define DEVICE_TYPE 0x00370194

/* clang-format off */
static const iop_object rows[] = {
    /* index, sub, count type  access */
    {0x1000,             U32,  CONSTANT,      .initial = DEVICE_TYPE},
    {0x1001,             U8,   RO | NODE | IOP_HAS_INITIAL},
    {0x1003,             U8,   RW | NODE},
    {0x1003, 1, HISTORY, U32,  RO | NODE},
    {0x1008,             TEXT, CONSTANT,      .data = "elotech"},
    {0x100C,             U16,  STORED | NODE},
    {0x100D,             U8,   STORED | NODE},
    {0x1010, 1, 1,       U32,  RW | NODE,     .initial = 1},
    {0x1011, 1, 1,       U32,  RW | NODE,     .initial = 1},
    {0x1014,             U32,  STORED | NODE, .initial = IOP_NODE_ID + 0x80},
    {0x1017,             U16,  STORED | NODE},
    {0x1018, 1,          U32,  CONSTANT,      .initial = 0}, /* a simulation has no vendor-ID */
    {0x1200, 1,          U32,  CONSTANT,      .initial = IOP_NODE_ID + 0x600},
    {0x1200, 2,          U32,  CONSTANT,      .initial = IOP_NODE_ID + 0x580},
};
/* clang-format on */

void elotech_list_communication(elotech *self)
{
    self->communication_objects.objects = rows;
    self->communication_objects.object_count = COUNT(rows);
}

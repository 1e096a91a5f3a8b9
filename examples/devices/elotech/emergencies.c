/* The blocks' emergencies, as the manual has them: its codes, then the zone and a detail. */
#include "parts.h"

#define DETAIL_AT    1 /* in the extra bytes; the block puts an alarm's number there */
#define DETAIL_BREAK 1

static const uint16_t alarm_codes[ELOTECH_ALARM_COUNT] = {0xFF11, 0xFF12, 0xFF19};

/* NOLINTNEXTLINE(readability-non-const-parameter): the hook's signature */
bool elotech_shape_emergency(void *context, iop_emergency *emergency, uint8_t *last_byte)
{
    (void)context;
    (void)last_byte;
    if (emergency->code == IOP_EMCY_LIMIT_EXCEEDED) {
        emergency->code = alarm_codes[emergency->data[DETAIL_AT] - 1];
        emergency->data[DETAIL_AT] = 0;
    } else if (emergency->code == IOP_EMCY_SENSOR_FAULT) { /* not in the manual's list */
        emergency->code = IOP_EMCY_INPUT_OVERLOAD;
        emergency->data[DETAIL_AT] = DETAIL_BREAK;
    }
    /* The manual reserves this bit. */
    emergency->register_bits &= (uint8_t)~IOP_REGISTER_PROFILE;
    return true;
}

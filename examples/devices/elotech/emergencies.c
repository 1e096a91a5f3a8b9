/* The blocks' emergencies, as the manual has them: its codes, then the zone and a detail. */
#include "parts.h"

#include <string.h>

#define DETAIL_AT    1 /* in the extra bytes; the block puts an alarm's number there */
#define DETAIL_BREAK 1

/* Saved parameters have not loaded. The node's extra bytes are the index and the sub-index. */
#define DATA_SET 0x6300U

static const uint16_t alarm_codes[ELOTECH_ALARM_COUNT] = {0xFF11, 0xFF12, 0xFF19};

void elotech_report_unloaded(elotech *self, unsigned index, unsigned zone)
{
    const iop_emergency notice = {(uint16_t)(zone - 1), DATA_SET, IOP_EMERGENCY_NOTICE,
                                  IOP_REGISTER_GENERIC,
                                  .data = {(uint8_t)index, (uint8_t)(index >> 8), (uint8_t)zone}};
    (void)iop_report_emergency(self->device, &notice);
}

/* The firmware may report this code too, with a detail of its own. */
static bool is_of_an_alarm(const iop_emergency *emergency)
{
    const uint8_t number = emergency->data[DETAIL_AT];
    return emergency->code == IOP_EMCY_LIMIT_EXCEEDED && number >= 1 &&
           number <= COUNT(alarm_codes);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the hook's signature */
bool elotech_shape_emergency(void *context, iop_emergency *emergency, uint8_t *last_byte)
{
    (void)context;
    (void)last_byte;
    if (is_of_an_alarm(emergency)) {
        emergency->code = alarm_codes[emergency->data[DETAIL_AT] - 1];
        emergency->data[DETAIL_AT] = 0;
    } else if (emergency->code == IOP_EMCY_SENSOR_FAULT) { /* not in the manual's list */
        emergency->code = IOP_EMCY_INPUT_OVERLOAD;
        emergency->data[DETAIL_AT] = DETAIL_BREAK;
    } else if (emergency->code == DATA_SET) {
        const uint8_t *entry = emergency->data;
        const uint8_t zone_first[] = {entry[2], 0, entry[0], entry[1]};
        memcpy(emergency->data, zone_first, sizeof zone_first);
    }
    /* The manual reserves this bit. */
    emergency->register_bits &= (uint8_t)~IOP_REGISTER_PROFILE;
    return true;
}

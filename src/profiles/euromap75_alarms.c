/* The alarm block of EUROMAP 75, the same in both versions. */
#include "../blocks/alarm_block.h"
#include "euromap75_edition.h"
#include "rows.h"

#include <ioprofile/euromap75.h>

/* clang-format off */
static const iop_row rows[] = {
    /*     index   type  access            value */
    FAMILY(0x6503, U32,  RW | STORE,       ALARM_LINK),
    FAMILY(0x6505, U32,  RW | STORE,       ALARM_ALTERNATE_LINK),
    FAMILY(0x6508, U8,   RW | STORE,       ALARM_TYPE),
    FAMILY(0x950A, I32,  RW | STORE,       ALARM_LEVEL),
    FAMILY(0x950B, I32,  RW | STORE,       ALARM_HYSTERESIS, .initial = 1),
    FAMILY(0x650C, U8,   RW | STORE,       ALARM_OR_GROUP),
    FAMILY(0x650D, BOOL, RO | PDO,         ALARM_STATE),
    FAMILY(0x650E, BOOL, WO,               ALARM_RESET),
    ARRAY( 0x6600, U8,   RO | PDO,         ALARM_STATES),
    VAR(   0x6602, BOOL, RO | PDO,         ALARM_ANY),
    VAR(   0x6603, U8,   RO | PDO,         ALARM_OR_STATES),
    VAR(   0x6610, BOOL, WO | PDO,         ALARM_RESET_ALL),
    ARRAY( 0x6611, U8,   WO | PDO,         ALARM_RESETS),
    FAMILY(0x660C, U8,   RW | PDO | STORE, ALARM_AND_GROUP),
    VAR(   0x6622, BOOL, RO | PDO,         ALARM_ALL),
    VAR(   0x6623, U8,   RO | PDO,         ALARM_AND_STATES),
    VAR(   0x6630, BOOL, WO | PDO,         ALARM_TRIGGER),
    FAMILY(0x960A, I32,  RO,               ALARM_SNAPSHOT_VALUE),
    FAMILY(0x960B, I32,  RO,               ALARM_SNAPSHOT_TIME),
};
/* clang-format on */

const iop_table *iop_euromap75_alarms(void)
{
    static const iop_table table = {
        .behaviour = &iop_integer_alarms_class,
        ROWS(rows),
        .most_channels = EUROMAP75_MOST_CHANNELS,
        .most_members = 8,
        .profile_number = EUROMAP75_NUMBER,
        .device_type = EUROMAP75_ALARMS_TYPE,
    };
    return &table;
}

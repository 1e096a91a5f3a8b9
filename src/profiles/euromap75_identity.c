/* The general device description of EUROMAP 75 v1.1. */
#include "../blocks/identity_block.h"
#include "euromap75_edition.h"
#include "rows.h"

#include <ioprofile/euromap75.h>

/* clang-format off */
static const iop_row rows[] = {
    /*     index   type    access      value */
    VAR(   0x6E01, STRING, RO,         IDENTITY_MANUFACTURER),
    VAR(   0x6E02, STRING, RO,         IDENTITY_CATEGORY),
    VAR(   0x6E03, STRING, RO,         IDENTITY_SERIAL_NUMBER),
    VAR(   0x6E04, STRING, RO,         IDENTITY_CALIBRATION_DATE),
    VAR(   0x6E08, STRING, RO,         IDENTITY_DEVICE_NAME),
    VAR(   0x6E09, STRING, RO,         IDENTITY_HARDWARE_VERSION),
    VAR(   0x6E0A, STRING, RO,         IDENTITY_SOFTWARE_VERSION),
    RECORD(0x6E40, 3,                  IDENTITY_MAC_ADDRESS),
    MEMBER(0x6E40, U32,    RW | STORE, IDENTITY_IP_ADDRESS),
    MEMBER(0x6E40, U32,    RW | STORE, IDENTITY_SUBNET_MASK),
    MEMBER(0x6E40, OCTETS, RO,         IDENTITY_MAC_ADDRESS),
};
/* clang-format on */

const iop_table *iop_euromap75_v11_identity(void)
{
    static const iop_table table = {
        .behaviour = &iop_identity_class,
        ROWS(rows),
        .profile_number = EUROMAP75_NUMBER,
    };
    return &table;
}

/* What the versions of EUROMAP 75 have in common, and where they differ. */
#ifndef IOP_EUROMAP75_EDITION_H
#define IOP_EUROMAP75_EDITION_H

#include <stdint.h>

enum {
    EUROMAP75_NUMBER = 75,
    EUROMAP75_MOST_CHANNELS = 128
};

/* The profile defines nothing for CAN, so 1000h is that of CiA 404, with these blocks' bits. */
#define EUROMAP75_AMPLIFIER_TYPE UINT32_C(0x00020194)
#define EUROMAP75_ALARMS_TYPE    UINT32_C(0x00200194)

/* What the amplifier's iop_table::edition points to. */
typedef struct iop_euromap75_edition {
    uint32_t profile_word;
    uint16_t status_index;
    uint16_t control_index;
} iop_euromap75_edition;

#endif

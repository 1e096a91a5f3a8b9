/* A device's name plate and network address. */
#ifndef IOP_IDENTITY_BLOCK_H
#define IOP_IDENTITY_BLOCK_H

#include "../dictionary/model.h"

/* The texts are in the order of their status codes. */
enum iop_identity_field {
    IDENTITY_MANUFACTURER,
    IDENTITY_CATEGORY,
    IDENTITY_SERIAL_NUMBER,
    IDENTITY_DEVICE_NAME,
    IDENTITY_HARDWARE_VERSION,
    IDENTITY_SOFTWARE_VERSION,
    IDENTITY_CALIBRATION_DATE,
    IDENTITY_MAC_ADDRESS,
    IDENTITY_IP_ADDRESS,
    IDENTITY_SUBNET_MASK,
    IDENTITY_FIELD_COUNT
};

extern const iop_block_class iop_identity_class;

#endif

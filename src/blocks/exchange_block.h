/* The device block of CiA 404: its fields, for its profile. */
#ifndef IOP_EXCHANGE_BLOCK_H
#define IOP_EXCHANGE_BLOCK_H

#include "../dictionary/model.h"

enum iop_exchange_field {
    EXCHANGE_VALUE,
    EXCHANGE_ALTERNATE,
    EXCHANGE_STATUS,
    EXCHANGE_ALTERNATE_STATUS,
    EXCHANGE_LIFE_COUNTER,
    EXCHANGE_RATE,
    EXCHANGE_CHANNEL_ENABLE,
    EXCHANGE_TRANSMISSION_ENABLE,
    EXCHANGE_HEALTH,
    EXCHANGE_CHANNELS,
    EXCHANGE_FIELD_COUNT
};

/* The block's members are the TPDOs that have a rate. */
#define EXCHANGE_MOST_PDOS 16

extern const iop_block_class iop_exchange_class;

/* Those of a channel's received values. */
unsigned iop_exchange_digits(const iop_block *block, unsigned n);

#endif

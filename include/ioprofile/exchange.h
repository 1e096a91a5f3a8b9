/**
 * @file
 * The device block of CiA 404: values received from other devices, the life counter, and the
 * settings by which a stack times and multiplexes its PDOs.
 *
 * A stack reads those settings with iop_get_integer(): 6F00h, 6F01h, 6F60h and the two records.
 */
#ifndef IOPROFILE_EXCHANGE_H
#define IOPROFILE_EXCHANGE_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** In a mapping, this sub-index stands for the channel that a frame is about. */
#define IOP_MULTIPLEXED_SUB 0xFDU

/** The mapping entry that carries the number of that channel. */
#define IOP_MULTIPLEXOR UINT32_C(0x00000008)

/**
 * The information record, whose members a TPDO may map. The bus does not see this index, but
 * iop_get_integer() gives for each member the mapping entry that it stands for.
 */
#define IOP_INFORMATION_RECORD 0x0042U

/** The control record: the same for RPDOs. */
#define IOP_CONTROL_RECORD 0x0043U

/** The device block. */
typedef struct iop_exchange_config {
    uint32_t struct_size;   /**< `sizeof(iop_exchange_config)` */
    iop_profile *profile;   /**< iop_cia404_exchange() */
    uint16_t channel_count; /**< 1 to 199. */
    uint8_t tpdo_count;     /**< The TPDOs that have a rate in 6F00h, up to 16. */
    uint8_t digits;         /**< Of received values, where the channel has no 6132h. Up to 9. */
} iop_exchange_config;

/** This block's share of IOP_DEVICE_SIZE(). */
#define IOP_EXCHANGE_SIZE(channel_count) (160 + 12 * sizeof(void *) + 30 * (size_t)(channel_count))

#ifdef __cplusplus
}
#endif

#endif

/**
 * @file
 * CiA 404: its blocks. A device has any mix of them.
 */
#ifndef IOPROFILE_CIA404_H
#define IOPROFILE_CIA404_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The digital inputs (6000h to 60FFh), for iop_digital_inputs_config::profile. */
IOP_API const struct iop_table *iop_cia404_digital_inputs(void);

/** The analogue inputs (x100h to x1FFh), for iop_measuring_config::profile. */
IOP_API const struct iop_table *iop_cia404_measuring(void);

/** The digital outputs (6200h to 62FFh), for iop_digital_outputs_config::profile. */
IOP_API const struct iop_table *iop_cia404_digital_outputs(void);

/** The analogue outputs (x300h to x3FFh), for iop_actuators_config::profile. */
IOP_API const struct iop_table *iop_cia404_actuators(void);

/** The controllers (x400h to x4FFh), for iop_controllers_config::profile. */
IOP_API const struct iop_table *iop_cia404_controllers(void);

/** The alarms (x500h to x6FFh), for iop_alarms_config::profile. */
IOP_API const struct iop_table *iop_cia404_alarms(void);

/** The device block (xF00h to xFFFh), for iop_exchange_config::profile. */
IOP_API const struct iop_table *iop_cia404_exchange(void);

/**
 * @name Some units of CiA 303-2, for 6131h and its like
 * @{
 */
#define IOP_UNIT_SECOND      UINT32_C(0x00030000) /**< s */
#define IOP_UNIT_KELVIN      UINT32_C(0x00050000) /**< K */
#define IOP_UNIT_VOLT        UINT32_C(0x00260000) /**< V */
#define IOP_UNIT_CELSIUS     UINT32_C(0x002D0000) /**< °C */
#define IOP_UNIT_BAR         UINT32_C(0x004E0000) /**< bar */
#define IOP_UNIT_FAHRENHEIT  UINT32_C(0x00AC0000) /**< °F */
#define IOP_UNIT_MICROAMPERE UINT32_C(0xFA040000) /**< µA */
#define IOP_UNIT_MILLIAMPERE UINT32_C(0xFD040000) /**< mA */
#define IOP_UNIT_MILLIVOLT   UINT32_C(0xFD260000) /**< mV */
/** @} */

#ifdef __cplusplus
}
#endif

#endif

/*
 * Include this from CO_driver_target.h. CANopenNode works out the error register from its status
 * bits, and these conditions add the device's errors to its own.
 */
#ifndef ADAPTER_ERROR_REGISTER_H
#define ADAPTER_ERROR_REGISTER_H

/* The adapter takes the manufacturer's status bits 30h and 38h to 3Fh. */
#define ADAPTER_MESSAGE_BIT   0x30U
#define ADAPTER_REGISTER_BYTE 7

#define ADAPTER_HAS(name)   ((em->errorStatusBits[ADAPTER_REGISTER_BYTE] & CO_ERR_REG_##name) != 0U)
#define STACK_HAS(from, to) ((em->errorStatusBits[from] | em->errorStatusBits[to]) != 0U)

#define CO_CONFIG_ERR_CONDITION_GENERIC       (ADAPTER_HAS(GENERIC_ERR) || STACK_HAS(5, 5))
#define CO_CONFIG_ERR_CONDITION_CURRENT       ADAPTER_HAS(CURRENT)
#define CO_CONFIG_ERR_CONDITION_VOLTAGE       ADAPTER_HAS(VOLTAGE)
#define CO_CONFIG_ERR_CONDITION_TEMPERATURE   ADAPTER_HAS(TEMPERATURE)
#define CO_CONFIG_ERR_CONDITION_COMMUNICATION (ADAPTER_HAS(COMMUNICATION) || STACK_HAS(2, 3))
#define CO_CONFIG_ERR_CONDITION_DEV_PROFILE   ADAPTER_HAS(DEV_PROFILE)
#define CO_CONFIG_ERR_CONDITION_MANUFACTURER  (ADAPTER_HAS(MANUFACTURER) || STACK_HAS(8, 9))

#endif

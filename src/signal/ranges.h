/* Sensor type lists and the measuring ranges that go with them. */
#ifndef IOP_RANGES_H
#define IOP_RANGES_H

#include "bytes.h"

#include <ioprofile/sensor.h>
#include <ioprofile/status.h>

#define IOP_LIST_FEATURES                                                                          \
    (IOP_FEATURE_END_OF_COOLING | IOP_FEATURE_TEACH_IN | IOP_FEATURE_SENSITIVITY_ID |              \
     IOP_FEATURE_TYPE_ID)
#define IOP_LIST_SWITCH_OVER (IOP_LIST_N_SWITCH_OVER | IOP_LIST_PIEZO_SWITCH_OVER)
#define IOP_LIST_TEMPERATURES                                                                      \
    (IOP_LIST_THERMOCOUPLE_J | IOP_LIST_THERMOCOUPLE_K | IOP_LIST_THERMOCOUPLE_L |                 \
     IOP_LIST_THERMOCOUPLE_N | IOP_LIST_N_SWITCH_OVER | IOP_LIST_KTY | IOP_LIST_PT100 |            \
     IOP_LIST_PT1000)

/* The bits of a list that stand for a sensor type; 0 for an unknown one. */
uint32_t iop_sensor_bits(uint16_t sensor);

/* The type in a list, or IOP_SENSOR_NONE unless it has exactly one. */
uint8_t iop_only_sensor(uint32_t list);

/* If a group is at fault, it becomes the culprit's structure. */
iop_status iop_groups_check(const iop_range_group *groups, uint8_t count, iop_culprit *culprit);

/* The sensor types that have at least so many ranges, as a list. */
uint32_t iop_groups_sensors(const iop_range_group *groups, uint8_t count, unsigned range);

/* The domain of supported measuring ranges. */
void iop_groups_encode(const iop_range_group *groups, uint8_t count, iop_window *window);

#endif

/*
 * What the product's files share. Zones count from 1, like sub-indices.
 *
 * Most of the manual's objects are views of a block's. The others are variables, each of which
 * stands for several of a block's hidden objects. A row's callback may not write to the dictionary,
 * so it marks its zone as stale, and the product's cycle then makes the blocks follow.
 */
#ifndef ELOTECH_PARTS_H
#define ELOTECH_PARTS_H

#include "elotech.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* The columns of the tables. */
#define BOOL .type = IOP_BOOLEAN
#define U8   .type = IOP_UNSIGNED8
#define U16  .type = IOP_UNSIGNED16
#define U32  .type = IOP_UNSIGNED32
#define I16  .type = IOP_INTEGER16

#define RO       .access = IOP_READ
#define RW       .access = (IOP_READ | IOP_WRITE)
#define STORED   .access = (IOP_READ | IOP_WRITE | IOP_STORED)
#define CONSTANT .access = (IOP_READ | IOP_CONSTANT)
#define PDO      IOP_MAPPABLE
#define NODE     IOP_IN_STACK /* the node keeps the value and acts on it */

#define RULES(...)              .rules = (&(const iop_object_rules){sizeof(iop_object_rules), __VA_ARGS__})
#define WITHIN(lowest, highest) .limited = true, .minimum = (lowest), .maximum = (highest)

#define ALARM_LEVEL 0x750AU /* the first alarm's */
#define ALARM_STEP  0x10U   /* from there to the next alarm's */

/* access.c */

int64_t elotech_get(const elotech *self, unsigned index, unsigned zone);
void elotech_set(elotech *self, unsigned index, unsigned zone, int64_t value);

/* The `write` callback of a row that the blocks must follow. */
void elotech_mark_zone(const iop_request *request);

/* objects.c and communication.c: each fills in the rows of its tables. */

void elotech_list_objects(elotech *self);
void elotech_list_communication(elotech *self);

/* sensors.c */

void elotech_describe_input(iop_measuring_channel *input);
iop_abort elotech_check_range(iop_request *request);
iop_abort elotech_check_pt100_pairs(iop_request *request);
void elotech_write_pt100_pairs(const iop_request *request);
iop_abort elotech_check_within_span(iop_request *request);
iop_abort elotech_show_sensor(iop_request *request);
iop_abort elotech_take_sensor(iop_request *request);
iop_abort elotech_show_unit(iop_request *request);
iop_abort elotech_take_unit(iop_request *request);

/* False if the range was already in force. */
bool elotech_follow_range(elotech *self, unsigned zone);

/* control.c */

iop_abort elotech_show_mode(iop_request *request);
iop_abort elotech_take_mode(iop_request *request);
iop_abort elotech_show_ramp(iop_request *request);
iop_abort elotech_take_ramp(iop_request *request);
void elotech_write_manual_mode(const iop_request *request);
void elotech_follow_manual_mode(elotech *self, unsigned zone);
void elotech_drop_foreign_mode(elotech *self, unsigned zone);

/* currents.c */

/* Returns the microseconds until it is next needed. */
uint32_t elotech_measure_currents(elotech *self, unsigned zone);
void elotech_forget_heater_current(elotech *self, unsigned zone);

/* alarms.c */

bool elotech_watches_current(const elotech *self, unsigned alarm, unsigned zone);
iop_abort elotech_show_alarm_states(iop_request *request);
void elotech_follow_alarms(elotech *self, unsigned zone, bool has_started);

/* emergencies.c */

void elotech_report_unloaded(elotech *self, unsigned index, unsigned zone);
bool elotech_shape_emergency(void *context, iop_emergency *emergency, uint8_t *last_byte);

#endif

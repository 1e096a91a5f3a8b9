/*
 * An ELOTECH multi-zone temperature controller on CANopen. This is a simulation, written from the
 * maker's object dictionary and never compared with a real device: see docs/devices/elotech.md.
 *
 *     static elotech product;
 *     static uint8_t device_memory[ELOTECH_DEVICE_SIZE(8)], node_memory[ELOTECH_NODE_SIZE];
 *
 *     elotech_configure(&product, &(elotech_variant){20, .zone_count = 8}, node_id);
 *     iop_device_init(device_memory, sizeof device_memory, &product.device_config, &hooks,
 *                     &product.device, NULL);
 *     iop_canopen_init(node_memory, sizeof node_memory, product.device, &product.node_config,
 *                      &driver, &product.node, NULL);
 *     for (;;) {
 *         while (can_receive(&frame)) {
 *             elotech_receive(&product, &frame);
 *         }
 *         iop_set_analog_inputs(product.device, 1, 8, temperatures);
 *         elotech_process(&product, elapsed_us());
 *     }
 *
 * Temperatures go in as thousandths of °C. iop_controller_switches() gives a zone's two outputs.
 */
#ifndef ELOTECH_H
#define ELOTECH_H

#include <ioprofile/ioprofile.h>

#define ELOTECH_MOST_ZONES 16

/* The block's alarms in each zone: the manual's two, and the heater current alarm. */
#define ELOTECH_ALARM_COUNT 3

/* Each zone's alarms, sensor and tuning can all report at once. */
#define ELOTECH_QUEUE_SIZE   (ELOTECH_MOST_ZONES * (ELOTECH_ALARM_COUNT + 2))
#define ELOTECH_HISTORY_SIZE 8

#define ELOTECH_DEVICE_SIZE(zones)                                                                 \
    IOP_DEVICE_SIZE(IOP_DIGITAL_INPUTS_SIZE(2) + IOP_DIGITAL_OUTPUTS_SIZE(2) +                     \
                    IOP_MEASURING_SIZE(zones) + IOP_CONTROLLERS_SIZE(zones, true) +                \
                    IOP_CIA404_ALARMS_SIZE(zones, ELOTECH_ALARM_COUNT) +                           \
                    IOP_EXCHANGE_SIZE(zones) + IOP_EMERGENCIES_SIZE(zones))
#define ELOTECH_NODE_SIZE                                                                          \
    (IOP_CANOPEN_SIZE(2, 0) + (size_t)(4 * ELOTECH_HISTORY_SIZE + 8 * ELOTECH_QUEUE_SIZE))

/* The numbers of zones, which come in pairs, and then 0. */
extern const uint8_t elotech_zone_counts[];

/* What the ident object 2000h tells. */
typedef struct elotech_variant {
    uint8_t series;     /* 20, 21, 22 or 25, for R20xx to R25xx */
    uint8_t zone_count; /* one of elotech_zone_counts */
    bool is_three_point;
} elotech_variant;

/* The entries that no block of the profile holds. Arrays are by zone, from 0. */
typedef struct elotech_variables {
    uint32_t user_memory[4];
    int16_t pt100_pairs;
    int16_t range[ELOTECH_MOST_ZONES];
    int16_t heater_current[ELOTECH_MOST_ZONES];
    int16_t leakage[ELOTECH_MOST_ZONES];
    int16_t leakage_limit[ELOTECH_MOST_ZONES];
    int16_t current_interval_s[ELOTECH_MOST_ZONES];
    int16_t manual_mode[ELOTECH_MOST_ZONES];
    struct elotech_alarm {
        int16_t mode[ELOTECH_MOST_ZONES];
        int16_t inverted[ELOTECH_MOST_ZONES];
        int16_t delay_s[ELOTECH_MOST_ZONES];
    } alarms[2];

    /* The manual only names these, so they are stored and do nothing. */
    int16_t average_limit[ELOTECH_MOST_ZONES];
    int16_t sensitivity[2][ELOTECH_MOST_ZONES];
    int16_t panel[5];
} elotech_variables;

typedef struct elotech_zone {
    uint64_t measured_us; /* when the last interval of 2403h began */
    int32_t heater_ma;    /* this and the next as the hardware last gave them */
    int32_t leakage_ma;
    bool awaits_heating;
    bool knows_heater_current;
    bool has_new_manual_mode;
    bool is_on;
    bool is_stale; /* the blocks have yet to follow a variable */
} elotech_zone;

/* One controller. It points into itself, so it cannot be moved. */
typedef struct elotech {
    iop_config device_config;       /* for iop_device_init()... */
    iop_device *device;             /* ...which sets this */
    iop_canopen_config node_config; /* for iop_canopen_init()... */
    iop_canopen *node;              /* ...which sets this */

    /* The rest is private. */
    elotech_variant variant;
    elotech_variables variables;
    elotech_zone zones[ELOTECH_MOST_ZONES];
    uint64_t now_us;
    iop_measuring_channel input;
    iop_measuring_config measuring;
    iop_controllers_config controllers;
    iop_alarms_config alarms;
    iop_exchange_config exchange;
    iop_emergencies_config notices;
    iop_object_table communication_objects;
    iop_object_table variant_objects;
    iop_object_table objects;
} elotech;

/* Fills in the two configurations. False if the manual has no such variant. */
bool elotech_configure(elotech *self, const elotech_variant *variant, uint8_t node_id);

/* After that, gives the objects their names. Firmware has no use for them. */
void elotech_name_objects(elotech *self);

/* In place of iop_canopen_receive(). */
bool elotech_receive(elotech *self, const iop_can_frame *frame);

/* In place of iop_canopen_process(). */
uint32_t elotech_process(elotech *self, uint32_t elapsed_us);

/*
 * What flows through a zone's heater when it is on, and what leaks when it is not. Each lasts until
 * the next call. False if there is no such zone; they count from 1.
 */
bool elotech_set_heater_current(elotech *self, unsigned zone, int32_t milliamperes);
bool elotech_set_leakage_current(elotech *self, unsigned zone, int32_t milliamperes);

/* Bits 0, 1 and 2: in some zone, alarm 1, alarm 2 or the current alarm is set and "internal". */
uint8_t elotech_alarm_relays(const elotech *self);

#endif

/*
 * The ECAN 7015: four inputs for ±10 V or ±20 mA on CANopen. This is a simulation, written from the
 * maker's manual and never compared with a real device: see docs/devices/ecan7015.md.
 *
 *     static ecan7015 product;
 *     static uint8_t device_memory[ECAN7015_DEVICE_SIZE], node_memory[ECAN7015_NODE_SIZE];
 *
 *     const ecan7015_board board = {read_switches(SWA), read_switches(SWB), .measure = convert};
 *     if (ecan7015_configure(&product, &board)) {
 *         iop_device_init(device_memory, sizeof device_memory, &product.device_config, NULL,
 *                         &product.device, NULL);
 *         iop_canopen_init(node_memory, sizeof node_memory, product.device, &product.node_config,
 *                          &driver, &product.node, NULL);
 *     }
 *     for (;;) {
 *         if (product.node != NULL) {
 *             while (can_receive(&frame)) {
 *                 iop_canopen_receive(product.node, &frame);
 *             }
 *             iop_canopen_report_bus_off(product.node, can_is_bus_off());
 *             ecan7015_process(&product, elapsed_us());
 *         }
 *         show(ecan7015_run_led(&product), ecan7015_error_led(&product, can_is_bus_off()));
 *     }
 */
#ifndef ECAN7015_H
#define ECAN7015_H

#include <ioprofile/canopen.h>
#include <ioprofile/ioprofile.h>

#define ECAN7015_CHANNELS    4
#define ECAN7015_SAMPLING_US UINT32_C(40000)

#define ECAN7015_DEVICE_SIZE IOP_DEVICE_SIZE(IOP_CIA401_SIZE(0, 0, ECAN7015_CHANNELS, 0))
#define ECAN7015_NODE_SIZE   IOP_CANOPEN_SIZE(2, 1)

/* The switches as they leave the factory: node 127, 125 kbit/s. */
#define ECAN7015_FACTORY_ADDRESS  127
#define ECAN7015_FACTORY_BIT_RATE 3

/* The codes of 2107h. */
enum ecan7015_sensor {
    ECAN7015_UNUSED = 0,
    ECAN7015_VOLTAGE = 7, /* ±10 V, in mV */
    ECAN7015_CURRENT = 8  /* ±20 mA, in µA */
};

typedef enum ecan7015_led {
    ECAN7015_LED_OFF,
    ECAN7015_LED_ON,
    ECAN7015_LED_BLINKING,
    ECAN7015_LED_SLOW_BLINKING
} ecan7015_led;

/* The hardware, apart from the CAN controller and the storage of iop_canopen_driver. */
typedef struct ecan7015_board {
    uint8_t address;  /* the switches SWA at power-up: 1 to 127 */
    uint8_t bit_rate; /* SWB: 0 to 7 for 10, 20, 50, 125, 250, 500, 800 and 1000 kbit/s */
    void *context;

    /*
     * Converts an input, from 1, in its sensor's unit. Without a result it leaves `value` alone.
     * Returns the IOP_INPUT_ bits of what is wrong, or 0.
     */
    uint8_t (*measure)(void *context, unsigned channel, uint8_t sensor, int32_t *value);
} ecan7015_board;

/* One module. It points into itself, so it cannot be moved. */
typedef struct ecan7015 {
    iop_config device_config;       /* for iop_device_init()... */
    iop_device *device;             /* ...which sets this */
    iop_canopen_config node_config; /* for iop_canopen_init()... */
    iop_canopen *node;              /* ...which sets this */

    /* The rest is private. */
    ecan7015_board board;
    iop_object_table objects;
    uint8_t sensors[ECAN7015_CHANNELS];
    int32_t values[ECAN7015_CHANNELS];
    uint32_t until_sample_us;
} ecan7015;

/* Fills in the two configurations. False if the switches are invalid; the LEDs then say so. */
bool ecan7015_configure(ecan7015 *self, const ecan7015_board *board);

/* After that, gives the objects their names. Firmware has no use for them. */
void ecan7015_name_objects(ecan7015 *self);

/* In place of iop_canopen_process(). The first call takes the first sample. */
uint32_t ecan7015_process(ecan7015 *self, uint32_t elapsed_us);

/* The green LED and the red one. */
ecan7015_led ecan7015_run_led(const ecan7015 *self);
ecan7015_led ecan7015_error_led(const ecan7015 *self, bool is_bus_off);

#endif

/* What the module adds to the library: its switches, its sampling and its LEDs. */
#include "ecan7015_objects.h"

enum {
    HIGHEST_ADDRESS = 127,
    HIGHEST_BIT_RATE = 7,
    SYNCHRONOUS_ACYCLIC = 0
};

/* The manual names version 2.1 of the profile, and describes the triggers of 3.0. */
static const iop_analog_inputs_config inputs = {sizeof inputs, iop_cia401_analog_inputs,
                                                ECAN7015_CHANNELS,
                                                .options = IOP_NO_INTERRUPT_WARNING};

/* Sampling */

/* The manual sends a TPDO of this type on any change, with or without an interrupt. */
static bool is_acyclic(const ecan7015 *self)
{
    int64_t type = 0;
    (void)iop_get_integer(self->device, ECAN7015_TPDO, ECAN7015_TPDO_TYPE_SUB, &type);
    return type == SYNCHRONOUS_ACYCLIC;
}

static int64_t measure_of(const ecan7015 *self, uint8_t channel)
{
    int64_t measure = 0;
    (void)iop_get_integer(self->device, ECAN7015_MEASURES, channel, &measure);
    return measure;
}

/* The block tests the sample against the limits and the delta, and tells the node. */
static void sample(ecan7015 *self, uint8_t channel)
{
    const uint8_t sensor = self->sensors[channel - 1];
    int32_t *value = &self->values[channel - 1];
    const int64_t before = measure_of(self, channel);
    uint8_t faults = 0;
    if (sensor == ECAN7015_UNUSED) {
        *value = 0;
    } else {
        faults = self->board.measure(self->board.context, channel, sensor, value);
    }
    (void)iop_report_input_fault(self->device, channel, faults);
    (void)iop_set_analog_inputs(self->device, channel, 1, value);
    if (measure_of(self, channel) != before && is_acyclic(self)) {
        iop_canopen_report_change(self->node, ECAN7015_MEASURES, channel);
    }
}

/* A late call does not move the samples that follow. */
static bool is_time_to_sample(ecan7015 *self, uint32_t elapsed_us)
{
    if (elapsed_us < self->until_sample_us) {
        self->until_sample_us -= elapsed_us;
        return false;
    }
    const uint32_t late_us = elapsed_us - self->until_sample_us;
    self->until_sample_us = ECAN7015_SAMPLING_US - late_us % ECAN7015_SAMPLING_US;
    return true;
}

/* An input that is no longer used does not wait for its sample. */
static void sample_inputs(ecan7015 *self, bool is_due)
{
    for (uint8_t n = 0; n < ECAN7015_CHANNELS; n++) {
        const bool was_switched_off = self->sensors[n] == ECAN7015_UNUSED && self->values[n] != 0;
        if (is_due || was_switched_off) {
            sample(self, (uint8_t)(n + 1));
        }
    }
}

/* A reset may load another 2107h, and the first TPDO follows it in the same cycle. */
static void entered(void *context, uint8_t state)
{
    if (state == IOP_NMT_RESET_NODE) {
        sample_inputs(context, false);
    }
}

uint32_t ecan7015_process(ecan7015 *self, uint32_t elapsed_us)
{
    sample_inputs(self, is_time_to_sample(self, elapsed_us));
    const uint32_t wait_us = iop_canopen_process(self->node, elapsed_us);
    return wait_us < self->until_sample_us ? wait_us : self->until_sample_us;
}

/* Set-up */

bool ecan7015_configure(ecan7015 *self, const ecan7015_board *board)
{
    *self = (ecan7015){
        .device_config = {sizeof(iop_config), .listed_only = true, .objects = &self->objects,
                          .object_support = iop_object_support, .analog_inputs = &inputs},
        .node_config =
            {
                .struct_size = sizeof(iop_canopen_config),
                .node_id = board->address,
                .no_standard_objects = true,
                .tpdo_count = 2, /* its only one is the second */
                .mapping_size = 4,
                .consumer_count = 1,
                .history_size = 1,
                .restore_resets = true,
                .restore_keeps_startup = true, /* or the procedure of chapter 8 would undo itself */
                .context = self,
                .entered = entered,
            },
        .board = *board,
        .objects = ecan7015_objects(self),
    };
    return board->address != 0 && board->address <= HIGHEST_ADDRESS &&
           board->bit_rate <= HIGHEST_BIT_RATE;
}

/* LEDs */

ecan7015_led ecan7015_run_led(const ecan7015 *self)
{
    switch (self->node != NULL ? iop_canopen_state(self->node) : IOP_NMT_INITIALISING) {
    case IOP_NMT_OPERATIONAL:
        return ECAN7015_LED_ON;
    case IOP_NMT_PRE_OPERATIONAL:
        return ECAN7015_LED_BLINKING;
    case IOP_NMT_STOPPED:
        return ECAN7015_LED_SLOW_BLINKING;
    default:
        return ECAN7015_LED_OFF;
    }
}

ecan7015_led ecan7015_error_led(const ecan7015 *self, bool is_bus_off)
{
    if (self->node == NULL) {
        return ECAN7015_LED_BLINKING;
    }
    return is_bus_off ? ECAN7015_LED_ON : ECAN7015_LED_OFF;
}

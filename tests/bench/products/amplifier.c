#include "amplifier.h"

static const iop_range charges[] = {{0, 5000000}, {0, 20000000}};
static const iop_range temperatures[] = {{0, 500000}};
static const iop_range_group groups[] = {
    {IOP_LIST_PIEZOELECTRIC | IOP_LIST_PIEZO_SWITCH_OVER, 2, charges},
    {IOP_LIST_THERMOCOUPLE_K | IOP_LIST_THERMOCOUPLE_N | IOP_LIST_N_SWITCH_OVER, 1, temperatures},
};

#define CHANNEL(sensor)                                                                            \
    {                                                                                              \
        sizeof(iop_amplifier_channel), IOP_FEATURE_TEACH_IN | IOP_FEATURE_END_OF_COOLING, groups,  \
            2, sensor, .shortest_reset_us = 10000, .conversion_ns = 100000                         \
    }

static const iop_amplifier_channel pattern[] = {CHANNEL(IOP_SENSOR_PIEZOELECTRIC),
                                                CHANNEL(IOP_SENSOR_THERMOCOUPLE_N)};
static const iop_amplifier_config channels = {sizeof channels, iop_euromap75_amplifier,
                                              AMPLIFIER_CHANNELS, 2, pattern};
static const iop_alarms_config alarms = {sizeof alarms, iop_euromap75_alarms, AMPLIFIER_CHANNELS,
                                         AMPLIFIER_ALARMS};
static const iop_config config = {sizeof config, .amplifier = &channels, .alarms = &alarms};

static void discharge(void *context, uint16_t channel, bool active)
{
    ((amplifier *)context)->is_discharging[channel - 1] = active;
}

static void set_gain(void *context, uint16_t channel, uint16_t sensor, uint16_t range)
{
    ((amplifier *)context)->gain[channel - 1] =
        sensor == IOP_SENSOR_PIEZOELECTRIC ? (uint8_t)range : 0;
}

bool amplifier_start(amplifier *self)
{
    const iop_hooks hooks = {sizeof hooks, self, .channel_reset = discharge,
                             .range_selected = set_gain};
    if (iop_device_init(self->memory, sizeof self->memory, &config, &hooks, &self->device, NULL) !=
        IOP_OK) {
        return false;
    }
    iop_process(self->device, 0, false); /* the hardware needs its ranges before it samples */
    return true;
}

void amplifier_serve(amplifier *self)
{
    message *mail = &self->mailbox;
    if (mail->kind == MESSAGE_READ) {
        mail->result = iop_read(self->device, mail->index, mail->sub, 0, mail->data,
                                sizeof mail->data, &mail->size);
    } else if (mail->kind == MESSAGE_WRITE) {
        mail->result = iop_write(self->device, mail->index, mail->sub, mail->data, mail->size);
    } else if (mail->kind == MESSAGE_BUS_EVENT) {
        iop_notify(self->device, mail->data[0]);
    } else if (mail->kind == MESSAGE_FAULT) {
        iop_report_input_fault(self->device, mail->sub, mail->data[0]);
    }
    mail->kind = MESSAGE_NONE;
}

void amplifier_cycle(amplifier *self)
{
    iop_euromap75_unpack(self->device, self->from_machine, sizeof self->from_machine);
    iop_set_analog_inputs(self->device, 1, AMPLIFIER_CHANNELS, self->adc);
    iop_process(self->device, 1000, true);
    iop_euromap75_pack(self->device, self->to_machine, sizeof self->to_machine);
}

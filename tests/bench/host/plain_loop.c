#include "plain_loop.h"

#include <stdlib.h>
#include <string.h>

plain_alarm plain_alarm_of(uint8_t type, uint8_t other, int32_t level, int32_t hysteresis)
{
    const bool is_window = type == IOP_ALARM_IN_WINDOW || type == IOP_ALARM_OUT_OF_WINDOW;
    const bool sets_below = type == IOP_ALARM_BELOW || type == IOP_ALARM_DIFFERENCE_BELOW ||
                            type == IOP_ALARM_IN_WINDOW;
    const int32_t threshold = is_window ? level + 1 : level;
    return (plain_alarm){{threshold, sets_below ? threshold + hysteresis : threshold - hysteresis},
                         type >= IOP_ALARM_DIFFERENCE_ABOVE ? other : PLAIN_CHANNELS,
                         is_window,
                         sets_below,
                         false};
}

static int32_t saturated(int64_t value)
{
    if (value == (int32_t)value) {
        return (int32_t)value;
    }
    return value < 0 ? INT32_MIN : INT32_MAX;
}

/* For a little-endian CPU. */
static void measure(plain_amplifier *self, const uint8_t *settings, const int32_t *samples,
                    uint8_t *readings, size_t count)
{
    for (size_t n = 0; n < count; n++, settings += 4, readings += 6) {
        uint16_t status = settings[0] & (IOP_CONTROL_RESET | IOP_CONTROL_ADC_ENABLE);
        int32_t value = 0;
        self->in_reset[n] = (status & IOP_STATUS_RESET) != 0;
        if (self->in_reset[n]) {
            self->zero[n] = samples[n];
            status |= IOP_STATUS_INVALID;
        } else {
            value = saturated((int64_t)samples[n] - self->zero[n]);
            if (value > self->range[n].end) {
                status |= IOP_STATUS_OVERLOAD;
            } else if (value < self->range[n].start) {
                status |= IOP_STATUS_UNDERLOAD;
            }
        }
        self->value[n] = value;
        memcpy(readings, &status, sizeof status);
        memcpy(readings + sizeof status, &value, sizeof value);
    }
}

static void judge(plain_amplifier *self, size_t n)
{
    const int64_t value = self->value[n];
    for (plain_alarm *alarm = self->alarms[n]; alarm < self->alarms[n] + PLAIN_ALARMS; alarm++) {
        const int64_t difference = value - self->value[alarm->other];
        const int64_t size = alarm->is_window ? llabs(difference) : difference;
        const bool is_met = (size >= alarm->threshold[alarm->is_set]) != alarm->sets_below;
        if (is_met != alarm->is_set && !self->in_reset[alarm->other]) {
            alarm->is_set = is_met;
            self->set_count = is_met ? self->set_count + 1 : self->set_count - 1;
        }
    }
}

static void reset_alarms(plain_amplifier *self)
{
    self->set_count = 0;
    for (size_t n = 0; n < PLAIN_CHANNELS; n++) {
        for (size_t k = 0; k < PLAIN_ALARMS; k++) {
            self->alarms[n][k].is_set = false;
        }
    }
}

void plain_cycle(plain_amplifier *self, const uint8_t *from_machine, const int32_t *samples,
                 uint8_t *to_machine)
{
    const size_t count = from_machine[0];
    if ((from_machine[1] & ~self->last_commands & 0x01) != 0) {
        reset_alarms(self);
    }
    self->last_commands = from_machine[1];
    measure(self, from_machine + 2, samples, to_machine + 2, count);
    for (size_t n = 0; n < count; n++) {
        if (!self->in_reset[n]) {
            judge(self, n);
        }
    }
    to_machine[0] = (uint8_t)count;
    to_machine[1] = (uint8_t)((self->set_count != 0 ? 0x01 : 0) |
                              (self->set_count == count * PLAIN_ALARMS ? 0x02 : 0));
}

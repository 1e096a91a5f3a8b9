#include "plain_loop.h"

#include <string.h>

#define FAR (INT64_C(1) << 40)

static plain_band between(int64_t low, int64_t high)
{
    return (plain_band){(uint64_t)low, (uint64_t)(high - low + 1)};
}

static plain_band outside(int64_t low, int64_t high)
{
    return between(high + 1, low - 1);
}

plain_alarm plain_alarm_of(uint8_t type, uint8_t other, int64_t level, int64_t hysteresis)
{
    const int64_t less = level - hysteresis;
    const int64_t more = level + hysteresis;
    other = type >= IOP_ALARM_DIFFERENCE_ABOVE ? other : PLAIN_CHANNELS;
    switch (type) {
    case IOP_ALARM_ABOVE:
    case IOP_ALARM_DIFFERENCE_ABOVE:
        return (plain_alarm){outside(level, FAR), between(less, FAR), other, false};
    case IOP_ALARM_BELOW:
    case IOP_ALARM_DIFFERENCE_BELOW:
        return (plain_alarm){between(level, FAR), outside(more, FAR), other, false};
    case IOP_ALARM_IN_WINDOW:
        return (plain_alarm){outside(-level, level), between(-more, more), other, false};
    default:
        return (plain_alarm){between(-level, level), outside(-less, less), other, false};
    }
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

static void flip(plain_amplifier *self, plain_alarm *alarm)
{
    *alarm = (plain_alarm){alarm->keeps_next, alarm->keeps, alarm->other, !alarm->is_set};
    self->set_count = alarm->is_set ? self->set_count + 1 : self->set_count - 1;
}

static void judge(plain_amplifier *self, size_t n)
{
    const int64_t value = self->value[n];
    for (plain_alarm *alarm = self->alarms[n]; alarm < self->alarms[n] + PLAIN_ALARMS; alarm++) {
        const uint64_t difference = (uint64_t)(value - self->value[alarm->other]);
        if (difference - alarm->keeps.from >= alarm->keeps.count && !self->in_reset[alarm->other]) {
            flip(self, alarm);
        }
    }
}

static void reset_alarms(plain_amplifier *self)
{
    for (size_t n = 0; n < PLAIN_CHANNELS; n++) {
        for (size_t k = 0; k < PLAIN_ALARMS; k++) {
            if (self->alarms[n][k].is_set) {
                flip(self, &self->alarms[n][k]);
            }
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

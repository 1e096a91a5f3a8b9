#include "controller_pulses.h"

static uint32_t reduced(uint32_t time_us, uint32_t elapsed_us)
{
    return time_us > elapsed_us ? time_us - elapsed_us : 0;
}

void iop_pulses_restart(iop_pulses *self)
{
    *self = (iop_pulses){.period_us = self->period_us, .shortest_us = self->shortest_us};
}

static void begin_period(iop_pulses *self, float duty, uint32_t late_us)
{
    /* After a late call the period is shorter, so that its mean length is kept. */
    const uint32_t length_us = self->period_us - (late_us < self->period_us ? late_us : 0);
    const float wanted_us = duty * (float)length_us + self->owed_us;
    self->duty = duty;
    self->period_left_us = length_us;
    if (duty >= 1) {
        self->pulse_left_us = length_us;
        self->owed_us = 0;
    } else if (wanted_us <= 0 || wanted_us < (float)self->shortest_us) {
        self->pulse_left_us = 0;
    } else if (wanted_us + (float)self->shortest_us > (float)length_us) {
        self->pulse_left_us = length_us;
    } else {
        self->pulse_left_us = (uint32_t)wanted_us;
    }
}

void iop_pulses_step(iop_pulses *self, float duty, uint32_t elapsed_us)
{
    const uint32_t late_us =
        self->period_left_us != 0 ? reduced(elapsed_us, self->period_left_us) : 0;
    self->owed_us += (self->duty - (iop_pulses_are_on(self) ? 1.0F : 0.0F)) * (float)elapsed_us;
    self->period_left_us = reduced(self->period_left_us, elapsed_us);
    self->pulse_left_us = reduced(self->pulse_left_us, elapsed_us);
    if (duty <= 0) {
        self->duty = 0;
        self->owed_us = 0;
        self->pulse_left_us = 0;
    } else if (self->period_left_us == 0) {
        begin_period(self, duty, late_us);
    }
}

/* Heater and leakage currents (2400h, 2401h), measured once in each interval of 2403h. */
#include "parts.h"

#define COUNT_MA 100

static bool has_zone(const elotech *self, unsigned zone)
{
    return zone >= 1 && zone <= self->variant.zone_count;
}

bool elotech_set_heater_current(elotech *self, unsigned zone, int32_t milliamperes)
{
    if (has_zone(self, zone)) {
        self->zones[zone - 1].heater_ma = milliamperes;
    }
    return has_zone(self, zone);
}

bool elotech_set_leakage_current(elotech *self, unsigned zone, int32_t milliamperes)
{
    if (has_zone(self, zone)) {
        self->zones[zone - 1].leakage_ma = milliamperes;
    }
    return has_zone(self, zone);
}

static int16_t counts_of(int32_t milliamperes)
{
    if (milliamperes > (int32_t)INT16_MAX * COUNT_MA) {
        return INT16_MAX;
    }
    return (int16_t)(milliamperes > 0 ? (milliamperes + COUNT_MA / 2) / COUNT_MA : 0);
}

static void publish(elotech_zone *state, int16_t *entry, int32_t milliamperes)
{
    const int16_t counts = counts_of(milliamperes);
    state->is_stale |= counts != *entry;
    *entry = counts;
}

void elotech_forget_heater_current(elotech *self, unsigned zone)
{
    self->variables.heater_current[zone - 1] = 0;
    self->zones[zone - 1].knows_heater_current = false;
    self->zones[zone - 1].awaits_heating = true;
}

uint32_t elotech_measure_currents(elotech *self, unsigned zone)
{
    elotech_variables *variables = &self->variables;
    elotech_zone *state = &self->zones[zone - 1];
    const uint64_t interval_us = (uint64_t)variables->current_interval_s[zone - 1] * 1000000U;
    if (self->now_us - state->measured_us >= interval_us) {
        state->measured_us = self->now_us;
        state->awaits_heating = true;
        publish(state, &variables->leakage[zone - 1], state->leakage_ma);
    }
    if (state->awaits_heating &&
        iop_controller_switches(self->device, (uint16_t)zone) == IOP_SWITCH_HEATING) {
        state->awaits_heating = false;
        state->is_stale |= !state->knows_heater_current;
        state->knows_heater_current = true;
        publish(state, &variables->heater_current[zone - 1], state->heater_ma);
    }
    const uint64_t left_us = state->measured_us + interval_us - self->now_us;
    return interval_us != 0 && left_us < IOP_NEVER ? (uint32_t)left_us : IOP_NEVER;
}

/* The currents in the zones of an ELOTECH controller. */
#include "verbs.h"

#include "../presets/elotech.h"
#include "../text/words.h"

static bool set_current(call *self, bool (*set)(elotech *, unsigned zone, int32_t milliamperes))
{
    model *design = self->sim->model;
    elotech *product = elotech_in(design);
    unsigned zone = 0;
    int64_t milliamperes = 0;
    if (product == NULL) {
        return fail(self->why, "%s measures no heater or leakage current", design->name);
    }
    return parse_channel(self, "zone", design->analog_inputs, &zone) &&
           parse_integer(self->words[1], "the current in mA", 0, INT32_MAX, &milliamperes,
                         self->why) &&
           set(product, zone, (int32_t)milliamperes);
}

static bool run_heater_current(call *self)
{
    return set_current(self, elotech_set_heater_current);
}

static bool run_leakage_current(call *self)
{
    return set_current(self, elotech_set_leakage_current);
}

const verb current_verbs[] = {
    {"input current", "ZONE VALUE", 2, 2, run_heater_current, "Sets a heater's current, in mA"},
    {"input leakage", "ZONE VALUE", 2, 2, run_leakage_current, "Sets a leakage current, in mA"},
    {0},
};

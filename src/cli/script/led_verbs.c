/* The LEDs of an ECAN 7015, and the failure of a CAN controller, which one of them shows. */
#include "verbs.h"

#include "../presets/ecan7015.h"

#include <string.h>

static bool run_led(call *self)
{
    static const char *const names[] = {
        [ECAN7015_LED_OFF] = "off",
        [ECAN7015_LED_ON] = "on",
        [ECAN7015_LED_BLINKING] = "blinking",
        [ECAN7015_LED_SLOW_BLINKING] = "slow blinking",
    };
    const ecan7015 *product = ecan7015_in(self->sim->model);
    const bool is_run = strcmp(self->words[0], "run") == 0;
    if (product == NULL) {
        return fail(self->why, "%s has no LED", self->sim->model->name);
    }
    if (!is_run && strcmp(self->words[0], "err") != 0) {
        return fail(self->why, "the LED is 'run' or 'err', not '%.40s'", self->words[0]);
    }
    const ecan7015_led state = is_run ? ecan7015_run_led(product)
                                      : ecan7015_error_led(product, self->sim->node.is_bus_off);
    fprintf(self->script->out, "led %s = %s\n", self->words[0], names[state]);
    return true;
}

static bool set_bus_off(call *self, bool is_bus_off)
{
    self->sim->node.is_bus_off = is_bus_off;
    iop_canopen_report_bus_off(self->sim->node.stack, is_bus_off);
    simulator_settle(self->sim);
    return true;
}

static bool run_bus_off(call *self)
{
    return set_bus_off(self, true);
}

static bool run_bus_on(call *self)
{
    return set_bus_off(self, false);
}

const verb led_verbs[] = {
    {"output led", "run|err", 1, 1, run_led, "Prints an LED of the ECAN 7015"},
    {"bus off", "", 0, 0, run_bus_off, "The CAN controller leaves the bus"},
    {"bus on", "", 0, 0, run_bus_on, "It is back"},
    {0},
};

/* Cycles of a CiA 404 controller: each zone has a thermocouple K, a PID loop and a relay. */
#include "host.h"

#include <ioprofile/ioprofile.h>

enum {
    ZONES = 16,
    CYCLE_US = 100000,
    SETTLING_CYCLES = 1500
};

static const iop_measuring_sensor type_k = {sizeof type_k, IOP_SENSOR_THERMOCOUPLE_K,
                                            .curve = iop_curve_type_k};
static const iop_measuring_channel zone = {
    sizeof zone, &type_k, 1, IOP_SENSOR_THERMOCOUPLE_K, .digits = 1, .span = {0, 4000}};
static const iop_measuring_config measuring = {sizeof measuring, iop_cia404_measuring, ZONES, 1,
                                               &zone};
static const iop_controllers_config controllers = {sizeof controllers, iop_cia404_controllers,
                                                   ZONES, IOP_MODE_TWO_POINT_HEATING,
                                                   .self_tuning = iop_controller_self_tuning};
static const iop_config config = {sizeof config, .measuring = &measuring,
                                  .controllers = &controllers};

/* The heaters are part of the count: first-order lags of 25.6 s, straight in microvolts. */
static void run_cycles(iop_device *device, int32_t *microvolts, unsigned long cycles)
{
    for (; cycles > 0; cycles--) {
        iop_set_analog_inputs(device, 1, ZONES, microvolts);
        iop_process(device, CYCLE_US, true);
        for (unsigned n = 0; n < ZONES; n++) {
            const bool heats =
                iop_controller_switches(device, (uint16_t)(n + 1)) == IOP_SWITCH_HEATING;
            microvolts[n] += ((heats ? 14000 : 0) - microvolts[n]) / 256;
        }
    }
}

static void control(unsigned long cycles)
{
    static uint8_t
        memory[IOP_DEVICE_SIZE(IOP_MEASURING_SIZE(ZONES) + IOP_CONTROLLERS_SIZE(ZONES, true))];
    static const struct {
        uint16_t index;
        float value;
    } settings[] = {{0x6402, 200}, {0x6450, 20}, {0x6452, 20},
                    {0x6454, 1},   {0x6456, 1},  {0x6422, 0}};
    int32_t microvolts[ZONES] = {0};
    iop_device *device = NULL;
    check(iop_device_init(memory, sizeof memory, &config, NULL, &device, NULL) == IOP_OK,
          "the controller starts");
    iop_set_cold_junction(device, 1, ZONES, 25000);
    for (unsigned channel = 1; channel <= ZONES; channel++) {
        for (size_t i = 0; i < sizeof settings / sizeof settings[0]; i++) {
            check(iop_set_real(device, settings[i].index, (uint8_t)channel, settings[i].value) == 0,
                  "a zone takes its setting");
        }
    }
    run_cycles(device, microvolts, SETTLING_CYCLES + cycles);
    for (unsigned n = 0; n < ZONES; n++) {
        /* By ITS-90, 200 °C against 25 °C is 8138 - 1000 µV, at 40 µV/K. */
        check(microvolts[n] > 7138 - 200 && microvolts[n] < 7138 + 200, "each zone holds 200 °C");
    }
}

int main(int argc, char **argv)
{
    static const bench_case only = {"16_zones", control};
    return run_case(argc, argv, &only, 1);
}

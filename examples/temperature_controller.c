/*
 * A one-zone temperature controller with a Pt100 and a solid-state relay. It tunes itself and then
 * holds 200 °C. A few lines of physics stand in for the hardware.
 */
#include <ioprofile/ioprofile.h>
#include <stdio.h>

#define CYCLE_US 10000

static const iop_measuring_sensor pt100 = {sizeof pt100, IOP_SENSOR_PT100,
                                           .curve = iop_curve_pt100};
static const iop_measuring_channel zone = {sizeof zone,      &pt100,      1,
                                           IOP_SENSOR_PT100, .digits = 1, .span = {0, 4000}};
static const iop_measuring_config measuring = {sizeof measuring, iop_cia404_measuring,
                                               .channel_count = 1, 1, &zone};
static const iop_controllers_config controllers = {sizeof controllers, iop_cia404_controllers,
                                                   .channel_count = 1, IOP_MODE_TWO_POINT_HEATING,
                                                   .self_tuning = iop_controller_self_tuning};
static const iop_config config = {sizeof config, .measuring = &measuring,
                                  .controllers = &controllers};
static uint8_t memory[IOP_DEVICE_SIZE(IOP_MEASURING_SIZE(1) + IOP_CONTROLLERS_SIZE(1, true))];

/* Heat passes from the element through the metal to the sensor. */
static int32_t measure_milliohms(bool relay_is_on)
{
    static const double lags_s[] = {5, 150, 8};
    static double celsius[] = {20, 20, 20};
    double source = relay_is_on ? 380 : 20;
    for (size_t i = 0; i < 3; i++) {
        celsius[i] += (source - celsius[i]) * CYCLE_US / 1e6 / lags_s[i];
        source = celsius[i];
    }
    int32_t milliohms = 0;
    iop_curve_signal(iop_curve_pt100, (int32_t)(source * 1000), &milliohms);
    return milliohms;
}

static double get(const iop_device *device, uint16_t index)
{
    float value = 0;
    iop_get_real(device, index, 1, &value);
    return (double)value;
}

int main(void)
{
    iop_device *device = NULL;
    if (iop_device_init(memory, sizeof memory, &config, NULL, &device, NULL) != IOP_OK) {
        return 1;
    }
    iop_set_real(device, 0x6402, 1, 200);                    /* the set point */
    iop_set_integer(device, 0x6425, 1, IOP_CONTROLLER_TUNE); /* on, and tune first */

    for (long cycle = 0; cycle < 20L * 60 * (1000000 / CYCLE_US); cycle++) {
        const bool relay_is_on = iop_controller_switches(device, 1) == IOP_SWITCH_HEATING;
        const int32_t sample = measure_milliohms(relay_is_on);
        iop_set_analog_inputs(device, 1, 1, &sample);
        iop_process(device, CYCLE_US, true);
    }

    /* No bit of the status word is left: not tuning, no failure, no fault. */
    printf("%s: Xp %.1f %%, Tn %.0f s, Tv %.1f s\n",
           get(device, 0x6427) == 0 ? "tuned" : "not tuned", get(device, 0x6450),
           get(device, 0x6452), get(device, 0x6454));
    printf("after 20 minutes: %.1f °C\n", get(device, 0x6400));
}

/* Configuration errors name their field and channel, and the size macros are safe. */
#include "station.h"

#include <string.h>

static void check_error(iop_status expected, const void *structure, unsigned channel,
                        const char *in_text)
{
    iop_device *device = NULL;
    iop_culprit culprit;
    station.measuring.pattern_count *= 2;
    station.actuators.pattern_count *= 2;
    assert_int_equal(iop_device_init(NULL, 0, &station.config, NULL, &device, &culprit), expected);
    assert_ptr_equal(culprit.structure, structure);
    assert_int_equal(culprit.channel, channel);
    assert_non_null(strstr(iop_status_text(expected), in_text));
    station_prepare(NULL);
}

/* Sets one field of a sound configuration, whose patterns have two channels. */
#define WRONG(structure, field, value, status, channel)                                            \
    (station.structure.field = (value),                                                            \
     check_error(IOP_ERROR_##status, &station.structure, channel, #field))

static void errors_of_the_inputs(void **state)
{
    (void)state;
    WRONG(measuring, channel_count, 0, MEASURING_CHANNEL_COUNT, 0);
    WRONG(measuring, channel_count, 200, MEASURING_CHANNEL_COUNT, 0);
    WRONG(measuring, pattern, NULL, MEASURING_PATTERN, 0);
    WRONG(inputs[1], struct_size, 0, STRUCT_SIZE, 2);
    WRONG(inputs[1], sensors, NULL, MEASURING_SENSORS, 2);
    WRONG(inputs[1], sensor, 1, MEASURING_SENSOR, 2);
    WRONG(inputs[1], digits, 10, MEASURING_DIGITS, 2);
    WRONG(inputs[1], span, ((iop_range){5, 5}), MEASURING_SPAN, 2);
    WRONG(inputs[1], scaling, ((iop_scaling){1, 0, 1, 5}), MEASURING_SCALING, 2);
    WRONG(sensors[2], struct_size, 4, STRUCT_SIZE, 1);
    WRONG(sensors[2], code, TYPE_K, MEASURING_CODE, 1);
    WRONG(sensors[2], count_worth, -1, MEASURING_CURVE, 1);
    WRONG(sensors[2], range, ((iop_range){1, 0}), MEASURING_RANGE, 1);
}

static void errors_of_the_outputs(void **state)
{
    (void)state;
    WRONG(actuators, channel_count, 200, ACTUATOR_CHANNEL_COUNT, 0);
    WRONG(actuators, pattern, NULL, ACTUATOR_PATTERN, 0);
    WRONG(outputs[1], struct_size, 0, STRUCT_SIZE, 2);
    WRONG(outputs[1], types, NULL, ACTUATOR_TYPES, 2);
    WRONG(outputs[1], type, 10, ACTUATOR_TYPE, 2);
    WRONG(outputs[1], digits, 10, ACTUATOR_DIGITS, 2);
    WRONG(outputs[1], scaling, ((iop_scaling){0, 1, 5, 1}), ACTUATOR_SCALING, 2);
    WRONG(types[1], struct_size, 4, STRUCT_SIZE, 1);
    WRONG(types[1], code, 0, ACTUATOR_CODE, 1);
    WRONG(types[1], code, VOLTS_OUT, ACTUATOR_CODE, 1);
    WRONG(types[1], range, ((iop_range){1, 0}), ACTUATOR_RANGE, 1);
}

static void errors_of_the_device_block(void **state)
{
    (void)state;
    WRONG(exchange, channel_count, 0, EXCHANGE_CHANNEL_COUNT, 0);
    WRONG(exchange, channel_count, 200, EXCHANGE_CHANNEL_COUNT, 0);
    WRONG(exchange, tpdo_count, 17, EXCHANGE_PDO_COUNT, 0);
    WRONG(exchange, digits, 10, EXCHANGE_DIGITS, 0);
    WRONG(exchange, profile, iop_cia404_measuring, PROFILE, 0);
}

static void check_size(iop_config config, size_t share)
{
    config.struct_size = sizeof config;
    const size_t needed = iop_device_size(&config);
    assert_in_range(IOP_DEVICE_SIZE(share), needed, needed + needed / 4);
}

static void the_size_macros_are_safe_and_close(void **state)
{
    (void)state;
    for (uint16_t count = 1; count <= 199; count++) {
        station.measuring.channel_count = count;
        station.actuators.channel_count = count;
        station.exchange.channel_count = count;
        check_size((iop_config){.measuring = &station.measuring}, IOP_MEASURING_SIZE(count));
        check_size((iop_config){.actuators = &station.actuators}, IOP_ACTUATORS_SIZE(count));
        check_size((iop_config){.exchange = &station.exchange}, IOP_EXCHANGE_SIZE(count));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STATION_TEST(errors_of_the_inputs),
        STATION_TEST(errors_of_the_outputs),
        STATION_TEST(errors_of_the_device_block),
        STATION_TEST(the_size_macros_are_safe_and_close),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

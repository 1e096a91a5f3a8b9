#include "product.h"

static uint16_t some(enum scale scale, uint16_t usual, uint16_t most)
{
    if (scale == SMALLEST) {
        return 1;
    }
    if (scale == LARGE && random_one_in(3)) {
        return most;
    }
    return (uint16_t)(1 + ROLL(scale == LARGE ? most : usual));
}

static bool takes_block(enum scale scale)
{
    return scale == SMALLEST || !random_one_in(4);
}

static uint32_t some_time_us(void)
{
    static const uint32_t times_us[] = {0, 0, 1, 700, 1000, 3000, 12500, 65000};
    return PICK(times_us);
}

static void invent_alarms(product *self, enum scale scale)
{
    const bool is_404 = self->edition == CIA404;
    self->alarms =
        (iop_alarms_config){sizeof self->alarms, is_404 ? iop_cia404_alarms : iop_euromap75_alarms,
                            .channel_count = some(scale, 4, is_404 ? 199 : 128)};
    const uint16_t most = is_404 ? 16 : 8;
    self->alarms.alarms_per_channel = (uint8_t)some(scale, random_one_in(6) ? most : 2, most);
    self->config.alarms = takes_block(scale) ? &self->alarms : NULL;
}

static void invent_lines(product *self, enum scale scale, iop_profile *inputs, iop_profile *outputs,
                         uint16_t most)
{
    self->digital_inputs = (iop_digital_inputs_config){sizeof self->digital_inputs, inputs,
                                                       .line_count = some(scale, 70, most)};
    self->digital_inputs.filter_us = some_time_us();
    self->digital_outputs = (iop_digital_outputs_config){sizeof self->digital_outputs, outputs,
                                                         .line_count = some(scale, 70, most)};
    self->digital_outputs.filter_us = some_time_us();
    self->config.digital_inputs = takes_block(scale) ? &self->digital_inputs : NULL;
    self->config.digital_outputs = takes_block(scale) ? &self->digital_outputs : NULL;
}

/* EUROMAP 75 */

static void invent_amplifier_channel(iop_amplifier_channel *channel)
{
    static const iop_range ranges[] = {{0, 500000}, {-1000, 1000}, {INT32_MIN, INT32_MAX}};
    static const iop_range_group groups[] = {
        {IOP_LIST_PIEZOELECTRIC | IOP_LIST_PIEZO_SWITCH_OVER, 3, ranges},
        {IOP_LIST_THERMOCOUPLE_K | IOP_LIST_THERMOCOUPLE_N | IOP_LIST_N_SWITCH_OVER, 2, ranges},
        {IOP_LIST_VOLTAGE | IOP_LIST_GENERAL, 1, ranges},
    };
    static const uint8_t sensors[] = {IOP_SENSOR_PIEZOELECTRIC, IOP_SENSOR_THERMOCOUPLE_N,
                                      IOP_SENSOR_GENERAL};
    static const iop_detector_config keen = {sizeof keen, .smoothing_us = 1, .pressure_level = 100,
                                             .pressure_rise = 10, .temperature_rise = 10};
    *channel = (iop_amplifier_channel){sizeof *channel, random_bits() & 0xF0000000U, groups,
                                       COUNT(groups), .sensitivity_digits = 3};
    channel->sensor = PICK(sensors);
    channel->options = (uint8_t)(random_one_in(2) ? ROLL(4) : 0);
    channel->control = random_one_in(4) ? 0 : IOP_CONTROL_ADC_ENABLE;
    channel->shortest_reset_us = some_time_us();
    channel->conversion_ns = some_time_us();
    channel->timeout_us = some_time_us();
    channel->detectors = random_one_in(2) ? &keen : NULL;
}

static void invent_euromap75(product *self, enum scale scale)
{
    static const uint8_t address[] = {2, 0, 0, 0, 0, 1};
    static const iop_identity_config identity = {
        sizeof identity,       iop_euromap75_v11_identity, "Maker", "Amplifier", "1", "CP", "A",
        .mac_address = address};
    const bool is_old = self->edition == EUROMAP75_V11;
    for (unsigned n = 0; n < PATTERN_COUNT; n++) {
        invent_amplifier_channel(&self->amplifier_pattern[n]);
    }
    self->amplifier = (iop_amplifier_config){
        sizeof self->amplifier, is_old ? iop_euromap75_v11_amplifier : iop_euromap75_amplifier,
        some(scale, 9, 128), .pattern = self->amplifier_pattern};
    self->amplifier.pattern_count = some(USUAL, PATTERN_COUNT, 0);
    self->config.amplifier = takes_block(scale) || !random_one_in(4) ? &self->amplifier : NULL;
    self->config.identity = is_old && takes_block(scale) ? &identity : NULL;
    invent_alarms(self, scale);
}

/* CiA 401 */

static void invent_cia401(product *self, enum scale scale)
{
    static const iop_analog_channel pattern[] = {
        {sizeof pattern[0], IOP_UNIT_VOLT, 0x0083, 0x0002},
        {sizeof pattern[0], IOP_UNIT_MILLIAMPERE, 0x0139, 0x0020},
    };
    const bool is_old = self->edition == CIA401_V14;
    const uint16_t most = is_old ? 255 : 254;
    invent_lines(self, scale, is_old ? iop_cia401_v14_digital_inputs : iop_cia401_digital_inputs,
                 is_old ? iop_cia401_v14_digital_outputs : iop_cia401_digital_outputs,
                 (uint16_t)(32 * most));

    iop_analog_inputs_config *inputs = &self->analog_inputs;
    *inputs = (iop_analog_inputs_config){
        sizeof *inputs, is_old ? iop_cia401_v14_analog_inputs : iop_cia401_analog_inputs,
        .channel_count = some(scale, 9, most)};
    inputs->pattern_count = (uint16_t)ROLL(3);
    inputs->pattern = inputs->pattern_count != 0 ? pattern : NULL;
    inputs->width = (uint8_t)(16 * ROLL(3));
    inputs->options = (uint8_t)ROLL(2);
    self->config.analog_inputs = takes_block(scale) ? inputs : NULL;

    iop_analog_outputs_config *outputs = &self->analog_outputs;
    *outputs = (iop_analog_outputs_config){
        sizeof *outputs, is_old ? iop_cia401_v14_analog_outputs : iop_cia401_analog_outputs,
        .channel_count = some(scale, 9, most)};
    outputs->pattern_count = (uint16_t)ROLL(3);
    outputs->pattern = outputs->pattern_count != 0 ? pattern : NULL;
    outputs->width = (uint8_t)(16 * ROLL(3));
    self->config.analog_outputs = takes_block(scale) ? outputs : NULL;
}

/* CiA 404 */

static uint8_t halve(void *context, uint16_t channel, int32_t field_value, int32_t cold_junction,
                     int32_t *value)
{
    (void)context, (void)channel, (void)cold_junction;
    *value = field_value / 2;
    return field_value < -1000 ? IOP_CURVE_BELOW : IOP_CURVE_WITHIN;
}

static const iop_scaling scalings[] = {{0}, {4000, 0, 20000, 1000}, {100, 50, -100, -7}};

static void invent_measuring(product *self, enum scale scale)
{
    static const iop_measuring_sensor sensors[] = {
        {sizeof sensors[0], .code = 0},
        {sizeof sensors[0], 2, .curve = iop_curve_type_k},
        {sizeof sensors[0], 3, .curve = iop_curve_pt100, .count_worth = 10},
        {sizeof sensors[0], 4, IOP_UNIT_MILLIAMPERE, .range = {3800, 20500}, .break_below = 3600},
        {sizeof sensors[0], 1000, IOP_UNIT_BAR, .own_curve = halve},
    };
    static const iop_range spans[] = {{0, 0}, {-500, 4000}};
    for (unsigned n = 0; n < PATTERN_COUNT; n++) {
        iop_measuring_channel *channel = &self->measuring_pattern[n];
        *channel = (iop_measuring_channel){sizeof *channel, sensors, COUNT(sensors),
                                           .sensor = PICK(sensors).code};
        channel->digits = (uint8_t)ROLL(random_one_in(4) ? 10 : 3);
        channel->span = PICK(spans);
        channel->scaling = PICK(scalings);
        channel->period_us = random_one_in(2) ? some_time_us() : 0;
        channel->timeout_us = 10 * some_time_us();
    }
    self->measuring =
        (iop_measuring_config){sizeof self->measuring, iop_cia404_measuring, some(scale, 4, 199),
                               PATTERN_COUNT, self->measuring_pattern};
    self->config.measuring = takes_block(scale) ? &self->measuring : NULL;
}

static void invent_actuators(product *self, enum scale scale)
{
    static const iop_actuator_type types[] = {
        {sizeof types[0], IOP_OUTPUT_VOLTAGE, .unit = IOP_UNIT_MILLIVOLT},
        {sizeof types[0], 1, IOP_UNIT_MICROAMPERE, {3600, 21000}},
    };
    static const uint16_t codes[] = {IOP_OUTPUT_OFF, IOP_OUTPUT_VOLTAGE, IOP_OUTPUT_VOLTAGE, 1};
    for (unsigned n = 0; n < PATTERN_COUNT; n++) {
        iop_actuator_channel *channel = &self->actuator_pattern[n];
        *channel =
            (iop_actuator_channel){sizeof *channel, types, COUNT(types), .type = PICK(codes)};
        channel->digits = (uint8_t)ROLL(4);
        channel->scaling = PICK(scalings);
    }
    self->actuators =
        (iop_actuators_config){sizeof self->actuators, iop_cia404_actuators, some(scale, 4, 199),
                               PATTERN_COUNT, self->actuator_pattern};
    self->config.actuators = takes_block(scale) ? &self->actuators : NULL;
}

static void invent_cia404(product *self, enum scale scale)
{
    invent_lines(self, scale, iop_cia404_digital_inputs, iop_cia404_digital_outputs, 8 * 199);
    invent_measuring(self, scale);
    invent_actuators(self, scale);
    invent_alarms(self, scale);

    self->controllers = (iop_controllers_config){sizeof self->controllers, iop_cia404_controllers,
                                                 .channel_count = some(scale, 3, 199)};
    self->controllers.mode = (uint8_t)ROLL(8);
    self->controllers.self_tuning = random_one_in(2) ? iop_controller_self_tuning : NULL;
    self->config.controllers = takes_block(scale) ? &self->controllers : NULL;

    self->exchange = (iop_exchange_config){sizeof self->exchange, iop_cia404_exchange,
                                           .channel_count = some(scale, 4, 199)};
    self->exchange.tpdo_count = (uint8_t)ROLL(scale == LARGE ? 17 : 5);
    self->exchange.digits = (uint8_t)ROLL(4);
    self->config.exchange = takes_block(scale) ? &self->exchange : NULL;
}

/* All editions */

static void invent_node(iop_canopen_config *node, enum scale scale)
{
    *node = (iop_canopen_config){sizeof *node, NODE_ID, .device_name = "A random product"};
    node->consumer_count = (uint8_t)some(scale, 3, 127);
    node->rpdo_count = some(scale, 5, 512);
    node->tpdo_count = some(scale, 5, 512);
    node->heartbeat_ms = (uint16_t)(20 * ROLL(2));
    node->starts_operational = random_one_in(2);
    node->restore_resets = random_one_in(4);
    node->changes_while_valid = random_one_in(4);
    node->block_transfer = random_one_in(2) ? iop_canopen_block_transfer : NULL;
    node->multiplexing = random_one_in(2) ? iop_canopen_multiplexing : NULL;
    node->sdo_timeout_ms = (uint16_t)(10 * ROLL(3));
    if (scale != SMALLEST && random_one_in(3)) {
        node->mapping_size = (uint8_t)(7 + some(scale, 4, 57));
        node->history_size = (uint8_t)some(scale, 8, 254);
        node->queue_size = (uint8_t)some(scale, 16, 255);
        node->download_size = some(scale, 64, 2000);
    }
}

void product_invent(product *self, enum edition edition, enum scale scale)
{
    *self = (product){edition, .config = {.struct_size = sizeof self->config}};
    self->has_node = scale == SMALLEST || random_one_in(2);
    self->has_vendor_rows = scale == SMALLEST || random_one_in(2);
    invent_node(&self->node, scale);
    self->emergencies = (iop_emergencies_config){sizeof self->emergencies,
                                                 iop_application_emergencies, some(scale, 3, 4096)};
    self->config.emergencies = takes_block(scale) ? &self->emergencies : NULL;
    if (edition == CIA404) {
        invent_cia404(self, scale);
    } else if (edition == CIA401 || edition == CIA401_V14) {
        invent_cia401(self, scale);
    } else {
        invent_euromap75(self, scale);
    }
}

uint16_t product_input_count(const product *self)
{
    return (uint16_t)(self->amplifier.channel_count + self->analog_inputs.channel_count +
                      self->measuring.channel_count);
}

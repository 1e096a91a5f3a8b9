/* The product as a whole: its blocks, its node and its cycle. */
#include "parts.h"

#include <string.h>

enum {
    CONTROLLER_OFF = 0x6422,
    TPDO_NUMBER = 2,
    RATE_STEP_MS = 80
};

const uint8_t elotech_zone_counts[] = {4, 6, 8, 10, 12, 14, ELOTECH_MOST_ZONES, 0};

static const uint8_t all_series[] = {20, 21, 22, 25, 0};

static const iop_digital_inputs_config input_lines = {sizeof input_lines, iop_cia404_digital_inputs,
                                                      .line_count = 2};
static const iop_digital_outputs_config output_lines = {
    sizeof output_lines, iop_cia404_digital_outputs, .line_count = 2};

static bool is_listed(const uint8_t *list, uint8_t number)
{
    while (*list != 0 && *list != number) {
        list++;
    }
    return *list != 0;
}

static void configure_blocks(elotech *self)
{
    const uint8_t zones = self->variant.zone_count;
    const uint8_t mode =
        self->variant.is_three_point ? IOP_MODE_THREE_POINT : IOP_MODE_TWO_POINT_HEATING;
    elotech_describe_input(&self->input);
    self->measuring = (iop_measuring_config){sizeof self->measuring, iop_cia404_measuring, zones,
                                             .pattern_count = 1, &self->input};
    self->controllers =
        (iop_controllers_config){sizeof self->controllers, iop_cia404_controllers, zones, mode,
                                 .self_tuning = iop_controller_self_tuning};
    self->alarms =
        (iop_alarms_config){sizeof self->alarms, iop_cia404_alarms, zones, ELOTECH_ALARM_COUNT};
    self->exchange = (iop_exchange_config){sizeof self->exchange, iop_cia404_exchange, zones,
                                           .tpdo_count = TPDO_NUMBER};
    self->notices =
        (iop_emergencies_config){sizeof self->notices, iop_application_emergencies, zones};
    self->device_config = (iop_config){
        sizeof self->device_config,       .listed_only = true,
        .objects = &self->objects,        .object_support = iop_object_support,
        .digital_inputs = &input_lines,   .measuring = &self->measuring,
        .digital_outputs = &output_lines, .controllers = &self->controllers,
        .alarms = &self->alarms,          .exchange = &self->exchange,
        .emergencies = &self->notices,
    };
}

static void chain_tables(elotech *self)
{
    const iop_object_table empty = {sizeof empty, .channel_count = self->variant.zone_count,
                                    .context = self, .context_size = sizeof *self};
    self->objects = self->variant_objects = self->communication_objects = empty;
    self->objects.next = &self->variant_objects;
    self->variant_objects.next = &self->communication_objects;
    elotech_list_objects(self);
    elotech_list_communication(self);
}

/* After a reset, a zone starts as one that has just been switched on or off. */
static void entered(void *context, uint8_t state)
{
    elotech *self = context;
    for (unsigned zone = 1; state == IOP_NMT_RESET_NODE && zone <= self->variant.zone_count;
         zone++) {
        self->zones[zone - 1].is_on = false;
        self->zones[zone - 1].is_stale = true;
    }
}

bool elotech_configure(elotech *self, const elotech_variant *variant, uint8_t node_id)
{
    if (!is_listed(all_series, variant->series) ||
        !is_listed(elotech_zone_counts, variant->zone_count)) {
        return false;
    }
    memset(self, 0, sizeof *self);
    self->variant = *variant;
    configure_blocks(self);
    chain_tables(self);
    self->node_config = (iop_canopen_config){
        sizeof self->node_config,
        node_id,
        .tpdo_count = TPDO_NUMBER,
        .no_standard_objects = true,
        .changes_while_valid = true,
        .ignores_news = true,
        .history_size = ELOTECH_HISTORY_SIZE,
        .queue_size = ELOTECH_QUEUE_SIZE,
        .rate_step_ms = RATE_STEP_MS,
        .multiplexing = iop_canopen_multiplexing,
        .context = self,
        .entered = entered,
        .emergency = elotech_shape_emergency,
    };
    return true;
}

/* A cycle in which it is off makes a loop forget its ramp and integral, which had the old scale. */
static void restart_zone(elotech *self, unsigned zone)
{
    if (elotech_get(self, CONTROLLER_OFF, zone) == 0) {
        elotech_set(self, CONTROLLER_OFF, zone, true);
        (void)iop_process(self->device, 0, false);
        elotech_set(self, CONTROLLER_OFF, zone, false);
        self->zones[zone - 1].is_on = false;
    }
}

static void follow_zone(elotech *self, unsigned zone)
{
    elotech_zone *state = &self->zones[zone - 1];
    if (elotech_follow_range(self, zone)) {
        restart_zone(self, zone);
    }
    const bool was_on = state->is_on;
    state->is_on = elotech_get(self, CONTROLLER_OFF, zone) == 0;
    if (!was_on || !state->is_on) {
        elotech_forget_heater_current(self, zone);
    }
    elotech_drop_foreign_mode(self, zone);
    elotech_follow_manual_mode(self, zone);
    elotech_follow_alarms(self, zone, state->is_on && !was_on);
    state->is_stale = false;
}

/* False if no zone was stale. */
static bool follow_variables(elotech *self)
{
    bool has_followed = false;
    for (unsigned zone = 1; zone <= self->variant.zone_count; zone++) {
        if (self->zones[zone - 1].is_stale) {
            follow_zone(self, zone);
            has_followed = true;
        }
    }
    return has_followed;
}

/* The next request may come before the next cycle, and must find this one's work done. */
bool elotech_receive(elotech *self, const iop_can_frame *frame)
{
    const bool is_ours = iop_canopen_receive(self->node, frame);
    (void)follow_variables(self);
    return is_ours;
}

uint32_t elotech_process(elotech *self, uint32_t elapsed_us)
{
    (void)follow_variables(self);
    self->now_us += elapsed_us;
    uint32_t wait_us = iop_canopen_process(self->node, elapsed_us);
    for (unsigned zone = 1; zone <= self->variant.zone_count; zone++) {
        const uint32_t due_us = elotech_measure_currents(self, zone);
        wait_us = due_us < wait_us ? due_us : wait_us;
    }
    return follow_variables(self) ? 0 : wait_us;
}

/* What must leave no trace: refused calls, looks, other devices, and the memory's place and past.
 */
#include "steps.h"

#include <string.h>

static void walk(trial *self)
{
    commission_both(self);
    walk_both(self, 1500);
    assert_same_entries(self, 0);
}

/* With the specimen's own checks of hooks, emergencies and margins. */
static void a_device_depends_on_nothing_but_its_calls(void **state)
{
    (void)state;
    for_each_product(36, USUAL, walk);
}

static void so_does_a_large_one(void **state)
{
    (void)state;
    for_each_product(6, LARGE, walk);
}

/* Refusals */

static unsigned refusals;

static void refuse_a_write(trial *self)
{
    iop_device *device = self->one->device;
    const step next = step_draw(self, STEP_WRITE);
    const iop_abort abort = iop_check_write(device, next.index, next.sub, next.bytes, next.size);
    if (abort != IOP_ABORT_NONE) {
        assert_int_equal(iop_write(device, next.index, next.sub, next.bytes, next.size), abort);
        refusals++;
    }
}

/* No call foresees the result of a set, so the other specimen follows if it is taken. */
static void refuse_a_set(trial *self)
{
    const step next = step_draw(self, STEP_SET);
    step_take(self->one, &next);
    if (self->one->events[0].value == IOP_ABORT_NONE) {
        step_take(self->other, &next);
        assert_same_events(self->one, self->other);
    }
    self->one->event_count = 0;
}

static void refuse_images(const specimen *self)
{
    static const uint8_t image[] = {1, 3, 0xFF, 0xFF, 0xFF};
    static uint8_t parameters[SLOT_SIZE];
    size_t size = 0;
    assert_int_not_equal(iop_euromap75_unpack(self->device, image, sizeof image), 0);
    if (self->maps[0] != NULL && iop_map_length(self->maps[0]) > sizeof image) {
        assert_int_not_equal(iop_map_unpack(self->maps[0], image, sizeof image), 0);
    }
    assert_int_equal(iop_save(self->device, 0, 0xFFFF, parameters, sizeof parameters, &size), 0);
    parameters[ROLL(size)] ^= 0x10;
    assert_int_not_equal(iop_load(self->device, 0, 0xFFFF, parameters, size, NULL), IOP_OK);
}

static void look(const trial *self)
{
    const iop_entry *entry = trial_pick(self, IOP_READ);
    iop_entry found = {.struct_size = sizeof found};
    uint8_t bytes[8];
    int64_t number = 0;
    (void)iop_peek(self->one->device, entry->index, entry->sub, 0, bytes, sizeof bytes, NULL);
    (void)iop_get_integer(self->one->device, entry->index, entry->sub, &number);
    assert_int_equal(iop_find_entry(self->one->device, entry->index, entry->sub, &found), 0);
}

static void pester_one(trial *self)
{
    commission_both(self);
    for (unsigned round = 0; round < 300; round++) {
        for (unsigned n = 0; n < 3; n++) {
            refuse_a_write(self);
        }
        refuse_a_set(self);
        look(self);
        if (round % 64 == 63) {
            refuse_images(self->one);
        }
        /* A refused call may cost a look at the blocks, which moves the beat of polled links. */
        specimen_nudge(self->one);
        specimen_nudge(self->other);
        walk_both(self, 3);
    }
    assert_same_entries(self, 0);
}

static void refused_writes_and_looks_change_nothing_now_or_later(void **state)
{
    (void)state;
    for_each_product(36, USUAL, pester_one);
    assert_often(refusals);
}

/* Neighbours */

/* One runs alone. The other then takes the same steps, by turns with a third that takes others. */
static void run_beside_another(trial *self)
{
    static step steps[600];
    specimen *third = specimen_new(&self->model);
    commission_both(self);
    for (size_t n = 0; n < COUNT(steps); n++) {
        steps[n] = step_draw(self, some_kind());
        step_take(self->one, &steps[n]);
    }
    for (size_t n = 0; n < COUNT(steps); n++) {
        step_take(third, &steps[ROLL(COUNT(steps))]);
        step_take(self->other, &steps[n]);
    }
    assert_same_events(self->one, self->other);
    assert_same_entries(self, 0);
}

static void two_devices_do_not_affect_each_other(void **state)
{
    (void)state;
    for_each_product(18, USUAL, run_beside_another);
}

/* Sizes */

#define SHARE(block, size) ((block) != NULL ? (size) : 0)

static size_t stated_size(const product *model)
{
    const iop_config *has = &model->config;
    const iop_alarms_config *alarms = &model->alarms;
    const size_t alarms_size =
        model->edition == CIA404
            ? IOP_CIA404_ALARMS_SIZE(alarms->channel_count, alarms->alarms_per_channel)
            : IOP_EUROMAP75_ALARMS_SIZE(alarms->channel_count, alarms->alarms_per_channel);
    return IOP_DEVICE_SIZE(
        SHARE(has->identity, IOP_IDENTITY_SIZE) + SHARE(has->alarms, alarms_size) +
        SHARE(has->amplifier, IOP_AMPLIFIER_SIZE(has->amplifier->channel_count)) +
        SHARE(has->digital_inputs, IOP_DIGITAL_INPUTS_SIZE(has->digital_inputs->line_count)) +
        SHARE(has->digital_outputs, IOP_DIGITAL_OUTPUTS_SIZE(has->digital_outputs->line_count)) +
        SHARE(has->analog_inputs, IOP_ANALOG_INPUTS_SIZE(has->analog_inputs->channel_count)) +
        SHARE(has->analog_outputs, IOP_ANALOG_OUTPUTS_SIZE(has->analog_outputs->channel_count)) +
        SHARE(has->measuring, IOP_MEASURING_SIZE(has->measuring->channel_count)) +
        SHARE(has->actuators, IOP_ACTUATORS_SIZE(has->actuators->channel_count)) +
        SHARE(has->controllers, IOP_CONTROLLERS_SIZE(has->controllers->channel_count,
                                                     has->controllers->self_tuning)) +
        SHARE(has->exchange, IOP_EXCHANGE_SIZE(has->exchange->channel_count)) +
        SHARE(has->emergencies, IOP_EMERGENCIES_SIZE(has->emergencies->slot_count)));
}

static size_t stated_cia401_size(const iop_config *has)
{
    const size_t input_lines = SHARE(has->digital_inputs, has->digital_inputs->line_count);
    const size_t output_lines = SHARE(has->digital_outputs, has->digital_outputs->line_count);
    const size_t inputs = SHARE(has->analog_inputs, has->analog_inputs->channel_count);
    const size_t outputs = SHARE(has->analog_outputs, has->analog_outputs->channel_count);
    const size_t wide_inputs = inputs != 0 && has->analog_inputs->width == 32 ? inputs : 0;
    const size_t wide_outputs = outputs != 0 && has->analog_outputs->width == 32 ? outputs : 0;
    return IOP_DEVICE_SIZE(
        IOP_CIA401_SIZE(input_lines, output_lines, inputs, outputs) +
        IOP_CIA401_WIDE_SIZE(wide_inputs, wide_outputs) +
        SHARE(has->emergencies, IOP_EMERGENCIES_SIZE(has->emergencies->slot_count)));
}

static size_t stated_node_size(const iop_canopen_config *node)
{
    const size_t pdos = (size_t)node->rpdo_count + node->tpdo_count;
    const size_t mapping = node->mapping_size;
    return IOP_CANOPEN_SIZE(pdos, node->consumer_count) + 4 * (size_t)node->history_size +
           8 * (size_t)node->queue_size + node->download_size +
           (mapping != 0 ? pdos * (4 * mapping + IOP_MAP_SIZE(mapping)) : 0);
}

static void the_size_macros_are_safe_for_any_mix(void **state)
{
    (void)state;
    random_seed(1);
    for (unsigned n = 0; n < 6000; n++) {
        product model;
        product_invent(&model, (enum edition)(n % EDITION_COUNT), (enum scale)(n % 3));
        const size_t size = iop_device_size(&model.config);
        assert_in_range(size, 1, stated_size(&model));
        assert_true(model.edition != CIA401 || size <= stated_cia401_size(&model.config));
        assert_in_range(iop_canopen_size(&model.node), 1, stated_node_size(&model.node));
        assert_in_range(iop_map_size(n), 1, IOP_MAP_SIZE(n));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TRIAL_TEST(a_device_depends_on_nothing_but_its_calls),
        TRIAL_TEST(so_does_a_large_one),
        TRIAL_TEST(refused_writes_and_looks_change_nothing_now_or_later),
        TRIAL_TEST(two_devices_do_not_affect_each_other),
        TRIAL_TEST(the_size_macros_are_safe_for_any_mix),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

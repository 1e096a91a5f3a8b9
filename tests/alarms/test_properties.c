/* Random sequences of operations leave the block and the model of model.c in the same state. */
#include "alarm_rig.h"
#include "model.h"

#include "support/random.h"

#include <string.h>

/* The readable states, as the last cycle left them. */
typedef struct published {
    int64_t states[199];
    int64_t summaries[5];
} published;

/* The commands, as the last cyclic image had them. */
typedef struct commands {
    uint8_t resets[2][199];
    uint8_t reset_all;
    uint8_t trigger;
} commands;

/* Those of EUROMAP 75 and those of CiA 404; 0 where it has none. */
static const uint16_t summaries[2][5] = {{ANY, ALL, OR_STATES, AND_STATES},
                                         {ANY, 0, OR_STATES, 0, INTERNAL_STATES}};

static alarm_rig rig;
static model expected;
static published before;
static commands image;
static unsigned seed;
static bool is_404;
static bool is_extreme;
static bool is_broken[199];
static bool was_restarted;
static unsigned changes[8][2]; /* of state in a cycle, by type and new state */

/* Small numbers meet their levels often; extreme ones cluster where sums overflow. */
static int32_t random_number(void)
{
    static const int32_t centres[] = {INT32_MIN + 2, INT32_MIN / 2, 0, INT32_MAX / 2,
                                      INT32_MAX - 2};
    return is_extreme ? centres[random_between(0, 4)] + (int32_t)random_between(-2, 2)
                      : (int32_t)random_between(-6, 6);
}

static uint8_t random_channel(void)
{
    return (uint8_t)random_between(1, expected.channel_count);
}

static uint32_t random_link(void)
{
    const uint32_t others[] = {0, IOP_LINK(VENDOR_SIGNED, 0, 32), IOP_LINK(VENDOR_UNSIGNED, 0, 0),
                               IOP_LINK(VENDOR_VIEW, random_channel(), 16)};
    if (random_one_in(3)) {
        return others[random_between(0, 3)];
    }
    const int64_t index = is_404 ? 0x0130 + 0x1000 * random_between(6, 9) : PROCESS_VALUE;
    return IOP_LINK(index, random_channel(), 0);
}

/* The amplifier is not under test, so its values and status are taken from the bus. */
static model_input follow(uint32_t link)
{
    const uint16_t index = (uint16_t)(link >> 16);
    const uint8_t sub = (uint8_t)(link >> 8);
    const int64_t status = sub != 0 ? bus_read(rig.device, STATUS, sub) : 0;
    return (model_input){bus_read(rig.device, index, sub), (status & IOP_STATUS_INVALID) == 0,
                         (status & IOP_STATUS_BREAK) != 0};
}

/* Likewise. Whatever type a link names, the physical value counts, up to 2^31. */
static model_input follow_404(uint32_t link)
{
    const uint8_t sub = (uint8_t)(link >> 8);
    if (sub == 0) {
        const int64_t value = bus_read(rig.device, (uint16_t)(link >> 16), 0);
        return (model_input){value < 0x80000000 ? value : 0x80000000, true, false};
    }
    const int64_t status = bus_read(rig.device, INPUT_STATUS, sub);
    return (model_input){bus_read(rig.device, PROCESS_VALUE, sub), status != 1,
                         status > 1 || is_broken[sub - 1]};
}

/* Comparing */

static void expect(uint16_t index, unsigned sub, int64_t value)
{
    const int64_t found = bus_read(rig.device, index, (uint8_t)sub);
    if (found != value) {
        fail_msg("seed %u: %04X:%02X is %lld, not %lld", seed, index, sub, (long long)found,
                 (long long)value);
    }
}

static published modelled(void)
{
    published now = {.summaries = {model_or(&expected, 0), model_and(&expected, 0)}};
    for (unsigned bit = 0; bit < 8; bit++) {
        now.summaries[2] |= (int64_t)model_or(&expected, bit + 1) << bit;
        now.summaries[3] |= (int64_t)model_and(&expected, bit + 1) << bit;
    }
    for (unsigned channel = 0; channel < expected.channel_count; channel++) {
        now.states[channel] = model_states(&expected, channel, 0);
        now.summaries[4] |= model_states(&expected, channel, 2);
    }
    return now;
}

static void compare(void)
{
    const published now = modelled();
    for (unsigned channel = 1; channel <= expected.channel_count; channel++) {
        expect(STATES, channel, now.states[channel - 1] % 256);
        if (expected.alarms_per_channel > 8) {
            expect(UPPER_STATES, channel, now.states[channel - 1] / 256);
        }
        for (unsigned n = 1; n <= expected.alarms_per_channel; n++) {
            const model_alarm *alarm = &expected.alarms[channel - 1][n - 1];
            expect(of_alarm(n, STATE), channel, alarm->is_set);
            if (!is_404) {
                expect(of_alarm(n, SNAPSHOT_VALUE), channel, alarm->snapshot);
                expect(of_alarm(n, SNAPSHOT_TIME), channel, model_snapshot_time(&expected, alarm));
            }
        }
    }
    for (size_t i = 0; i < COUNT(summaries[0]); i++) {
        /* The internal alarms are an action, which only a cycle carries out. */
        const uint16_t index = summaries[is_404][i];
        if (index != 0) {
            expect(index, 0, (index == INTERNAL_STATES ? &before : &now)->summaries[i]);
        }
    }
}

static unsigned expect_news(uint16_t index, unsigned sub, bool has_changed)
{
    if (has_changed && alarm_rig_news(&rig, index, (uint8_t)sub) != 1) {
        fail_msg("seed %u: %04X:%02X is not announced once", seed, index, sub);
    }
    return has_changed ? 1 : 0;
}

static void compare_news(void)
{
    const published now = modelled();
    unsigned count = 0;
    for (unsigned channel = 0; channel < expected.channel_count; channel++) {
        const int64_t flipped = now.states[channel] ^ before.states[channel];
        count += expect_news(STATES, channel + 1, flipped % 256 != 0);
        count += expect_news(UPPER_STATES, channel + 1, flipped / 256 != 0);
        for (unsigned n = 0; n < expected.alarms_per_channel; n++) {
            const model_alarm *alarm = &expected.alarms[channel][n];
            const bool has_changed = (flipped >> n & 1) != 0;
            count += expect_news(of_alarm(n + 1, STATE), channel + 1, has_changed);
            changes[alarm->type][alarm->is_set] += has_changed ? 1 : 0;
        }
    }
    for (size_t i = 0; i < COUNT(summaries[0]); i++) {
        const uint16_t index = summaries[is_404][i];
        count += expect_news(index, 0, index != 0 && now.summaries[i] != before.summaries[i]);
    }
    assert_int_equal(rig.news_count, count);
    before = now;
}

static unsigned bit_count(unsigned bits)
{
    unsigned count = 0;
    for (; bits != 0; bits /= 2) {
        count += bits % 2;
    }
    return count;
}

static void compare_emergencies(const uint16_t *raised_before)
{
    unsigned count = 0;
    for (unsigned channel = 0; channel < expected.channel_count; channel++) {
        const unsigned raised = model_states(&expected, channel, 1);
        assert_int_equal(rig.raised[channel], raised);
        count += was_restarted ? bit_count(raised_before[channel]) + bit_count(raised)
                               : bit_count(raised_before[channel] ^ raised);
    }
    assert_int_equal(rig.emergency_count, count);
    was_restarted = false;
}

/* Operations */

static void change_a_setting_of_404(model_alarm *alarm, unsigned n, uint8_t channel)
{
    const struct {
        uint16_t index;
        int64_t *setting;
        int64_t highest; /* 0 for any number */
    } choices[] = {
        {INPUT, &alarm->input, 0},           {ALTERNATE, &alarm->alternate, 0},
        {FAULT_MODE, &alarm->fault_mode, 1}, {FAULT_STATE, &alarm->fault_state, 1},
        {ACTION, &alarm->action, 255},       {DELAY, &alarm->delay_ms, random_one_in(2) ? 1 : 40},
        {INVERTED, &alarm->inverted, 1},     {STARTS_QUIET, &alarm->starts_quiet, 1},
    };
    const int64_t i = random_between(0, COUNT(choices) - 1);
    *choices[i].setting =
        choices[i].highest == 0 ? random_number() : random_between(0, choices[i].highest);
    alarm->has_written_input |= choices[i].index == INPUT;
    bus_write(rig.device, of_alarm(n, choices[i].index), channel, *choices[i].setting);
}

static void change_a_setting(void)
{
    const uint8_t channel = random_channel();
    const unsigned n = (unsigned)random_between(1, expected.alarms_per_channel);
    model_alarm *alarm = &expected.alarms[channel - 1][n - 1];
    const int64_t old_type = alarm->type;
    const int32_t number = random_number();
    const int64_t choice = random_between(0, 6);
    if (is_404 && (choice == 5 || random_one_in(3))) {
        change_a_setting_of_404(alarm, n, channel);
        return;
    }
    switch (choice) {
    case 0:
        alarm->link = random_link();
        bus_write(rig.device, of_alarm(n, INPUT_LINK), channel, alarm->link);
        break;
    case 1:
        alarm->alternate_link = random_link();
        bus_write(rig.device, of_alarm(n, ALTERNATE_LINK), channel, alarm->alternate_link);
        break;
    case 2:
        alarm->level = number;
        bus_write(rig.device, of_alarm(n, LEVEL), channel, alarm->level);
        break;
    case 3:
        alarm->hysteresis = number >= 0 ? number : alarm->hysteresis;
        assert_int_equal(try_write(rig.device, of_alarm(n, HYSTERESIS), channel, number),
                         number >= 0 ? IOP_ABORT_NONE : IOP_ABORT_TOO_LOW);
        break;
    case 4:
        alarm->or_group = random_between(0, 8);
        bus_write(rig.device, of_alarm(n, OR_GROUP), channel, alarm->or_group);
        break;
    case 5:
        alarm->and_group = random_between(0, 8);
        bus_write(rig.device, of_alarm(n, AND_GROUP), channel, alarm->and_group);
        break;
    default:
        alarm->type = random_between(0, 7);
        bus_write(rig.device, of_alarm(n, TYPE), channel, alarm->type);
        break;
    }
    if (alarm->type != old_type) {
        model_reset(alarm);
    }
}

/* Writes a command as a request or in an image, and returns the bits that act. */
static unsigned send(uint16_t index, uint8_t sub, uint8_t value, bool is_cyclic, uint8_t *last)
{
    if (!is_cyclic) {
        bus_write(rig.device, index, sub, value);
        return value;
    }
    assert_int_equal(iop_write_cyclic(rig.device, index, sub, &value, 1), IOP_ABORT_NONE);
    const unsigned rising = value & ~(unsigned)*last;
    *last = value;
    return rising;
}

static void reset_some(void)
{
    const uint8_t channel = random_channel();
    unsigned bits = 0;
    if (random_one_in(2)) {
        const unsigned n = (unsigned)random_between(1, expected.alarms_per_channel);
        bus_write(rig.device, of_alarm(n, RESET), channel, 1);
        bits = 1U << (n - 1);
    } else {
        const uint8_t wanted = (uint8_t)random_bits();
        const unsigned half = expected.alarms_per_channel > 8 && random_one_in(2) ? 1 : 0;
        bits = send(half == 0 ? RESETS : UPPER_RESETS, channel, wanted, random_one_in(2),
                    &image.resets[half][channel - 1])
               << 8 * half;
    }
    for (unsigned n = 0; n < expected.alarms_per_channel; n++) {
        if ((bits >> n & 1U) != 0) {
            model_reset(&expected.alarms[channel - 1][n]);
        }
    }
}

static void restart(void)
{
    assert_int_equal(iop_notify(rig.device, IOP_BUS_RESET), IOP_OK);
    model_reset_all(&expected);
    expected.trigger_waits = false;
    memset(&image, 0, sizeof image);
    was_restarted = true;
    for (unsigned channel = 0; channel < expected.channel_count; channel++) {
        for (unsigned n = 0; n < expected.alarms_per_channel; n++) {
            expected.alarms[channel][n].has_written_input = false;
        }
    }
}

static void command_the_block(void)
{
    const bool is_cyclic = random_one_in(2);
    const uint8_t value = random_one_in(3) ? 0 : 1;
    if (random_one_in(20)) {
        restart();
    } else if (!is_404 && random_one_in(2)) {
        expected.trigger_waits |= send(TRIGGER, 0, value, is_cyclic, &image.trigger) != 0;
    } else if (send(RESET_ALL, 0, value, is_cyclic, &image.reset_all) != 0) {
        model_reset_all(&expected);
        expected.trigger_waits = expected.trigger_waits && is_cyclic;
    }
}

static void disturb_an_input(void)
{
    const uint8_t channel = random_channel();
    const uint8_t faults = random_one_in(4) ? IOP_INPUT_BREAK : 0;
    const unsigned reset = random_one_in(5) ? IOP_CONTROL_RESET : 0;
    assert_int_equal(iop_report_input_fault(rig.device, channel, faults), IOP_OK);
    is_broken[channel - 1] = faults != 0;
    if (is_404) {
        bus_write(rig.device, SPAN_START, channel, reset != 0 ? -4 : INT32_MIN);
        bus_write(rig.device, SPAN_END, channel, reset != 0 ? 4 : INT32_MAX);
    } else {
        bus_write(rig.device, CONTROL, channel, IOP_CONTROL_ADC_ENABLE | reset);
    }
}

static void cycle(void)
{
    const uint32_t elapsed_us =
        random_one_in(50) ? random_bits() | 1024 : (uint32_t)random_between(1000, 20000);
    for (unsigned channel = 0; channel < expected.channel_count; channel++) {
        rig.samples[channel] = random_one_in(2) ? random_number() : rig.samples[channel];
    }
    rig.vendor.signed_value = random_number();
    rig.vendor.unsigned_value = (uint32_t)random_number();
    uint16_t raised_before[COUNT(rig.raised)];
    memcpy(raised_before, rig.raised, sizeof raised_before);
    alarm_rig_cycle(&rig, elapsed_us, !random_one_in(8));
    model_cycle(&expected, elapsed_us, is_404 ? follow_404 : follow);
    compare_news();
    compare_emergencies(raised_before);
}

static void run(uint16_t channel_count, uint8_t alarms_per_channel, unsigned length)
{
    static void (*const operations[])(void) = {
        change_a_setting,
        change_a_setting,
        change_a_setting,
        change_a_setting,
        reset_some,
        command_the_block,
        disturb_an_input,
        cycle,
        cycle,
        cycle,
        cycle,
        cycle,
        cycle,
    };
    (is_404 ? alarm_rig_start_404 : alarm_rig_start)(&rig, channel_count, alarms_per_channel);
    model_start(&expected, channel_count, alarms_per_channel, is_404 ? 0 : 1);
    memset(is_broken, 0, sizeof is_broken);
    memset(&before, 0, sizeof before);
    memset(&image, 0, sizeof image);
    for (unsigned i = 0; i < 10U * channel_count * alarms_per_channel; i++) {
        change_a_setting();
    }
    for (unsigned i = 0; i < length; i++) {
        operations[random_between(0, COUNT(operations) - 1)]();
        compare();
    }
    rig_release(NULL);
}

static void run_seeds(unsigned first, bool of_404, bool at_the_extremes)
{
    const uint8_t most_alarms = of_404 ? 16 : 8;
    is_404 = of_404;
    is_extreme = at_the_extremes;
    memset(changes, 0, sizeof changes);
    for (seed = first; seed < first + 60; seed++) {
        random_seed(seed);
        const uint16_t channel_count = (uint16_t)random_between(1, 4);
        run(channel_count, (uint8_t)random_between(1, most_alarms), 1000);
    }
    random_seed(seed);
    run(is_404 ? 199 : 128, most_alarms, 150);
    /* The runs prove something only if every type has often set and cleared. */
    for (unsigned type = IOP_ALARM_SENSOR_FAULT; type <= IOP_ALARM_OUT_OF_WINDOW; type++) {
        assert_true(changes[type][false] > 200 && changes[type][true] > 200);
    }
}

static void euromap75_agrees_with_the_model_on_small_numbers(void **state)
{
    (void)state;
    run_seeds(1, false, false);
}

static void euromap75_agrees_with_the_model_at_the_integer_extremes(void **state)
{
    (void)state;
    run_seeds(1001, false, true);
}

static void cia404_agrees_with_the_model_on_small_numbers(void **state)
{
    (void)state;
    run_seeds(2001, true, false);
}

static void cia404_agrees_with_the_model_at_the_integer_extremes(void **state)
{
    (void)state;
    run_seeds(3001, true, true);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(euromap75_agrees_with_the_model_on_small_numbers),
        RIG_TEST(euromap75_agrees_with_the_model_at_the_integer_extremes),
        RIG_TEST(cia404_agrees_with_the_model_on_small_numbers),
        RIG_TEST(cia404_agrees_with_the_model_at_the_integer_extremes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

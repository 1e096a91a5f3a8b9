#include "steps.h"

#include <string.h>

static void note(specimen *self, const step *next, uint64_t result)
{
    specimen_note(self, EVENT_RESULT,
                  (uint32_t)next->kind << 24 | (uint32_t)next->index << 8 | next->sub, result);
}

static void note_status(specimen *self, const step *next, iop_status status)
{
    note(self, next, (uint32_t)status);
}

static void note_bytes(specimen *self, const step *next, const uint8_t *bytes, size_t size)
{
    for (size_t at = 0; at < size; at += 8) {
        note(self, next, little_endian(bytes + at, size - at < 8 ? size - at : 8));
    }
}

/* The dictionary */

static void write_entry(specimen *self, const step *next)
{
    const iop_abort foreseen =
        iop_check_write(self->device, next->index, next->sub, next->bytes, next->size);
    assert_int_equal(iop_write(self->device, next->index, next->sub, next->bytes, next->size),
                     foreseen);
    note(self, next, foreseen);
}

static void set_entry(specimen *self, const step *next)
{
    const int32_t number = next->numbers[0];
    note(self, next,
         next->choice % 2 == 0
             ? iop_set_integer(self->device, next->index, next->sub, number)
             : iop_set_real(self->device, next->index, next->sub, (float)number / 4));
}

static void write_cyclic(specimen *self, const step *next)
{
    note(self, next,
         iop_write_cyclic(self->device, next->index, next->sub, next->bytes, next->size));
}

static void read_entry(specimen *self, const step *next)
{
    uint8_t bytes[sizeof next->bytes] = {0};
    note(self, next,
         next->choice % 4 == 0
             ? iop_read_cyclic(self->device, next->index, next->sub, bytes, next->size)
             : iop_read(self->device, next->index, next->sub, next->choice % 16 / 13, bytes,
                        next->size, NULL));
    note_bytes(self, next, bytes, next->size);
}

static void change_parameters(specimen *self, const step *next)
{
    const uint16_t first = next->choice % 4 == 0 ? 0 : next->index;
    size_t size = 0;
    const uint8_t *image = specimen_save(self, &size);
    if (next->choice % 3 == 0) {
        iop_restore_defaults(self->device, next->index, next->index | 0x0F);
    } else {
        assert_int_equal(iop_load(self->device, first, 0xFFFF, image, size, NULL), IOP_OK);
    }
}

/* Process images */

static void build_map(specimen *self, const step *next)
{
    const unsigned side = next->choice % 2;
    iop_map *map = NULL;
    const iop_abort abort =
        iop_map_build(self->map_memory[side], sizeof self->map_memory[side], self->device,
                      (uint8_t)(IOP_TO_DEVICE + side), next->entries, next->entry_count, &map);
    self->maps[side] = abort == IOP_ABORT_NONE ? map : self->maps[side];
    note(self, next, abort);
}

static void exchange_default_image(specimen *self, const step *next)
{
    uint8_t image[IOP_EUROMAP75_INPUT_SIZE(128)] = {(uint8_t)next->channel, next->bytes[1]};
    for (size_t n = 0; n < next->channel && n < 128; n++) {
        const uint8_t *random = &next->bytes[n % 8 * 4];
        const uint8_t channel[] = {random[0] | IOP_CONTROL_ADC_ENABLE, random[1] & random[2],
                                   (uint8_t)(random[2] % 8 != 0),
                                   random[3] % 8 != 0 ? IOP_SENSOR_PIEZOELECTRIC : random[3] / 8};
        memcpy(&image[2 + 4 * n], channel, sizeof channel);
    }
    note(self, next,
         iop_euromap75_unpack(self->device, image, IOP_EUROMAP75_OUTPUT_SIZE(next->channel)));
    note_bytes(self, next, image, iop_euromap75_pack(self->device, image, sizeof image));
}

static void exchange_images(specimen *self, const step *next)
{
    uint8_t image[sizeof next->bytes];
    if (self->config.amplifier != NULL && next->choice % 2 == 0) {
        exchange_default_image(self, next);
        return;
    }
    if (self->maps[0] != NULL) {
        assert_int_equal(iop_map_unpack(self->maps[0], next->bytes, sizeof next->bytes), 0);
    }
    if (self->maps[1] != NULL) {
        assert_int_equal(iop_map_pack(self->maps[1], image, sizeof image), 0);
        note_bytes(self, next, image, iop_map_length(self->maps[1]));
    }
}

/* The driver and the application */

static void give_samples(specimen *self, const step *next)
{
    note_status(self, next,
                iop_set_analog_inputs(self->device, next->choice % 8 < 4 ? 1 : next->channel,
                                      (uint16_t)(1 + next->choice % 4), next->numbers));
}

static void exchange_lines(specimen *self, const step *next)
{
    const uint16_t group = (uint16_t)(1 + next->choice % 16 / 6);
    const uint16_t count = (uint16_t)(1 + next->choice % 3);
    uint8_t levels[3] = {0};
    note_status(self, next, iop_set_digital_inputs(self->device, group, count, next->bytes));
    note_status(self, next, iop_get_digital_outputs(self->device, group, count, levels));
    note_bytes(self, next, levels, sizeof levels);
}

static void report(specimen *self, const step *next)
{
    iop_device *device = self->device;
    const uint8_t small = (uint8_t)(next->choice / 16 % 4);
    iop_status status = IOP_OK;
    switch (next->choice % 12) {
    case 0:
        iop_report_device_fault(device, small == 0);
        break;
    case 1:
        status = iop_amplifier_signal(device, next->channel, small);
        break;
    case 2:
        status = iop_amplifier_report_type(device, next->channel, (uint8_t)(2 * small));
        break;
    case 3:
        status = iop_amplifier_report_sensitivity(device, next->channel, small);
        break;
    case 4:
        status = iop_set_cold_junction(device, next->channel, 1, next->numbers[0]);
        break;
    case 5:
        self->answers_at_once = small < 2;
        break;
    default:
        status = iop_report_input_fault(device, next->channel, next->choice % 4 == 0 ? small : 0);
    }
    note_status(self, next, status);
}

static void report_emergency(specimen *self, const step *next)
{
    static const uint16_t codes[] = {IOP_EMCY_OUTPUT_OVERLOAD, IOP_EMCY_INPUT_VOLTAGE_LOW, 0xFF00};
    const iop_emergency emergency = {
        (uint16_t)(next->choice % 2), codes[next->choice / 2 % 3], (uint8_t)(next->choice / 6 % 3),
        .error_class = (uint8_t)(next->choice / 18 % 4), .data = {next->bytes[0]}};
    note_status(self, next, iop_report_emergency(self->device, &emergency));
}

static void move_gauge(specimen *self, const step *next)
{
    self->vendor.variables.gauge = next->numbers[0];
}

/* The bus */

static void change_state(specimen *self, const step *next)
{
    static const uint8_t commands[] = {0x01, 0x01, 0x01, 0x01, 0x01, 0x01, 0x02, 0x80, 0x81, 0x82};
    static const uint8_t events[] = {
        IOP_BUS_OPERATIONAL, IOP_BUS_OPERATIONAL,   IOP_BUS_PRE_OPERATIONAL, IOP_BUS_STOPPED,
        IOP_BUS_LINK_LOST,   IOP_BUS_LINK_RESTORED, IOP_BUS_LINK_RESTORED,   IOP_BUS_RESET};
    if (self->node == NULL) {
        assert_int_equal(iop_notify(self->device, events[next->choice % COUNT(events)]), IOP_OK);
        return;
    }
    self->is_busy = next->choice / 16 % 16 == 0;
    iop_canopen_report_bus_off(self->node, next->choice / 16 % 16 == 1);
    const uint8_t command = commands[next->choice % COUNT(commands)];
    specimen_receive(self, 0, 2, command > 0x80 && next->choice / 256 % 4 != 0 ? 0x01 : command);
}

static void receive_frame(specimen *self, const step *next)
{
    const uint64_t address = (uint64_t)next->index << 8 | (uint64_t)next->sub << 24;
    const uint64_t data = little_endian(next->bytes, 8);
    const uint32_t pdo = 0x100 * (next->choice / 8 % 4) + NODE_ID;
    const bool is_odd = next->choice / 32 % 8 == 0;
    if (self->node == NULL) {
        return;
    }
    switch (next->choice % 8) {
    case 0:
        specimen_receive(self, 0x600 + NODE_ID, 8, (is_odd ? next->bytes[8] : 0x40U) | address);
        break;
    case 1:
        specimen_receive(self, 0x600 + NODE_ID, 8, 0x22 | address | data << 32);
        break;
    case 2:
        specimen_receive(self, 0x70A + is_odd, 1, IOP_NMT_OPERATIONAL);
        break;
    case 3:
        specimen_receive(self, IOP_CAN_REMOTE | (is_odd ? 0x700 + NODE_ID : 0x180 + pdo), 0, 0);
        break;
    default:
        specimen_receive(self, 0x200 + pdo, is_odd ? 1 : 8, data);
    }
}

static void remap_pdo(specimen *self, const step *next)
{
    static const uint8_t types[] = {0, 1, 1, 2, 252, 253, 254, 255, 255, 255};
    const bool transmits = next->choice % 2 != 0;
    const unsigned number = next->choice / 2 % 4;
    const uint16_t record = (uint16_t)((transmits ? 0x1800 : 0x1400) + number);
    const uint16_t mapping = record + 0x200;
    const uint32_t id = (transmits ? 0x180U : 0x200U) + 0x100 * number + NODE_ID;
    iop_device *device = self->device;
    if (iop_set_integer(device, record, 1, id | 0x80000000U) != IOP_ABORT_NONE) {
        return;
    }
    note(self, next, iop_set_integer(device, record, 2, types[next->choice / 8 % COUNT(types)]));
    note(self, next, iop_set_integer(device, record, 3, next->bytes[0] % 2 * next->bytes[1] / 2));
    note(self, next, iop_set_integer(device, record, 5, next->bytes[2] % 2 * next->bytes[3] / 8));
    note(self, next, iop_set_integer(device, mapping, 0, 0));
    for (size_t n = 0; n < next->entry_count; n++) {
        note(self, next, iop_set_integer(device, mapping, (uint8_t)(n + 1), next->entries[n]));
    }
    note(self, next, iop_set_integer(device, mapping, 0, (int64_t)next->entry_count));
    note(self, next, iop_set_integer(device, record, 1, id));
}

static void run_cycle(specimen *self, const step *next)
{
    static const uint32_t times_us[] = {0, 1, 250, 1000, 1000, 1000, 4000, 20000, 300000};
    const uint32_t elapsed_us =
        next->choice % 101 == 0 ? UINT32_MAX : times_us[next->choice % COUNT(times_us)];
    note(self, next, specimen_cycle(self, elapsed_us, next->choice / 16 % 2 == 0));
}

static const struct {
    void (*take)(specimen *self, const step *next);
    unsigned weight;
} kinds[STEP_KIND_COUNT] = {
    [STEP_WRITE] = {write_entry, 40},
    [STEP_SET] = {set_entry, 8},
    [STEP_WRITE_CYCLIC] = {write_cyclic, 8},
    [STEP_READ] = {read_entry, 10},
    [STEP_MAP] = {build_map, 4},
    [STEP_IMAGE] = {exchange_images, 10},
    [STEP_SAMPLES] = {give_samples, 30},
    [STEP_LINES] = {exchange_lines, 10},
    [STEP_REPORT] = {report, 10},
    [STEP_EMERGENCY] = {report_emergency, 5},
    [STEP_GAUGE] = {move_gauge, 3},
    [STEP_PARAMETERS] = {change_parameters, 1},
    [STEP_BUS] = {change_state, 6},
    [STEP_FRAME] = {receive_frame, 15},
    [STEP_REMAP] = {remap_pdo, 3},
    [STEP_CYCLE] = {run_cycle, 50},
};

enum step_kind some_kind(void)
{
    for (;;) {
        const unsigned kind = ROLL(STEP_KIND_COUNT);
        if (ROLL(kinds[STEP_CYCLE].weight) < kinds[kind].weight) {
            return (enum step_kind)kind;
        }
    }
}

static void draw_access(const trial *self, step *next)
{
    const unsigned access = next->kind == STEP_READ           ? IOP_READ
                            : next->kind == STEP_WRITE_CYCLIC ? IOP_WRITE | IOP_MAPPABLE
                                                              : IOP_WRITE;
    const iop_entry *entry = trial_pick(self, random_one_in(20) ? 0 : access);
    next->index = entry->index;
    next->sub = random_one_in(20) ? IOP_ALL_CHANNELS : entry->sub;
    next->type = entry->type;
    next->size = (uint8_t)(entry->size < sizeof next->bytes ? entry->size : sizeof next->bytes);
    if (random_one_in(entry->fixed_size ? 40 : 2)) {
        next->size = (uint8_t)ROLL(next->size + 2U) % sizeof next->bytes;
    }
    put_little_endian(next->bytes, 4, some_value(self, entry));
}

step step_draw(const trial *self, enum step_kind kind)
{
    step next = {kind, .choice = random_bits()};
    next.channel = (uint16_t)(1 + ROLL(product_input_count(&self->model) + 1U));
    for (size_t at = 0; at < sizeof next.bytes; at++) {
        next.bytes[at] = (uint8_t)(random_one_in(2) ? random_bits() : ROLL(2));
    }
    for (size_t n = 0; n < COUNT(next.numbers); n++) {
        next.numbers[n] = some_number();
    }
    if (kind <= STEP_READ || kind == STEP_PARAMETERS || kind == STEP_FRAME) {
        draw_access(self, &next);
    } else if (kind == STEP_MAP || kind == STEP_REMAP) {
        next.entry_count =
            some_mapping(self, (uint8_t)(IOP_TO_DEVICE + next.choice % 2),
                         kind == STEP_MAP ? 8 * sizeof next.bytes : 64, next.entries);
    }
    return next;
}

void step_take(specimen *self, const step *next)
{
    kinds[next->kind].take(self, next);
}

void step_both(trial *self, const step *next)
{
    step_take(self->one, next);
    step_take(self->other, next);
    assert_same_events(self->one, self->other);
}

static void take_in_hook(specimen *self, const void *next)
{
    step_take(self, next);
}

void walk_both(trial *self, unsigned count)
{
    static step in_hook;
    for (unsigned n = 0; n < count; n++) {
        const step next = step_draw(self, some_kind());
        if (next.kind < STEP_BUS && random_one_in(8)) {
            in_hook = next;
            self->one->meddle = self->other->meddle = take_in_hook;
            self->one->meddle_argument = self->other->meddle_argument = &in_hook;
        } else {
            step_both(self, &next);
        }
    }
}

void commission_both(trial *self)
{
    for (size_t n = 0; n < self->entry_count / 2 && n < 400; n++) {
        const step next = step_draw(self, n % 32 == 0 ? STEP_REMAP : STEP_WRITE);
        step_both(self, &next);
    }
}

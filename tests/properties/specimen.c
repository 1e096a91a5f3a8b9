#include "specimen.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    MARGIN = 64,
    MOST_RAISED = 8192
};

static specimen *specimens[8];
static size_t specimen_count;

uint64_t little_endian(const uint8_t *bytes, size_t size)
{
    uint64_t value = 0;
    while (size > 0) {
        value = value << 8 | bytes[--size];
    }
    return value;
}

void put_little_endian(uint8_t *bytes, size_t size, uint64_t value)
{
    for (size_t at = 0; at < size; at++, value >>= 8) {
        bytes[at] = (uint8_t)value;
    }
}

/* The log */

void specimen_note(specimen *self, enum event_kind kind, uint32_t what, uint64_t value)
{
    if (self->event_count == self->event_capacity) {
        self->event_capacity = 2 * self->event_capacity + 256;
        event *events = realloc(self->events, self->event_capacity * sizeof *events);
        assert_non_null(events);
        self->events = events;
    }
    self->events[self->event_count++] = (event){self->now_us, value, what, kind};
}

static void print_events(const char *whose, const specimen *self, size_t first)
{
    static const char *const names[EVENT_KIND_COUNT] = {
        "changed",       "emergency",      "digital_output",  "analog_output", "start_sampling",
        "channel_reset", "range_selected", "output_selected", "frame",         "result"};
    print_error("%s:\n", whose);
    for (size_t n = first < 3 ? 0 : first - 3; n < self->event_count && n < first + 3; n++) {
        const event *next = &self->events[n];
        print_error("%c %" PRIu64 " us: %s %" PRIX32 "h %" PRIX64 "h\n", n == first ? '>' : ' ',
                    next->at_us, names[next->kind], next->what, next->value);
    }
}

void assert_same_events(specimen *one, specimen *other)
{
    size_t n = 0;
    while (n < one->event_count && n < other->event_count &&
           memcmp(&one->events[n], &other->events[n], sizeof(event)) == 0) {
        n++;
    }
    if (n < one->event_count || n < other->event_count) {
        print_events("One", one, n);
        print_events("The other", other, n);
        fail();
    }
    one->event_count = 0;
    other->event_count = 0;
}

/* Hooks */

static void hear(void *context, enum event_kind kind, uint32_t what, uint64_t value)
{
    specimen *self = context;
    assert_true(self->in_cycle);
    specimen_note(self, kind, what, value);
    void (*meddle)(specimen *, const void *) = self->meddle;
    if (meddle != NULL) {
        self->meddle = NULL;
        self->in_cycle = false;
        meddle(self, self->meddle_argument);
        assert_int_equal(iop_process(self->device, 1000, true), 0);
        self->in_cycle = true;
    }
}

static void changed(void *context, uint16_t index, uint8_t sub)
{
    const specimen *self = context;
    assert_int_equal(iop_peek(self->device, index, sub, 0, NULL, 0, NULL), IOP_ABORT_NONE);
    hear(context, EVENT_CHANGED, (uint32_t)index << 8 | sub, 0);
}

static void check_turns(specimen *self, const iop_emergency *told)
{
    iop_emergency *const end = self->raised + self->raised_count;
    iop_emergency *raised = self->raised;
    while (raised < end && raised->slot != told->slot) {
        raised++;
    }
    if (told->state == IOP_EMERGENCY_RAISED) {
        assert_true(raised == end && self->raised_count++ < MOST_RAISED);
        *raised = *told;
    } else if (told->state == IOP_EMERGENCY_CLEARED) {
        assert_true(raised < end);
        assert_true(told->code == raised->code && told->register_bits == raised->register_bits &&
                    told->error_class == raised->error_class);
        assert_memory_equal(told->data, raised->data, sizeof told->data);
        *raised = self->raised[--self->raised_count];
    }
}

static void emergency(void *context, const iop_emergency *told)
{
    check_turns(context, told);
    hear(context, EVENT_EMERGENCY, told->code,
         (uint64_t)told->state << 32 | little_endian(told->data, sizeof told->data));
}

static void digital_output(void *context, uint16_t group, uint8_t levels)
{
    hear(context, EVENT_DIGITAL_OUTPUT, group, levels);
}

static void analog_output(void *context, uint16_t channel, int32_t value)
{
    hear(context, EVENT_ANALOG_OUTPUT, channel, (uint32_t)value);
}

static void start_sampling(void *context, uint16_t first_channel, uint16_t count)
{
    specimen *self = context;
    hear(context, EVENT_START_SAMPLING, first_channel, count);
    for (uint16_t n = 0; self->answers_at_once && n < count; n++) {
        const int32_t sample = (int32_t)(self->now_us / 10 % 20000);
        assert_int_equal(
            iop_set_analog_inputs(self->device, (uint16_t)(first_channel + n), 1, &sample), IOP_OK);
    }
}

static void channel_reset(void *context, uint16_t channel, bool active)
{
    hear(context, EVENT_CHANNEL_RESET, channel, active);
}

static void range_selected(void *context, uint16_t channel, uint16_t sensor, uint16_t range)
{
    hear(context, EVENT_RANGE_SELECTED, channel, (uint64_t)sensor << 16 | range);
}

static void output_selected(void *context, uint16_t channel, uint16_t type)
{
    hear(context, EVENT_OUTPUT_SELECTED, channel, type);
}

/* The node's driver */

static bool send_frame(void *context, const iop_can_frame *frame)
{
    specimen *self = context;
    assert_true(frame->id <= 0x7FF && frame->size <= sizeof frame->data);
    if (!self->is_busy) {
        specimen_note(self, EVENT_FRAME, (uint32_t)frame->size << 16 | frame->id,
                      little_endian(frame->data, frame->size));
    }
    return !self->is_busy;
}

static const void *read_slot(void *context, uint8_t slot, size_t *size)
{
    const specimen *self = context;
    *size = SLOT_SIZE;
    return self->slots[slot];
}

static bool write_slot(void *context, uint8_t slot, size_t offset, const uint8_t *piece, bool last)
{
    specimen *self = context;
    (void)last;
    assert_true(self->in_cycle);
    if (offset >= SLOT_SIZE) {
        return false;
    }
    if (offset == 0) {
        memset(self->slots[slot], 0xFF, SLOT_SIZE);
    }
    memcpy(&self->slots[slot][offset], piece, IOP_CANOPEN_PIECE_SIZE);
    self->written_slot = slot;
    self->written_size = offset + IOP_CANOPEN_PIECE_SIZE;
    return true;
}

/* Memory */

static void *plot_clear(const plot *self)
{
    memset(self->base, self->fill, self->before + self->size + self->after);
    return self->base + self->before;
}

static void plot_claim(plot *self, size_t size)
{
    static unsigned claims;
    const size_t margin = specimen_count % 2 == 0 ? MARGIN : 0;
    *self = (plot){.before = margin + claims++ % 9, size, margin, margin != 0 ? 0xA5 : 0};
    self->base = malloc(self->before + size + self->after);
    assert_non_null(self->base);
    (void)plot_clear(self);
}

/* Frees it, and says whether its margins were left alone. */
static bool plot_release(const plot *self)
{
    bool is_intact = true;
    for (size_t at = 0; at < self->before + self->after; at++) {
        is_intact &= self->base[at < self->before ? at : at + self->size] == self->fill;
    }
    free(self->base);
    return is_intact;
}

/* Life */

void specimen_restart(specimen *self)
{
    const iop_hooks hooks = {sizeof hooks,   self,
                             changed,        emergency,
                             digital_output, analog_output,
                             start_sampling, channel_reset,
                             range_selected, .output_selected = output_selected};
    self->raised_count = 0;
    self->event_count = 0;
    self->maps[0] = NULL;
    self->maps[1] = NULL;
    assert_int_equal(iop_device_init(plot_clear(&self->device_plot), self->device_plot.size,
                                     &self->config, &hooks, &self->device, NULL),
                     IOP_OK);
    if (self->model->has_node) {
        assert_int_equal(iop_canopen_init(plot_clear(&self->node_plot), self->node_plot.size,
                                          self->device, &self->model->node, &self->driver,
                                          &self->node, NULL),
                         IOP_OK);
    }
}

specimen *specimen_new(const product *model)
{
    assert_true(specimen_count < COUNT(specimens));
    specimen *self = calloc(1, sizeof *self);
    assert_non_null(self);
    specimens[specimen_count++] = self;
    self->model = model;
    self->config = model->config;
    self->config.object_support = iop_object_support;
    self->config.objects = model->has_vendor_rows ? vendor_start(&self->vendor, model) : NULL;
    self->driver = (iop_canopen_driver){sizeof self->driver, self,      send_frame,
                                        iop_canopen_storage, read_slot, write_slot};
    self->raised = malloc(MOST_RAISED * sizeof *self->raised);
    memset(self->slots, 0xFF, sizeof self->slots);
    plot_claim(&self->device_plot, iop_device_size(&self->config));
    plot_claim(&self->node_plot, iop_canopen_size(&model->node));
    specimen_restart(self);
    return self;
}

int specimen_release(void **state)
{
    (void)state;
    bool is_intact = true;
    while (specimen_count > 0) {
        specimen *self = specimens[--specimen_count];
        is_intact &= plot_release(&self->device_plot);
        is_intact &= plot_release(&self->node_plot);
        free(self->raised);
        free(self->events);
        free(self);
    }
    assert_true(is_intact);
    return 0;
}

uint32_t specimen_cycle(specimen *self, uint32_t elapsed_us, bool sync)
{
    self->now_us += elapsed_us;
    self->in_cycle = true;
    if (self->node == NULL) {
        self->wait_us = iop_process(self->device, elapsed_us, sync);
    } else {
        self->wait_us = iop_canopen_process(self->node, elapsed_us);
        if (sync) {
            specimen_receive(self, 0x80, 0, 0);
            self->in_cycle = true;
            self->wait_us = iop_canopen_process(self->node, 0);
        }
    }
    self->in_cycle = false;
    return self->wait_us;
}

void specimen_sleep(specimen *self, uint64_t duration_us)
{
    const uint64_t end_us = self->now_us + duration_us;
    (void)specimen_cycle(self, 0, false);
    for (unsigned hurried = 0; self->now_us < end_us || self->wait_us == 0;) {
        const uint64_t left_us = end_us - self->now_us;
        hurried = self->wait_us == 0 ? hurried + 1 : 0;
        assert_true(hurried < 10);
        (void)specimen_cycle(self, left_us < self->wait_us ? (uint32_t)left_us : self->wait_us,
                             false);
    }
}

void specimen_nudge(specimen *self)
{
    static const uint32_t gap = IOP_LINK(5, 0, 8);
    uint8_t memory[IOP_MAP_SIZE(1)];
    iop_map *map = NULL;
    assert_int_equal(
        iop_map_build(memory, sizeof memory, self->device, IOP_TO_DEVICE, &gap, 1, &map), 0);
    assert_int_equal(iop_map_unpack(map, "", 1), 0);
}

void specimen_receive(specimen *self, uint32_t id, uint8_t size, uint64_t data)
{
    iop_can_frame frame = {id, .size = size};
    int64_t sync_id = 0;
    put_little_endian(frame.data, sizeof frame.data, data);
    assert_int_equal(iop_get_integer(self->device, 0x1005, 0, &sync_id), IOP_ABORT_NONE);
    self->in_cycle = id == (sync_id & 0x7FF); /* a SYNC runs a cycle */
    (void)iop_canopen_receive(self->node, &frame);
    self->in_cycle = false;
}

const uint8_t *specimen_save(const specimen *self, size_t *size)
{
    static uint8_t images[2][1 << 20];
    static unsigned turn;
    uint8_t *image = images[turn++ % 2];
    assert_int_equal(iop_save(self->device, 0, 0xFFFF, image, sizeof images[0], size), IOP_OK);
    return image;
}

#include "loaded.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static loaded *latest;

#define APPEND(text, ...) snprintf((text) + strlen(text), sizeof(text) - strlen(text), __VA_ARGS__)

static void report(void *context, bool is_fatal, uint32_t line, const char *text)
{
    loaded *self = context;
    APPEND(self->reports, "%s%lu: %s\n", is_fatal ? "!" : "", (unsigned long)line, text);
}

static bool send(void *context, const iop_can_frame *frame)
{
    loaded *self = context;
    APPEND(self->frames, "%03lX#", (unsigned long)frame->id);
    for (size_t i = 0; i < frame->size; i++) {
        APPEND(self->frames, "%02X", frame->data[i]);
    }
    APPEND(self->frames, " ");
    return true;
}

static void start(loaded *self)
{
    const iop_canopen_config *config = iop_eds_canopen_config(self->eds);
    const size_t size = iop_canopen_size(config);
    self->device = rig_start(iop_eds_device_config(self->eds), NULL);
    self->driver = (iop_canopen_driver){sizeof self->driver, self, .send = send};
    self->memory = malloc(size);
    assert_int_equal(iop_canopen_init(self->memory, size, self->device, config, &self->driver,
                                      &self->node, NULL),
                     IOP_OK);
    iop_canopen_process(self->node, 0);
}

loaded *try_bytes(const void *bytes, size_t size, iop_eds_options options)
{
    loaded *self = calloc(1, sizeof *self);
    void *copy = malloc(size + (size == 0)); /* exact and short-lived, so that ASan sees misuse */
    if (self == NULL || copy == NULL) {
        abort();
    }
    self->before = latest;
    latest = self;
    options.struct_size = sizeof options;
    options.context = self;
    options.report = report;
    self->status = iop_eds_read(memcpy(copy, bytes, size), size, &options, &self->eds);
    free(copy);
    assert_int_equal(self->eds != NULL, self->status == IOP_OK);
    if (self->eds != NULL) {
        start(self);
    }
    return self;
}

loaded *try_text(const char *text)
{
    return try_bytes(text, strlen(text), (iop_eds_options){0});
}

loaded *load(const char *text)
{
    loaded *self = try_text(text);
    if (self->status != IOP_OK) {
        fail_msg("the file is refused:\n%s", self->reports);
    }
    return self;
}

int release_files(void **state)
{
    while (latest != NULL) {
        loaded *self = latest;
        latest = self->before;
        iop_eds_free(self->eds);
        free(self->memory);
        free(self);
    }
    return rig_release(state);
}

iop_entry entry_of(const loaded *self, uint16_t index, uint8_t sub)
{
    iop_entry entry = {.struct_size = sizeof entry};
    assert_int_equal(iop_find_entry(self->device, index, sub, &entry), IOP_ABORT_NONE);
    return entry;
}

const char *hex_of(const loaded *self, uint16_t index, uint8_t sub)
{
    static char text[257];
    uint8_t bytes[128];
    size_t size = 0;
    assert_int_equal(iop_read(self->device, index, sub, 0, bytes, sizeof bytes, &size), 0);
    assert_true(size <= sizeof bytes);
    text[0] = '\0';
    for (size_t i = 0; i < size; i++) {
        APPEND(text, "%02X", bytes[i]);
    }
    return text;
}

void run_ms(const loaded *self, unsigned count)
{
    for (unsigned n = 0; n < count; n++) {
        iop_canopen_process(self->node, 1000);
        iop_process(self->device, 0, true);
        iop_canopen_process(self->node, 0);
    }
}

void deliver(const loaded *self, uint32_t id, const char *bytes, uint8_t size)
{
    iop_can_frame frame = {id, .size = size};
    memcpy(frame.data, bytes, size);
    iop_canopen_receive(self->node, &frame);
    iop_canopen_process(self->node, 0);
}

const char *frames_of(loaded *self)
{
    static char text[sizeof self->frames];
    memcpy(text, self->frames, sizeof text);
    self->frames[0] = '\0';
    return text;
}

void assert_reported_at(const char *file, int line, const loaded *self, const char *part, bool is)
{
    if ((strstr(self->reports, part) != NULL) != is) {
        print_error("'%s' is %s in:\n%s", part, is ? "missing" : "unexpected", self->reports);
        _fail(file, line);
    }
}

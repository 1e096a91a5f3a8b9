/* Any bytes as an EDS. One that is accepted must run as a node, and describe itself. */
#include "subject.h"

#include "recording/utf8_text.h"
#include "simulator/hardware.h"
#include "text/object_table.h"

#include <stdlib.h>
#include <string.h>

/* A few lines can stand for thousands of entries, which take long and show nothing new. */
#define MOST_DESCRIBED 300
#define STEP_BYTES     96

static void report(void *context, bool is_fatal, uint32_t line, const char *text)
{
    bool *has_failed = context;
    (void)line;
    REQUIRE(!*has_failed);
    REQUIRE(text[0] != '\0' && iop_utf8_is_valid(text) && strpbrk(text, "\r\n") == NULL);
    *has_failed = is_fatal;
}

static iop_eds *read_eds(const void *bytes, size_t size, const char *profile)
{
    bool has_failed = false;
    const iop_eds_options options = {sizeof options, 0, profile, &has_failed, report};
    iop_eds *eds = NULL;
    const iop_status status = iop_eds_read(bytes, size, &options, &eds);
    REQUIRE(status == (has_failed ? IOP_ERROR_EDS : IOP_OK) && has_failed == (eds == NULL));
    return eds;
}

static subject *start(iop_eds *eds)
{
    model *design = allocate(sizeof *design);
    *design =
        (model){"file", *iop_eds_device_config(eds), eds, .node = *iop_eds_canopen_config(eds)};
    fit_hardware(design);
    subject *device = subject_new(design);
    REQUIRE(device != NULL);
    return device;
}

static void stop(subject *device)
{
    iop_eds *eds = device->sim->model->eds;
    subject_free(device);
    iop_eds_free(eds);
}

/* What we write of the device reads back as the same entries. */
static void check_written_eds(const subject *device)
{
    const iop_eds_info *info = iop_eds_file_info(device->sim->model->eds);
    const size_t length = iop_eds_write(device->device, info, NULL, 0);
    char *text = allocate(length + 1);
    REQUIRE(iop_eds_write(device->device, info, text, length + 1) == length);
    iop_eds *eds = read_eds(text, length, "none");
    REQUIRE(eds != NULL);
    subject *twin = start(eds);
    REQUIRE(twin->entries.count == device->entries.count);
    for (size_t i = 0; i < twin->entries.count; i++) {
        const iop_entry *a = &device->entries.items[i];
        const iop_entry *b = &twin->entries.items[i];
        REQUIRE(a->index == b->index && a->sub == b->sub && a->type == b->type);
    }
    stop(twin);
    free(text);
}

static void check_table(const subject *device, bool is_markdown)
{
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    REQUIRE(print_object_table(out, "file", device->device, device->sim->model->eds, is_markdown));
    fclose(out);
    REQUIRE(strlen(text) == length && iop_utf8_is_valid(text));
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const profiles[] = {NULL,         NULL,     NULL,        "none",
                                           "cia401-1.4", "cia404", "euromap75", "euromap75-1.1"};
    iop_eds *eds = read_eds(data, size, profiles[size % COUNT(profiles)]);
    if (eds == NULL) {
        return 0;
    }
    subject *device = start(eds);
    if (device->entries.count <= MOST_DESCRIBED && size % 3 == 0) {
        check_written_eds(device);
    } else if (device->entries.count <= MOST_DESCRIBED) {
        check_table(device, size % 3 == 1);
    }

    /* The end of the file doubles as the steps. */
    const size_t step_bytes = size < STEP_BYTES ? size : STEP_BYTES;
    node_receive(&device->sim->node, &(frame){.length = 2, .data = {0x01}}); /* NMT start */
    for (input steps = {data + size - step_bytes, step_bytes}; steps.size > 0;) {
        take_step(device, &steps);
    }
    survey(device, &device->entries);
    stop(device);
    return 0;
}

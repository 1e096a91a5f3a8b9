/* A device's own parameter image, edited at will and sealed anew, so that it passes its CRC. */
#include "subject.h"

#include <stdlib.h>
#include <string.h>

/* From docs/parameters.md. */
#define LENGTH_AT   8
#define HEADER_SIZE 12
#define CRC_SIZE    4

#define LONGEST_IMAGE 32768

typedef struct image {
    uint16_t first;
    uint16_t last;
    size_t size;
    uint8_t bytes[LONGEST_IMAGE];
} image;

static void put32(uint8_t *out, uint32_t number)
{
    for (unsigned i = 0; i < 4; i++) {
        out[i] = (uint8_t)(number >> 8 * i);
    }
}

static void seal(image *self)
{
    uint32_t crc = UINT32_MAX;
    put32(self->bytes + LENGTH_AT, (uint32_t)self->size);
    for (size_t bit = 0; bit < 8 * (self->size - CRC_SIZE); bit++) {
        crc = crc >> 1 ^ 0xEDB88320U * ((crc ^ (uint32_t)self->bytes[bit / 8] >> bit % 8) & 1);
    }
    put32(self->bytes + self->size - CRC_SIZE, ~crc);
}

static void append(void *context, const uint8_t *bytes, size_t size)
{
    image *self = context;
    REQUIRE(self->size + size <= sizeof self->bytes);
    memcpy(self->bytes + self->size, bytes, size);
    self->size += size;
}

static void save(const subject *from, image *self)
{
    REQUIRE(iop_save(from->device, self->first, self->last, self->bytes, sizeof self->bytes,
                     &self->size) == IOP_OK);
}

static iop_status load(subject *into, const image *self, iop_load_report *report)
{
    void *exact = memcpy(allocate(self->size), self->bytes, self->size);
    *report = (iop_load_report){.struct_size = sizeof *report};
    const iop_status status =
        iop_load(into->device, self->first, self->last, exact, self->size, report);
    free(exact);
    return status;
}

/* Overwrites a few bytes, or makes the image end with them. */
static void edit(image *self, input *from)
{
    const size_t at = take(from, 2) % (self->size - CRC_SIZE + 1);
    const uint32_t form = take(from, 1);
    const size_t count = form % 16;
    take_bytes(from, self->bytes + at, count);
    if (form >= 0xE0 && at + count >= HEADER_SIZE) {
        self->size = at + count + CRC_SIZE;
    }
}

/* Whatever a load has taken is saved, loaded and saved again unchanged, whole or in pieces. */
static void check_round_trip(subject *self, image *saved)
{
    static image streamed;
    iop_load_report report;
    save(self, saved);
    REQUIRE(load(self, saved, &report) == IOP_OK && report.skipped == 0);
    streamed.size = 0;
    REQUIRE(iop_save_stream(self->device, saved->first, saved->last, append, &streamed) == IOP_OK);
    REQUIRE(streamed.size == saved->size && memcmp(streamed.bytes, saved->bytes, saved->size) == 0);
}

static void load_edited(subject *self, input *from)
{
    static image edited;

    /* A narrow range makes a short image, where an edit is likely to matter. */
    const uint32_t first = take_entry(&self->writable, from)->index;
    const uint32_t last = first + (UINT32_C(1) << take_below(from, 9)) - 1;
    edited.first = (uint16_t)first;
    edited.last = (uint16_t)(last < UINT16_MAX ? last : UINT16_MAX);
    save(self, &edited);
    for (size_t count = take_below(from, 8); count > 0; count--) {
        edit(&edited, from);
    }
    seal(&edited);
    if (take(from, 1) >= 0xF0) {
        edit(&edited, from);
    }
    iop_load_report report;
    note_state(self);
    if (load(self, &edited, &report) != IOP_OK) {
        REQUIRE(has_noted_state(self));
    } else if (take(from, 1) % 2 != 0) {
        check_round_trip(self, &edited);
    }
    simulator_cycle(self->sim, CYCLE_US);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    input from = {data, size};
    subject *self = fresh_preset(take_below(&from, preset_count()));
    while (from.size > 0) {
        (take(&from, 1) % 2 != 0 ? take_step : load_edited)(self, &from);
    }
    return 0;
}

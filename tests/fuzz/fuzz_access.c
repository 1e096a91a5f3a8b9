/* Reads and writes of every kind, on every preset, amid cycles and inputs. */
#include "subject.h"

#include <stdlib.h>
#include <string.h>

/* Mostly a listed entry; sometimes its neighbour, all its channels, or any address. */
static iop_entry take_target(const entry_list *list, input *from)
{
    iop_entry entry = *take_entry(list, from);
    const uint32_t form = take(from, 1);
    if (form >= 0xF8) {
        entry.index = (uint16_t)take(from, 2);
    }
    if (form >= 0xF0) {
        entry.sub = (uint8_t)take(from, 1);
    } else if (form >= 0xE0) {
        entry.sub = IOP_ALL_CHANNELS;
    }
    return entry;
}

/* Any write asks for a cycle, even a refused one. That request is not what is compared. */
static void note_state_before_write(subject *self)
{
    REQUIRE(iop_write(self->device, 0, 0, "", 1) == IOP_ABORT_NO_OBJECT);
    note_state(self);
}

static void write_bytes(subject *self, input *from)
{
    const iop_entry entry = take_target(&self->writable, from);
    const value written = take_value(self, &entry, from);
    void *bytes = memcpy(allocate(written.size), written.bytes, written.size);
    note_state_before_write(self);
    const iop_abort foretold =
        iop_check_write(self->device, entry.index, entry.sub, bytes, written.size);
    REQUIRE(has_noted_state(self));
    REQUIRE(iop_write(self->device, entry.index, entry.sub, bytes, written.size) == foretold);
    REQUIRE(foretold == IOP_ABORT_NONE || has_noted_state(self));
    free(bytes);
}

static void write_cyclic(subject *self, input *from)
{
    const iop_entry entry = take_target(&self->mappable, from);
    const value written = take_value(self, &entry, from);
    void *bytes = memcpy(allocate(written.size), written.bytes, written.size);
    iop_write_cyclic(self->device, entry.index, entry.sub, bytes, written.size);
    free(bytes);
}

static void set_number(subject *self, input *from)
{
    const iop_entry entry = take_target(&self->entries, from);
    const bool is_real = take(from, 1) % 2 != 0;
    int64_t integer = 0;
    float real = 0;
    take_bytes(from, is_real ? (void *)&real : &integer, is_real ? sizeof real : sizeof integer);
    note_state_before_write(self);
    const iop_abort abort = is_real
                                ? iop_set_real(self->device, entry.index, entry.sub, real)
                                : iop_set_integer(self->device, entry.index, entry.sub, integer);
    REQUIRE(abort == IOP_ABORT_NONE || has_noted_state(self));
}

/* A piece is that part of the whole, and a master reads what a peek has shown. */
static void read_piece(subject *self, input *from)
{
    const iop_entry entry = take_target(&self->entries, from);
    const size_t offset = take(from, 1) % 2 != 0 ? take_below(from, 16) : SIZE_MAX * take(from, 1);
    const size_t capacity = take_below(from, 16);
    uint8_t *piece = allocate(capacity);
    uint8_t whole[32];
    size_t size = 0;
    size_t total = 0;
    note_state(self);
    const iop_abort abort =
        iop_peek(self->device, entry.index, entry.sub, 0, whole, sizeof whole, &size);
    REQUIRE(has_noted_state(self));
    REQUIRE(iop_read(self->device, entry.index, entry.sub, offset, piece, capacity, &total) ==
            abort);
    if (abort == IOP_ABORT_NONE) {
        REQUIRE(total == size);
        for (size_t i = 0; offset < 16 && i < capacity && offset + i < size; i++) {
            REQUIRE(piece[i] == whole[offset + i]);
        }
    }
    iop_read_cyclic(self->device, entry.index, entry.sub, piece, capacity);
    free(piece);
}

static void describe(subject *self, input *from)
{
    const iop_entry target = take_target(&self->entries, from);
    const size_t capacity = 1 + take_below(from, 48);
    char *name = allocate(capacity);
    iop_entry found = {.struct_size = sizeof found};
    int64_t integer = 0;
    float real = 0;
    note_state(self);
    if (iop_find_entry(self->device, target.index, target.sub, &found) == IOP_ABORT_NONE) {
        REQUIRE(found.index == target.index && found.sub == target.sub);
    }
    const size_t length = iop_entry_name(self->device, target.index, target.sub, name, capacity);
    REQUIRE(strlen(name) == (length < capacity ? length : capacity - 1));
    if (iop_get_integer(self->device, target.index, target.sub, &integer) == IOP_ABORT_NONE) {
        REQUIRE(iop_get_real(self->device, target.index, target.sub, &real) == IOP_ABORT_NONE);
        REQUIRE(integer == 0 || (integer < 0) == (real < 0));
    }
    REQUIRE(has_noted_state(self));
    free(name);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static void (*const steps[])(subject *, input *) = {
        take_step,    take_step,  write_bytes, write_bytes,
        write_cyclic, set_number, read_piece,  describe,
    };
    input from = {data, size};
    subject *self = fresh_preset(take_below(&from, preset_count()));
    while (from.size > 0) {
        steps[take_below(&from, COUNT(steps))](self, &from);
    }
    simulator_cycle(self->sim, CYCLE_US);
    return 0;
}

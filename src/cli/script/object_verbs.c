/* What a master does: requests, frames and process images. */
#include "verbs.h"

#include "../text/entry_value.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define SAVE_INDEX    0x1010
#define RESTORE_INDEX 0x1011

static void print_abort(FILE *out, iop_abort abort)
{
    fprintf(out, "abort %08" PRIX32, abort);
}

static void print_answer(FILE *out, iop_abort abort, const entry_value *value)
{
    if (abort != IOP_ABORT_NONE) {
        print_abort(out, abort);
    } else {
        entry_value_print(out, value);
    }
}

static bool run_read(call *self)
{
    address at;
    if (!parse_address(self->words[0], &at, self->why)) {
        return false;
    }
    FILE *out = self->script->out;
    entry_value value;
    const iop_abort abort = entry_value_read(self->sim->device, at, true, &value);
    fprintf(out, "%04X:%02X %s", at.index, at.sub, abort == IOP_ABORT_NONE ? "= " : "");
    print_answer(out, abort, &value);
    fputc('\n', out);
    entry_value_free(&value);
    return true;
}

/* Saving happens in the cycle, so the answer must wait for that, and the cycle's frames for it. */
static void finish_write(call *self, address at, iop_abort abort)
{
    node *on_bus = &self->sim->node;
    if (at.index == SAVE_INDEX || at.index == RESTORE_INDEX) {
        on_bus->has_failed_to_save = false;
        on_bus->holds_frames = true;
        simulator_settle(self->sim);
        on_bus->holds_frames = false;
        abort = on_bus->has_failed_to_save ? IOP_ABORT_HARDWARE : abort;
    }
    FILE *out = self->script->out;
    if (abort != IOP_ABORT_NONE) {
        fprintf(out, "%04X:%02X ", at.index, at.sub);
        print_abort(out, abort);
        fputc('\n', out);
    } else if (!self->script->is_quiet) {
        fprintf(out, "%04X:%02X ok\n", at.index, at.sub);
    }
    simulator_settle(self->sim);
}

static bool run_write(call *self)
{
    address at;
    if (!parse_address(self->words[0], &at, self->why)) {
        return false;
    }
    iop_entry entry = {.struct_size = sizeof entry};
    iop_abort abort = iop_find_entry(self->sim->device, at.index, at.sub, &entry);
    if (abort == IOP_ABORT_NO_SUB_INDEX && at.sub == IOP_ALL_CHANNELS &&
        iop_find_entry(self->sim->device, at.index, 1, &entry) == IOP_ABORT_NONE) {
        abort = IOP_ABORT_NONE;
    }
    if (abort == IOP_ABORT_NONE && (entry.access & IOP_WRITE) == 0) {
        /* The device refuses any value, so this one need not fit. */
        abort = iop_write(self->sim->device, at.index, at.sub, "", 0);
    } else if (abort == IOP_ABORT_NONE) {
        entry_value value;
        if (!entry_value_parse(entry.type, self->words[1], &value, self->why)) {
            return fail_within(self->why, "%04X:%02X", at.index, at.sub);
        }
        abort = iop_write(self->sim->device, at.index, at.sub, value.bytes, value.size);
        entry_value_free(&value);
    }
    finish_write(self, at, abort);
    return true;
}

static bool report_mismatch(call *self, address at, const char *expected, iop_abort abort,
                            const entry_value *found)
{
    char text[400] = "";
    FILE *out = fmemopen(text, sizeof text - 1, "w");
    if (out != NULL) {
        print_answer(out, abort, found);
        fclose(out);
    }
    self->failure = OUTCOME_FAILED;
    return fail(self->why, "%04X:%02X: expected %s, found %s", at.index, at.sub, expected, text);
}

static bool parse_abort(call *self, iop_abort *abort)
{
    char number[16];
    int64_t code = 0;
    snprintf(number, sizeof number, "0x%.12s", self->words[2]);
    if (strcmp(self->words[1], "abort") != 0 ||
        !parse_integer(number, "", 1, UINT32_MAX, &code, self->why)) {
        return fail(self->why, "usage: expect INDEX:SUB VALUE, or expect INDEX:SUB abort 06020000");
    }
    *abort = (iop_abort)code;
    return true;
}

static bool run_expect(call *self)
{
    address at;
    iop_abort expected_abort = IOP_ABORT_NONE;
    const bool expects_abort = self->words[2] != NULL;
    if (!parse_address(self->words[0], &at, self->why) ||
        (expects_abort && !parse_abort(self, &expected_abort))) {
        return false;
    }
    char spelling[400];
    snprintf(spelling, sizeof spelling, "%s%s", expects_abort ? "abort " : "",
             self->words[expects_abort ? 2 : 1]);
    entry_value found;
    entry_value expected = {0};
    const iop_abort abort = entry_value_read(self->sim->device, at, true, &found);
    bool parsed = true;
    bool matches = abort == expected_abort;
    if (matches && !expects_abort) {
        parsed = entry_value_parse(found.type, self->words[1], &expected, self->why) ||
                 fail_within(self->why, "%04X:%02X", at.index, at.sub);
        matches = parsed && entry_values_equal(&found, &expected);
    }
    if (parsed && !matches) {
        report_mismatch(self, at, spelling, abort, &found);
    }
    entry_value_free(&found);
    entry_value_free(&expected);
    return matches;
}

static bool run_image(call *self)
{
    uint8_t image[IOP_EUROMAP75_INPUT_SIZE(MOST_CHANNELS)];
    size_t size = iop_euromap75_pack(self->sim->device, image, sizeof image);
    FILE *out = self->script->out;
    if (size == 0) {
        return fail(self->why, "only a EUROMAP 75 amplifier has this image");
    }
    if (self->words[0] == NULL) {
        fputs("image = ", out);
        print_hex(out, image, size);
        fputc('\n', out);
        return true;
    }
    if (!parse_bytes(self->words[0], &size, self->why)) {
        return false;
    }
    const iop_abort abort = iop_euromap75_unpack(self->sim->device, self->words[0], size);
    if (abort != IOP_ABORT_NONE) {
        /* As with a refused write, the device has answered and the script goes on. */
        fprintf(stderr,
                "image ignored: its first byte is a number of channels n from 1 to %u, "
                "and it has 2 + 4n bytes; this one has %zu and starts with %02X\n",
                self->sim->model->analog_inputs, size, (unsigned char)self->words[0][0]);
    }
    simulator_settle(self->sim);
    return true;
}

static bool notify(call *self, uint8_t event)
{
    iop_notify(self->sim->device, event);
    simulator_settle(self->sim);
    return true;
}

static bool run_link_lost(call *self)
{
    return notify(self, IOP_BUS_LINK_LOST);
}

static bool run_link_restored(call *self)
{
    return notify(self, IOP_BUS_LINK_RESTORED);
}

void script_print_frame(FILE *out, const frame *sent)
{
    fprintf(out, "can %s\n", frame_spelling(sent).text);
}

static bool run_can(call *self)
{
    const script *owner = self->script;
    frame sent;
    if (!frame_parse(self->words[0], &sent)) {
        return fail(self->why,
                    "a frame is an identifier of 3 digits up to 7FF (or of 8), #, and up to 8 "
                    "bytes or R, such as 601#4000100000000000, not '%.40s'",
                    self->words[0]);
    }
    if (owner->server != NULL) {
        owner->server->send(owner->context, &sent);
    } else {
        node_receive(&self->sim->node, &sent);
        simulator_settle(self->sim);
    }
    return true;
}

static bool run_node(call *self)
{
    script *owner = self->script;
    int64_t node_id = 0;
    if (!parse_integer(self->words[0], "the node-ID", 1, HIGHEST_NODE_ID, &node_id, self->why)) {
        return false;
    }
    simulator *found =
        owner->server != NULL ? owner->server->find(owner->context, (unsigned)node_id) : self->sim;
    if (found == NULL || found->model->node.node_id != node_id) {
        return fail(self->why, "no device has node-ID %u", (unsigned)node_id);
    }
    owner->sim = found;
    return true;
}

const verb object_verbs[] = {
    {"read", "INDEX:SUB", 1, 1, run_read, "Prints the value, or the abort code"},
    {"write", "INDEX:SUB VALUE", 2, 2, run_write, "Prints ok, or the abort code"},
    {"expect", "INDEX:SUB VALUE|abort CODE", 2, 3, run_expect, "Ends with status 1 on a mismatch"},
    {"image", "[HEX]", 0, 1, run_image, "Prints or takes the EUROMAP 75 image"},
    {"can", "ID#DATA|ID#R", 1, 1, run_can, "Sends a CAN frame"},
    {"node", "NODE-ID", 1, 1, run_node, "Chooses one of a server's devices"},
    {"link lost", "", 0, 0, run_link_lost, "The master is gone"},
    {"link restored", "", 0, 0, run_link_restored, "The master is back"},
    {0},
};

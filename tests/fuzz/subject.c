#include "subject.h"

#include "simulator/plant.h"

#include <malloc.h>
#include <stdlib.h>
#include <string.h>

#define MOST_PRESETS 16
#define SDO_ANSWER   0x580U

static void *live_block(const subject *self, size_t number)
{
    void *const blocks[] = {self->sim, self->sim->model, self->sim->memory, self->sim->node.memory};
    return blocks[number];
}

static void copy_state(const subject *self, snapshot *copy)
{
    for (size_t i = 0; i < COUNT(copy->blocks); i++) {
        const size_t size = malloc_usable_size(live_block(self, i));
        copy->blocks[i] = copy->blocks[i] != NULL ? copy->blocks[i] : allocate(size);
        memcpy(copy->blocks[i], live_block(self, i), size);
    }
}

static void put_back(const subject *self, const snapshot *copy)
{
    for (size_t i = 0; i < COUNT(copy->blocks); i++) {
        void *live = live_block(self, i);
        memcpy(live, copy->blocks[i], malloc_usable_size(live));
    }
}

/* A save since then may have moved the slots, so they stay as they are. */
void return_to_noted_state(subject *self)
{
    storage_slot slots[COUNT(self->sim->node.slots)];
    memcpy(slots, self->sim->node.slots, sizeof slots);
    put_back(self, &self->noted);
    memcpy(self->sim->node.slots, slots, sizeof slots);
}

void note_state(subject *self)
{
    copy_state(self, &self->noted);
}

bool has_noted_state(const subject *self)
{
    bool is_same = true;
    for (size_t i = 0; i < COUNT(self->noted.blocks); i++) {
        void *live = live_block(self, i);
        is_same &= memcmp(self->noted.blocks[i], live, malloc_usable_size(live)) == 0;
    }
    return is_same;
}

static bool hear(void *context, const frame *sent)
{
    subject *self = context;
    REQUIRE(frame_is_valid(sent) && !sent->is_extended && !sent->is_remote);
    if (!self->is_driver_busy && (sent->id & ~0x7FU) == SDO_ANSWER) {
        self->last_answer = (iop_can_frame){sent->id, .size = sent->length};
        memcpy(self->last_answer.data, sent->data, sent->length);
    }
    return !self->is_driver_busy;
}

static void append_if(bool belongs, entry_list *list, const iop_entry *entry)
{
    if (belongs && (list->count & (list->count - 1)) == 0) {
        list->items = realloc(list->items, (2 * list->count + 1) * sizeof *entry);
        REQUIRE(list->items != NULL);
    }
    if (belongs) {
        list->items[list->count++] = *entry;
    }
}

static void list_entries(subject *self)
{
    iop_entry entry = {.struct_size = sizeof entry};
    for (uint32_t before = 0; iop_next_entry(self->device, &entry);) {
        REQUIRE(IOP_LINK(entry.index, entry.sub, 0) > before);
        before = IOP_LINK(entry.index, entry.sub, 0);
        append_if(true, &self->entries, &entry);
        append_if((entry.access & IOP_WRITE) != 0, &self->writable, &entry);
        append_if((entry.access & IOP_MAPPABLE) != 0, &self->mappable, &entry);
    }
}

subject *subject_new(model *design)
{
    subject *self = memset(allocate(sizeof *self), 0, sizeof *self);
    problem why;
    self->sim = simulator_new(design, &(node_options){hear, .context = self}, &why);
    if (self->sim == NULL) {
        free(self);
        return NULL;
    }
    self->device = self->sim->device;
    list_entries(self);
    return self;
}

void subject_free(subject *self)
{
    for (size_t i = 0; i < COUNT(self->fresh.blocks); i++) {
        free(self->fresh.blocks[i]);
        free(self->noted.blocks[i]);
    }
    free(self->entries.items);
    free(self->writable.items);
    free(self->mappable.items);
    simulator_free(self->sim);
    free(self);
}

size_t preset_count(void)
{
    size_t count = 0;
    while (presets[count] != NULL) {
        count++;
    }
    return count;
}

/* Few channels keep a run short. An amplifier needs all eight to have every kind of sensor. */
static subject *start_preset(const preset *chosen)
{
    model_options options = {.channels = strstr(chosen->name, "euromap75") != NULL ? 8 : 3};
    if (chosen->channel_counts != NULL) {
        options.channels = chosen->channel_counts[0];
    }
    model *design = chosen->build(chosen, &options);
    REQUIRE(design != NULL);
    design->name = chosen->name;
    subject *self = subject_new(design);
    REQUIRE(self != NULL);
    copy_state(self, &self->fresh);
    return self;
}

/* Putting its memory back is far faster than starting a device anew. */
subject *fresh_preset(size_t number)
{
    static subject *started[MOST_PRESETS];
    REQUIRE(number < preset_count() && number < MOST_PRESETS);
    if (started[number] == NULL) {
        started[number] = start_preset(presets[number]);
    }
    subject *self = started[number];
    plants_free(self->sim);
    free(self->sim->node.slots[0].bytes);
    free(self->sim->node.slots[1].bytes);
    put_back(self, &self->fresh);
    self->is_driver_busy = false;
    self->last_answer.id = 0;
    return self;
}

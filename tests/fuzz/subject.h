/* A preset of the command as a fuzzer's subject, and the steps that drive one into any state. */
#ifndef IOP_TEST_SUBJECT_H
#define IOP_TEST_SUBJECT_H

#include "fuzz.h"

#include "presets/presets.h"

#define LONGEST_VALUE     80
#define SAVE_SIGNATURE    0x65766173U
#define RESTORE_SIGNATURE 0x64616F6CU

typedef struct entry_list {
    iop_entry *items;
    size_t count;
} entry_list;

/* The memory of a simulator, its model, its device and its node. */
typedef struct snapshot {
    void *blocks[4];
} snapshot;

typedef struct subject {
    simulator *sim;
    iop_device *device;
    entry_list entries;
    entry_list writable;
    entry_list mappable;
    bool is_driver_busy;
    iop_can_frame last_answer; /* of the SDO server; its identifier is 0 until there is one */
    snapshot fresh;
    snapshot noted;
} subject;

typedef struct value {
    size_t size;
    uint8_t bytes[LONGEST_VALUE];
} value;

/* One of `presets`, as it is just after its start. It lasts until the next call. */
subject *fresh_preset(size_t number);
size_t preset_count(void);

/* For a device that is no preset. This takes the model over. NULL if it does not start. */
subject *subject_new(model *design);
void subject_free(subject *self);

void note_state(subject *self);
bool has_noted_state(const subject *self);

/* Not across a save of the node's, whose slots are on the heap. */
void return_to_noted_state(subject *self);

/* One of the list, which must not be empty. */
const iop_entry *take_entry(const entry_list *list, input *from);

/* Mostly of the entry's size, and near what the entry may hold. */
value take_value(const subject *self, const iop_entry *entry, input *from);

/* A write, a new input, a bus event or some cycles. */
void take_step(subject *self, input *from);

/* Runs a cycle, then reads these entries, checks their sizes and returns a digest of them. */
uint64_t survey(subject *self, const entry_list *list);

#endif

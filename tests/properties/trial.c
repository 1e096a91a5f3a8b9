#include "trial.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_ENTRIES = 16384,
    ENDS = 6
};

static trial current;
static unsigned long current_seed; /* 0 between trials */

/* Roughly, the block that an index belongs to. */
static unsigned page_of(uint16_t index)
{
    return (index < 0x2000 ? 0U : index < 0x6000 ? 16U : 32U) + (index >> 8 & 0xFU);
}

static void list_entries(trial *self)
{
    static iop_entry entries[MOST_ENTRIES];
    iop_entry entry = {.struct_size = sizeof entry};
    self->entries = entries;
    while (iop_next_entry(self->one->device, &entry)) {
        assert_true(self->entry_count < MOST_ENTRIES);
        entries[self->entry_count++] = entry;
        self->page_sizes[page_of(entry.index)]++;
        if (entry.sub == ENDS && entry.highest_sub > 2 * ENDS) {
            entry.sub = (uint8_t)(entry.highest_sub - 2);
        } else if (entry.index < 0x1C00 && entry.index % 0x200 == 0x1F) {
            entry.index += 0x1D0; /* to the last PDOs */
        }
    }
}

void for_each_product(unsigned count, enum scale scale, void (*property)(trial *self))
{
    char *seeds = getenv("IOP_SEEDS");
    const unsigned long first = seeds != NULL ? strtoul(seeds, &seeds, 10) : 1;
    unsigned long last = seeds != NULL ? first : count;
    if (seeds != NULL && *seeds == '-') {
        last = strtoul(seeds + 1, NULL, 10);
    }
    assert_in_range(first, 1, last);
    for (current_seed = first; current_seed <= last; current_seed++) {
        static const enum edition turns[] = {CIA404, EUROMAP75,  CIA401,
                                             CIA404, CIA401_V14, EUROMAP75_V11};
        random_seed(current_seed);
        current = (trial){0};
        product_invent(&current.model, turns[current_seed % COUNT(turns)], scale);
        current.one = specimen_new(&current.model);
        current.other = specimen_new(&current.model);
        list_entries(&current);
        if (current.entry_count != 0) {
            property(&current);
        }
        (void)specimen_release(NULL);
    }
    current_seed = 0;
}

int trial_release(void **state)
{
    if (current_seed != 0) {
        print_error("Repeat this with IOP_SEEDS=%lu\n", current_seed);
    }
    current_seed = 0;
    return specimen_release(state);
}

void assert_often(unsigned long count)
{
    assert_true(count >= 100 || getenv("IOP_SEEDS") != NULL);
}

const iop_entry *trial_pick(const trial *self, unsigned access)
{
    const iop_entry *entry = NULL;
    for (unsigned tries = 0; tries < 500; tries++) {
        entry = &self->entries[ROLL(self->entry_count)];
        if ((entry->access & access) == access &&
            ROLL(self->page_sizes[page_of(entry->index)]) < 100) {
            break;
        }
    }
    return entry;
}

static void assert_same_entry(const trial *self, const iop_entry *entry)
{
    uint8_t bytes[2][128] = {0};
    size_t sizes[2] = {0};
    const iop_abort abort = iop_peek(self->one->device, entry->index, entry->sub, 0, bytes[0],
                                     sizeof bytes[0], &sizes[0]);
    if (abort != iop_peek(self->other->device, entry->index, entry->sub, 0, bytes[1],
                          sizeof bytes[1], &sizes[1]) ||
        sizes[0] != sizes[1] || memcmp(bytes[0], bytes[1], sizeof bytes[0]) != 0) {
        fail_msg("%04X:%02X is %" PRIX64 "h in one, and %" PRIX64 "h in the other\n", entry->index,
                 entry->sub, little_endian(bytes[0], 8), little_endian(bytes[1], 8));
    }
}

void assert_same_entries(const trial *self, unsigned access)
{
    for (size_t n = 0; n < self->entry_count; n++) {
        if ((self->entries[n].access & access) == access) {
            assert_same_entry(self, &self->entries[n]);
        }
    }
    size_t sizes[2] = {0};
    const uint8_t *image = specimen_save(self->one, &sizes[0]);
    const uint8_t *other_image = specimen_save(self->other, &sizes[1]);
    assert_int_equal(sizes[0], sizes[1]);
    assert_memory_equal(image, other_image, sizes[0]);
}

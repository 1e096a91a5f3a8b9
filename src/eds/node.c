#include "node.h"

#include <ioprofile/exchange.h>

#include <string.h>

enum {
    PDO_SIZE = 8,
    MOST_MAPPED = 8 * PDO_SIZE,
    STORE = 0x1010,
    RESTORE = 0x1011,
    DOWNLOAD_SIZE = 4096
};

static eds_entry *end_of_area(const eds_file *file)
{
    return file->entries + iop_eds_position(file, MANUFACTURER_AREA, 0);
}

/* Its master cannot switch the PDO off, as today's procedure for changing it demands. */
static bool is_fixed_cob_id(const eds_entry *entry)
{
    return (is_in_area(entry->index, RPDO_PARAMETERS) ||
            is_in_area(entry->index, TPDO_PARAMETERS)) &&
           entry->sub == 1 && (entry->access & IOP_WRITE) == 0;
}

static bool is_of_cia301_v3(const eds_entry *entry)
{
    return entry->index == 0x1004 || entry->index == 0x100B || entry->index == 0x100E;
}

void iop_eds_configure_node(eds_file *file, iop_canopen_config *node)
{
    node->struct_size = sizeof *node;
    node->node_id = file->node_id;
    node->no_standard_objects = true;
    node->download_size = DOWNLOAD_SIZE;
    node->block_transfer = iop_canopen_block_transfer;
    for (eds_entry *entry = file->entries; entry < end_of_area(file); entry++) {
        if (is_engine_number(entry->type) && entry->type != IOP_REAL32 &&
            iop_canopen_make_room(node, entry->index, entry->sub)) {
            entry->role = ROLE_NODE;
        }
        node->changes_while_valid |= is_fixed_cob_id(entry) || is_of_cia301_v3(entry);
        /* Commands and errors are no parameters. */
        if (entry->index == STORE || entry->index == RESTORE || entry->index == ERROR_HISTORY) {
            entry->access &= (uint8_t)~IOP_STORED;
        }
    }
}

static bool discard(void *context, const iop_can_frame *frame)
{
    (void)context;
    (void)frame;
    return true;
}

static bool start_node(eds_file *file, const iop_canopen_config *config, iop_device *device)
{
    static const iop_canopen_driver driver = {sizeof driver, .send = discard};
    const size_t size = iop_canopen_size(config);
    void *memory = iop_eds_allocate(file, size, 1);
    iop_canopen *node = NULL;
    iop_culprit culprit = {0};
    return memory != NULL &&
           iop_eds_accept(file,
                          iop_canopen_init(memory, size, device, config, &driver, &node, &culprit),
                          &culprit);
}

/* A mapping is the file's or ours as a whole. */
static bool lacks_value(const eds_file *file, const eds_entry *entry)
{
    const eds_entry *count = iop_eds_find(file, entry->index, 0);
    const eds_entry *first = iop_eds_find(file, entry->index, 1);
    const bool is_given = is_mapping(entry->index) && ((count != NULL && count->has_value) ||
                                                       (first != NULL && first->has_value));
    return !entry->has_value && !is_given && is_engine_number(entry->type);
}

static void take_default(const eds_file *file, const iop_device *plain, eds_entry *entry)
{
    iop_entry own = {.struct_size = sizeof own};
    if ((entry->index == STORE || entry->index == RESTORE) && entry->sub != 0) {
        entry->value = 1; /* it acts on command */
    } else if (iop_find_entry(plain, entry->index, entry->sub, &own) == IOP_ABORT_NONE &&
               own.type == entry->type) {
        entry->has_node_id = (own.access & IOP_PLUS_NODE_ID) != 0;
        entry->value = (uint64_t)own.initial + (entry->has_node_id ? file->node_id : 0);
    }
}

void iop_eds_complete_defaults(eds_file *file, const iop_canopen_config *node, iop_device *plain)
{
    iop_canopen_config *standard = iop_eds_allocate(file, 1, sizeof *standard);
    if (standard == NULL) {
        return;
    }
    *standard = *node;
    standard->no_standard_objects = false;
    if (!start_node(file, standard, plain)) {
        return;
    }
    for (eds_entry *entry = file->entries; entry < end_of_area(file); entry++) {
        if (lacks_value(file, entry)) {
            take_default(file, plain, entry);
        }
    }
    eds_entry *name = iop_eds_find(file, DEVICE_NAME, 0);
    if (name != NULL && !name->has_value && name->type == IOP_VISIBLE_STRING &&
        file->info.product_name != NULL) {
        name->bytes = (const uint8_t *)file->info.product_name;
        name->size = (uint32_t)strlen(file->info.product_name);
    }
}

/* Returns the number of entries in a default mapping. */
static size_t read_mapping(const eds_file *file, const eds_entry *count, uint32_t *links)
{
    if (count->sub != 0 || count->role != ROLE_NODE || !is_mapping(count->index)) {
        return 0;
    }
    const size_t size = count->value < MOST_MAPPED ? (size_t)count->value : MOST_MAPPED;
    for (unsigned sub = 1; sub <= size; sub++) {
        const eds_entry *link = iop_eds_find(file, count->index, sub);
        links[sub - 1] = link != NULL ? (uint32_t)link->value : 0;
    }
    return size;
}

static void mark(const eds_file *file, const eds_entry *count, uint32_t link)
{
    eds_entry *entry = iop_eds_find(file, link >> 16, link >> 8 & UINT8_MAX);
    const uint8_t size = (uint8_t)link / 8;
    if (entry == NULL || size > PDO_SIZE) {
        return;
    }
    if ((entry->access & IOP_MAPPABLE) == 0) {
        iop_eds_warn(file, entry->line,
                     "%04X:%02X is not mappable, but %04X maps it; taken as mappable", entry->index,
                     entry->sub, count->index);
    }
    entry->access |= IOP_MAPPABLE;
    entry->mapped_bytes = size > entry->mapped_bytes ? size : entry->mapped_bytes;
}

void iop_eds_mark_mapped(eds_file *file)
{
    for (const eds_entry *count = file->entries; count < end_of_area(file); count++) {
        uint32_t links[MOST_MAPPED];
        for (size_t n = 0, size = read_mapping(file, count, links); n < size; n++) {
            mark(file, count, links[n]);
        }
    }
}

static bool is_multiplexed(const uint32_t *links, size_t size)
{
    for (size_t n = 0; n < size; n++) {
        const uint32_t index = links[n] >> 16;
        if (links[n] == IOP_MULTIPLEXOR || (links[n] >> 8 & UINT8_MAX) == IOP_MULTIPLEXED_SUB ||
            index == IOP_INFORMATION_RECORD || index == IOP_CONTROL_RECORD) {
            return true;
        }
    }
    return false;
}

/* Files map more lines than they have, and the rest of such a PDO is still of use. */
static void try_mapping(const eds_file *file, const iop_device *trial, uint16_t index,
                        uint32_t *links, size_t size)
{
    const uint8_t direction = index < TPDO_MAPPINGS ? IOP_TO_DEVICE : IOP_FROM_DEVICE;
    for (size_t n = 0; n < size; n++) {
        eds_entry *link = iop_eds_find(file, index, (unsigned)n + 1);
        const iop_abort refusal = iop_map_check(trial, direction, &links[n], 1, SIZE_MAX, NULL);
        if (refusal != IOP_ABORT_NONE && link != NULL && link->type == IOP_UNSIGNED32 &&
            (uint8_t)links[n] != 0) {
            iop_eds_warn(file, link->line, "%04X:%02X cannot map 0x%08lX (%s); taken as a gap",
                         index, link->sub, (unsigned long)links[n], iop_abort_text(refusal));
            link->is_gap = true;
            links[n] = gap_for(link);
        }
    }
    const iop_abort refusal = iop_map_check(trial, direction, links, size, PDO_SIZE, NULL);
    if (refusal != IOP_ABORT_NONE) {
        iop_eds_warn(file, iop_eds_find(file, index, 0)->line, "the PDO of %04X stays off: %s",
                     index, iop_abort_text(refusal));
    }
}

void iop_eds_try_node(eds_file *file, const iop_canopen_config *node, iop_device *trial)
{
    if (!start_node(file, node, trial)) {
        return;
    }
    for (const eds_entry *count = file->entries; count < end_of_area(file); count++) {
        uint32_t links[MOST_MAPPED];
        const size_t size = read_mapping(file, count, links);
        if (size != 0 && (node->multiplexing == NULL || !is_multiplexed(links, size))) {
            try_mapping(file, trial, count->index, links, size);
        }
    }
}

#include "node.h"

#include "../host.h"
#include "store.h"

#include <stdlib.h>
#include <string.h>

#define FEWEST_PDOS 4
#define MOST_PDOS   512

static bool send(void *context, const iop_can_frame *offered)
{
    const node *self = context;
    frame sent = {offered->id & HIGHEST_EXTENDED_ID, (offered->id & IOP_CAN_EXTENDED) != 0,
                  (offered->id & IOP_CAN_REMOTE) != 0, .length = offered->size};
    memcpy(sent.data, offered->data, offered->size);
    return !self->holds_frames &&
           (self->options.send == NULL || self->options.send(self->options.context, &sent));
}

bool node_receive(node *self, const frame *heard)
{
    iop_can_frame received = {heard->id | (heard->is_extended ? IOP_CAN_EXTENDED : 0) |
                                  (heard->is_remote ? IOP_CAN_REMOTE : 0),
                              .size = heard->length};
    memcpy(received.data, heard->data, sizeof received.data);
    return !self->is_bus_off && iop_canopen_receive(self->stack, &received);
}

static bool append(storage_slot *slot, const uint8_t *bytes, size_t size, problem *why)
{
    if (slot->size + size > slot->capacity) {
        const size_t capacity = 2 * (slot->size + size);
        uint8_t *larger = realloc(slot->bytes, capacity);
        if (larger == NULL) {
            return fail(why, "out of memory");
        }
        *slot = (storage_slot){larger, slot->size, capacity};
    }
    memcpy(slot->bytes + slot->size, bytes, size);
    slot->size += size;
    return true;
}

/* A device that comes from a file is the same device wherever that file lies. */
static stored_set set_of(const node *self, const storage_slot *slot)
{
    const char *slash = strrchr(self->model->name, '/');
    return (stored_set){slash != NULL ? slash + 1 : self->model->name, self->model->node.node_id,
                        slot->bytes, slot->size};
}

static const void *read_slot(void *context, uint8_t number, size_t *size)
{
    const storage_slot *slot = &((node *)context)->slots[number];
    *size = slot->size;
    return slot->size != 0 ? slot->bytes : NULL;
}

/* The file is replaced as a whole, so it needs the newer slot only. */
static bool write_slot(void *context, uint8_t number, size_t offset, const uint8_t *piece,
                       bool is_last)
{
    node *self = context;
    storage_slot *slot = &self->slots[number];
    problem why;
    slot->size = offset;
    bool is_written = append(slot, piece, IOP_CANOPEN_PIECE_SIZE, &why);
    if (is_written && is_last && self->options.store != NULL) {
        const stored_set set = set_of(self, slot);
        is_written = store_put(self->options.store, &set, &why);
    }
    if (!is_written) {
        slot->size = 0;
        self->has_failed_to_save = true;
        notice("node %u cannot save: %s", self->model->node.node_id, why.text);
    }
    return is_written;
}

static bool load_slot(node *self, problem *why)
{
    store file;
    stored_set set = set_of(self, &self->slots[0]);
    const bool is_loaded = store_open(&file, self->options.store, why) &&
                           store_find(&file, !self->options.shares_store, &set, why) &&
                           (set.size == 0 || append(&self->slots[0], set.bytes, set.size, why));
    store_close(&file);
    return is_loaded;
}

/* As many as the profile has a mapping for. */
static uint16_t count_pdos(const iop_device *device, uint8_t direction)
{
    uint32_t entries[IOP_DEFAULT_MAPPING_SIZE];
    uint16_t count = MOST_PDOS;
    while (count > FEWEST_PDOS && iop_default_mapping(device, direction, count, entries) == 0) {
        count--;
    }
    return count;
}

static iop_canopen_config standard_node(const model *design, const iop_device *device)
{
    return (iop_canopen_config){
        sizeof(iop_canopen_config),
        .node_id = design->node.node_id,
        .consumer_count = 4,
        .rpdo_count = count_pdos(device, IOP_TO_DEVICE),
        .tpdo_count = count_pdos(device, IOP_FROM_DEVICE),
        .device_name = design->name,
        .hardware_version = "simulated",
        .software_version = IOP_VERSION,
        .history_size = 8,
        .queue_size = UINT8_MAX,
        .download_size = 1024,
        .block_transfer = iop_canopen_block_transfer,
        .multiplexing = design->config.measuring != NULL ? iop_canopen_multiplexing : NULL,
        .names = iop_canopen_names,
    };
}

bool node_attach(node *self, model *design, iop_device *device, const node_options *options,
                 problem *why)
{
    iop_canopen_config *config = &design->node;
    config->node_id = config->node_id != 0 ? config->node_id : 1;
    *config = config->struct_size != 0 ? *config : standard_node(design, device);
    self->model = design;
    self->options = *options;
    self->driver = (iop_canopen_driver){sizeof self->driver, self,      send,
                                        iop_canopen_storage, read_slot, write_slot};
    if (options->store != NULL && !load_slot(self, why)) {
        return false;
    }
    /* The spare room keeps every PDO resolved. */
    const size_t size = iop_canopen_size(config) +
                        ((size_t)config->rpdo_count + config->tpdo_count) * IOP_MAP_SIZE(8);
    self->memory = malloc(size + 1);
    const iop_status status =
        iop_canopen_init(self->memory, size, device, config, &self->driver, &self->stack, NULL);
    return status == IOP_OK || fail(why, "%s: %s", design->name, iop_status_text(status));
}

void node_release(node *self)
{
    free(self->slots[0].bytes);
    free(self->slots[1].bytes);
    free(self->memory);
}

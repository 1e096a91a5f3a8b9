/* From a configuration to a node: checking it, laying out its memory, attaching it. */
#include "emergency.h"
#include "nmt.h"
#include "pdo.h"
#include "rows.h"

#define ALIGNMENT _Alignof(iop_canopen)

/* It is aligned, which saves it a pointer's worth. */
#define MAP_SIZE(steps) (IOP_MAP_SIZE(steps) - sizeof(void *))

#define FIXED_SIZE (ALIGNMENT - 1 + sizeof(iop_canopen) + sizeof(iop_watch))

_Static_assert(IOP_CANOPEN_SIZE(0, 0) >= FIXED_SIZE + IOP_USUAL_HISTORY * sizeof(uint32_t) +
                                             IOP_USUAL_QUEUE * sizeof(iop_message) +
                                             IOP_USUAL_DOWNLOAD &&
                   IOP_CANOPEN_SIZE(1, 0) - IOP_CANOPEN_SIZE(0, 0) >=
                       sizeof(iop_pdo) + IOP_USUAL_MAPPING * sizeof(uint32_t) &&
                   IOP_CANOPEN_SIZE(0, 1) - IOP_CANOPEN_SIZE(0, 0) >= sizeof(iop_watch),
               "IOP_CANOPEN_SIZE is safe");

static bool is_absent_or(iop_canopen_option *option, uint8_t kind)
{
    return option == NULL || option()->kind == kind;
}

static iop_status check_config(const iop_canopen_config *config)
{
    if (config == NULL || config->struct_size != sizeof *config) {
        return config == NULL ? IOP_ERROR_ARGUMENT : IOP_ERROR_STRUCT_SIZE;
    }
    if (!iop_is_node_id(config->node_id)) {
        return IOP_ERROR_CANOPEN_NODE_ID;
    }
    if (config->consumer_count > IOP_HIGHEST_NODE_ID) {
        return IOP_ERROR_CANOPEN_CONSUMER_COUNT;
    }
    if (config->rpdo_count > IOP_MOST_PDOS || config->tpdo_count > IOP_MOST_PDOS) {
        return IOP_ERROR_CANOPEN_PDO_COUNT;
    }
    if (config->mapping_size > 8 * IOP_PDO_SIZE) {
        return IOP_ERROR_CANOPEN_MAPPING_SIZE;
    }
    if (config->history_size == UINT8_MAX) {
        return IOP_ERROR_CANOPEN_HISTORY_SIZE;
    }
    return is_absent_or(config->block_transfer, IOP_SERVICE_BLOCK_TRANSFER) &&
                   is_absent_or(config->multiplexing, IOP_SERVICE_MULTIPLEXING)
               ? IOP_OK
               : IOP_ERROR_CANOPEN_OPTION;
}

static iop_status check_driver(const iop_canopen_driver *driver)
{
    if (driver == NULL || driver->struct_size != sizeof *driver) {
        return driver == NULL ? IOP_ERROR_ARGUMENT : IOP_ERROR_STRUCT_SIZE;
    }
    const bool stores = driver->storage != NULL;
    return driver->send != NULL && is_absent_or(driver->storage, IOP_SERVICE_STORAGE) &&
                   (driver->read_slot != NULL) == stores && (driver->write_slot != NULL) == stores
               ? IOP_OK
               : IOP_ERROR_CANOPEN_DRIVER;
}

typedef struct layout {
    uint8_t mapping_size;
    uint8_t history_size;
    uint8_t queue_size;
    size_t pdo_size;
} layout;

/* A mapping that is too long to resolve on the call stack must always find room for its map. */
static uint32_t measure(const iop_canopen_config *config, bool keeps_maps, layout *sizes)
{
    sizes->mapping_size = (uint8_t)iop_size_or(IOP_USUAL_MAPPING, config->mapping_size);
    sizes->history_size = (uint8_t)iop_size_or(IOP_USUAL_HISTORY, config->history_size);
    sizes->queue_size = (uint8_t)iop_size_or(IOP_USUAL_QUEUE, config->queue_size);
    sizes->pdo_size = iop_pdo_size_without_map(sizes->mapping_size);
    if (keeps_maps || sizes->mapping_size > IOP_USUAL_MAPPING) {
        sizes->pdo_size += MAP_SIZE(sizes->mapping_size);
    }
    const unsigned download_size = iop_download_size(config);
    const size_t arrays = config->consumer_count * sizeof(iop_watch) +
                          sizes->history_size * sizeof(uint32_t) +
                          sizes->queue_size * sizeof(iop_message);
    return (uint32_t)(FIXED_SIZE + arrays) +
           ((uint32_t)config->rpdo_count + config->tpdo_count) * (uint32_t)sizes->pdo_size +
           (download_size > IOP_SMALLEST_DOWNLOAD_BUFFER ? download_size
                                                         : IOP_SMALLEST_DOWNLOAD_BUFFER);
}

size_t iop_canopen_size(const iop_canopen_config *config)
{
    layout sizes;
    const uint32_t size = check_config(config) == IOP_OK ? measure(config, false, &sizes) : 0;
    return (size_t)size == size ? (size_t)size : SIZE_MAX;
}

/* NULL if the memory is too small. */
static iop_canopen *lay_out(uint8_t *memory, size_t size, const iop_canopen_config *config)
{
    layout sizes;
    uint32_t needed = measure(config, true, &sizes);
    if (needed > size) {
        needed = measure(config, false, &sizes);
    }
    if (memory == NULL || needed > size) {
        return NULL;
    }
    memset(memory, 0, (size_t)needed);
    memory += sizes.history_size * sizeof(uint32_t) + sizes.queue_size * sizeof(iop_message);
    iop_canopen *self = (void *)(memory + (0 - (uintptr_t)memory) % ALIGNMENT);
    self->config = config;
    self->mapping_size = sizes.mapping_size;
    self->history_size = sizes.history_size;
    self->queue_size = sizes.queue_size;
    self->pdo_size = (uint16_t)sizes.pdo_size;
    self->tpdos = iop_rpdos(self) + config->rpdo_count * sizes.pdo_size;
    self->pdos_end = self->tpdos + config->tpdo_count * sizes.pdo_size;
    for (uint8_t *at = iop_rpdos(self); at < self->pdos_end; at += sizes.pdo_size) {
        iop_pdo_at(at)->type = UINT8_MAX; /* for a dictionary that lacks the entry */
    }
    return self;
}

static void on_change(void *context, uint16_t index, uint8_t sub)
{
    iop_canopen_report_change(context, index, sub);
}

static iop_status attach(iop_canopen *self, iop_culprit *culprit)
{
    self->stack =
        (iop_stack){sizeof self->stack,   self, on_change, iop_emergency_report, &iop_node_objects,
                    self->config->node_id};
    return iop_attach(self->device, &self->stack, culprit);
}

iop_status iop_canopen_init(void *memory, size_t size, iop_device *device,
                            const iop_canopen_config *config, const iop_canopen_driver *driver,
                            iop_canopen **node, iop_culprit *culprit)
{
    iop_culprit unused;
    culprit = culprit != NULL ? culprit : &unused;
    *culprit = (iop_culprit){0};
    if (node == NULL) {
        return IOP_ERROR_ARGUMENT;
    }
    *node = NULL;
    const iop_status of_config = check_config(config);
    iop_status status = of_config != IOP_OK ? of_config : check_driver(driver);
    if (status != IOP_OK) {
        culprit->structure = of_config != IOP_OK ? (const void *)config : driver;
        return status;
    }
    if (device == NULL) {
        return IOP_ERROR_ARGUMENT;
    }
    iop_canopen *self = lay_out(memory, size, config);
    if (self == NULL) {
        return IOP_ERROR_MEMORY;
    }
    self->device = device;
    self->driver = driver;
    self->clock = 1;
    status = attach(self, culprit);
    if (status == IOP_OK) {
        iop_nmt_reset(self);
        *node = self;
    }
    return status;
}

/* From a configuration to a node: checking it, laying out its memory, attaching it. */
#include "emergency.h"
#include "nmt.h"
#include "pdo.h"
#include "rows.h"

#include <string.h>

enum {
    DEFAULT_HISTORY = 4,
    DEFAULT_QUEUE = 8,
    DEFAULT_DOWNLOAD = 32,
    ALIGNMENT = _Alignof(iop_canopen)
};

#define ALIGNED(size) (((size) + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT)

/* The map is aligned, which saves it a pointer's worth. */
#define MAP_SIZE(steps) ALIGNED(IOP_MAP_SIZE(steps) - sizeof(void *))

#define PDO_SIZE(mapping_size, map_size)                                                           \
    (sizeof(iop_pdo) + (map_size) + ALIGNED((mapping_size) * sizeof(uint32_t)))

_Static_assert(IOP_CANOPEN_SIZE(0, 0) >= sizeof(iop_canopen) + ALIGNMENT - 1 +
                                             (size_t)(4 * DEFAULT_HISTORY + 8 * DEFAULT_QUEUE) +
                                             DEFAULT_DOWNLOAD &&
                   IOP_CANOPEN_SIZE(1, 0) - IOP_CANOPEN_SIZE(0, 0) >=
                       PDO_SIZE(IOP_USUAL_MAPPING, MAP_SIZE(1)) &&
                   IOP_CANOPEN_SIZE(0, 1) - IOP_CANOPEN_SIZE(0, 0) >= sizeof(iop_watch),
               "IOP_CANOPEN_SIZE is safe");

iop_node_sizes iop_node_sizes_of(const iop_canopen_config *config)
{
    return (iop_node_sizes){
        .download = config->download_size != 0 ? config->download_size : DEFAULT_DOWNLOAD,
        .mapping = config->mapping_size != 0 ? config->mapping_size : IOP_USUAL_MAPPING,
        .history = config->history_size != 0 ? config->history_size : DEFAULT_HISTORY,
        .queue = config->queue_size != 0 ? config->queue_size : DEFAULT_QUEUE,
    };
}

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

/* A mapping that is too long to resolve on the call stack must always find room for its map. */
static size_t least_map_size(size_t mapping)
{
    return MAP_SIZE(mapping > IOP_USUAL_MAPPING ? mapping : 1);
}

static uint32_t pdo_count(const iop_canopen_config *config)
{
    return (uint32_t)config->rpdo_count + config->tpdo_count;
}

size_t iop_canopen_size(const iop_canopen_config *config)
{
    if (check_config(config) != IOP_OK) {
        return 0;
    }
    const iop_node_sizes sizes = iop_node_sizes_of(config);
    const size_t fixed = ALIGNMENT - 1 + sizeof(iop_canopen) +
                         config->consumer_count * sizeof(iop_watch) +
                         sizes.history * sizeof(uint32_t) + sizes.queue * sizeof(uint8_t[8]);
    const uint32_t size =
        pdo_count(config) * (uint32_t)PDO_SIZE(sizes.mapping, least_map_size(sizes.mapping)) +
        sizes.download + (uint32_t)fixed;
    return (size_t)size == size ? (size_t)size : SIZE_MAX;
}

/* The PDOs share what memory is spare, as far as their maps can use it. */
static size_t map_size(const iop_canopen *self, size_t spare)
{
    const size_t mapping = self->sizes.mapping;
    const size_t count = (size_t)pdo_count(self->config);
    const size_t share = count != 0 ? spare / count / ALIGNMENT * ALIGNMENT : 0;
    const size_t offered = least_map_size(mapping) + share;
    return offered < MAP_SIZE(mapping) ? offered : MAP_SIZE(mapping);
}

static void lay_out(iop_canopen *self, size_t spare)
{
    const iop_canopen_config *config = self->config;
    self->sizes = iop_node_sizes_of(config);
    self->map_size = (uint16_t)map_size(self, spare);
    self->pdo_size = (uint16_t)PDO_SIZE(self->sizes.mapping, self->map_size);
    self->rpdos = (uint8_t *)(self + 1);
    self->tpdos = self->rpdos + (size_t)config->rpdo_count * self->pdo_size;
    self->pdos_end = self->tpdos + (size_t)config->tpdo_count * self->pdo_size;
    self->history = (void *)(iop_consumers(self) + config->consumer_count);
    self->queue = (void *)(self->history + self->sizes.history);
    memset(self->rpdos, 0, (size_t)(iop_download(self) - self->rpdos));
    for (uint8_t *at = self->rpdos; at < self->pdos_end; at += self->pdo_size) {
        /* What holds where the dictionary lacks the entry. */
        iop_pdo_at(at)->cob_id = IOP_COB_INVALID;
        iop_pdo_at(at)->settings[IOP_TRANSMISSION_TYPE] = UINT8_MAX;
    }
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
    const size_t needed = iop_canopen_size(config);
    if (device == NULL || memory == NULL || size < needed) {
        return device == NULL ? IOP_ERROR_ARGUMENT : IOP_ERROR_MEMORY;
    }
    iop_canopen *self = (void *)((uint8_t *)memory + (0 - (uintptr_t)memory) % ALIGNMENT);
    *self = (iop_canopen){.device = device, .config = config, .driver = driver, .clock = 1};
    self->multiplexer = config->multiplexing != NULL ? (const void *)config->multiplexing() : NULL;
    lay_out(self, size - needed);
    status = attach(self, culprit);
    if (status == IOP_OK) {
        iop_nmt_order_reset(self, IOP_NMT_RESET_NODE);
        iop_nmt_reset(self);
        *node = self;
    }
    return status;
}

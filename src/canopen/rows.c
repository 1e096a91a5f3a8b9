#include "rows.h"

#include "pdo.h"
#include "settings.h"

enum {
    CIA_401 = 401,
    CIA_404 = 404
};

static uint16_t profile_of(const iop_canopen *self)
{
    return (uint16_t)iop_device_type(self->device);
}

/* 1008h, 1009h or 100Ah. */
static const char *text_of(const iop_canopen_config *config, unsigned number)
{
    const char *const texts[] = {config->device_name, config->hardware_version,
                                 config->software_version};
    return texts[number];
}

static iop_abort read_fact(iop_request *request)
{
    const iop_canopen *self = request->context;
    const iop_canopen_config *config = self->config;
    if (request->index == 0x1000) {
        request->number = iop_device_type(self->device);
    } else if (request->index == IOP_HISTORY) {
        return request->sub > self->settings[IOP_HISTORY_COUNT] ? IOP_ABORT_NO_DATA : 0;
    } else if (request->index == 0x1018) {
        const uint32_t identity[] = {config->vendor_id, config->product_code, config->revision,
                                     config->serial_number};
        request->number = identity[request->sub - 1];
    } else {
        const char *text = text_of(config, request->index - 0x1008U);
        request->bytes = text;
        while (text[request->size] != '\0') {
            request->size++;
        }
    }
    return IOP_ABORT_NONE;
}

static void give_pdo_default(iop_request *request)
{
    const iop_canopen *self = request->context;
    const bool transmits = request->index >= IOP_TPDO_COMMUNICATION;
    const uint16_t number = (uint16_t)(request->index % IOP_MOST_PDOS + 1U);
    uint32_t entries[IOP_DEFAULT_MAPPING_SIZE];
    size_t count = iop_default_mapping(self->device, transmits ? IOP_FROM_DEVICE : IOP_TO_DEVICE,
                                       number, entries);
    count = count < self->sizes.mapping ? count : self->sizes.mapping;
    if ((request->index & IOP_MOST_PDOS) == 0) {
        request->number = count != 0 && number <= IOP_PREDEFINED_PDOS ? 0 : IOP_COB_INVALID;
        if (number <= IOP_PREDEFINED_PDOS) {
            request->number += IOP_NODE_ID + iop_predefined_id(transmits, number);
        }
    } else if (request->sub == 0) {
        request->number = (int64_t)count;
    } else if (request->sub <= count) {
        request->number = entries[request->sub - 1];
    }
}

static void give_default(iop_request *request)
{
    const iop_canopen *self = request->context;
    if (request->index == 0x1017) {
        request->number = self->config->heartbeat_ms;
    } else if (request->index == IOP_ERROR_BEHAVIOUR) {
        const bool carries_on = profile_of(self) == CIA_404 && request->sub != IOP_CLASS_LINK;
        request->number = carries_on ? IOP_CARRY_ON : IOP_GO_PRE_OPERATIONAL;
    } else if (request->index == 0x1F80) {
        request->number = self->config->starts_operational ? 0 : IOP_STARTUP_WAITS;
    } else {
        give_pdo_default(request);
    }
}

static const iop_object_rules fact = {sizeof fact, .read = read_fact};
static const iop_object_rules configured = {sizeof configured, .initial = give_default};

#define U8        .type = IOP_UNSIGNED8
#define U16       .type = IOP_UNSIGNED16
#define U32       .type = IOP_UNSIGNED32
#define TEXT      .type = IOP_VISIBLE_STRING
#define CONSTANT  .access = (IOP_READ | IOP_CONSTANT)
#define STATE     .access = (IOP_READ | IOP_IN_STACK)
#define COMMAND   .access = (IOP_READ | IOP_WRITE | IOP_IN_STACK)
#define PARAMETER .access = (IOP_READ | IOP_WRITE | IOP_STORED | IOP_IN_STACK)
#define RECORD    .object_code = IOP_RECORD
#define ALL       .sub = 1, .count = IOP_PER_CHANNEL
#define IN(name)  .family = IOP_FAMILY_##name

/* clang-format off */
static const iop_object rows[] = {
    {0x1000,       U32,  CONSTANT,  .rules = &fact},
    {0x1001,       U8,   STATE | IOP_MAPPABLE | IOP_HAS_INITIAL},
    {0x1003,       U8,   COMMAND,   IN(HISTORY)},
    {0x1003, ALL,  U32,  STATE,     IN(HISTORY), .rules = &fact},
    {0x1005,       U32,  PARAMETER, .initial = IOP_ID_SYNC},
    {0x1006,       U32,  PARAMETER},
    {0x1007,       U32,  PARAMETER},
    {0x1008,       TEXT, CONSTANT,  IN(DEVICE_NAME), .rules = &fact},
    {0x1009,       TEXT, CONSTANT,  IN(HARDWARE_VERSION), .rules = &fact},
    {0x100A,       TEXT, CONSTANT,  IN(SOFTWARE_VERSION), .rules = &fact},
    {0x100C,       U16,  PARAMETER},
    {0x100D,       U8,   PARAMETER},
    {0x1010, ALL,  U32,  COMMAND,   IN(STORAGE), .initial = 1},
    {0x1014,       U32,  PARAMETER, .initial = IOP_NODE_ID + IOP_ID_EMERGENCY},
    {0x1015,       U16,  PARAMETER},
    {0x1016, ALL,  U32,  PARAMETER, IN(CONSUMERS)},
    {0x1017,       U16,  PARAMETER, .rules = &configured},
    {0x1018, 1, 4, U32,  CONSTANT,  RECORD, .rules = &fact},
    {0x1029, ALL,  U8,   PARAMETER, IN(CLASSES), .rules = &configured},
    {0x1200, 1,    U32,  CONSTANT,  .initial = IOP_NODE_ID + IOP_ID_SDO_REQUEST},
    {0x1200, 2,    U32,  CONSTANT,  .initial = IOP_NODE_ID + IOP_ID_SDO_REPLY},
    {0x1400, 1,    U32,  PARAMETER, IN(RPDOS), .rules = &configured},
    {0x1400, 2,    U8,   PARAMETER, IN(RPDOS), .initial = 255},
    {0x1400, 5,    U16,  PARAMETER, IN(RPDOS)},
    {0x1600,       U8,   PARAMETER, IN(RPDOS), RECORD, .rules = &configured},
    {0x1600, ALL,  U32,  PARAMETER, IN(RPDOS), .rules = &configured},
    {0x1800, 1,    U32,  PARAMETER, IN(TPDOS), .rules = &configured},
    {0x1800, 2,    U8,   PARAMETER, IN(TPDOS), .initial = 255},
    {0x1800, 3,    U16,  PARAMETER, IN(TPDOS)},
    {0x1800, 5,    U16,  PARAMETER, IN(TPDOS)},
    {0x1A00,       U8,   PARAMETER, IN(TPDOS), RECORD, .rules = &configured},
    {0x1A00, ALL,  U32,  PARAMETER, IN(TPDOS), .rules = &configured},
    {0x1F80,       U32,  PARAMETER, .rules = &configured},
};
/* clang-format on */

static void shape(iop_canopen *self, unsigned family, unsigned index_count, unsigned elements)
{
    self->families[family - 1] = (iop_family){(uint16_t)index_count, 1, (uint8_t)elements};
}

void iop_node_list_rows(iop_canopen *self)
{
    const iop_canopen_config *config = self->config;
    const uint16_t profile = profile_of(self);
    shape(self, IOP_FAMILY_RPDOS, config->rpdo_count, self->sizes.mapping);
    shape(self, IOP_FAMILY_TPDOS, config->tpdo_count, self->sizes.mapping);
    shape(self, IOP_FAMILY_HISTORY, 1, self->sizes.history);
    shape(self, IOP_FAMILY_CONSUMERS, config->consumer_count != 0, config->consumer_count);
    /* Communication; then outputs and inputs in CiA 401, and the six blocks in CiA 404. */
    shape(self, IOP_FAMILY_CLASSES, 1,
          1U + (profile == CIA_401 ? 2U : 0U) + (profile == CIA_404 ? 6U : 0U));
    shape(self, IOP_FAMILY_STORAGE, self->driver->storage != NULL ? 2 : 0, 4);
    for (unsigned number = 0; number < 3; number++) {
        shape(self, IOP_FAMILY_DEVICE_NAME + number, text_of(config, number) != NULL, 0);
    }
    self->table.struct_size = sizeof self->table;
    self->table.object_count = sizeof rows / sizeof rows[0];
    self->table.objects = rows;
    self->table.context = self;
    self->table.names = config->names != NULL ? config->names() : NULL;
    self->table.families = self->families;
    self->table.family_count = IOP_FAMILY_COUNT;
}
